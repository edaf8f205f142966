package org.dyck.family.tree;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.nodes.Taxa;
import org.dyck.tree.Rooting;
import org.dyck.work.Job;
import org.dyck.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Trees with named leaves and any forks, in O(n³ log n) time. Those with more inner nodes come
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
    return WardRow.of(steps + 1).sumAbove(-1);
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
    WardRow row = Progress.part(0, 0, () -> WardRow.of(steps.length + 1));
    return Job.run(
        WardRow.work(steps.length),
        job -> {
          int k = (int) Arrays.stream(steps).filter(step -> step >= 0).count();
          BigInteger rank = row.sumAbove(k);
          for (int m = steps.length; m > 0; m--) {
            row.shorten(k, job);
            int step = steps[m - 1];
            rank =
                rank.add(row.at(k - 1).multiply(BigInteger.valueOf(step < 0 ? m + k - 1L : step)));
            rank = step < 0 ? rank.add(row.at(k).multiply(BigInteger.valueOf(-1L - step))) : rank;
            k -= step < 0 ? 0 : 1;
          }
          return rank;
        });
  }

  @Override
  int[] unrankSteps(int count, BigInteger rank) {
    WardRow row = Progress.part(0, 0, () -> WardRow.of(count + 1));
    return Job.run(
        WardRow.work(count),
        job -> {
          BigInteger rest = rank;
          int k = count;
          for (; rest.compareTo(row.at(k)) >= 0; k--) {
            rest = rest.subtract(row.at(k));
          }
          int[] steps = new int[count];
          for (int m = count; m > 0; m--) {
            row.shorten(k, job);
            BigInteger fewer = row.at(k - 1);
            BigInteger joined = rest.subtract(fewer.multiply(BigInteger.valueOf(m + k - 1L)));
            boolean joins = joined.signum() >= 0;
            BigInteger[] parts =
                joins ? joined.divideAndRemainder(row.at(k)) : rest.divideAndRemainder(fewer);
            steps[m - 1] = joins ? -1 - parts[0].intValue() : parts[0].intValue();
            rest = parts[1];
            k -= joins ? 0 : 1;
          }
          return steps;
        });
  }
}
