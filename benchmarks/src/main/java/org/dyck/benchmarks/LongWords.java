package org.dyck.benchmarks;

import java.math.BigInteger;
import java.util.Random;
import org.dyck.series.Caches;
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
 * Rank and unrank of a first word of its size. Each call makes a new range and computes its count,
 * as the baselines do.
 */
@State(Scope.Thread)
public class LongWords {
  @Param("1000000")
  public int pairs;

  /** A random word, or a border case: a prefix of one with its least or greatest completion. */
  @Param("random")
  public String shape = "";

  private DyckWord word = DyckWord.parse("");
  private BigInteger rank = BigInteger.ZERO;

  @Setup
  public void chooseWord() {
    Range<DyckWord> range = range();
    word = range.random(new Random(1));
    String half = word.toString().substring(0, pairs);
    rank =
        switch (shape) {
          case "random" -> range.rank(word);
          case "first" -> BigInteger.ZERO;
          case "last" -> range.count().subtract(BigInteger.ONE);
          case "least" -> range.ranks(half).start();
          case "greatest" -> range.ranks(half).end().subtract(BigInteger.ONE);
          case "after-greatest" -> range.ranks(half).end();
          default -> throw new IllegalArgumentException(shape);
        };
    word = range.unrank(rank);
  }

  @Benchmark
  public BigInteger rank() {
    return range().rank(word);
  }

  @Benchmark
  public DyckWord unrank() {
    return range().unrank(rank);
  }

  private Range<DyckWord> range() {
    Caches.clear();
    return DyckSeries.of(Order.OPEN_FIRST).range(pairs);
  }
}
