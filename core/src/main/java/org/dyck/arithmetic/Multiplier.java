package org.dyck.arithmetic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What multiplication needs of the machine: the transform and the wide product. The browser build
 * replaces this class.
 */
final class Multiplier {
  /** The shorter factor from which a lone product goes by transform; see ProductCutoffs. */
  static final int LONE_TRANSFORM_BITS = 14_000;

  /** The same for products that share factors, and so transforms. */
  static final int SHARED_TRANSFORM_BITS = 7_000;

  private Multiplier() {}

  /** The high 64 bits of the signed product. */
  static long multiplyHigh(long x, long y) {
    return Math.multiplyHigh(x, y);
  }

  static BigInteger multiply(BigInteger x, BigInteger y) {
    if (Math.min(x.bitLength(), y.bitLength()) < LONE_TRANSFORM_BITS) {
      return x.multiply(y);
    }
    return FftProducts.of(new BigInteger[][] {{x, y}})[0];
  }

  /** Returns {@link Products#sums}, or null if multiplying one by one is as fast. */
  static BigInteger @Nullable [] sharedSums(BigInteger[][] rows) {
    for (BigInteger[] row : rows) {
      if (Math.min(row[0].bitLength(), row[1].bitLength()) >= SHARED_TRANSFORM_BITS) {
        return FftProducts.of(rows);
      }
    }
    return null;
  }
}
