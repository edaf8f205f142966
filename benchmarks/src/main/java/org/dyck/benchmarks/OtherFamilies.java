package org.dyck.benchmarks;

import java.math.BigInteger;
import java.util.Random;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Rank and unrank of a random word in the families that walk. */
@State(Scope.Thread)
public class OtherFamilies {
  @Param({"motzkin", "depth-50", "three-kinds"})
  public String family = "";

  @Param("20000")
  public int letters;

  private String word = "";
  private BigInteger rank = BigInteger.ZERO;

  @Setup
  public void chooseWord() {
    word = range().random(new Random(1));
    rank = range().rank(word);
  }

  @Benchmark
  public BigInteger rank() {
    return range().rank(word);
  }

  @Benchmark
  public String unrank() {
    return range().unrank(rank);
  }

  private Range<String> range() {
    return switch (family) {
      case "motzkin" -> Families.motzkin().range(letters);
      case "depth-50" -> Families.boundedDepth(50, Order.OPEN_FIRST).range(letters / 2);
      case "three-kinds" -> Families.brackets("()[]{}").range(letters / 2);
      default -> throw new IllegalArgumentException(family);
    };
  }
}
