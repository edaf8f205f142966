package org.dyck.arithmetic;

import java.math.BigInteger;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinTask;

/**
 * The seam between the mathematics and the machine: threads, the tuned multiplier and the wide
 * product. The browser build replaces this one class and runs everything else unchanged.
 */
final class Platform {
  private Platform() {}

  /** The high 64 bits of the signed product. */
  static long multiplyHigh(long x, long y) {
    return Math.multiplyHigh(x, y);
  }

  /** {@link Products#sums} for long factors. */
  static BigInteger[] longSums(BigInteger[][] sums) {
    return FftProducts.of(sums);
  }

  /** Runs both tasks, on two threads if the caller's pool, or else the common one, has one idle. */
  static void both(Runnable first, Runnable second) {
    ForkJoinTask<?> forked = ForkJoinTask.adapt(second).fork();
    try {
      first.run();
      if (forked.tryUnfork()) {
        second.run();
      } else {
        forked.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Job.interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      forked.cancel(false);
    }
  }
}
