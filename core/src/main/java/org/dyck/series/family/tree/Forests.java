package org.dyck.series.family.tree;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;

/**
 * The branchings with any number of children. F(m, k) counts the forests of size m whose trees all
 * have size k or more, and so skips partitions in bulk:
 *
 * <pre>F(m, k) = Σ C(A(k) + j − 1, j)·F(m − jk, k + 1), over j from 0.</pre>
 *
 * <p>By nodes, a tree is a root over any forest: A(m + 1) = F(m, 1). By leaves, it is a forest of
 * two or more trees: 2·A(m) = F(m, 1). The table takes O(n² log n) products.
 */
final class Forests implements Branchings {
  static final int MAX_SIZE = 2_000;

  /** The table by leaves, and the one by nodes. */
  private static final List<Cache<Forests>> SHARED =
      List.of(new Cache<>(Engine.COUNT_TABLES), new Cache<>(Engine.COUNT_TABLES));

  private static final int PARALLEL_SIZE = 100;

  /** What the root adds to the size. */
  private final int own;

  /** F(m, k) for k up to m/2 + 1, beyond which it stays A(m). */
  private final BigInteger[][] forests = new BigInteger[MAX_SIZE + 1][];

  /** C(A(k) + j − 1, j) by k and j, for as many j as fit the rows so far. */
  private final BigInteger[][] multisets = new BigInteger[MAX_SIZE + 1][];

  /** The rows up to here are final. Reading this first makes them visible. */
  private volatile int rows;

  private Forests(int own) {
    this.own = own;
  }

  /** Returns the table that all series share, by nodes or by leaves. */
  static Forests shared(boolean byNodes) {
    int own = byNodes ? 1 : 0;
    return SHARED.get(own).orElse(() -> new Forests(own));
  }

  @Override
  public BigInteger rooted(int size) {
    if (size > rows) {
      grow(size);
    }
    return multisets[size][1];
  }

  @Override
  public BigInteger centred(int size) {
    rooted(size);
    return forests(size - own, 1, (size - 1) / 2);
  }

  @Override
  public BigInteger before(int size, int[] parts, boolean centroid) {
    rooted(size);
    int most = centroid ? (size - 1) / 2 : size;
    BigInteger before = ZERO;
    BigInteger ways = ONE;
    for (int i = 0, m = size - own, least = 1; i < parts.length; ) {
      int k = parts[i];
      int count = Shapes.endOfGroup(parts, i) - i;
      BigInteger skipped = forests(m, least, most).subtract(forests(m, k, most));
      for (int j = m / k; j > count; j--) {
        skipped = skipped.add(multisets[k][j].multiply(forests(m - j * k, k + 1, most)));
      }
      before = before.add(ways.multiply(skipped));
      ways = ways.multiply(multisets[k][count]);
      i += count;
      m -= count * k;
      least = k + 1;
    }
    return before;
  }

  @Override
  public Choice find(int size, BigInteger rank, boolean centroid) {
    rooted(size);
    int most = centroid ? (size - 1) / 2 : size;
    List<Integer> parts = new ArrayList<>();
    BigInteger rest = rank;
    BigInteger ways = ONE;
    for (int m = size - own, k = 1; m > 0; k++) {
      // Each forest of what is left stands for `ways` trees. This many are the sought one or later.
      BigInteger all = forests(m, k, most);
      BigInteger later = all.subtract(rest.divide(ways));
      for (int high = m; k < high; ) {
        int middle = (k + high + 1) >>> 1;
        if (forests(m, middle, most).compareTo(later) >= 0) {
          k = middle;
        } else {
          high = middle - 1;
        }
      }
      BigInteger left = forests(m, k, most);
      int count = m / k;
      for (; ; count--) {
        BigInteger fewer =
            left.subtract(multisets[k][count].multiply(forests(m - count * k, k + 1, most)));
        if (fewer.compareTo(later) < 0) {
          break;
        }
        left = fewer;
      }
      rest = rest.subtract(ways.multiply(all.subtract(left)));
      ways = ways.multiply(multisets[k][count]);
      parts.addAll(Collections.nCopies(count, k));
      m -= count * k;
    }
    return new Choice(parts, rest);
  }

  private BigInteger forests(int m, int least) {
    return m == 0 ? ONE : least > m ? ZERO : forests[m][Math.min(least, m / 2 + 1)];
  }

  /** The same with no tree above {@code most}. Two such trees fit only if they are all there is. */
  private BigInteger forests(int m, int least, int most) {
    if (least > most && m > 0) {
      return ZERO;
    }
    BigInteger count = forests(m, least);
    for (int large = most + 1; large <= m; large++) {
      count = count.subtract(multisets[large][1].multiply(forests(m - large, least)));
    }
    // A pair of different large trees was taken off twice.
    return m == 2 * (most + 1)
        ? count.add(multisets[m / 2][2]).subtract(multisets[m / 2][1])
        : count;
  }

  private synchronized void grow(int size) {
    Job.run(
        (long) size * size * size / 3 - (long) rows * rows * rows / 3,
        job -> {
          for (int m = rows + 1; m <= size; m++) {
            job.advance((long) m * m);
            addRow(m);
            rows = m;
            SHARED.get(own).grow((m / 2 + 2L) * (64 + forests[m][1].bitLength() / Byte.SIZE));
          }
          return size;
        });
  }

  private void addRow(int m) {
    BigInteger[] row = new BigInteger[m / 2 + 2];
    for (int k = 1; 2 * k <= m; k++) {
      if (m % k == 0) {
        multisets[k][m / k] = Multisets.longer(multisets[k][m / k - 1], multisets[k][1], m / k - 1);
      }
    }
    // First the forests whose least tree has size k. Interleaved, the halves take equally long.
    Parallel.each(
        2,
        m >= PARALLEL_SIZE,
        half -> {
          for (int k = 1 + half; 2 * k <= m; k += 2) {
            BigInteger sum = ZERO;
            for (int j = m / k; j > 0; j--) {
              sum = sum.add(multisets[k][j].multiply(forests(m - j * k, k + 1)));
            }
            row[k] = sum;
          }
        });
    BigInteger trees =
        m == 1
            ? ONE
            : own == 1
                ? forests(m - 1, 1)
                : Arrays.stream(row, 1, m / 2 + 1).reduce(ZERO, BigInteger::add);
    row[m / 2 + 1] = trees;
    for (int k = m / 2; k > 0; k--) {
      row[k] = row[k].add(row[k + 1]);
    }
    forests[m] = row;
    multisets[m] = new BigInteger[MAX_SIZE / m + 1];
    multisets[m][0] = ONE;
    multisets[m][1] = trees;
  }
}
