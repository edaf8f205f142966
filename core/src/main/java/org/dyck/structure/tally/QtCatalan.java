package org.dyck.structure.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Remainders;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.dyck.base.work.Progress;

/**
 * The q,t-Catalan polynomial, Σ F(n, s), by the recursion of Garsia and Haglund:
 *
 * <pre>
 * F(n, n) = q^C(n,2),    F(n, s) = t^(n − s)·q^C(s,2)·Σ [r + s − 1 choose r]·F(n − s, r)
 * </pre>
 *
 * <p>It is evaluated at q = 0, 1, … modulo some primes, as rows of coefficients of t, and then
 * interpolated. Sums of products are exact in those fields, so the loops along rows use vector
 * instructions.
 */
final class QtCatalan {
  static final int MAX_SIZE = 60;

  /** Up to this size, the whole takes less time than starting a second thread. */
  private static final int PARALLEL_SIZE = 16;

  private final int n;
  private final int terms;
  private final Field field;

  private QtCatalan(int n, Field field) {
    this.n = n;
    this.terms = n * (n - 1) / 2 + 1;
    this.field = field;
  }

  static List<TallyRow> rows(int n) {
    int terms = n * (n - 1) / 2 + 1;
    int primes =
        (int) ((Products.log2(Progress.unwatched(() -> Binomials.catalan(n))) + 1) / 22.99) + 1;
    double[][][] residues = new double[primes][][];
    List<Field> fields = Stream.iterate(Field.FIRST_FOR_SUMS, Field::next).limit(primes).toList();
    return Job.run(
        2L * primes * terms,
        job -> {
          Parallel.each(
              primes,
              n > PARALLEL_SIZE,
              i -> residues[i] = new QtCatalan(n, fields.get(i)).coefficients(job));
          return combine(fields, residues);
        });
  }

  private double[][] coefficients(Job job) {
    double[][] rows = new double[terms][];
    int pieces = Math.min(terms, 16);
    Parallel.each(
        pieces,
        n > PARALLEL_SIZE,
        piece -> {
          double[][][] f = new double[n + 1][n + 1][terms];
          for (int q = piece; q < terms; q += pieces) {
            job.advance(1);
            rows[q] = at(q, f);
          }
        });
    interpolate(rows, job);
    return rows;
  }

  /** Returns the coefficients of t at one value of q. F(m, r) has degrees up to C(m − r + 1, 2). */
  private double[] at(int q, double[][][] f) {
    double[] powers = new double[terms + n];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = field.reduced(powers[i - 1] * q);
    }
    // choose[r] is [r + s − 1 choose r] for each s in turn, by the q-Pascal rule.
    double[][] choose = new double[n + 1][n + 1];
    for (int s = 1; s <= n; s++) {
      choose[s][0] = 1;
      for (int r = 1; r <= n; r++) {
        choose[s][r] = field.reduced(choose[s - 1][r] + powers[s - 1] * choose[s][r - 1]);
      }
    }
    double[] sum = new double[terms];
    for (int size = 1; size <= n; size++) {
      f[size][size][0] = powers[pairs(size)];
      for (int s = 1; s < size; s++) {
        int m = size - s;
        int length = pairs(m) + 1;
        Arrays.fill(sum, 0, length, 0);
        for (int r = 1; r <= m; r++) {
          addMultiple(
              sum, field.reduced(choose[s][r] * powers[pairs(s)]), f[m][r], pairs(m - r + 1) + 1);
        }
        reduce(sum, length);
        System.arraycopy(sum, 0, f[size][s], m, length);
      }
    }
    Arrays.fill(sum, 0);
    for (int s = 1; s <= n; s++) {
      addMultiple(sum, 1, f[n][s], terms);
    }
    reduce(sum, terms);
    return sum;
  }

  /** Turns the values at 0, 1, … into coefficients, by Newton's forward differences. */
  private void interpolate(double[][] rows, Job job) {
    for (int k = 1; k < terms; k++) {
      job.advance(k % 2);
      // The coefficient of t^j has degree below terms − j in q, so its later differences are 0.
      double inverse = field.inverse(k);
      for (int i = terms - 1; i >= k; i--) {
        combine(rows[i], inverse, rows[i - 1], -inverse, terms - i);
      }
    }
    for (int k = terms - 2; k > 0; k--) {
      job.advance(k % 2);
      for (int i = k; i < terms - 1; i++) {
        combine(rows[i], 1, rows[i + 1], -k, terms - i - 1);
      }
    }
  }

  /** Joins the residues of each power of q. */
  private static List<TallyRow> combine(List<Field> fields, double[][][] residues) {
    List<TallyRow> rows = new ArrayList<>();
    int terms = residues[0].length;
    for (int q = 0; q < terms; q++) {
      Remainders counts = new Remainders(terms - q);
      for (int i = 0; i < residues.length; i++) {
        double[] row = residues[i][q];
        counts.add(fields.get(i).prime, t -> (long) row[t]);
      }
      for (int t = 0; q + t < terms; t++) {
        if (counts.values[t].signum() > 0) {
          rows.add(new TallyRow(List.of((long) q, (long) t), counts.values[t]));
        }
      }
    }
    return rows;
  }

  private static int pairs(int k) {
    return k * (k - 1) / 2;
  }

  private void reduce(double[] row, int length) {
    for (int j = 0; j < length; j++) {
      row[j] = field.reduced(row[j]);
    }
  }

  private void combine(
      double[] row, double factor, double[] other, double otherFactor, int length) {
    for (int j = 0; j < length; j++) {
      row[j] = field.reduced(factor * row[j] + otherFactor * other[j]);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] row, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += factor * row[j];
    }
  }
}
