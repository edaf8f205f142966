package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds polynomials in q with whole coefficients from their ratios modulo primes, at values of
 * q. The result is a guess, which the caller checks.
 *
 * <p>The first image gives the shape: its length, and its first entry that is not 0. A later one of
 * another shape is unlucky, and is passed over. If the first was the unlucky one, nothing is found,
 * and the caller may start again from another prime.
 */
public final class Lifting {
  private static final int MOST_PRIMES = 1_000;
  private static final int MOST_POINTS = 400;
  private static final int MOST_UNLUCKY = 4;

  /** The values of q are multiples of this, so that none is special. */
  public static final int SOME_Q = 1_234_567;

  /** The numbers that are sought, up to a common factor. */
  public interface Image {
    /** Returns them in a field and at a value of q, or null if they cannot be had there. */
    double @Nullable [] at(Field field, double q);
  }

  private final Image image;
  private int columns;
  private int pivot = -1;

  /** The values of q that the last prime needed. */
  private int points = 4;

  private Lifting(Image image) {
    this.image = image;
  }

  /**
   * Returns what a check makes of the first polynomials that pass it, or null if more primes no
   * longer change polynomials that fail.
   */
  public static <T> @Nullable T lift(
      Field first, boolean hasQ, Image image, Function<Polynomial[], @Nullable T> check) {
    Lifting lifting = new Lifting(image);
    Remainders known = null;
    BigInteger[] failed = null;
    int unlucky = 0;
    Field field = first;
    for (int primes = 0; primes < MOST_PRIMES && unlucky < MOST_UNLUCKY; primes++) {
      double[] residues = hasQ ? lifting.interpolated(field) : lifting.ratios(field, 1);
      if (known == null) {
        if (residues == null) {
          return null;
        }
        known = new Remainders(residues.length);
      }
      if (residues == null || residues.length != known.values.length) {
        unlucky++;
      } else {
        known.add(field.prime, i -> (long) residues[i]);
        BigInteger[] whole = known.cleared();
        if (whole != null && Arrays.equals(whole, failed)) {
          return null;
        }
        T accepted = whole == null ? null : check.apply(lifting.inQ(whole));
        if (accepted != null) {
          return accepted;
        }
        failed = whole;
      }
      field = field.next();
    }
    return null;
  }

  /** The coefficients of each power of q stand together. */
  private Polynomial[] inQ(BigInteger[] whole) {
    Polynomial[] polynomials = new Polynomial[columns];
    BigInteger[] own = new BigInteger[whole.length / columns];
    for (int c = 0; c < columns; c++) {
      for (int e = 0; e < own.length; e++) {
        own[e] = whole[e * columns + c];
      }
      polynomials[c] = Polynomial.of(Variable.Q, own);
    }
    return polynomials;
  }

  private double @Nullable [] ratios(Field field, double q) {
    double[] values = image.at(field, q);
    if (values != null && pivot < 0) {
      columns = values.length;
      pivot = 0;
      while (values[pivot] == 0) {
        pivot++;
      }
    }
    return values == null || values.length != columns || values[pivot] == 0
        ? null
        : field.scaled(values, field.inverse(values[pivot]));
  }

  /** The ratios are fractions in q, and any mix of them has their common denominator. */
  private double @Nullable [] interpolated(Field field) {
    List<double[]> rows = new ArrayList<>();
    double[] at = new double[MOST_POINTS];
    double[] mix = new double[MOST_POINTS];
    for (int tried = 1; tried <= MOST_POINTS && tried - rows.size() <= MOST_UNLUCKY; tried++) {
      double q = field.times(tried, SOME_Q);
      double[] row = ratios(field, q);
      if (row != null) {
        at[rows.size()] = q;
        mix[rows.size()] = value(field, row, 0, 1, SOME_Q + 1);
        rows.add(row);
      }
      if (rows.size() >= points) {
        double[] fraction = fraction(field, Arrays.copyOf(at, rows.size()), mix);
        if (fraction != null) {
          return timesDenominator(field, fraction, at, rows);
        }
        points += 2 + points / 8;
      }
    }
    return null;
  }

  /**
   * Returns the coefficients of a numerator and a denominator in turns, with two points to spare.
   */
  private static double @Nullable [] fraction(Field field, double[] at, double[] values) {
    return field.firstDependency(
        at.length - 1,
        c -> {
          double[] column = new double[at.length];
          for (int k = 0; k < at.length; k++) {
            column[k] = field.times(field.power(at[k], c / 2), c % 2 == 0 ? 1 : values[k]);
          }
          return column;
        });
  }

  private double[] timesDenominator(
      Field field, double[] fraction, double[] at, List<double[]> ratios) {
    double[][] rows = new double[(fraction.length + 1) / 2][];
    int lead = fraction.length - 1 - fraction.length % 2;
    while (lead > 1 && fraction[lead] == 0) {
      lead -= 2;
    }
    for (int k = 0; k < rows.length; k++) {
      double denominator = value(field, fraction, 1, 2, at[k]);
      rows[k] =
          field.scaled(ratios.get(k), field.times(denominator, field.inverse(fraction[lead])));
    }
    field.interpolate(at, rows);
    double[] all = new double[rows.length * columns];
    for (int e = 0; e < rows.length; e++) {
      System.arraycopy(rows[e], 0, all, e * columns, columns);
    }
    return all;
  }

  /** Evaluates the polynomial whose coefficients stand at every so many places, from one on. */
  private static double value(Field field, double[] coefficients, int first, int gap, double at) {
    double value = 0;
    double power = 1;
    for (int i = first; i < coefficients.length; i += gap) {
      value = field.reduced(value + power * coefficients[i]);
      power = field.times(power, at);
    }
    return value;
  }
}
