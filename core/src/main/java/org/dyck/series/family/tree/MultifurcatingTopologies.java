package org.dyck.series.family.tree;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.work.Progress;
import org.dyck.tree.Rooting;
import org.dyck.tree.nodes.Taxa;
import org.jspecify.annotations.Nullable;

/**
 * Trees with named leaves and polytomies, in O(n³ log n) time. Those with more inner nodes come
 * first. With k inner nodes after it, leaf m adds to the rank j·T(m, k − 1) for the step j, and (m
 * + k − 1)·T(m, k − 1) + j·T(m, k) for joining node j; see {@link WardRow} for T.
 */
public final class MultifurcatingTopologies extends Topologies {
  private static final int MAX_LEAVES = 5_000;

  /** Takes the order of the taxa, or null for their natural one. */
  public MultifurcatingTopologies(Rooting rooting, @Nullable Taxa order) {
    super(rooting, order);
  }

  @Override
  int maxLeaves() {
    return MAX_LEAVES;
  }

  @Override
  BigInteger ways(int steps) {
    return sumAbove(WardRow.of(steps + 1), -1);
  }

  @Override
  BigInteger waysBefore(int steps, BigInteger ways) {
    return WardRow.sumOfRowsBefore(steps + 1);
  }

  /** A000311 is about n^(n − 1)/(√2·eⁿ·ρ^(n − 1/2)), with ρ = 2 ln 2 − 1. */
  @Override
  double logWays(int steps) {
    double n = steps + 1.0;
    return (n - 1) * Math.log(n) - Math.log(2) / 2 - n - (n - 0.5) * Math.log(2 * Math.log(2) - 1);
  }

  @Override
  BigInteger rankSteps(int[] steps) {
    int inner = (int) Arrays.stream(steps).filter(step -> step >= 0).count();
    BigInteger[] rank = {sumAbove(Progress.part(0, 0, () -> WardRow.of(steps.length + 1)), inner)};
    WardRow.descend(
        steps.length,
        inner,
        (m, k, fewer, same) -> {
          int step = steps[m - 1];
          rank[0] = rank[0].add(fewer.multiply(BigInteger.valueOf(step < 0 ? m + k - 1L : step)));
          if (step < 0) {
            rank[0] = rank[0].add(same.multiply(BigInteger.valueOf(-1L - step)));
          }
          return step < 0 ? k : k - 1;
        });
    return rank[0];
  }

  @Override
  int[] unrankSteps(int count, BigInteger rank) {
    BigInteger[] row = Progress.part(0, 0, () -> WardRow.of(count + 1));
    BigInteger[] rest = {rank};
    int inner = count;
    for (; rest[0].compareTo(row[inner]) >= 0; inner--) {
      rest[0] = rest[0].subtract(row[inner]);
    }
    int[] steps = new int[count];
    WardRow.descend(
        count,
        inner,
        (m, k, fewer, same) -> {
          BigInteger joined = rest[0].subtract(fewer.multiply(BigInteger.valueOf(m + k - 1L)));
          boolean joins = joined.signum() >= 0;
          BigInteger[] parts =
              joins ? joined.divideAndRemainder(same) : rest[0].divideAndRemainder(fewer);
          steps[m - 1] = joins ? -1 - parts[0].intValue() : parts[0].intValue();
          rest[0] = parts[1];
          return joins ? k : k - 1;
        });
    return steps;
  }

  /**
   * The earliest step that can move does, and those before it start again. If none can, the number
   * of inner nodes moves.
   */
  @Override
  int @Nullable [] neighbourSteps(int[] steps, boolean after) {
    int k = 0;
    for (int m = 1; m <= steps.length; m++) {
      int step = steps[m - 1];
      k += step < 0 ? 0 : 1;
      int digit = (step < 0 ? m + k - 2 - step : step) + (after ? 1 : -1);
      if (digit >= firstDigit(m, k) && digit <= lastDigit(m, k)) {
        return fill(steps, m - 1, set(steps, m, k, digit), after);
      }
    }
    k += after ? -1 : 1;
    return k >= 1 && k <= steps.length ? fill(steps, steps.length, k, after) : null;
  }

  private static int[] fill(int[] steps, int count, int inner, boolean least) {
    for (int m = count, k = inner; m > 0; m--) {
      k = set(steps, m, k, least ? firstDigit(m, k) : lastDigit(m, k));
    }
    return steps;
  }

  /**
   * Leaf m's digits are its m + k − 1 splits and then its k joins. Returns the inner nodes before
   * it.
   */
  private static int set(int[] steps, int m, int k, int digit) {
    steps[m - 1] = digit < m + k - 1 ? digit : m + k - 2 - digit;
    return digit < m + k - 1 ? k - 1 : k;
  }

  /** Only leaf 1 can make the first inner node. */
  private static int firstDigit(int m, int k) {
    return k == 1 && m > 1 ? m + k - 1 : 0;
  }

  /** A binary tree has no joins. */
  private static int lastDigit(int m, int k) {
    return m + k - 2 + (k < m ? k : 0);
  }

  private static BigInteger sumAbove(BigInteger[] row, int k) {
    return Arrays.stream(row, k + 1, row.length).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
