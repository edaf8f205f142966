package org.dyck.base.work;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One long computation, as its worker threads see it: how far it is, and whether the thread that
 * asked for it has been interrupted. A job inside another reports nothing of its own.
 */
public final class Job {
  private static final double REPORT_STEP = 1.0 / 512;

  /** Work that is too long to move by a step still reports this often, for an estimate. */
  private static final long REPORT_NANOS = 100_000_000;

  private final Thread owner = Thread.currentThread();
  private final @Nullable DoubleConsumer listener = Progress.listener();
  private final double total;
  private long done;
  private double reported;
  private long reportedAt = System.nanoTime();
  private boolean cancelled;

  private Job(long total) {
    this.total = (double) Math.max(1, total);
  }

  /** Does work of {@code total} units. If it fails, workers that are still running stop too. */
  public static <T> T run(long total, Function<Job, T> work) {
    Job job = new Job(total);
    try {
      T result = Progress.under(null, () -> work.apply(job));
      job.advance((long) job.total);
      return result;
    } finally {
      synchronized (job) {
        job.cancelled = true;
      }
    }
  }

  /** Counts finished units, and throws {@link CancellationException} once interrupted. */
  public synchronized void advance(long units) {
    cancelled |= owner.isInterrupted();
    if (cancelled) {
      throw interrupted();
    }
    done += units;
    double fraction = Math.min(1, done / total);
    if (listener != null
        && fraction > reported
        && (fraction >= Math.min(1, reported + REPORT_STEP)
            || System.nanoTime() - reportedAt > REPORT_NANOS)) {
      reported = fraction;
      reportedAt = System.nanoTime();
      listener.accept(fraction);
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
