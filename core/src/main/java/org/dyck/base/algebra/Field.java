package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.dyck.base.work.Effort;
import org.dyck.base.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * The integers modulo a prime below 2^26. Residues are doubles from −p/2 to p/2, so a product is
 * exact, the JVM makes vector instructions of the loops, and a browser is not slow at them. {@link
 * Modulus} is the plain form, for any modulus that fits a long.
 */
public final class Field {
  /** Adding this to a double and taking it off again rounds it to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  /** The field of the greatest such prime. */
  public static final Field FIRST = new Field(67_108_859);

  /**
   * In this field and the smaller ones, {@link #SUMMED} products add up exactly with no reduction.
   */
  public static final Field FIRST_FOR_SUMS = new Field(8_388_593);

  public static final int SUMMED = 255;

  public final int prime;
  private final double modulus;
  private final double reciprocal;

  private Field(int prime) {
    this.prime = prime;
    modulus = prime;
    reciprocal = 1.0 / prime;
  }

  /** Returns the field of the next smaller prime. */
  public Field next() {
    return nextWithRoots(2);
  }

  /** Returns the next smaller field that has all the roots of unity of an order. */
  public Field nextWithRoots(int order) {
    int step = order % 2 == 0 ? order : 2 * order;
    int candidate = (prime - 2) / step * step + 1;
    while (!isPrime(candidate)) {
      candidate -= step;
    }
    return new Field(candidate);
  }

  private static boolean isPrime(int odd) {
    for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  public double of(BigInteger value) {
    boolean isShort = value.bitLength() < Integer.SIZE;
    return reduced((isShort ? value : value.mod(BigInteger.valueOf(prime))).intValue());
  }

  /** Returns the value of a polynomial in q alone. */
  public double of(Polynomial p, double q) {
    if (p.isNumber()) {
      return of(p.number());
    }
    Effort.spend(20L * p.parts.length);
    double value = 0;
    for (int i = p.parts.length - 1; i >= 0; i--) {
      value = reduced(value * q + of(p.parts[i].number()));
    }
    return times(value, power(p.low < 0 ? inverse(q) : q, Math.abs(p.low)));
  }

  /** Returns the coefficients from x⁰ up of a polynomial in x and q, at a value of q. */
  public double[] coefficients(Polynomial p, double q) {
    double[] coefficients = new double[Math.max(0, p.degree(Variable.X) + 1)];
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = of(p.coefficient(Variable.X, i), q);
    }
    return coefficients;
  }

  /** Takes a whole number below 2^53. */
  public double reduced(double value) {
    return value - modulus * (value * reciprocal + ROUNDER - ROUNDER);
  }

  public double times(double a, double b) {
    return reduced(a * b);
  }

  public double inverse(double value) {
    return power(value, prime - 2);
  }

  public double power(double base, int exponent) {
    double power = 1;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = times(power, power);
      if ((exponent & bit) != 0) {
        power = times(power, base);
      }
    }
    return power;
  }

  /** Takes a multiple of a stretch of one vector from the same stretch of another. */
  public void subtract(double[] target, double factor, double[] vector, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] = reduced(target[i] - factor * vector[i]);
    }
  }

  public double[] scaled(double[] vector, double factor) {
    double[] scaled = new double[vector.length];
    subtract(scaled, -factor, vector, 0, vector.length);
    return scaled;
  }

  /** Returns the coefficient of xⁿ in the product of two series. */
  public double convolution(double[] a, double[] b, int n) {
    int i = Math.max(0, n - b.length + 1);
    int last = Math.min(n, a.length - 1);
    double sum = 0;
    for (; i + 3 <= last; i += 4) {
      sum +=
          reduced(
              a[i] * b[n - i]
                  + a[i + 1] * b[n - i - 1]
                  + a[i + 2] * b[n - i - 2]
                  + a[i + 3] * b[n - i - 3]);
    }
    for (; i <= last; i++) {
      sum += times(a[i], b[n - i]);
    }
    return reduced(sum);
  }

  /** Returns the first so many terms of the product of two series. */
  public double[] product(double[] a, double[] b, int terms) {
    Effort.spend((long) terms * Math.min(a.length, b.length) / 2);
    double[] product = new double[terms];
    for (int n = 0; n < terms; n++) {
      product[n] = convolution(a, b, n);
    }
    return product;
  }

  /**
   * Turns rows of values at some points into rows of coefficients, by Newton's divided differences.
   * Each column is one polynomial.
   */
  public void interpolate(double[] points, double[][] rows) {
    int columns = rows[0].length;
    Effort.spend((long) rows.length * rows.length * (columns + 100));
    for (int k = 1; k < rows.length; k++) {
      double gap = 0;
      double inverse = 0;
      for (int i = rows.length - 1; i >= k; i--) {
        // Evenly spaced points need one inverse a round.
        if (reduced(points[i] - points[i - k]) != gap) {
          gap = reduced(points[i] - points[i - k]);
          inverse = inverse(gap);
        }
        scaleDifference(rows[i], rows[i - 1], inverse);
      }
    }
    for (int k = rows.length - 2; k >= 0; k--) {
      for (int i = k; i < rows.length - 1; i++) {
        subtract(rows[i], points[k], rows[i + 1], 0, columns);
      }
    }
  }

  private void scaleDifference(double[] row, double[] other, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] = reduced((row[j] - other[j]) * factor);
    }
  }

  /**
   * Finds the first of some columns that depends on those before it, by Gaussian elimination.
   * Returns the coefficients, ending in 1, with which they add up to 0; or null if there is none.
   */
  public double @Nullable [] firstDependency(int columns, IntFunction<double[]> column) {
    // Column c is Σ factors[c][k]·basis[k] over k up to c, where basis[k] is 1 at its pivot.
    double[][] basis = new double[columns][];
    double[][] factors = new double[columns][];
    int[] pivots = new int[columns];
    for (int c = 0; c < columns; c++) {
      Job.checkInterrupt();
      double[] rest = column.apply(c).clone();
      Effort.spend((long) c * rest.length / 3);
      factors[c] = new double[c + 1];
      for (int k = 0; k < c; k++) {
        factors[c][k] = rest[pivots[k]];
        subtract(rest, factors[c][k], basis[k], pivots[k], rest.length);
      }
      while (pivots[c] < rest.length && rest[pivots[c]] == 0) {
        pivots[c]++;
      }
      if (pivots[c] == rest.length) {
        return substitutedBack(factors, c);
      }
      factors[c][c] = rest[pivots[c]];
      basis[c] = scaled(rest, inverse(rest[pivots[c]]));
    }
    return null;
  }

  private double[] substitutedBack(double[][] factors, int last) {
    double[] owed = factors[last];
    double[] recipe = new double[last + 1];
    recipe[last] = 1;
    for (int k = last - 1; k >= 0; k--) {
      double times = times(owed[k], inverse(factors[k][k]));
      recipe[k] = -times;
      subtract(owed, times, factors[k], 0, k);
    }
    return recipe;
  }
}
