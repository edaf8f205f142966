package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.dyck.limit.LimitException;

/**
 * Finds many terms of a system's first unknown as polynomials in q, where exact products would be
 * too long. The system is solved at all the values of q at once, modulo one prime after another,
 * and the terms are interpolated.
 */
public final class WideExpansion {
  private static final double MAX_STEPS = 2e11;
  private static final double MAX_RESIDUES = 5e7;

  /** So many values of q go through the system together. */
  private static final int LANES = 128;

  private final Expansion expansion;
  private final int terms;

  private WideExpansion(Expansion expansion, int terms) {
    this.expansion = expansion;
    this.terms = terms;
  }

  /**
   * Returns the terms from one size to another, of a system with no negative power of q.
   *
   * @throws LimitException before the work, if that would be too much
   */
  public static Polynomial[] terms(Equations system, int first, int last) {
    WideExpansion wide = new WideExpansion(Expansion.of(system), last + 1);
    int points = 1 + wide.degree(first);
    double bits = wide.bound(WideExpansion::logOfNorm, true, first) + 2;
    List<Field> fields = new ArrayList<>(List.of(Field.FIRST_FOR_SUMS));
    double columns = last - first + 1.0;
    if ((wide.expansion.work(last + 1) + columns * points) * points * bits / 22 > MAX_STEPS
        || columns * points * bits / 22 > MAX_RESIDUES
        || (double) wide.expansion.slots() * (last + 1) * Math.min(points, LANES) > MAX_RESIDUES) {
      throw new LimitException(
          "this tally is past the limit of 2*10^11 steps or 5*10^7 residues at size "
              + Quote.count(last)
              + "; ask for a smaller size");
    }
    while (22 * fields.size() < bits) {
      fields.add(fields.get(fields.size() - 1).next());
    }
    double[][][] residues = new double[fields.size()][][];
    Job.run(
        (long) fields.size() * points,
        job -> {
          Parallel.each(
              fields.size(),
              last > 60,
              i -> residues[i] = wide.rows(fields.get(i), points, first, job));
          return residues;
        });
    Polynomial[] found = new Polynomial[last - first + 1];
    Parallel.each(
        found.length,
        last > 60,
        n -> {
          Remainders known = new Remainders(points);
          for (int i = 0; i < fields.size(); i++) {
            double[][] rows = residues[i];
            known.add(fields.get(i).prime, e -> (long) rows[e][n]);
          }
          found[n] = Polynomial.of(Variable.Q, known.values);
        });
    return found;
  }

  /** Returns a bound on the powers of q in the terms up to a size. */
  public static int degree(Equations system, int last) {
    return new WideExpansion(Expansion.of(system), last + 1).degree(0);
  }

  private int degree(int first) {
    return (int) bound(factor -> (double) factor.degree(Variable.Q), false, first);
  }

  private static double logOfNorm(Polynomial factor) {
    BigInteger norm = BigInteger.ZERO;
    for (BigInteger number : factor.numbers(Variable.Q)) {
      norm = norm.add(number.abs());
    }
    return Products.log2(norm);
  }

  /**
   * Solves the system in logarithms, where a product is a sum, and returns the greatest term from a
   * size on. With the greater of two as their sum, that bounds degrees, and otherwise bits.
   */
  private double bound(Function<Polynomial, Double> logarithm, boolean adds, int first) {
    if (expansion.work(terms) > MAX_STEPS / 100) {
      return MAX_STEPS / 1_000;
    }
    double[][] logs = new double[expansion.slots()][terms];
    for (double[] slot : logs) {
      Arrays.fill(slot, Double.NEGATIVE_INFINITY);
    }
    logs[expansion.one][0] = 0;
    List<Double> factors = expansion.factors.stream().map(logarithm).toList();
    expansion.run(
        terms,
        new Expansion.Arithmetic() {
          @Override
          public void multiply(int slot, int a, int b, int n) {
            for (int i = 0; i <= n; i++) {
              logs[slot][n] = sum(logs[slot][n], logs[a][i] + logs[b][n - i], adds);
            }
          }

          @Override
          public void add(int slot, int n, int factor, int source, int m) {
            logs[slot][n] = sum(logs[slot][n], factors.get(factor) + logs[source][m], adds);
          }
        });
    return Math.max(0, Arrays.stream(logs[0], first, terms).max().orElse(0));
  }

  private static double sum(double a, double b, boolean adds) {
    double gap = Math.abs(a - b);
    // What is under 2^-30 of a sum is covered by the two bits that the caller adds.
    return Math.max(a, b) + (adds && gap < 30 ? Math.log(1 + Math.pow(2, -gap)) / Math.log(2) : 0);
  }

  /** Returns a row for each power of q, with its coefficient in each term. */
  private double[][] rows(Field field, int points, int first, Job job) {
    double[] at = new double[points];
    Arrays.setAll(at, q -> q);
    double[][] rows = new double[points][terms - first];
    int lanes = (points - 1) / ((points - 1) / LANES + 1) + 1;
    for (int from = 0; from < points; from += lanes) {
      double[] some = Arrays.copyOfRange(at, from, Math.min(points, from + lanes));
      Lanes values = new Lanes(field, some);
      expansion.run(terms, values);
      for (int n = first; n < terms; n++) {
        double[] term = values.series[0][n];
        for (int k = 0; k < term.length; k++) {
          rows[from + k][n - first] = term[k];
        }
      }
      job.advance(some.length);
    }
    field.interpolate(at, rows);
    return rows;
  }

  /** Each term at some values of q. One that is 0 has no values. */
  private final class Lanes implements Expansion.Arithmetic {
    final double[][][] series = new double[expansion.slots()][terms][];
    private final Field field;
    private final double[][] factors;
    private final int lanes;

    Lanes(Field field, double[] at) {
      this.field = field;
      lanes = at.length;
      factors = new double[expansion.factors.size()][lanes];
      for (int i = 0; i < factors.length; i++) {
        Polynomial factor = expansion.factors.get(i);
        Arrays.setAll(factors[i], k -> field.of(factor, at[k]));
      }
      for (double[][] slot : series) {
        Arrays.fill(slot, new double[0]);
      }
      series[expansion.one][0] = new double[lanes];
      Arrays.fill(series[expansion.one][0], 1);
    }

    @Override
    public void multiply(int slot, int first, int second, int n) {
      int summed = 0;
      for (int i = 0; i <= n; i++) {
        if (addProduct(slot, n, series[first][i], series[second][n - i])
            && ++summed % Field.SUMMED == 0) {
          reduce(series[slot][n]);
        }
      }
      reduce(series[slot][n]);
    }

    @Override
    public void add(int slot, int n, int factor, int source, int m) {
      addProduct(slot, n, factors[factor], series[source][m]);
      reduce(series[slot][n]);
    }

    private boolean addProduct(int slot, int n, double[] a, double[] b) {
      if (a.length == 0 || b.length == 0) {
        return false;
      } else if (series[slot][n].length == 0) {
        series[slot][n] = new double[lanes];
      }
      double[] sum = series[slot][n];
      for (int k = 0; k < sum.length; k++) {
        sum[k] += a[k] * b[k];
      }
      return true;
    }

    private void reduce(double[] values) {
      for (int k = 0; k < values.length; k++) {
        values[k] = field.reduced(values[k]);
      }
    }
  }
}
