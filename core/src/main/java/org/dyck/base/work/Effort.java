package org.dyck.base.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit on work that does not depend on the clock, so that a search ends alike on every machine.
 * The algebra reports what it does, in steps of about a nanosecond.
 */
public final class Effort {
  /** Progress and interrupts are looked at after so many steps. */
  private static final long STEPS_A_LOOK = 2_000_000;

  private static final ThreadLocal<@Nullable Effort> CURRENT = new ThreadLocal<>();

  /** Ends work that is past its limit. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Job job;
  private long left;
  private long unreported;

  private Effort(long limit, Job job) {
    left = limit;
    this.job = job;
  }

  /**
   * Does work that has a limit of its own, and reports the part of it that is spent as progress.
   *
   * @throws Exhausted past the limit
   */
  public static <T extends @Nullable Object> T within(long limit, Supplier<T> work) {
    Effort outer = CURRENT.get();
    List<T> result = new ArrayList<>();
    try {
      Job.run(
          limit,
          job -> {
            CURRENT.set(new Effort(limit, job));
            return result.add(work.get());
          });
      return result.get(0);
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Counts steps that are about to be done. Outside {@link #within} there is no limit. */
  public static void spend(long steps) {
    Effort effort = CURRENT.get();
    if (effort == null) {
      return;
    }
    effort.left -= steps;
    effort.unreported += steps;
    if (effort.left < 0) {
      throw new Exhausted();
    } else if (effort.unreported > STEPS_A_LOOK) {
      effort.job.advance(effort.unreported);
      effort.unreported = 0;
    }
  }
}
