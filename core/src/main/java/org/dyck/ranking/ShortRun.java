package org.dyck.ranking;

import org.dyck.arithmetic.Limbs;

/** A {@link Run} of as many letters as machine words can hold. Reused from one to the next. */
final class ShortRun {
  long p;
  long q;
  long t;

  /**
   * Reads at least one letter, and stops before {@code end} or when q·(h + 1) would outgrow a limb.
   */
  void read(Cursor at, int end) {
    int r = at.left;
    int k = at.opensLeft;
    int offset = at.offset();
    // Neither t nor p·(h + 1) at the end exceeds q·(h + 1) at the start: they count parts of it.
    int room = Limbs.BITS - bitLength(at.height() + 1);
    int letterBits = bitLength(r);
    long p = 1;
    long q = 1;
    long t = 0;
    do {
      int closes = at.openings.get(offset++) ? 0 : 1;
      t = t * r + p * k * (r - 2 * k + 2) * closes;
      p *= k + closes * (r - 2 * k + 1);
      q *= r;
      k -= 1 - closes;
      r--;
    } while (offset < end && bitLength(q) + letterBits <= room);
    this.p = p;
    this.q = q;
    this.t = t;
    at.left = r;
    at.opensLeft = k;
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
