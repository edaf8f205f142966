package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.series.rule.walk.CellValues;
import org.dyck.series.rule.walk.Cells;
import org.dyck.series.rule.walk.Moves;
import org.jspecify.annotations.Nullable;

/**
 * Sums a statistic that adds up along a word over all the words of each size. A cell needs only the
 * number of its paths and the sum of their values, so this costs about two counts.
 */
public final class WalkTotals implements CellValues<WalkTotals.Sums> {
  record Sums(BigInteger paths, BigInteger values) {}

  private final WatchedWalk walk;
  private final BigInteger[] totals;

  private WalkTotals(WatchedWalk walk, int last) {
    this.walk = walk;
    totals = new BigInteger[last + 1];
    Arrays.fill(totals, BigInteger.ZERO);
  }

  /** Returns the totals of a walk's one statistic, for the sizes from 0 to {@code last}. */
  public static BigInteger[] of(WatchedWalk walk, int last) {
    WalkTotals sums = new WalkTotals(walk, last);
    new Cells(walk.walk, last * walk.unit).sweep(sums);
    return sums.totals;
  }

  @Override
  public Sums start() {
    return new Sums(BigInteger.ONE, BigInteger.valueOf(walk.start(0)));
  }

  @Override
  public Sums push(@Nullable Sums arrived, Sums from, int place, int node, Moves moves, int move) {
    BigInteger paths = times(from.paths, moves.letters(move));
    BigInteger gained = times(from.paths, walk.after(0, 0, place, node, moves.first(move)));
    BigInteger values = times(from.values.add(gained), moves.letters(move));
    return arrived == null
        ? new Sums(paths, values)
        : new Sums(arrived.paths.add(paths), arrived.values.add(values));
  }

  @Override
  public void finish(Sums sums, int place, int node) {
    int size = place / walk.unit;
    totals[size] =
        totals[size].add(sums.values).add(times(sums.paths, walk.atEnd(0, 0, place, node)));
  }

  private static BigInteger times(BigInteger number, long factor) {
    return factor == 1 ? number : number.multiply(BigInteger.valueOf(factor));
  }
}
