package org.dyck.base.arithmetic;

import static org.dyck.base.arithmetic.Limbs.BITS;
import static org.dyck.base.arithmetic.Limbs.MASK;
import static org.dyck.base.arithmetic.Limbs.high;

/** Arithmetic modulo the prime 2^62 − 57, in which every product by transform is checked. */
final class Residue {
  /** What the base of the limbs comes to. */
  private static final long BASE = 57;

  static final long PRIME = (1L << BITS) - BASE;

  private static final int HALF = BITS / 2;
  private static final long[] POWERS = {1, BASE, 3_249, 185_193, 10_556_001, 601_692_057};

  private Residue() {}

  static long of(Wide value) {
    // Horner's rule, five limbs a step. The halves of those have room to be summed with no carry.
    long residue = 0;
    for (int i = (value.length + 4) / 5 * 5 - 1; i >= 0; i -= 5) {
      long high = 0;
      long low = 0;
      for (int k = 0; k < 5; k++) {
        long limb = value.limb(i - k);
        high += (limb >>> HALF) * POWERS[4 - k];
        low += (limb & (1L << HALF) - 1) * POWERS[4 - k];
      }
      // Unsigned, this is below 2^64.
      long sum =
          (residue * POWERS[5] & MASK)
              + (high << HALF & MASK)
              + low
              + (high(residue, POWERS[5]) + (high >>> HALF)) * BASE;
      residue = (sum & MASK) + (sum >>> BITS) * BASE;
      residue -= residue >= PRIME ? PRIME : 0;
    }
    return Math.floorMod(value.sign * residue, PRIME);
  }

  /** Returns the residue of a·b + c·d + …, from those of a, b, c, d, …. */
  static long ofSum(Wide[] row) {
    long sum = 0;
    for (int i = 0; i < row.length; i += 2) {
      long x = row[i].residue();
      long y = row[i + 1].residue();
      sum = (sum + of(new Wide(1, new long[] {x * y & MASK, high(x, y)}, 2))) % PRIME;
    }
    return sum;
  }
}
