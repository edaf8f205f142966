package org.dyck.formula.growth;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.formula.proof.Branch;
import org.jspecify.annotations.Nullable;

/**
 * The poles of a rational series A = x^offset·(P/Q)(x^period). There is no root to follow, so the
 * order of a pole costs next to nothing.
 *
 * @param candidates has each root of Q as a simple root
 * @param orders candidates·Q′/Q, whose value at a root of order m is m times the slope of the
 *     former
 */
record Poles(
    Branch series, Polynomial above, Polynomial below, Polynomial candidates, Polynomial orders) {
  private static final Variable X = Variable.X;

  static Poles of(Branch series, Polynomial candidates) {
    Polynomial above = series.packed.coefficient(Variable.A, 0).times(-1);
    Polynomial below = series.packed.leading(Variable.A);
    Polynomial common = Divisors.gcd(above, below);
    Polynomial reduced = Division.exact(below, common);
    return new Poles(
        series,
        Division.exact(above, common),
        reduced,
        candidates,
        Division.exact(candidates.times(reduced.derivative(X)), reduced));
  }

  /**
   * Returns the terms of a {@link Singularities.Singularity}, which are none at a regular point; or
   * null if numbers of the working length do not give the wanted bits.
   */
  @Nullable NavigableMap<Integer, Complex> expansion(
      Candidates.Spot spot, int wanted, int working) {
    Complex point = spot.point().apply(2 * working);
    int order =
        valueAt(orders, point)
            .over(valueAt(candidates.derivative(X), point))
            .plus(Complex.of(1, point.bits).scaled(-1))
            .decimal(18)
            .intValue();
    Complex[] coarse = quotient(point.withBits(working), order);
    Complex[] fine = quotient(point, order);
    NavigableMap<Integer, Complex> terms = new TreeMap<>();
    for (int k = 0; k < fine.length; k++) {
      if (fine[0].isZero()
          || fine[k].minus(coarse[k]).log2() > Math.max(fine[0].log2(), fine[k].log2()) - wanted) {
        return null;
      }
      terms.put((k - order) * Singularities.UNIT, fine[k]);
    }
    return terms;
  }

  /** Returns the first coefficients of uᵐ·A in u = 1 − x/ρ, but for the factor ρ^offset. */
  private Complex[] quotient(Complex point, int order) {
    Complex[] divisor = new Complex[Math.min(order, Singularities.DEPTH + 1)];
    Arrays.setAll(divisor, k -> coefficient(below, 0, order + k, point));
    Complex[] quotient = new Complex[divisor.length];
    for (int k = 0; k < quotient.length; k++) {
      Complex rest = coefficient(above, series.offset(), k, point);
      for (int i = 0; i < k; i++) {
        rest = rest.minus(quotient[i].times(divisor[k - i]));
      }
      quotient[k] = divisor[0].isZero() ? divisor[0] : rest.over(divisor[0]);
    }
    return quotient;
  }

  /** Returns the coefficient of uᵏ in (1 − u)^offset·p(point·(1 − u)^period). */
  private Complex coefficient(Polynomial p, int offset, int k, Complex point) {
    BigInteger[] numbers = p.numbers(X);
    for (int i = 0; i < numbers.length; i++) {
      int power = offset + series.period() * i;
      numbers[i] = power < k ? BigInteger.ZERO : numbers[i].multiply(Binomials.choose(power, k));
    }
    return valueAt(Polynomial.of(X, numbers), point).times(k % 2 == 0 ? 1 : -1);
  }

  private static Complex valueAt(Polynomial p, Complex point) {
    return point.taylor(Complex.coefficients(p, X, point.bits), 1)[0];
  }
}
