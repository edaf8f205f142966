package org.dyck.series.family.tree;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dyck.base.arithmetic.Limbs;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;

/**
 * Some entries of a row of T(n, k), the rooted trees with n named leaves and k inner nodes: T(1, 0)
 * = 1 and T(n, k) = (n + k − 2)·T(n − 1, k − 1) + k·T(n − 1, k). The multipliers are short, so the
 * entries are held in digits that leave room for them.
 */
final class WardRow {
  /** Rows up to here take 5 MB together, and are kept for files of many trees. */
  static final int KEPT_ROWS = 256;

  /** The two multipliers are below 2^14 together. */
  private static final int DIGIT_BITS = 49;

  private static final int PARALLEL_DIGITS = 100_000;
  private static final Cache<List<BigInteger[]>> KEPT = new Cache<>(Engine.COUNT_TABLES);

  /** The long row that was computed last. */
  private static final Cache<BigInteger[]> LATEST = new Cache<>(Engine.COUNT_TABLES);

  /** Goes down a path through the rows. */
  interface Descent {
    /** Takes T(n, k − 1) and T(n, k), and returns k or k − 1 for the row below. */
    int step(int n, int k, BigInteger fewer, BigInteger same);
  }

  private int n;
  private int least;

  /**
   * The entries up to some k, from {@code least} on. Each has its digits, lowest first, and then
   * zeros.
   */
  private final long[][] entries;

  private WardRow(int n, int least, long[][] entries) {
    this.n = n;
    this.least = least;
    this.entries = entries;
  }

  private static WardRow first(int most) {
    long[][] entries = new long[most + 1][1];
    entries[0][0] = 1;
    return new WardRow(1, 0, entries);
  }

  /** Returns all of row n. */
  static BigInteger[] of(int n) {
    BigInteger[] row = n <= KEPT_ROWS ? kept(n).get(n - 1) : LATEST.get();
    if (row == null || row.length != n) {
      WardRow top = Job.run(work(n), job -> first(n - 1).climb(n, job));
      row = IntStream.range(0, n).mapToObj(top::at).toArray(BigInteger[]::new);
      LATEST.put(row, Cache.bytesOf(row));
    }
    return row;
  }

  static BigInteger sumOfRowsBefore(int n) {
    return Job.run(
        work(n),
        job -> {
          BigInteger sum = ZERO;
          for (WardRow row = first(n); row.n < n; row.climb(row.n + 1, job)) {
            sum = sum.add(row.sum());
          }
          return sum;
        });
  }

  /** Visits the rows from n down to 1, along a path that begins at k. */
  static void descend(int n, int k, Descent descent) {
    int below =
        n <= KEPT_ROWS
            ? k
            : Job.run(
                work(n) / 2, job -> first(k).climb(KEPT_ROWS + 1, job).descend(n, k, descent, job));
    List<BigInteger[]> rows = kept(Math.min(n, KEPT_ROWS));
    for (int m = Math.min(n, KEPT_ROWS); m > 0; m--) {
      BigInteger[] row = rows.get(m - 1);
      below =
          descent.step(m, below, below > 0 ? row[below - 1] : ZERO, below < m ? row[below] : ZERO);
    }
  }

  /**
   * Visits the rows from {@code top} down to this one, and returns the k for the row below. The
   * upper half goes first, from a copy that has climbed to it. An entry depends only on those at
   * most one to its left a row below, so the copies get narrower as the halves get shorter.
   */
  private int descend(int top, int k, Descent descent, Job job) {
    if (top == n) {
      return descent.step(n, k, at(k - 1), at(k));
    }
    int middle = (n + top + 1) / 2;
    int from = Math.max(0, k - 1 - (top - n));
    long[][] window = new long[k + 1][];
    for (int j = from; j <= k; j++) {
      window[j] = entries[j].clone();
    }
    return descend(
        middle - 1,
        new WardRow(n, from, window).climb(middle, job).descend(top, k, descent, job),
        descent,
        job);
  }

  private static long work(long n) {
    return n * n * n / 3;
  }

  private BigInteger at(int k) {
    return k < 0 ? ZERO : Limbs.ofDigits(entries[k], DIGIT_BITS);
  }

  private BigInteger sum() {
    long[] sum =
        new long[Arrays.stream(entries).mapToInt(entry -> entry.length).max().orElse(0) + 1];
    for (long[] entry : entries) {
      for (int i = 0; i < entry.length; i++) {
        sum[i] += entry[i];
      }
    }
    step(sum, 1, new long[0], 0);
    return Limbs.ofDigits(sum, DIGIT_BITS);
  }

  private WardRow climb(int goal, Job job) {
    for (; n < goal; n++) {
      int most = Math.min(n, entries.length - 1);
      job.advance((long) n * (most - least));
      // The entries are longer on the right, and the upper part needs the lower one's last as it
      // was.
      int cut = least + (most - least) * 3 / 5;
      long[] border = entries[cut].clone();
      Parallel.each(
          2,
          (most - least) * border.length >= PARALLEL_DIGITS,
          part -> {
            for (int k = part == 0 ? cut : most; k > (part == 0 ? least : cut); k--) {
              entries[k] = step(entries[k], k, k - 1 == cut ? border : entries[k - 1], n + k - 1L);
            }
          });
      if (least == 0) {
        entries[0][0] = 0;
      } else {
        least++;
      }
    }
    return this;
  }

  /** Returns a·x + b·y, in x's array if it fits there. */
  private static long[] step(long[] x, long a, long[] y, long b) {
    long[] sum = x.length < y.length ? Arrays.copyOf(x, y.length) : x;
    long carry = 0;
    for (int i = 0; i < y.length; i++) {
      long digit = sum[i] * a + y[i] * b + carry;
      sum[i] = digit & (1L << DIGIT_BITS) - 1;
      carry = digit >>> DIGIT_BITS;
    }
    for (int i = y.length; i < sum.length; i++) {
      carry += sum[i] * a;
      sum[i] = carry & (1L << DIGIT_BITS) - 1;
      carry >>>= DIGIT_BITS;
    }
    if (carry > 0) {
      int length = sum.length;
      sum = Arrays.copyOf(sum, length + 1 + length / 32);
      sum[length] = carry;
    }
    return sum;
  }

  /** Returns at least the rows from 1 to n. */
  private static List<BigInteger[]> kept(int n) {
    List<BigInteger[]> known = KEPT.orElse(List::of);
    if (known.size() >= n) {
      return known;
    }
    List<BigInteger[]> rows = new ArrayList<>(known);
    for (int m = rows.size(); m < n; m++) {
      BigInteger[] row = new BigInteger[m + 1];
      row[0] = m == 0 ? ONE : ZERO;
      for (int k = 1; k <= m; k++) {
        BigInteger[] below = rows.get(m - 1);
        row[k] =
            below[k - 1]
                .multiply(BigInteger.valueOf(m + k - 1L))
                .add(k < m ? below[k].multiply(BigInteger.valueOf(k)) : ZERO);
      }
      rows.add(row);
    }
    return KEPT.put(rows, n * Cache.bytesOf(rows.get(n - 1)) / 3);
  }
}
