package org.dyck.base.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Finds polynomials p(j) of the least degree with Σ p(j)·f(j) = 0, for some power series f(j) over
 * a {@link Field}: Beckermann and Labahn, <i>A uniform approach for the fast computation of
 * matrix-type Padé approximants</i> (1994).
 *
 * <p>There is a row of polynomials for each series. After σ steps the sum of each row is 0 below
 * x^σ, and every row with that property is made of these. A step clears the next term with the row
 * of least degree that has one, and then multiplies that row by x.
 */
public final class Approximants {
  /** A relation is taken only if it holds on so many more terms than it has coefficients. */
  public static final int SPARE_TERMS = 6;

  /**
   * Polynomials, with the coefficient of x^i in p(j) at i·count + j, and the sum that they make.
   */
  private static final class Row {
    double[] coefficients;
    final double[] sum;
    int degree;

    Row(int count, double[] sum) {
      coefficients = new double[count];
      this.sum = sum;
    }
  }

  private final Field field;
  private final int count;
  private final int terms;
  private final List<Row> rows = new ArrayList<>();

  private Approximants(Field field, List<double[]> series, int terms) {
    this.field = field;
    this.terms = terms;
    count = series.size();
    for (int j = 0; j < count; j++) {
      rows.add(new Row(count, Arrays.copyOf(series.get(j), terms)));
      rows.get(j).coefficients[j] = 1;
    }
  }

  /**
   * Returns the relation of least degree among some series, as the coefficient of x^i in p(j) at
   * i·count + j; or null if so many terms do not vouch for one.
   */
  public static double @Nullable [] relation(Field field, List<double[]> series, int terms) {
    Approximants basis = new Approximants(field, series, terms);
    basis.run(List.of());
    Row least = basis.rows.get(0);
    for (Row row : basis.rows) {
      if (row.degree < least.degree) {
        least = row;
      }
    }
    int length = basis.count * (least.degree + 1);
    return length + SPARE_TERMS <= terms ? Arrays.copyOf(least.coefficients, length) : null;
  }

  /**
   * Writes each of some targets as Σ p(j)·f(j), in the layout of {@link #relation}. The series must
   * have no relation, and the first must be 1. A target that has no such form gets one that holds
   * only on these terms.
   */
  public static List<double[]> combinations(
      Field field, List<double[]> series, List<double[]> targets, int terms) {
    List<Row> passive = new ArrayList<>();
    for (double[] target : targets) {
      passive.add(new Row(series.size(), field.scaled(Arrays.copyOf(target, terms), -1)));
    }
    new Approximants(field, series, terms).run(passive);
    List<double[]> found = new ArrayList<>();
    for (Row row : passive) {
      found.add(ResiduePolynomials.trimmed(row.coefficients));
    }
    return found;
  }

  private void run(List<Row> passive) {
    for (int step = 0; step < terms; step++) {
      Row pivot = null;
      for (Row row : rows) {
        if (row.sum[step] != 0 && (pivot == null || row.degree < pivot.degree)) {
          pivot = row;
        }
      }
      if (pivot != null) {
        double inverse = field.inverse(pivot.sum[step]);
        clear(rows, pivot, inverse, step);
        clear(passive, pivot, inverse, step);
        timesX(pivot, step);
      }
    }
  }

  private void clear(List<Row> some, Row pivot, double inverse, int step) {
    int length = count * (pivot.degree + 1);
    for (Row row : some) {
      if (!row.equals(pivot) && row.sum[step] != 0) {
        Effort.spend(20 + (terms - step + length) / 3);
        double factor = field.times(row.sum[step], inverse);
        makeRoom(row, length);
        field.subtract(row.sum, factor, pivot.sum, step, terms);
        field.subtract(row.coefficients, factor, pivot.coefficients, 0, length);
      }
    }
  }

  private void timesX(Row row, int step) {
    int length = count * (row.degree + 1);
    makeRoom(row, length + count);
    System.arraycopy(row.coefficients, 0, row.coefficients, count, length);
    Arrays.fill(row.coefficients, 0, count, 0);
    System.arraycopy(row.sum, step, row.sum, step + 1, terms - step - 1);
    row.sum[step] = 0;
    row.degree++;
  }

  private static void makeRoom(Row row, int length) {
    if (row.coefficients.length < length) {
      row.coefficients = Arrays.copyOf(row.coefficients, length + length / 2);
    }
  }

  /** Returns Σ p(j)·v^j, for a stretch of coefficients in the layout of {@link #relation}. */
  public static Polynomial polynomial(
      Polynomial[] coefficients, int from, int to, int count, Variable v) {
    Polynomial[] byPower = new Polynomial[count];
    Polynomial[] own = new Polynomial[(to - from) / count];
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < own.length; i++) {
        own[i] = coefficients[from + i * count + j];
      }
      byPower[j] = Polynomial.of(Variable.X, 0, own);
    }
    return Polynomial.of(v, 0, byPower);
  }
}
