package org.dyck.series.family.tree;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;

/**
 * The branchings of binary shapes: two parts, in the order of G. W. Furnas, <i>The generation of
 * random, binary unordered trees</i> (1984), and three at a centroid.
 */
final class BinarySplits implements Branchings {
  private static final int PARALLEL_PARTS = 64;

  /**
   * A least part up to a takes a²/4 products one by one. Past this part of the size, one product of
   * series is faster.
   */
  private static final int SERIES_PART = 12;

  /** Below this size the counts are summed one by one all the same, since all of them are kept. */
  static final int SERIES_SIZE = 600;

  /** For the centroid of the latest size: entry a counts the trees with a least part up to a. */
  private final Map<Integer, BigInteger> upToLeast = new HashMap<>();

  private int latestSize;

  @Override
  public BigInteger rooted(int size) {
    return WedderburnEtherington.at(size);
  }

  @Override
  public BigInteger centred(int size) {
    BigInteger halves = size % 2 == 0 ? Multisets.count(rooted(size / 2), 2) : ZERO;
    return unrootedUpTo(size).subtract(unrootedUpTo(size - 1)).subtract(halves);
  }

  /**
   * Returns the unrooted shapes with 1 to n leaves. By Otter's theorem they are those rooted at a
   * node, plus those at an edge, less those at a directed edge. With W² = 2W − 2x − W(x²), that is
   * (2·W(x³) + 2·W·W(x²) + 4·W(x²) + 4x·W − 2W + 8x)/6, whose terms are summed here.
   */
  BigInteger unrootedUpTo(int n) {
    if (n == 0) {
      return ZERO;
    }
    rooted(n);
    BigInteger[] sums = new BigInteger[n + 1];
    sums[0] = ZERO;
    for (int i = 1; i <= n; i++) {
      sums[i] = sums[i - 1].add(rooted(i));
    }
    BigInteger sum = sums[n / 3].add(sums[n / 2].add(sums[n - 1]).shiftLeft(1)).subtract(sums[n]);
    for (int j = 1; 2 * j < n; j++) {
      sum = sum.add(Products.multiply(rooted(j), sums[n - 2 * j]));
    }
    return sum.add(BigInteger.valueOf(4)).divide(BigInteger.valueOf(3));
  }

  @Override
  public BigInteger before(int size, int[] parts, boolean centroid) {
    int least = centroid ? parts[0] : 0;
    BigInteger before = centroid ? upToLeast(size, least - 1) : ZERO;
    for (int part = firstPart(size, least); part < parts[parts.length - 2]; part++) {
      before = before.add(Shapes.ways(this, parts(size, least, part)));
    }
    return before;
  }

  @Override
  public Choice find(int size, BigInteger rank, boolean centroid) {
    int least = centroid && size >= SERIES_SIZE ? guessLeast(size, rank) : 0;
    while (centroid && upToLeast(size, least).compareTo(rank) <= 0) {
      least++;
    }
    while (least > 1 && upToLeast(size, least - 1).compareTo(rank) > 0) {
      least--;
    }
    BigInteger rest = centroid ? rank.subtract(upToLeast(size, least - 1)) : rank;
    for (int part = firstPart(size, least); ; part++) {
      int[] parts = parts(size, least, part);
      BigInteger later = rest.subtract(Shapes.ways(this, parts));
      if (later.signum() < 0) {
        return new Choice(Arrays.stream(parts).boxed().toList(), rest);
      }
      rest = later;
    }
  }

  /** The last part but one at its least. {@code least} is a centroid's first part, or else 0. */
  private static int firstPart(int size, int least) {
    return least == 0 ? 1 : Math.max(least, size - least - (size - 1) / 2);
  }

  private static int[] parts(int size, int least, int part) {
    return least == 0
        ? new int[] {part, size - part}
        : new int[] {least, part, size - least - part};
  }

  private synchronized BigInteger upToLeast(int size, int least) {
    if (size != latestSize) {
      upToLeast.clear();
      upToLeast.put(0, ZERO);
      latestSize = size;
    }
    int known = least;
    while (!upToLeast.containsKey(known)) {
      known--;
    }
    if (known < least && upToLeast.containsKey(least + 1)) {
      upToLeast.put(least, upToLeast(size, least + 1).subtract(withLeast(size, least + 1)));
    } else if (size >= SERIES_SIZE
        && least * least - known * known > size * size / SERIES_PART / SERIES_PART) {
      upToLeast.put(least, centred(size).subtract(allAbove(size, least)));
    } else {
      for (int a = known + 1; a <= least; a++) {
        Job.checkInterrupt();
        upToLeast.put(a, upToLeast(size, a - 1).add(withLeast(size, a)));
      }
    }
    return requireNonNull(upToLeast.get(least));
  }

  /**
   * With A the series of the parts that are allowed, three of them make (A³ + 3·A·A(x²) +
   * 2·A(x³))/6.
   */
  private BigInteger allAbove(int size, int least) {
    int spare = size - 3 * (least + 1);
    if (spare < 0) {
      return ZERO;
    }
    BigInteger[] a = new BigInteger[Math.min(spare + 1, (size - 1) / 2 - least)];
    Arrays.setAll(a, i -> rooted(least + 1 + i));
    BigInteger[] pairs = WedderburnEtherington.product(a, a, 0, spare + 1, 2 * (least + 1));
    BigInteger sum = spare % 3 == 0 ? a[spare / 3].shiftLeft(1) : ZERO;
    for (int i = 0; i < a.length; i++) {
      int rest = spare - i;
      BigInteger twins = rest % 2 == 0 && rest / 2 < a.length ? a[rest / 2] : ZERO;
      sum =
          sum.add(Products.multiply(a[i], pairs[rest].add(twins.multiply(BigInteger.valueOf(3)))));
    }
    return sum.divide(BigInteger.valueOf(6));
  }

  /**
   * Finds the least part of a rank in doubles, with each count over its size's power of about ρ.
   */
  private int guessLeast(int size, BigInteger rank) {
    double bitsALeaf = Products.log2(rooted(size)) / size;
    double[] w = new double[size / 2 + 1];
    Arrays.setAll(w, n -> Math.pow(2, Products.log2(rooted(n)) - n * bitsALeaf));
    double rest = Math.pow(2, Products.log2(rank) - size * bitsALeaf);
    int least = 0;
    while (rest >= 0 && 3 * (least + 1) <= size) {
      least++;
      for (int part = firstPart(size, least); 2 * part <= size - least; part++) {
        int last = size - least - part;
        rest -=
            w[least]
                * w[part]
                * w[last]
                / (least == last ? 6 : least == part || part == last ? 2 : 1);
      }
    }
    return least;
  }

  private BigInteger withLeast(int size, int least) {
    int from = Math.max(least + 1, firstPart(size, least));
    BigInteger pairs =
        Parallel.halves(
            least >= PARALLEL_PARTS,
            half -> {
              BigInteger sum = ZERO;
              for (int part = from + half; 2 * part <= size - least; part += 2) {
                sum = sum.add(Shapes.ways(this, new int[] {part, size - least - part}));
              }
              return sum;
            },
            BigInteger::add);
    boolean twins = firstPart(size, least) == least && 3 * least <= size;
    return pairs
        .multiply(rooted(least))
        .add(twins ? Shapes.ways(this, parts(size, least, least)) : ZERO);
  }
}
