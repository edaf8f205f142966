package org.dyck.work;

/** Stands in for {@code Platform} in the browser, which has one thread. */
final class BrowserPlatform {
  private BrowserPlatform() {}

  static void both(Runnable first, Runnable second) {
    first.run();
    second.run();
  }
}
