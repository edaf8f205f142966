package org.dyck.family.tree;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.arithmetic.Products;
import org.dyck.option.Choice;
import org.dyck.work.Job;
import org.dyck.work.Parallel;

/**
 * The branchings of binary shapes: two parts, in the order of G. W. Furnas, <i>The generation of
 * random, binary unordered trees</i> (1984), and three at a centroid.
 */
final class BinarySplits implements Branchings {
  private static final int PARALLEL_PARTS = 64;

  /** For the centroid of the latest size: entry a counts the trees with a least part up to a. */
  private final List<BigInteger> upToLeast = new ArrayList<>();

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
    int least = 0;
    while (centroid && upToLeast(size, least).compareTo(rank) <= 0) {
      least++;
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
      upToLeast.add(ZERO);
      latestSize = size;
    }
    for (int a = upToLeast.size(); a <= least; a++) {
      Job.checkInterrupt();
      upToLeast.add(upToLeast.get(a - 1).add(withLeast(size, a)));
    }
    return upToLeast.get(least);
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
