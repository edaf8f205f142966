package org.dyck.base.work;

import java.util.function.BooleanSupplier;

/** Stands in for {@code Platform} in the browser, which has one thread. */
final class BrowserPlatform {
  private BrowserPlatform() {}

  static int threads() {
    return 1;
  }

  static long memory() {
    return 1 << 29;
  }

  static void offer(Runnable task) {
    task.run();
  }

  static void both(Runnable first, Runnable second) {
    first.run();
    second.run();
  }

  /** With one thread, every task has ended before anything waits for it. */
  static void await(Object monitor, BooleanSupplier condition) {}

  static void wake(Object monitor) {}
}
