package org.dyck.arithmetic;

import java.math.BigInteger;

/** Products, sums of products and powers, in quasi-linear time. */
public final class Products {
  private Products() {}

  /** Returns x·y. */
  public static BigInteger multiply(BigInteger x, BigInteger y) {
    return Platform.multiply(x, y);
  }

  /**
   * Returns a·b + c·d + … for each row {a, b, c, d, …}. An object that stands in several places is
   * transformed once.
   */
  public static BigInteger[] sums(BigInteger[][] rows) {
    BigInteger[] sums = Platform.sharedSums(rows);
    if (sums != null) {
      return sums;
    }
    sums = new BigInteger[rows.length];
    for (int r = 0; r < rows.length; r++) {
      sums[r] = BigInteger.ZERO;
      for (int i = 0; i < rows[r].length; i += 2) {
        sums[r] = sums[r].add(multiply(rows[r][i], rows[r][i + 1]));
      }
    }
    return sums;
  }

  /** Returns base to the power of a non-negative exponent. */
  public static BigInteger power(BigInteger base, int exponent) {
    BigInteger power = BigInteger.ONE;
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
      power = multiply(power, power);
      if ((exponent & bit) != 0) {
        power = multiply(power, base);
      }
    }
    return power;
  }

  /** Returns the product of {@code factors[from..to)}, by a balanced tree. */
  static BigInteger of(long[] factors, int from, int to) {
    if (to - from <= 1) {
      return to == from ? BigInteger.ONE : BigInteger.valueOf(factors[from]);
    }
    int middle = (from + to) >>> 1;
    return Parallel.halves(
        to - from > 2048,
        half -> half == 0 ? of(factors, from, middle) : of(factors, middle, to),
        Products::multiply);
  }
}
