package org.dyck.series.rule.walk;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Counts the words of a {@link Walk} of every length at once, by the paper's dynamics equation. */
public final class Counter implements CellValues<BigInteger> {
  /** Takes the number of the paths that end at a cell. */
  public interface Sink {
    void add(int length, int height, BigInteger paths);
  }

  private final Walk walk;
  private final Sink sink;

  private Counter(Walk walk, Sink sink) {
    this.walk = walk;
    this.sink = sink;
  }

  /** Passes on the counts of all the cells at which words end, up to a length. */
  public static void count(Walk walk, int bound, Sink sink) {
    new Cells(walk, bound).sweep(new Counter(walk, sink));
  }

  /** Returns the number of words of each length up to a bound. */
  public static BigInteger[] counts(Walk walk, int bound) {
    BigInteger[] counts = new BigInteger[bound + 1];
    Arrays.fill(counts, BigInteger.ZERO);
    count(walk, bound, (length, height, paths) -> counts[length] = counts[length].add(paths));
    return counts;
  }

  @Override
  public BigInteger start() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger push(
      @Nullable BigInteger arrived, BigInteger value, int place, int node, Moves moves, int move) {
    BigInteger paths =
        moves.letters(move) == 1 ? value : value.multiply(BigInteger.valueOf(moves.letters(move)));
    return arrived == null ? paths : arrived.add(paths);
  }

  @Override
  public void finish(BigInteger value, int place, int node) {
    sink.add(place, walk.height(node), value);
  }
}
