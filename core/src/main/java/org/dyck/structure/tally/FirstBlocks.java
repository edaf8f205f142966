package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.work.Job;

/**
 * Counts paths by their first return and their height. With B(h, m) the paths of size m that are at
 * most h high, those that return after f pairs number B(h − 1, f − 1)·B(h, n − f).
 */
final class FirstBlocks {
  static final int MAX_SIZE = 500;

  private FirstBlocks() {}

  static List<TallyRow> rows(DyckPaths paths, boolean heightFirst) {
    int n = paths.size();
    return Job.run(
        paths.depth(),
        job -> {
          List<TallyRow> rows = new ArrayList<>();
          BigInteger[] lower = bounded(0, n);
          BigInteger[] before = new BigInteger[n + 1];
          Arrays.fill(before, BigInteger.ZERO);
          for (int height = 1; height <= paths.depth(); height++) {
            job.advance(1);
            BigInteger[] own = bounded(height, n);
            for (int first = 1; first <= n; first++) {
              BigInteger atMost = lower[first - 1].multiply(own[n - first]);
              if (atMost.compareTo(before[first]) > 0) {
                rows.add(
                    new TallyRow(
                        heightFirst
                            ? List.of((long) height, (long) first)
                            : List.of((long) first, (long) height),
                        atMost.subtract(before[first])));
              }
              before[first] = atMost;
            }
            lower = own;
          }
          return rows;
        });
  }

  /**
   * Returns B(height, m) for m up to n, by the dynamics equation. The height h is at h + 1, between
   * two zeros.
   */
  private static BigInteger[] bounded(int height, int n) {
    BigInteger[] column = new BigInteger[height + 3];
    Arrays.fill(column, BigInteger.ZERO);
    column[1] = BigInteger.ONE;
    BigInteger[] counts = new BigInteger[n + 1];
    counts[0] = BigInteger.ONE;
    for (int steps = 1; steps <= 2 * n; steps++) {
      for (int h = steps % 2; h <= Math.min(height, Math.min(steps, 2 * n - steps)); h += 2) {
        column[h + 1] = column[h].add(column[h + 2]);
      }
      counts[steps / 2] = column[1];
    }
    return counts;
  }
}
