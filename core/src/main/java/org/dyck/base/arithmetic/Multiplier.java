package org.dyck.base.arithmetic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What multiplication needs of the machine: the transform and the wide product. The browser build
 * replaces this class.
 */
final class Multiplier {
  /** The shorter factor from which a lone product goes by transform. */
  static final int LONE_TRANSFORM_BITS = 8_000;

  /** The same for products that share factors, and so transforms. */
  static final int SHARED_TRANSFORM_BITS = 2_300;

  /** The same for one sum of products, which shares the transform back. */
  static final int SUMMED_TRANSFORM_BITS = 4_000;

  private Multiplier() {}

  /** The high 64 bits of the signed product. */
  static long multiplyHigh(long x, long y) {
    return Math.multiplyHigh(x, y);
  }

  static BigInteger multiply(BigInteger x, BigInteger y) {
    if (Math.min(x.bitLength(), y.bitLength()) < LONE_TRANSFORM_BITS) {
      return x.multiply(y);
    }
    Wide first = Wide.of(x);
    return FftProducts.of(new Wide[][] {{first, x.equals(y) ? first : Wide.of(y)}})[0]
        .toBigInteger();
  }

  /** Returns {@link Products#sums}, or null if the schoolbook is as fast. */
  static Wide @Nullable [] longSums(Wide[][] rows) {
    int shortest = (rows.length > 1 ? SHARED_TRANSFORM_BITS : SUMMED_TRANSFORM_BITS) / Limbs.BITS;
    for (Wide[] row : rows) {
      for (int i = 0; i < row.length; i += 2) {
        if (Math.min(row[i].length, row[i + 1].length) >= shortest) {
          return FftProducts.of(rows);
        }
      }
    }
    return null;
  }
}
