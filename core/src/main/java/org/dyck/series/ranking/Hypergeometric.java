package org.dyck.series.ranking;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Sums whole terms whose ratios are rational, by the same binary splitting that ranks words (Haible
 * and Papanikolaou's scheme for series). The terms may rise and then fall, but not rise again.
 */
public final class Hypergeometric {
  private static final int LEAF_STEPS = 256;
  private static final int PARALLEL_STEPS = 1024;

  /** The steps of a series. */
  public interface Steps {
    /** Appends the runs of step i: they add to the sum, and lead from one term to the next. */
    void append(int i, StepSink run);

    /** Returns a number of bits by which the terms from step i on are shorter than the longest. */
    default int bitsLost(int i) {
      return 0;
    }

    /**
     * Returns a bound on the odd part of each p, and of each q over {@link #scale}, or 0 if they
     * are too large to factor.
     */
    default int largestFactor() {
      return 0;
    }

    /** Returns a number that divides each q. */
    default int scale() {
      return 1;
    }
  }

  private final Steps steps;
  private final int bits;
  private final Job job;
  private final int piece;
  private final @Nullable Primes primes;

  private Hypergeometric(Steps steps, int count, int bits, Job job) {
    this.piece = FactoredRun.piece(count);
    this.steps = steps;
    this.bits = bits;
    this.job = job;
    primes =
        steps.largestFactor() > 0 && Engine.LOWEST_TERMS.isOn()
            ? Primes.upTo(Math.max(steps.largestFactor(), steps.scale()))
            : null;
  }

  /**
   * Returns what the steps 0 to {@code count - 1} add up to.
   *
   * @param first the term that enters step 0
   * @param bits at least the bits of every term
   */
  public static BigInteger sum(BigInteger first, int count, int bits, Steps steps) {
    return count <= 0
        ? ZERO
        : Job.run(
            count + count / 4L,
            job -> new Hypergeometric(steps, count, bits, job).run(0, count).sum(first));
  }

  private Run run(int from, int to) {
    if (primes != null && to - from <= piece) {
      job.advance(to - from);
      int[] next = {from};
      return FactoredRun.of(
              (count, leaf) -> {
                for (int i = 0; i < count; i++) {
                  steps.append(next[0]++, leaf);
                }
              },
              to - from,
              primes,
              steps.scale())
          .multipliedOut();
    } else if (to - from <= LEAF_STEPS) {
      job.advance(to - from);
      RunBuilder builder = new RunBuilder();
      for (int i = from; i < to; i++) {
        steps.append(i, builder);
      }

      return builder.build();
    }
    int middle = (from + to) >>> 1;
    return Parallel.halves(
        to - from >= PARALLEL_STEPS,
        half -> half == 0 ? run(from, middle) : run(middle, to),
        (first, second) -> first.then(second, Math.max(0, bits - steps.bitsLost(from))));
  }
}
