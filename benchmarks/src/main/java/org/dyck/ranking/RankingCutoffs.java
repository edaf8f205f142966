package org.dyck.ranking;

import java.math.BigInteger;
import java.util.Random;
import org.dyck.family.BallotCursor;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.word.DyckWord;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The scan against binary splitting. It sits in their package to call each directly. */
@State(Scope.Thread)
public class RankingCutoffs {
  @Param("4000")
  public int pairs;

  private byte[] word = {};
  private BigInteger count = BigInteger.ONE;
  private BigInteger rank = BigInteger.ZERO;

  @Setup
  public void chooseWord() {
    Range<DyckWord> range = DyckSeries.of(Order.OPEN_FIRST).range(pairs);
    count = range.count();
    rank = range.rank(range.random(new Random(1)));
    word = splitUnrank();
  }

  @Benchmark
  public BigInteger scanRank() {
    return Scan.rank(new BallotCursor(2, pairs), word, count);
  }

  @Benchmark
  public BigInteger splitRank() {
    return SplitRank.rank(new BallotCursor(2, pairs), word, count);
  }

  @Benchmark
  public byte[] scanUnrank() {
    return Scan.unrank(new BallotCursor(2, pairs), rank, count);
  }

  @Benchmark
  public byte[] splitUnrank() {
    return SplitUnrank.unrank(new BallotCursor(2, pairs), rank, count);
  }
}
