package org.dyck.ranking;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.work.Job;
import org.dyck.work.Parallel;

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
    void append(int i, RunBuilder run);

    /** Returns a number of bits by which the terms from step i on are shorter than the longest. */
    default int bitsLost(int i) {
      return 0;
    }

    /** Returns whether each step takes the next number of a stretch into p, and of one into q. */
    default boolean fallsInStretches() {
      return false;
    }
  }

  private final Steps steps;
  private final int bits;
  private final Job job;

  private Hypergeometric(Steps steps, int bits, Job job) {
    this.steps = steps;
    this.bits = bits;
    this.job = job;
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
            job -> new Hypergeometric(steps, bits, job).run(0, count).sum(first));
  }

  private Run run(int from, int to) {
    if (to - from <= LEAF_STEPS) {
      job.advance(to - from);
      RunBuilder builder = new RunBuilder();
      for (int i = from; i < to; i++) {
        steps.append(i, builder);
      }
      if (steps.fallsInStretches()) {
        builder.cancel(to - from - 1);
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
