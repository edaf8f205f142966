package org.dyck.base.algebra;

import java.util.Arrays;
import org.dyck.base.work.Effort;

/**
 * Euclid's algorithm and its relatives, for polynomials in one variable over a {@link Field}. A
 * polynomial is its coefficients from the lowest up, and no result ends in 0.
 */
public record ResiduePolynomials(Field field) {
  public static double[] trimmed(double[] p) {
    int length = p.length;
    while (length > 0 && p[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(p, length);
  }

  double[] times(double[] a, double[] b) {
    return field.product(a, b, Math.max(0, a.length + b.length - 1));
  }

  double[] minus(double[] a, double[] b) {
    double[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
    field.subtract(difference, 1, b, 0, b.length);
    return trimmed(difference);
  }

  /** Returns the quotient and the remainder. */
  double[][] divide(double[] a, double[] b) {
    double[] rest = a.clone();
    int top = b.length - 1;
    double[] quotient = new double[Math.max(0, a.length - top)];
    double inverse = field.inverse(b[top]);
    Effort.spend((long) quotient.length * b.length + 200);
    for (int i = quotient.length - 1; i >= 0; i--) {
      double factor = field.times(rest[i + top], inverse);
      quotient[i] = factor;
      for (int j = 0; j <= top && factor != 0; j++) {
        rest[i + j] = field.reduced(rest[i + j] - factor * b[j]);
      }
    }
    return new double[][] {trimmed(quotient), trimmed(rest)};
  }

  /** Returns the greatest common divisor, with the lead 1. */
  public double[] gcd(double[] first, double[] second) {
    double[] a = trimmed(first);
    double[] b = trimmed(second);
    while (b.length > 0) {
      double[] rest = divide(a, b)[1];
      a = b;
      b = rest;
    }
    return field.scaled(a, field.inverse(a[a.length - 1]));
  }

  /** Returns the inverse of a polynomial modulo one that shares no factor with it. */
  double[] inverse(double[] p, double[] modulus) {
    double[][] rests = {modulus, divide(p, modulus)[1]};
    double[][] cofactors = {{}, {1}};
    while (rests[1].length > 1) {
      double[][] division = divide(rests[0], rests[1]);
      rests = new double[][] {rests[1], division[1]};
      cofactors =
          new double[][] {cofactors[1], minus(cofactors[0], times(division[0], cofactors[1]))};
    }
    return field.scaled(cofactors[1], field.inverse(rests[1][0]));
  }

  double[] power(double[] base, int exponent, double[] modulus) {
    double[] power = {1};
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = divide(times(power, power), modulus)[1];
      if ((exponent & bit) != 0) {
        power = divide(times(power, base), modulus)[1];
      }
    }
    return power;
  }
}
