package org.dyck.ranking;

import org.dyck.arithmetic.Limbs;

/** Multiplies machine-word runs up into a leaf of the splitting tree, without allocating a step. */
public final class RunBuilder {
  /** Room for a usual leaf. */
  private static final int BITS = 4096;

  private final Limbs p = new Limbs(1, BITS);
  private final Limbs q = new Limbs(1, BITS);
  private final Limbs t = new Limbs(0, BITS);

  RunBuilder() {}

  /** Adds a run of numbers from 0 to 2^62 − 1: (p, q, t) ← (p·p′, q·q′, t·q′ + p·t′). */
  public void append(long nextP, long nextQ, long nextT) {

    Limbs.multiply(p, q, t, nextP, nextQ, nextT);
  }

  /** Divides p, q and t by odd numbers whose product divides them all. */
  void cancel(long[] factors) {
    for (long factor : factors) {
      Limbs.divide(factor, p, q, t);
    }
  }

  Run build() {
    return new Run(p.toWide(), t.toWide(), q.toWide()).reduced();
  }
}
