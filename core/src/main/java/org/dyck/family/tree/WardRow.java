package org.dyck.family.tree;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dyck.arithmetic.Limbs;
import org.dyck.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * One row of T(n, k), the rooted trees with n named leaves and k inner nodes: T(1, 0) = 1 and T(n,
 * k) = (n + k − 2)·T(n − 1, k − 1) + k·T(n − 1, k). The recurrence also runs backward, so a long
 * row needs no other. Short rows are all kept, for files of many trees.
 */
final class WardRow {
  /** Rows up to here take 5 MB together. */
  static final int KEPT_ROWS = 256;

  private static final List<BigInteger[]> KEPT = new ArrayList<>();

  /** The long row that was computed last. */
  private static volatile SoftReference<BigInteger[]> latest =
      new SoftReference<>(new BigInteger[0]);

  private int n;
  private BigInteger[] whole;
  private Limbs @Nullable [] limbs;

  private WardRow(BigInteger[] whole) {
    this.n = whole.length;
    this.whole = whole;
  }

  static WardRow of(int n) {
    BigInteger[] row = n <= KEPT_ROWS ? kept(n) : latest.get();
    if (row == null || row.length != n) {
      row = values(climb(n, below -> {}));
      latest = new SoftReference<>(row);
    }
    return new WardRow(row);
  }

  static BigInteger sumOfRowsBefore(int n) {
    Limbs sum = new Limbs(0, 0);
    climb(n, entry -> sum.multiplyAndAdd(1, entry, 1));
    return sum.toBigInteger();
  }

  /** Returns the units of progress in stepping through n rows. */
  static long work(long n) {
    return n * n * n / 3;
  }

  BigInteger at(int k) {
    return k < 0 || k >= n ? ZERO : limbs == null ? whole[k] : limbs[k].toBigInteger();
  }

  BigInteger sumAbove(int k) {
    return Arrays.stream(whole, k + 1, n).reduce(ZERO, BigInteger::add);
  }

  /** Goes to the row before, of which only the entries up to {@code most} will be asked for. */
  void shorten(int most, Job job) {
    job.advance((long) n * n);
    n--;
    if (n <= KEPT_ROWS) {
      whole = kept(n);
      limbs = null;
      return;
    } else if (limbs == null) {
      limbs =
          Arrays.stream(whole, 0, most + 1)
              .map(value -> new Limbs(value, value.bitLength()))
              .toArray(Limbs[]::new);
    }
    for (int k = 1; k <= Math.min(most, n - 1); k++) {
      limbs[k].subtractAndDivide(limbs[k - 1], n + k - 1L, k);
    }
  }

  private static synchronized BigInteger[] kept(int n) {
    while (KEPT.size() < n) {
      int m = KEPT.size();
      BigInteger[] row = new BigInteger[m + 1];
      row[0] = m == 0 ? ONE : ZERO;
      for (int k = 1; k <= m; k++) {
        BigInteger[] below = KEPT.get(m - 1);
        row[k] =
            below[k - 1]
                .multiply(BigInteger.valueOf(m + k - 1L))
                .add(k < m ? below[k].multiply(BigInteger.valueOf(k)) : ZERO);
      }
      KEPT.add(row);
    }
    return KEPT.get(n - 1);
  }

  /** Computes row n, and shows each entry of the rows before it. */
  private static Limbs[] climb(int n, Consumer<Limbs> below) {
    return Job.run(
        work(n),
        job -> {
          Limbs[] row = new Limbs[n];
          Arrays.setAll(row, k -> new Limbs(k == 0 ? 1 : 0, 0));
          for (int m = 1; m < n; m++) {
            job.advance((long) m * m);
            for (int k = m; k > 0; k--) {
              below.accept(row[k - 1]);
              row[k].multiplyAndAdd(k, row[k - 1], m + k - 1L);
            }
            row[0].multiply(0);
          }
          return row;
        });
  }

  private static BigInteger[] values(Limbs[] row) {
    return Arrays.stream(row).map(Limbs::toBigInteger).toArray(BigInteger[]::new);
  }
}
