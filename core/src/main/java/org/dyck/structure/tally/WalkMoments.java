package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.series.rule.walk.CellValues;
import org.dyck.series.rule.walk.Moves;
import org.jspecify.annotations.Nullable;

/**
 * Sums the K-th power of a statistic that adds up along a word, over all the words of each size
 * with their weights. A cell needs only the sums of the powers 0 to K over its paths, since the
 * binomial theorem says what a step does to them. With K = 0 that is the sum of the weights.
 */
public final class WalkMoments implements CellValues<BigInteger[]> {
  private final WatchedWalk walk;
  private final int order;
  private final BigInteger[] totals;

  private WalkMoments(WatchedWalk walk, int order, int last) {
    this.walk = walk;
    this.order = order;
    totals = new BigInteger[last + 1];
    Arrays.fill(totals, BigInteger.ZERO);
  }

  /**
   * Returns the sums for a walk's one statistic, or none for K = 0, and the sizes from 0 to {@code
   * last}.
   */
  public static BigInteger[] of(WatchedWalk walk, int order, int last) {
    WalkMoments sums = new WalkMoments(walk, order, last);
    walk.cells(last, 1).sweep(sums);
    return sums.totals;
  }

  @Override
  public BigInteger[] start() {
    BigInteger[] sums = new BigInteger[order + 1];
    Arrays.fill(sums, BigInteger.ZERO);
    sums[0] = walk.firstWeight();
    return raised(sums, order == 0 ? 0 : walk.start(0));
  }

  @Override
  public BigInteger[] push(
      BigInteger @Nullable [] arrived,
      BigInteger[] from,
      int place,
      int node,
      Moves moves,
      int move) {
    BigInteger[] sums =
        raised(from, order == 0 ? 0 : walk.after(0, 0, place, node, moves.first(move)));
    BigInteger weight = walk.weight(place, node, moves, move);
    for (int k = 0; k <= order; k++) {
      BigInteger own = times(sums[k], weight);
      sums[k] = arrived == null ? own : arrived[k].add(own);
    }
    return sums;
  }

  @Override
  public void finish(BigInteger[] sums, int place, int node) {
    BigInteger sum = raised(sums, order == 0 ? 0 : walk.atEnd(0, 0, place, node))[order];
    totals[place / walk.unit] =
        totals[place / walk.unit].add(times(sum, walk.lastWeight(place, node)));
  }

  /**
   * Returns new sums, for values that are so much greater. The binomials come from Pascal's rule.
   */
  private BigInteger[] raised(BigInteger[] sums, long gain) {
    BigInteger[] raised = sums.clone();
    for (int round = 0; gain != 0 && round < order; round++) {
      for (int k = order; k > round; k--) {
        raised[k] = raised[k].add(times(raised[k - 1], BigInteger.valueOf(gain)));
      }
    }
    return raised;
  }

  private static BigInteger times(BigInteger number, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? number : number.multiply(factor);
  }
}
