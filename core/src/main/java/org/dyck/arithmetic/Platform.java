package org.dyck.arithmetic;

import java.math.BigInteger;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * The seam between the mathematics and the machine: threads, the tuned multiplier and the wide
 * product. The browser build replaces this one class and runs everything else unchanged.
 */
final class Platform {
  /** The shorter factor from which a lone product goes by transform; see ProductCutoffs. */
  static final int LONE_TRANSFORM_BITS = 14_000;

  /** The same for products that share factors, and so transforms. */
  static final int SHARED_TRANSFORM_BITS = 7_000;

  private Platform() {}

  /** The high 64 bits of the signed product. */
  static long multiplyHigh(long x, long y) {
    return Math.multiplyHigh(x, y);
  }

  static BigInteger multiply(BigInteger x, BigInteger y) {
    if (Math.min(x.bitLength(), y.bitLength()) < LONE_TRANSFORM_BITS) {
      return x.multiply(y);
    }
    return FftProducts.of(new BigInteger[][] {{x, y}})[0];
  }

  /** Returns {@link Products#sums}, or null if multiplying one by one is as fast. */
  static BigInteger @Nullable [] sharedSums(BigInteger[][] rows) {
    for (BigInteger[] row : rows) {
      if (Math.min(row[0].bitLength(), row[1].bitLength()) >= SHARED_TRANSFORM_BITS) {
        return FftProducts.of(rows);
      }
    }
    return null;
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
