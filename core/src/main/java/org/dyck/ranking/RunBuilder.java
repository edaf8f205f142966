package org.dyck.ranking;

import org.dyck.arithmetic.Limbs;

/**
 * Multiplies machine-word runs up into a leaf of the splitting tree, without allocating per step.
 */
final class RunBuilder {
  private final Limbs p;
  private final Limbs q;
  private final Limbs t;

  /** Has room for {@code steps} ratios of numbers below 2^28. */
  RunBuilder(int steps) {
    int capacity = 28 * steps + 2 * Limbs.BITS;
    p = new Limbs(1, capacity);
    q = new Limbs(1, capacity);
    t = new Limbs(0, capacity);
  }

  void append(long nextP, long nextQ, long nextT) {
    t.multiplyAndAdd(nextQ, p, nextT);
    p.multiply(nextP);
    q.multiply(nextQ);
  }

  Run build() {
    return new Run(p.toBigInteger(), q.toBigInteger(), t.toBigInteger()).reduced();
  }
}
