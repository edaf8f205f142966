package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Remainders;
import org.dyck.series.rule.syntax.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an algebraic equation of some terms. The series xⁱ·Bʲ are columns of a matrix over a
 * {@link Field}, and an equation is a dependency among them: Salvy and Zimmermann, <i>Gfun</i>
 * (1994). With q, that is done at several values of q, and the coefficients are interpolated.
 */
final class EquationFit {
  static final int MAX_DEGREE = 12;

  /** A fit has so many more terms than unknowns. */
  private static final int SPARE_TERMS = 6;

  private static final int MOST_POINTS = 128;

  /** The values of q are spread like this, so that none is special. */
  private static final int STRIDE = 1_234_567;

  private final Terms terms;
  private final int fitted;
  private final int degree;

  private EquationFit(Terms terms, int fitted, int degree) {
    this.terms = terms;
    this.fitted = fitted;
    this.degree = degree;
  }

  /** Returns the highest power of x that so many terms can fix, for a degree in B. */
  static int reach(int fitted, int degree) {
    return (fitted - SPARE_TERMS) / (degree + 1) - 1;
  }

  /**
   * Returns the least equation that is fitted to the first so many terms and holds exactly on all,
   * or null.
   */
  static @Nullable Equation find(Terms terms, int fitted, boolean hasQ) {
    Field field = Field.FIRST;
    double[] b = terms.in(field, terms.count()).apply(STRIDE);
    List<double[]> powers = new ArrayList<>();
    for (int degree = 1; degree <= MAX_DEGREE && reach(fitted, degree) >= 1; degree++) {
      EquationFit fit = new EquationFit(terms, fitted, degree);
      fit.addPowers(field, b, powers);
      double[] found =
          field.firstDependency(
              (degree + 1) * (reach(fitted, degree) + 1), c -> fit.column(powers, c, fitted));
      if (found != null && field.cancels(found, c -> fit.column(powers, c, b.length))) {
        return fit.lifted(found.length, hasQ);
      }
    }
    return null;
  }

  private void addPowers(Field field, double[] b, List<double[]> powers) {
    if (powers.isEmpty()) {
      powers.add(new double[b.length]);
      powers.get(0)[0] = 1;
      powers.add(b);
    }
    while (powers.size() <= degree) {
      powers.add(field.product(powers.get(powers.size() - 1), b));
    }
  }

  /** The columns go by the power of x, so the first dependency has the least. */
  private double[] column(List<double[]> powers, int c, int rows) {
    int shift = c / (degree + 1);
    double[] column = new double[rows];
    System.arraycopy(powers.get(c % (degree + 1)), 0, column, shift, rows - shift);
    return column;
  }

  private @Nullable Equation lifted(int columns, boolean hasQ) {
    BigInteger[] whole =
        Remainders.lift(
            field ->
                hasQ
                    ? interpolated(field, columns)
                    : solved(field, terms.in(field, fitted).apply(1), columns),
            candidate ->
                Arrays.stream(terms.substituted(polynomial(candidate, columns)))
                    .allMatch(c -> c.signum() == 0));
    return whole == null ? null : terms.unpacked(polynomial(whole, columns));
  }

  /** The coefficients of each power of q stand together. */
  private List<Equation.Term> polynomial(BigInteger[] coefficients, int columns) {
    List<Equation.Term> polynomial = new ArrayList<>();
    for (int i = 0; i < coefficients.length; i++) {
      int c = i % columns;
      polynomial.add(
          new Equation.Term(coefficients[i], c / (degree + 1), i / columns, c % (degree + 1)));
    }
    return new Equation(polynomial).terms();
  }

  private double @Nullable [] solved(Field field, double[] b, int columns) {
    List<double[]> powers = new ArrayList<>();
    addPowers(field, b, powers);
    double[] found = field.firstDependency(columns, c -> column(powers, c, fitted));
    return found != null && found.length == columns ? found : null;
  }

  /**
   * At each q the coefficients are known only as ratios, which are rational in q. Any mix of them
   * has their common denominator.
   */
  private double @Nullable [] interpolated(Field field, int columns) {
    DoubleFunction<double[]> b = terms.in(field, fitted);
    List<double[]> ratios = new ArrayList<>();
    Ints points = new Ints();
    for (int tried = 1; tried <= MOST_POINTS; tried++) {
      int q = (int) field.times(tried, STRIDE);
      double[] found = solved(field, b.apply(q), columns);
      if (found != null) {
        ratios.add(found);
        points.add(q);
      }
      double[] whole =
          found != null && points.size() % 8 == 0 ? cleared(field, points.toArray(), ratios) : null;
      if (whole != null) {
        return whole;
      }
    }
    return null;
  }

  private static double @Nullable [] cleared(Field field, int[] points, List<double[]> ratios) {
    int columns = ratios.get(0).length;
    double[] mix = new double[points.length];
    Arrays.setAll(mix, k -> at(field, ratios.get(k), STRIDE + 1));
    IntFunction<double[]> power =
        e -> Arrays.stream(points).mapToDouble(q -> field.power(q, e)).toArray();
    double[] fraction =
        field.firstDependency(
            points.length - 2,
            c -> c % 2 == 0 ? power.apply(c / 2) : pointwise(field, power.apply(c / 2), mix));
    if (fraction == null) {
      return null;
    }
    double[] below =
        IntStream.range(0, fraction.length / 2).mapToDouble(e -> fraction[2 * e + 1]).toArray();
    double[] denominators = Arrays.stream(points).mapToDouble(q -> at(field, below, q)).toArray();
    int powers = (fraction.length + 1) / 2;
    double[] all = new double[powers * columns];
    for (int c = 0; c < columns; c++) {
      int own = c;
      double[] values =
          pointwise(
              field, denominators, ratios.stream().mapToDouble(ratio -> ratio[own]).toArray());
      double[] negated =
          field.firstDependency(powers + 1, e -> e < powers ? power.apply(e) : values);
      if (negated == null) {
        return null;
      }
      for (int e = 0; e < powers; e++) {
        all[e * columns + c] = negated[e];
      }
    }
    double last =
        Arrays.stream(all).filter(value -> value != 0).reduce(1, (earlier, later) -> later);
    return field.scaled(all, field.inverse(last));
  }

  private static double at(Field field, double[] polynomial, double point) {
    double value = 0;
    for (int e = polynomial.length - 1; e >= 0; e--) {
      value = field.reduced(value * point + polynomial[e]);
    }
    return value;
  }

  private static double[] pointwise(Field field, double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> field.times(a[k], b[k])).toArray();
  }
}
