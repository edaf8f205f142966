package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.work.Effort;

/** Multiplies two polynomials that have the same outermost variable. */
final class PolynomialProduct {
  /** From so many coefficients a side, one long product is faster than many short ones. */
  static final int PACKED_TERMS = 24;

  private PolynomialProduct() {}

  static Polynomial of(Polynomial a, Polynomial b) {
    if (areNumbers(a.parts) && areNumbers(b.parts)) {
      return ofNumbers(a, b);
    }
    Polynomial[] product = new Polynomial[a.parts.length + b.parts.length - 1];
    Arrays.fill(product, Polynomial.ZERO);
    Effort.spend((long) a.parts.length * b.parts.length);
    for (int i = 0; i < a.parts.length; i++) {
      for (int j = 0; j < b.parts.length && !a.parts[i].isZero(); j++) {
        product[i + j] = product[i + j].plus(a.parts[i].times(b.parts[j]));
      }
    }
    return Polynomial.of(a.outer, a.low + b.low, product);
  }

  private static boolean areNumbers(Polynomial[] parts) {
    for (Polynomial part : parts) {
      if (!part.isNumber()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Polynomials in a power of their variable, as those of a periodic series are, lose their gaps
   * first.
   */
  private static Polynomial ofNumbers(Polynomial a, Polynomial b) {
    int gap = Math.max(1, gap(b.parts, gap(a.parts, 0)));
    BigInteger[] x = every(gap, a.parts);
    BigInteger[] y = every(gap, b.parts);
    BigInteger[] packed =
        Math.min(x.length, y.length) < PACKED_TERMS
            ? schoolbook(x, y)
            : Kronecker.multiplySigned(x, y, x.length + y.length - 1);
    Polynomial[] product = new Polynomial[a.parts.length + b.parts.length - 1];
    for (int i = 0; i < product.length; i++) {
      product[i] = i % gap == 0 ? Polynomial.of(packed[i / gap]) : Polynomial.ZERO;
    }
    return Polynomial.of(a.outer, a.low + b.low, product);
  }

  private static int gap(Polynomial[] parts, int before) {
    int gap = before;
    for (int i = 1; i < parts.length && gap != 1; i++) {
      if (!parts[i].isZero()) {
        gap = Divisors.gcd(gap, i);
      }
    }
    return gap;
  }

  private static BigInteger[] every(int gap, Polynomial[] parts) {
    BigInteger[] numbers = new BigInteger[(parts.length - 1) / gap + 1];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = parts[i * gap].number();
    }
    return numbers;
  }

  private static BigInteger[] schoolbook(BigInteger[] x, BigInteger[] y) {
    Effort.spend(
        (long) x.length * y.length * Kronecker.steps(Kronecker.longest(x), Kronecker.longest(y)));
    BigInteger[] product = new BigInteger[x.length + y.length - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length && x[i].signum() != 0; j++) {
        product[i + j] = product[i + j].add(x[i].multiply(y[j]));
      }
    }
    return product;
  }
}
