package org.dyck.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.structure.Statistic;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

/** Not a test: the benchmarks run it by name, to time a typed sweep and a parallel stream. */
class SweepTiming {
  private static final int ROUNDS = 5;

  private static Range<DyckWord> words() {
    return DyckSeries.of(Order.OPEN_FIRST).range(17);
  }

  private static boolean isWanted(DyckWord word) {
    return Statistic.AREA.of(word) % 3 == 0;
  }

  @Test
  void print() {
    SparkSession spark = Sessions.on("local[2]").getOrCreate();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    double[] sweeps = new double[ROUNDS];
    double[] streams = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      long swept = Sweep.of(context, SweepTiming::words, 16).filter(SweepTiming::isWanted).count();
      long middle = System.nanoTime();
      assertThat(words().stream().parallel().filter(SweepTiming::isWanted).count())
          .isEqualTo(swept);
      sweeps[round] = (middle - start) / 1e9;
      streams[round] = (System.nanoTime() - middle) / 1e9;
    }
    spark.stop();
    Arrays.sort(sweeps);
    Arrays.sort(streams);
    System.out.println("sweep_s=" + sweeps[ROUNDS / 2] + " stream_s=" + streams[ROUNDS / 2]);
  }
}
