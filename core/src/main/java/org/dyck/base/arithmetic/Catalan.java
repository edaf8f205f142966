package org.dyck.base.arithmetic;

/** The ratio of neighbouring Catalan numbers: c(n − 1)/c(n) = (n + 1)/(4n − 2). */
public final class Catalan {
  private Catalan() {}

  /** Returns the numerator of c(n − 1)/c(n). */
  public static long before(long n) {
    return n + 1;
  }

  /** Returns the denominator of c(n − 1)/c(n). */
  public static long at(long n) {
    return 4 * n - 2;
  }
}
