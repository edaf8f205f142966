package org.dyck.series;

import org.dyck.base.work.Cache;

/**
 * The tables that the library keeps to make later answers fast. Together they take about a quarter
 * of the heap at most.
 *
 * @since 1.2
 */
public final class Caches {
  private Caches() {}

  /** Drops them all, as a long-lived program may want to after a large job. No answer changes. */
  public static void clear() {
    Cache.clearAll();
  }
}
