package org.dyck.series;

import java.math.BigInteger;

/**
 * Two neighbouring trinomial coefficients, which can walk along with a Motzkin word. T(r, k) is the
 * coefficient of x^k in (1/x + 1 + x)^r.
 *
 * @param low T(r, k)
 * @param high T(r, k + 1)
 */
record Trinomials(int r, int k, BigInteger low, BigInteger high) {
  /** Comes down from T(r, r) = 1 by (r − k + 1)·T(k − 1) = k·T(k) + (r + k + 1)·T(k + 1). */
  static Trinomials of(int r, int k) {
    BigInteger low = BigInteger.ONE;
    BigInteger high = BigInteger.ZERO;
    for (int at = r; at > k; at--) {
      BigInteger lower = combine(at, low, r + at + 1L, high, r - at + 1L);
      high = low;
      low = lower;
    }
    return new Trinomials(r, k, low, high);
  }

  /** Returns T(r, k + above), for {@code above} from 0 to 2. */
  BigInteger at(int above) {
    return above == 0 ? low : above == 1 ? high : combine(r - k, low, -(k + 1L), high, r + k + 2L);
  }

  /**
   * Returns the pair at r − 1 and k + rise. Each coefficient is the sum of three in the shorter
   * row, and by differentiation k·T(r, k) = r·(T(r − 1, k − 1) − T(r − 1, k + 1)); this solves for
   * them.
   */
  Trinomials shorter(int rise) {
    BigInteger here = combine(k - r, low, 2 * (r + k + 1L), high, 3L * r);
    BigInteger above = combine(2L * (r - k), low, -(r + k + 1L), high, 3L * r);
    return switch (rise) {
      case 1 -> new Trinomials(r - 1, k + 1, above, high.subtract(here).subtract(above));
      case 0 -> new Trinomials(r - 1, k, here, above);
      default -> new Trinomials(r - 1, k - 1, low.subtract(here).subtract(above), here);
    };
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y, long divisor) {
    return x.multiply(BigInteger.valueOf(a))
        .add(y.multiply(BigInteger.valueOf(b)))
        .divide(BigInteger.valueOf(divisor));
  }
}
