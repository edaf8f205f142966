package org.dyck.structure.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
        (long) primes * half(terms),
        job -> {
          Parallel.each(
              primes,
              n > PARALLEL_SIZE,
              i -> residues[i] = new QtCatalan(n, fields.get(i)).coefficients(job));
          return combine(fields, residues);
        });
  }

  /**
   * Returns a row for each power of q up to half the degree. The others follow, since q and t can
   * be swapped.
   */
  private double[][] coefficients(Job job) {
    int half = half(terms);
    double[][] low = new double[half][];
    double[][] high = new double[half][];
    int pieces = Math.min(half, 8);
    Parallel.each(
        pieces,
        n > PARALLEL_SIZE,
        piece -> {
          double[][][] f = new double[n + 1][n + 1][terms];
          for (int q = piece; q < half; q += pieces) {
            job.advance(1);
            double[] row = at(q, f);
            low[q] = Arrays.copyOf(row, half);
            high[q] = Arrays.copyOfRange(row, half, terms);
          }
        });
    double[] points = IntStream.range(0, half).asDoubleStream().toArray();
    // The high powers of t have only low powers of q. By the swap, they give the high powers of q,
    // which are taken off.
    field.interpolate(points, high);
    for (int i = half; i < terms; i++) {
      int power = i;
      double[] known =
          IntStream.range(0, terms - i).mapToDouble(j -> high[j][power - half]).toArray();
      for (int q = 0; q < half; q++) {
        field.subtract(low[q], field.power(q, i), known, 0, known.length);
      }
    }
    field.interpolate(points, low);
    for (int q = 0; q < half; q++) {
      low[q] = Arrays.copyOf(low[q], terms);
      System.arraycopy(high[q], 0, low[q], half, terms - half);
    }
    return low;
  }

  private static int half(int terms) {
    return (terms + 1) / 2;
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
    double[] factors = new double[n + 1];
    for (int size = 1; size <= n; size++) {
      f[size][size][0] = powers[pairs(size)];
      for (int s = 1; s < size; s++) {
        int m = size - s;
        int length = pairs(m) + 1;
        Arrays.fill(sum, 0, length, 0);
        for (int r = 1; r <= m; r++) {
          factors[r] = field.reduced(choose[s][r] * powers[pairs(s)]);
        }
        int r = 1;
        for (; r + 3 <= m; r += 4) {
          addFour(sum, factors, f[m], r, pairs(m - r + 1) + 1);
        }
        for (; r <= m; r++) {
          addMultiple(sum, factors[r], f[m][r], pairs(m - r + 1) + 1);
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

  /** Joins the residues of each power of q. */
  private static List<TallyRow> combine(List<Field> fields, double[][][] residues) {
    List<TallyRow> rows = new ArrayList<>();
    int half = residues[0].length;
    for (int q = 0; q < half; q++) {
      Remainders counts = new Remainders(residues[0][0].length - q);
      for (int i = 0; i < residues.length; i++) {
        double[] row = residues[i][q];
        counts.add(fields.get(i).prime, t -> (long) row[t]);
      }
      for (int t = 0; t < counts.values.length; t++) {
        if (counts.values[t].signum() > 0) {
          rows.add(new TallyRow(List.of((long) q, (long) t), counts.values[t]));
          if (t >= half) {
            rows.add(new TallyRow(List.of((long) t, (long) q), counts.values[t]));
          }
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

  private static void addMultiple(double[] sum, double factor, double[] row, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += factor * row[j];
    }
  }

  /** Adds multiples of four rows from the r-th on, with one pass over the sum. */
  private static void addFour(double[] sum, double[] factors, double[][] rows, int r, int length) {
    double[] a = rows[r];
    double[] b = rows[r + 1];
    double[] c = rows[r + 2];
    double[] d = rows[r + 3];
    double fa = factors[r];
    double fb = factors[r + 1];
    double fc = factors[r + 2];
    double fd = factors[r + 3];
    for (int j = 0; j < length; j++) {
      sum[j] += fa * a[j] + fb * b[j] + fc * c[j] + fd * d[j];
    }
  }
}
