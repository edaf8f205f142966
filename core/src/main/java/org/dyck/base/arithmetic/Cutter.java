package org.dyck.base.arithmetic;

import static org.dyck.base.arithmetic.Limbs.BITS;

import java.util.Arrays;

/** Cuts the limbs of |value| into digits from −2^(bits − 1) to 2^(bits − 1), lowest first. */
final class Cutter {
  private final Wide value;
  private final int bits;
  private int digitsLeft;
  private int next;
  private long pending;
  private int pendingBits;
  private long carry;

  Cutter(Wide value, int bits) {
    this.value = value;
    this.bits = bits;
    digitsLeft = value.bitLength() / bits + 1;
  }

  void fill(double[] row) {
    int digits = Math.min(row.length, digitsLeft);
    digitsLeft -= digits;
    long buffer = pending;
    int have = pendingBits;
    long owed = carry;
    for (int i = 0; i < digits; i++) {
      long digit = buffer;
      buffer >>>= bits;
      have -= bits;
      if (have < 0) {
        long limb = value.limb(next++);
        digit |= limb << (have + bits);
        buffer = limb >>> -have;
        have += BITS;
      }
      // Read as signed, a digit with its top bit set is too low by 2^bits: the next makes up.
      long signed = digit << -bits >> -bits;
      row[i] = (double) (signed + owed);
      owed = signed >>> 63;
    }
    pending = buffer;
    pendingBits = have;
    carry = owed;
    Arrays.fill(row, digits, row.length, 0);
  }
}
