package org.dyck.formula.fit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.dyck.base.algebra.Approximants;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Lifting;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.ResiduePolynomials;
import org.dyck.base.algebra.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a recurrence with polynomial coefficients. The sequences mᵉ·b(m − i) are columns of a
 * matrix over a {@link Field}, and a recurrence is a dependency among them: Kauers, <i>Guessing
 * handbook</i> (2009).
 */
public final class RecurrenceFit {
  public static final int MAX_DEGREE = 24;

  /** A fit leaves out so many first terms, which may be exceptions. */
  private static final int EXCEPTIONS = 2;

  private final int degree;

  /** The first m whose equation is used. */
  private final int first;

  private RecurrenceFit(int fitted, int degree) {
    this.degree = degree;
    first = reach(fitted, degree) + EXCEPTIONS;
  }

  /** Returns the highest order that so many terms can fix, for a degree. */
  public static int reach(int fitted, int degree) {
    return (fitted - Approximants.SPARE_TERMS - EXCEPTIONS - degree - 1) / (degree + 2);
  }

  /**
   * Returns what a check makes of the recurrence with the fewest coefficients that is fitted to the
   * first so many terms, or null. The check gets the n from which it was fitted.
   *
   * @param known the terms on which it is first tried modulo a prime
   */
  public static @Nullable LinearRecurrence find(
      Packed terms,
      int fitted,
      int known,
      Function<LinearRecurrence, @Nullable LinearRecurrence> check) {
    Field field = Field.FIRST;
    double[] b = terms.in(field, 1, known);
    RecurrenceFit best = null;
    int fewest = Integer.MAX_VALUE;
    for (int degree = 0;
        b != null && degree <= MAX_DEGREE && reach(fitted, degree) >= 1;
        degree++) {
      RecurrenceFit fit = new RecurrenceFit(fitted, degree);
      int columns = Math.min(fewest - 1, (degree + 1) * (reach(fitted, degree) + 1));
      double[] found = fit.dependency(field, b, columns, fitted);
      if (found != null
          && Arrays.stream(found).limit(degree + 1).anyMatch(c -> c != 0)
          && fit.holds(field, b, found)) {
        best = fit;
        fewest = found.length;
      }
    }
    return best == null ? null : best.lifted(terms, fewest, fitted, check);
  }

  private double @Nullable [] dependency(Field field, double[] b, int columns, int end) {
    // More equations than this add nothing but work.
    int last = Math.min(end, first + columns + 4 * Approximants.SPARE_TERMS);
    double[][] powers = powers(field, last);
    return field.firstDependency(columns, c -> column(field, b, powers, c));
  }

  private double[][] powers(Field field, int end) {
    double[][] powers = new double[degree + 1][end - first];
    Arrays.fill(powers[0], 1);
    for (int e = 1; e <= degree; e++) {
      for (int m = first; m < end; m++) {
        powers[e][m - first] = field.times(powers[e - 1][m - first], m);
      }
    }
    return powers;
  }

  private double[] column(Field field, double[] b, double[][] powers, int c) {
    double[] column = powers[c % (degree + 1)].clone();
    int shift = first - c / (degree + 1);
    for (int i = 0; i < column.length; i++) {
      column[i] = field.times(column[i], b[i + shift]);
    }
    return column;
  }

  private boolean holds(Field field, double[] b, double[] coefficients) {
    double[][] powers = powers(field, b.length);
    double[] sum = new double[b.length - first];
    for (int c = 0; c < coefficients.length; c++) {
      field.subtract(sum, coefficients[c], column(field, b, powers, c), 0, sum.length);
    }
    return ResiduePolynomials.trimmed(sum).length == 0;
  }

  private @Nullable LinearRecurrence lifted(
      Packed terms,
      int columns,
      int fitted,
      Function<LinearRecurrence, @Nullable LinearRecurrence> check) {
    return Lifting.lift(
        Field.FIRST,
        false,
        (field, q) -> {
          double[] b = terms.in(field, 1, fitted);
          return b == null ? null : dependency(field, b, columns, fitted);
        },
        whole -> check.apply(unpacked(whole, terms.offset(), terms.period())));
  }

  /**
   * Writes m as (n − offset)/period, and makes the coefficients whole and coprime, with p₀ positive
   * in the end.
   */
  private LinearRecurrence unpacked(Polynomial[] inM, int offset, int period) {
    List<Polynomial> inN =
        new ArrayList<>(
            Collections.nCopies((inM.length - 1) / (degree + 1) * period + 1, Polynomial.ZERO));
    Polynomial shifted = Variable.N.to(1).minus(Polynomial.of(offset));
    for (int c = 0; c < inM.length; c++) {
      int e = c % (degree + 1);
      int i = c / (degree + 1) * period;
      inN.set(
          i,
          inN.get(i).plus(shifted.to(e).times(inM[c].times(Polynomial.of(period).to(degree - e)))));
    }
    BigInteger common =
        inN.stream().map(Polynomial::content).reduce(BigInteger.ZERO, BigInteger::gcd);
    Polynomial divisor = Polynomial.of(inN.get(0).signum() < 0 ? common.negate() : common);
    inN.replaceAll(p -> Division.exact(p, divisor));
    return new LinearRecurrence(inN, offset + period * first);
  }
}
