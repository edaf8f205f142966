package org.dyck.base.arithmetic;

import static org.dyck.base.arithmetic.Limbs.BITS;
import static org.dyck.base.arithmetic.Limbs.MASK;

/** Rounds coefficients, and carries them into limbs. */
final class Packer {
  /** Adding this to a double below 2^51 leaves the nearest integer in its low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  private final long[] limbs;
  private final int bits;
  private final double scale;
  private int next;
  private long pending;
  private int pendingBits;
  private long carry;

  Packer(int digits, int bits, double scale) {
    this.limbs = new long[(int) ((long) digits * bits / BITS) + 2];
    this.bits = bits;
    this.scale = scale;
  }

  void add(double[] row) {
    long mask = (1L << bits) - 1;
    long buffer = pending;
    int have = pendingBits;
    long sum = carry;
    for (double coefficient : row) {
      sum += Double.doubleToRawLongBits(coefficient * scale + ROUNDER) - ROUNDER_BITS;
      long digit = sum & mask;
      sum >>= bits;
      buffer |= digit << have;
      have += bits;
      if (have >= BITS) {
        limbs[next++] = buffer & MASK;
        have -= BITS;
        buffer = digit >>> (bits - have);
      }
    }
    pending = buffer;
    pendingBits = have;
    carry = sum;
  }

  Wide finish() {
    limbs[next] = (pending | carry << pendingBits) & MASK;
    limbs[next + 1] = carry >> (BITS - pendingBits) & MASK;
    return Wide.ofComplement(1, limbs);
  }
}
