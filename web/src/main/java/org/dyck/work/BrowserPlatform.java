package org.dyck.work;

/** Stands in for {@code Platform} in the browser, which has one thread. */
final class BrowserPlatform {
  private BrowserPlatform() {}

  static int threads() {
    return 1;
  }

  static void offer(Runnable task) {
    task.run();
  }

  static void both(Runnable first, Runnable second) {
    first.run();
    second.run();
  }
}
