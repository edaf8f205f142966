package org.dyck.series.ranking;

import static java.lang.Long.numberOfLeadingZeros;

import org.dyck.base.arithmetic.Limbs;
import org.dyck.base.arithmetic.Wide;

/** Multiplies machine-word runs up into a leaf of the splitting tree, without allocating a step. */
final class RunBuilder implements StepSink {
  /** Room for a usual leaf. */
  private static final int BITS = 2048;

  private final Limbs p = new Limbs(1, BITS);
  private final Limbs q = new Limbs(1, BITS);
  private final Limbs t = new Limbs(0, BITS);

  /** The last runs, for as long as they fit machine words together. */
  private long shortP = 1;

  private long shortQ = 1;
  private long shortT;

  @Override
  public void append(long nextP, long nextQ, long nextT) {

    if (numberOfLeadingZeros(shortP | shortQ | shortT) + numberOfLeadingZeros(nextP | nextQ | nextT)
        <= 2 * Long.SIZE - Limbs.BITS) {
      flush();
    }
    shortT = shortT * nextQ + shortP * nextT;
    shortP *= nextP;
    shortQ *= nextQ;
  }

  private void flush() {
    if (shortP != 1 || shortQ != 1 || shortT != 0) {
      Limbs.multiply(p, q, t, shortP, shortQ, shortT);
      shortP = 1;
      shortQ = 1;
      shortT = 0;
    }
  }

  /** Returns t, divided by some odd numbers whose product divides it. */
  Wide sumOver(long[] divisors) {
    flush();
    for (long odd : divisors) {
      t.divide(odd);
    }
    return t.toWide();
  }

  Run build() {
    return whole().reduced();
  }

  /**
   * Returns the run so far with its twos left in, so that its q is the product of all the others.
   */
  Run whole() {
    flush();
    return new Run(p.toWide(), t.toWide(), q.toWide());
  }
}
