package org.dyck.arithmetic;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * One long computation, as its worker threads see it: where progress goes, and whether the thread
 * that asked for it has been interrupted.
 */
public final class Job {
  /** A listener that is told nothing. */
  public static final DoubleConsumer UNWATCHED = fraction -> {};

  private static final double REPORT_STEP = 1.0 / 512;

  private final Thread owner = Thread.currentThread();
  private final DoubleConsumer listener;
  private final double total;
  private long done;
  private double reported;
  private boolean cancelled;

  /** Starts a job of {@code total} units on behalf of the current thread. */
  public Job(long total, DoubleConsumer listener) {
    this.total = (double) Math.max(1, total);
    this.listener = listener;
  }

  /** Counts finished units, and throws {@link CancellationException} once interrupted. */
  public synchronized void advance(long units) {
    cancelled |= owner.isInterrupted();
    if (cancelled) {
      throw interrupted();
    }
    done += units;
    double fraction = Math.min(1, done / total);
    if (fraction >= reported + REPORT_STEP || (fraction == 1 && reported < 1)) {
      reported = fraction;
      listener.accept(fraction);
    }
  }

  /** Returns the result of {@code work}. If it fails, workers still running stop too. */
  public <T> T run(Supplier<T> work) {
    try {
      T result = work.get();
      advance((long) total);
      return result;
    } finally {
      synchronized (this) {
        cancelled = true;
      }
    }
  }

  /** Throws {@link CancellationException} if the current thread has been interrupted. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  static CancellationException interrupted() {
    return new CancellationException("the thread was interrupted");
  }
}
