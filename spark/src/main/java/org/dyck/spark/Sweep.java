package org.dyck.spark;

import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;
import org.dyck.base.text.Require;
import org.dyck.series.Range;
import org.dyck.series.Ranks;

/**
 * Spreads all the words or trees of a size over a cluster, as values.
 *
 * <pre>{@code
 * Sweep.of(context, () -> Families.shapes(Rooting.ROOTED).range(25), 1000)
 *     .filter(shape -> !myConjecture(shape))
 *     .take(1);
 * }</pre>
 */
public final class Sweep {
  private Sweep() {}

  /**
   * Returns the words of a range, in order. Partition i is its {@linkplain Ranks#shard shard} i +
   * 1.
   *
   * @param range is called on the driver, and again in each task
   * @throws IllegalArgumentException if the range has more words than a long holds, or the
   *     partitions are not from 1 to 1,000,000
   */
  public static <W> JavaRDD<W> of(
      JavaSparkContext context, Function0<Range<W>> range, int partitions) {
    Require.within("partitions", partitions, 1, Request.MAX_PARTITIONS);
    try {
      Request.countForSweep(range.call());
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalArgumentException("the range could not be made", e);
    }
    return context
        .parallelize(IntStream.rangeClosed(1, partitions).boxed().toList(), partitions)
        .flatMap(
            shard -> {
              Range<W> words = range.call();
              return Listing.of(words, words.ranks().shard(shard, partitions));
            });
  }
}
