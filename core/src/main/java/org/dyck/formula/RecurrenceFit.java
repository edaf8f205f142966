package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Remainders;
import org.dyck.base.arithmetic.Binomials;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a recurrence with polynomial coefficients. The sequences mᵉ·b(m − i) are columns of a
 * matrix over a {@link Field}, and a recurrence is a dependency among them: Kauers, <i>Guessing
 * handbook</i> (2009).
 */
final class RecurrenceFit {
  static final int MAX_DEGREE = 24;

  /**
   * A fit has so many more equations than unknowns, and leaves out so many first terms, which may
   * be exceptions.
   */
  private static final int SPARE_TERMS = 6;

  private static final int EXCEPTIONS = 2;

  private final Terms terms;
  private final int fitted;
  private final int degree;

  /** The first m whose equation is used. */
  private final int first;

  private RecurrenceFit(Terms terms, int fitted, int degree) {
    this.terms = terms;
    this.fitted = fitted;
    this.degree = degree;
    first = reach(fitted, degree) + EXCEPTIONS;
  }

  /** Returns the highest order that so many terms can fix, for a degree. */
  static int reach(int fitted, int degree) {
    return (fitted - SPARE_TERMS - EXCEPTIONS - degree - 1) / (degree + 2);
  }

  /**
   * Returns the recurrence with the fewest coefficients that is fitted to the first so many terms
   * and holds exactly on all, or null.
   */
  static @Nullable Recurrence find(Terms terms, int fitted) {
    Field field = Field.FIRST;
    double[] b = terms.in(field, terms.count()).apply(1);
    RecurrenceFit best = null;
    int fewest = Integer.MAX_VALUE;
    for (int degree = 0; degree <= MAX_DEGREE && reach(fitted, degree) >= 1; degree++) {
      RecurrenceFit fit = new RecurrenceFit(terms, fitted, degree);
      int columns = Math.min(fewest - 1, (degree + 1) * (reach(fitted, degree) + 1));
      double[] found = field.firstDependency(columns, c -> fit.column(field, b, c, fitted));
      if (found != null
          && Arrays.stream(found).limit(degree + 1).anyMatch(c -> c != 0)
          && field.cancels(found, c -> fit.column(field, b, c, b.length))) {
        best = fit;
        fewest = found.length;
      }
    }
    return best == null ? null : best.lifted(fewest);
  }

  /** Returns the recurrence that the denominator of an equation of degree 1 gives. */
  static Recurrence of(Equation linear) {
    List<Equation.Term> denominator = linear.factorOf(1).terms();
    BigInteger sign =
        BigInteger.valueOf(denominator.get(denominator.size() - 1).coefficient().signum());
    int order = denominator.get(0).xPower();
    List<List<BigInteger>> coefficients =
        new ArrayList<>(Collections.nCopies(order + 1, List.of()));
    for (Equation.Term term : denominator) {
      coefficients.set(term.xPower(), List.of(term.coefficient().multiply(sign)));
    }
    List<Equation.Term> numerator = linear.factorOf(0).terms();
    return new Recurrence(
        coefficients, Math.max(order, numerator.isEmpty() ? 0 : numerator.get(0).xPower() + 1));
  }

  private double[] column(Field field, double[] b, int c, int end) {
    double[] column = new double[end - first];
    for (int m = first; m < end; m++) {
      column[m - first] = field.times(field.power(m, c % (degree + 1)), b[m - c / (degree + 1)]);
    }
    return column;
  }

  private @Nullable Recurrence lifted(int columns) {
    BigInteger[] whole =
        Remainders.lift(
            field -> {
              double[] b = terms.in(field, fitted).apply(1);
              return field.firstDependency(columns, c -> column(field, b, c, fitted));
            },
            candidate -> firstValid(unpacked(candidate), false) <= terms.span(first));
    if (whole == null) {
      return null;
    }
    Recurrence found = unpacked(whole);
    return new Recurrence(found.coefficients(), firstValid(found, true));
  }

  /**
   * Writes m as (n − offset)/period, and makes the coefficients whole and coprime, with p₀ positive
   * in the end.
   */
  private Recurrence unpacked(BigInteger[] inM) {
    int order = (inM.length - 1) / (degree + 1);
    BigInteger[][] inN = new BigInteger[order * terms.period + 1][degree + 1];
    for (BigInteger[] polynomial : inN) {
      Arrays.fill(polynomial, BigInteger.ZERO);
    }
    for (int c = 0; c < inM.length; c++) {
      int e = c % (degree + 1);
      BigInteger[] polynomial = inN[c / (degree + 1) * terms.period];
      BigInteger scaled = inM[c].multiply(BigInteger.valueOf(terms.period).pow(degree - e));
      for (int k = 0; k <= e; k++) {
        polynomial[k] =
            polynomial[k].add(
                scaled
                    .multiply(Binomials.choose(e, k))
                    .multiply(BigInteger.valueOf(-terms.offset).pow(e - k)));
      }
    }
    BigInteger common =
        Arrays.stream(inN).flatMap(Arrays::stream).reduce(BigInteger.ZERO, BigInteger::gcd);
    int sign =
        Arrays.stream(inN[0])
            .mapToInt(BigInteger::signum)
            .filter(s -> s != 0)
            .reduce(1, (lower, higher) -> higher);
    BigInteger divisor = common.multiply(BigInteger.valueOf(sign));
    return new Recurrence(
        Arrays.stream(inN)
            .map(polynomial -> Arrays.stream(polynomial).map(c -> c.divide(divisor)).toList())
            .toList(),
        0);
  }

  /**
   * Returns the least n from which on the recurrence holds on all the terms, and if so asked also
   * gives a(n).
   */
  private int firstValid(Recurrence recurrence, boolean mustGive) {
    int order = recurrence.coefficients().size() - 1;
    for (int n = terms.all.size() - 1; n >= order; n--) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i <= order; i += terms.period) {
        sum = sum.add(recurrence.factor(i, n).multiply(terms.at(n - i)));
      }
      if (sum.signum() != 0 || (mustGive && recurrence.factor(0, n).signum() == 0)) {
        return n + 1;
      }
    }
    return order;
  }
}
