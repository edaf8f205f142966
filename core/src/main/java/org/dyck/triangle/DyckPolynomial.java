package org.dyck.triangle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Catalan;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.arithmetic.Divisor;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Require;
import org.dyck.base.work.Progress;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial p<sub>j</sub>, which gives the labels at height j as a combination of Catalan
 * numbers: d(2n − j, j) = p<sub>j</sub>(n). Immutable.
 */
public final class DyckPolynomial {
  /** The largest j of a single polynomial. */
  public static final int MAX_HEIGHT = 20_000;

  /** The largest j in a {@link #matrix}. */
  public static final int MAX_MATRIX = 1_000;

  private final int height;
  private final List<BigInteger> coefficients;

  private DyckPolynomial(int height, List<BigInteger> coefficients) {
    this.height = height;
    this.coefficients = List.copyOf(coefficients);
  }

  /**
   * Returns p<sub>j</sub> from the closed form (−1)^k·C(j − k, k), in O(j²) time.
   *
   * @throws IllegalArgumentException unless j is from 0 to {@link #MAX_HEIGHT}
   */
  public static DyckPolynomial of(int j) {
    Require.limit("polynomial", j, 0, MAX_HEIGHT);
    List<BigInteger> coefficients = new ArrayList<>(List.of(BigInteger.ONE));
    for (int k = 0; k < j / 2; k++) {
      long free = j - 2L * k;
      coefficients.add(
          Binomials.scale(coefficients.get(k), -free * (free - 1), (k + 1L) * (j - k)));
    }
    return new DyckPolynomial(j, coefficients);
  }

  /**
   * Returns the columns p<sub>0</sub> to p<sub>last</sub> of the coefficient matrix, by the
   * recursion (5.3), which is (5.4) on the coefficients. Takes O(last²) subtractions.
   *
   * @throws IllegalArgumentException unless {@code last} is from 0 to {@link #MAX_MATRIX}
   */
  public static List<DyckPolynomial> matrix(int last) {
    Require.limit("matrix column", last, 0, MAX_MATRIX);
    List<DyckPolynomial> columns = new ArrayList<>();
    for (int j = 0; j <= last; j++) {
      List<BigInteger> column = new ArrayList<>(List.of(BigInteger.ONE));
      for (int k = 1; k <= j / 2; k++) {
        column.add(
            columns.get(j - 1).coefficient(k).subtract(columns.get(j - 2).coefficient(k - 1)));
      }
      columns.add(new DyckPolynomial(j, column));
    }
    return List.copyOf(columns);
  }

  /** Returns j. */
  public int height() {
    return height;
  }

  /** Returns the coefficients of c(n), c(n − 1), …, c(n − ⌊j/2⌋). None is zero. */
  public List<BigInteger> coefficients() {
    return coefficients;
  }

  /**
   * Returns p<sub>j</sub>(n), in O(j²) time plus that of one Catalan number.
   *
   * @throws IllegalArgumentException if n is below j, where the node lies outside the triangle and
   *     the sum is no label, or above {@link DyckWord#MAX_SIZE}
   */
  public BigInteger at(int n) {
    if (n < height) {
      throw new IllegalArgumentException(
          "polynomial " + height + " gives labels only for n of at least " + height + ", not " + n);
    }
    Require.limit("n", n, height, DyckWord.MAX_SIZE);
    BigInteger catalan = Progress.part(0, 0.8, () -> Binomials.catalan(n));
    // Horner's rule on the ratios c(m − 1)/c(m) leaves one large number to multiply.
    BigInteger numerator = coefficient(height / 2);
    BigInteger denominator = BigInteger.ONE;
    for (int k = height / 2 - 1; k >= 0; k--) {
      long m = (long) n - k;
      denominator = denominator.multiply(BigInteger.valueOf(Catalan.at(m)));
      numerator =
          numerator
              .multiply(BigInteger.valueOf(Catalan.before(m)))
              .add(Products.multiply(coefficient(k), denominator));
    }
    return Divisor.quotient(Products.multiply(catalan, numerator), denominator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DyckPolynomial polynomial && height == polynomial.height;
  }

  @Override
  public int hashCode() {
    return height;
  }

  /** Returns text such as {@code c(n) - 5c(n-1) + 6c(n-2) - c(n-3)}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("c(n)");
    for (int k = 1; k < coefficients.size(); k++) {
      BigInteger magnitude = coefficient(k).abs();
      text.append(coefficient(k).signum() < 0 ? " - " : " + ")
          .append(magnitude.equals(BigInteger.ONE) ? "" : Decimal.format(magnitude))
          .append("c(n-")
          .append(k)
          .append(')');
    }
    return text.toString();
  }

  private BigInteger coefficient(int k) {
    return k < coefficients.size() ? coefficients.get(k) : BigInteger.ZERO;
  }
}
