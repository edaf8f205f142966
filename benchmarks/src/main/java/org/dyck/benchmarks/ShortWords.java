package org.dyck.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongConsumer;
import org.dyck.series.PackedRange;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** {@link PackedRange} on random words of 32 pairs, and on all words of 18. */
@State(Scope.Thread)
public class ShortWords {
  private static final int WORDS = 1 << 20;
  private static final int WORDS_OF_18_PAIRS = 477_638_700;

  private final PackedRange range = PackedRange.of(32);
  private final long[] ranks = new Random(1).longs(WORDS, 0, range.count()).toArray();
  private final long[] words = Arrays.stream(ranks).map(range::unrank).toArray();
  private final long[] answers = new long[WORDS];

  @Benchmark
  @OperationsPerInvocation(WORDS)
  public long[] rank() {
    for (int i = 0; i < WORDS; i++) {
      answers[i] = range.rank(words[i]);
    }
    return answers;
  }

  @Benchmark
  @OperationsPerInvocation(WORDS)
  public long[] unrank() {
    for (int i = 0; i < WORDS; i++) {
      answers[i] = range.unrank(ranks[i]);
    }
    return answers;
  }

  @Benchmark
  @OperationsPerInvocation(WORDS_OF_18_PAIRS)
  public long forEach() {
    Sum sum = new Sum();
    PackedRange.of(18).forEach(sum);
    return sum.total;
  }

  private static final class Sum implements LongConsumer {
    long total;

    @Override
    public void accept(long word) {
      total += word;
    }
  }
}
