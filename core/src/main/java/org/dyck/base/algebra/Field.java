package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.dyck.base.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * The integers modulo a prime just below 2^26. Residues are doubles from −p/2 to p/2, so a product
 * is exact, the JVM makes vector instructions of the loops, and a browser is not slow at them.
 */
public final class Field {
  /** Adding this to a double and taking it off again rounds it to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  public static final Field FIRST = new Field(67_108_859);

  public final BigInteger prime;
  private final double modulus;
  private final double reciprocal;

  private Field(int prime) {
    this.prime = BigInteger.valueOf(prime);
    modulus = prime;
    reciprocal = 1.0 / prime;
  }

  /** Returns the field of the next smaller prime. */
  public Field next() {
    int candidate = prime.intValue() - 2;
    while (!isPrime(candidate)) {
      candidate -= 2;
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
    return reduced(value.mod(prime).intValue());
  }

  /** Takes a whole number below 2^52. */
  public double reduced(double value) {
    return value - modulus * (value * reciprocal + ROUNDER - ROUNDER);
  }

  public double times(double a, double b) {
    return reduced(a * b);
  }

  public double inverse(double value) {
    return power(value, prime.intValue() - 2);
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

  /** Takes a multiple of one vector from another. */
  public void subtract(double[] from, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      from[i] = reduced(from[i] - factor * vector[i]);
    }
  }

  public double[] scaled(double[] vector, double factor) {
    double[] scaled = new double[vector.length];
    subtract(scaled, -factor, vector);
    return scaled;
  }

  /** Returns the product of two power series with as many terms. */
  public double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; i + j < a.length; j++) {
        product[i + j] = reduced(product[i + j] + a[i] * b[j]);
      }
    }
    return product;
  }

  /**
   * Finds the first of some columns that depends on those before it, by Gaussian elimination.
   * Returns the coefficients, ending in 1, with which they add up to 0; or null if there is none.
   */
  public double @Nullable [] firstDependency(int columns, IntFunction<double[]> column) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> recipes = new ArrayList<>();
    int[] pivots = new int[columns];
    for (int c = 0; c < columns; c++) {
      Job.checkInterrupt();
      double[] rest = column.apply(c).clone();
      double[] recipe = new double[c + 1];
      recipe[c] = 1;
      for (int k = 0; k < c; k++) {
        double factor = rest[pivots[k]];
        if (factor != 0) {
          subtract(rest, factor, basis.get(k));
          subtract(recipe, factor, recipes.get(k));
        }
      }
      while (pivots[c] < rest.length && rest[pivots[c]] == 0) {
        pivots[c]++;
      }
      if (pivots[c] == rest.length) {
        return recipe;
      }
      double inverse = inverse(rest[pivots[c]]);
      basis.add(scaled(rest, inverse));
      recipes.add(scaled(recipe, inverse));
    }
    return null;
  }

  /** Returns whether some columns add up to 0 with these coefficients. */
  public boolean cancels(double[] coefficients, IntFunction<double[]> column) {
    double[] sum = new double[column.apply(0).length];
    for (int c = 0; c < coefficients.length; c++) {
      subtract(sum, coefficients[c], column.apply(c));
    }
    return Arrays.stream(sum).allMatch(value -> value == 0);
  }
}
