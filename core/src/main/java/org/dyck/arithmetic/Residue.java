package org.dyck.arithmetic;

import static org.dyck.arithmetic.Limbs.BITS;
import static org.dyck.arithmetic.Limbs.MASK;
import static org.dyck.arithmetic.Limbs.high;

/** Arithmetic modulo the prime 2^62 − 57, in which every product by transform is checked. */
final class Residue {
  /** What the base of the limbs comes to. */
  private static final long BASE = 57;

  static final long PRIME = (1L << BITS) - BASE;

  private Residue() {}

  static long of(Wide value) {
    // Horner's rule on high·2^62 + low. The high part stays below 60.
    long high = 0;
    long low = 0;
    for (int i = value.length - 1; i >= 0; i--) {
      long sum = (low * BASE & MASK) + value.limbs[i] + high * (BASE * BASE);
      high = high(low, BASE) + (sum >>> BITS);
      low = sum & MASK;
    }
    return Math.floorMod(value.sign * (low + high * BASE), PRIME);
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
