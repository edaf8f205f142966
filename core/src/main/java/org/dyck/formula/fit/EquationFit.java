package org.dyck.formula.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.dyck.base.algebra.Approximants;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Lifting;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an algebraic equation of a series: a relation among its powers, as in Salvy and
 * Zimmermann, <i>Gfun</i> (1994).
 *
 * @param degree that in the series
 * @param length the coefficients of the relation, with every power of x up to its highest
 */
public record EquationFit(int degree, int length) {
  /** The highest degree of an equation that is only fitted. */
  public static final int MAX_DEGREE = 12;

  /** Returns the highest power of x that so many terms can fix, for a degree. */
  public static int reach(int fitted, int degree) {
    return (fitted - Approximants.SPARE_TERMS) / (degree + 1) - 1;
  }

  /** Returns the powers of a series from the 0th to one, with so many terms. */
  public static List<double[]> powers(Field field, double[] series, int highest, int terms) {
    List<double[]> powers = new ArrayList<>(List.of(Arrays.copyOf(new double[] {1}, terms)));
    while (powers.size() <= highest) {
      powers.add(
          powers.size() == 1
              ? series
              : field.product(powers.get(powers.size() - 1), series, terms));
    }
    return powers;
  }

  /** Returns the shape of the equation of least degree that so many terms vouch for, or null. */
  public static @Nullable EquationFit of(Field field, double[] series, int terms, int mostDegree) {
    int failed = 0;
    while (failed < mostDegree && reach(terms, failed + 1) >= 1) {
      // An equation's multiples are equations too, so the high degrees can be tried in strides.
      int highest = Math.min(mostDegree, failed + 1 + (terms > 200 ? failed / 3 : 0));
      List<double[]> powers = powers(field, series, highest, terms);
      double[] found = Approximants.relation(field, powers, terms);
      for (int degree = failed + 1; found != null && degree <= highest; degree++) {
        double[] least =
            degree == highest
                ? found
                : Approximants.relation(field, powers.subList(0, degree + 1), terms);
        if (least != null) {
          return new EquationFit(degree, least.length);
        }
      }
      failed = highest;
    }
    return null;
  }

  /**
   * Returns the primitive equation of this shape, in x, q and a variable, if one passes a check.
   *
   * @param series gives so many terms as the fit had
   */
  public @Nullable Polynomial lifted(
      Field first, boolean hasQ, Lifting.Image series, Variable v, Predicate<Polynomial> check) {
    return Lifting.lift(
        first,
        hasQ,
        (field, q) -> {
          double[] own = series.at(field, q);
          return own == null
              ? null
              : Approximants.relation(field, powers(field, own, degree, own.length), own.length);
        },
        whole -> {
          Polynomial equation =
              Divisors.primitive(Approximants.polynomial(whole, 0, whole.length, degree + 1, v));
          return equation.degree(v) == degree && check.test(equation) ? equation : null;
        });
  }

  /**
   * Returns the least equation in A that is fitted to the first so many terms and holds exactly on
   * all, or null.
   */
  public static @Nullable Polynomial find(Terms terms, int fitted, boolean hasQ) {
    EquationFit fit =
        of(Field.FIRST, terms.in(Field.FIRST, Lifting.SOME_Q, fitted), fitted, MAX_DEGREE);
    Polynomial b = Polynomial.of(Variable.X, 0, terms.packed());
    Polynomial inB =
        fit == null
            ? null
            : fit.lifted(
                Field.FIRST,
                hasQ,
                (field, q) -> terms.in(field, q, fitted),
                Variable.A,
                equation -> Terms.substituted(equation, Variable.A, b, terms.count()).isZero());
    if (inB == null) {
      return null;
    }
    Polynomial spread = inB.with(Variable.X, Variable.X.to(terms.period()));
    return Divisors.primitive(
        spread.with(Variable.A, Variable.A.to(1).times(Variable.X.to(-terms.offset()))));
  }
}
