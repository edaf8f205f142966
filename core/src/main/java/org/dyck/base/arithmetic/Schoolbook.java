package org.dyck.base.arithmetic;

import static org.dyck.base.arithmetic.Limbs.BITS;
import static org.dyck.base.arithmetic.Limbs.MASK;
import static org.dyck.base.arithmetic.Limbs.high;

/** Sums of products in quadratic time, for short factors. */
final class Schoolbook {
  private Schoolbook() {}

  /** Returns a·b + c·d + … for {a, b, c, d, …}. */
  static Wide sum(Wide[] row) {
    int length = 0;
    for (int i = 0; i < row.length; i += 2) {
      length = Math.max(length, row[i].length + row[i + 1].length);
    }
    // The limbs hold the sum times a sign, which turns so that each product is added.
    long[] sum = new long[length + 1];
    int sign = 1;
    for (int i = 0; i < row.length; i += 2) {
      Wide shorter = row[i].length <= row[i + 1].length ? row[i] : row[i + 1];
      Wide longer = row[i].length <= row[i + 1].length ? row[i + 1] : row[i];
      if (shorter.sign * longer.sign == -sign) {
        Wide.negate(sum);
        sign = -sign;
      }
      for (int k = 0; k < shorter.length; k++) {
        add(sum, k, longer, shorter.limbs[k]);
      }
    }
    return Wide.ofComplement(sign, sum);
  }

  private static void add(long[] sum, int offset, Wide value, long factor) {
    long[] limbs = value.limbs;
    long carry = 0;
    for (int i = 0; i < value.length; i++) {
      // Unsigned, this is below 2^64.
      long limb = sum[offset + i] + (limbs[i] * factor & MASK) + carry;
      carry = high(limbs[i], factor) + (limb >>> BITS);
      sum[offset + i] = limb & MASK;
    }
    for (int i = offset + value.length; carry != 0 && i < sum.length; i++) {
      carry += sum[i];
      sum[i] = carry & MASK;
      carry >>>= BITS;
    }
  }
}
