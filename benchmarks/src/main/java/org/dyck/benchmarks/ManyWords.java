package org.dyck.benchmarks;

import java.math.BigInteger;
import java.util.List;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.word.DyckWord;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Rank and unrank on one range, which keeps what its words share. Each call takes the next of many
 * random words.
 */
@State(Scope.Thread)
public class ManyWords {
  private static final int PAIRS_IN_ALL = 2_000_000;

  @Param("1000000")
  public int pairs;

  private Range<DyckWord> range = DyckSeries.of(Order.OPEN_FIRST).range(0);
  private List<DyckWord> words = List.of();
  private List<BigInteger> ranks = List.of();
  private int next;

  @Setup
  public void chooseWords() {
    range = DyckSeries.of(Order.OPEN_FIRST).range(pairs);
    words = range.sample(1).limit(Math.max(4, PAIRS_IN_ALL / pairs)).toList();
    ranks = words.stream().map(range::rank).toList();
  }

  @Benchmark
  public BigInteger rank() {
    return range.rank(words.get(next++ % words.size()));
  }

  @Benchmark
  public DyckWord unrank() {
    return range.unrank(ranks.get(next++ % ranks.size()));
  }
}
