package org.dyck.base.arithmetic;

import java.math.BigInteger;

/**
 * A positive divisor with its reciprocal, by Newton's iteration, so that dividing is multiplying.
 */
public final class Divisor {
  /** Reciprocals this short come from long division. */
  static final int NEWTON_BITS = 2_000;

  private static final int GUARD = 16;
  private static final int HALF_GUARD = GUARD / 2;

  private final BigInteger value;
  private final int precision;
  private final BigInteger reciprocal;

  /** Prepares for quotients of up to {@code quotientBits} bits. */
  public Divisor(BigInteger value, int quotientBits) {
    this.value = value;
    precision = Math.max(0, quotientBits) + GUARD;
    reciprocal = reciprocal(value, precision);
  }

  /** Returns the quotient of a non-negative dividend, give or take one. */
  public BigInteger estimate(BigInteger dividend) {
    int dropped = Math.max(0, value.bitLength() - GUARD);
    return Products.multiply(dividend.shiftRight(dropped), reciprocal)
        .shiftRight(value.bitLength() + precision - dropped);
  }

  /**
   * Returns the quotient of a non-negative dividend that this divides, which needs no remainder.
   */
  public BigInteger nearest(BigInteger multiple) {
    return estimate(multiple.shiftLeft(HALF_GUARD))
        .add(BigInteger.ONE.shiftLeft(HALF_GUARD - 1))
        .shiftRight(HALF_GUARD);
  }

  /** Returns ⌊dividend/divisor⌋ for a non-negative dividend, by the faster method. */
  public static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
    return divide(dividend, divisor)[0];
  }

  /** Returns the quotient and remainder of a non-negative dividend, by the faster method. */
  public static BigInteger[] divide(BigInteger dividend, BigInteger divisor) {
    int quotientBits = dividend.bitLength() - divisor.bitLength() + 1;
    return Math.min(quotientBits, divisor.bitLength()) <= NEWTON_BITS
        ? dividend.divideAndRemainder(divisor)
        : new Divisor(divisor, quotientBits).divide(dividend);
  }

  /** Returns the exact quotient and remainder of a non-negative dividend. */
  BigInteger[] divide(BigInteger dividend) {
    BigInteger quotient = estimate(dividend);
    BigInteger remainder = dividend.subtract(Products.multiply(quotient, value));
    while (remainder.signum() < 0) {
      quotient = quotient.subtract(BigInteger.ONE);
      remainder = remainder.add(value);
    }
    while (remainder.compareTo(value) >= 0) {
      quotient = quotient.add(BigInteger.ONE);
      remainder = remainder.subtract(value);
    }
    return new BigInteger[] {quotient, remainder};
  }

  /** Returns 2^(bits of value + precision) / value, give or take two. */
  private static BigInteger reciprocal(BigInteger value, int precision) {
    BigInteger top = value.shiftRight(Math.max(0, value.bitLength() - precision - GUARD));
    int bits = top.bitLength();
    if (precision <= NEWTON_BITS) {
      return BigInteger.ONE.shiftLeft(bits + precision).divide(top);
    }
    // One step, x + x·(1 − top·x), squares the relative error of x.
    int half = precision / 2 + GUARD;
    BigInteger x = reciprocal(top, half);
    BigInteger error = BigInteger.ONE.shiftLeft(bits + half).subtract(Products.multiply(top, x));
    int dropped = Math.max(0, bits - half);
    BigInteger step = Products.multiply(x, error.shiftRight(dropped));
    return x.shiftLeft(precision - half)
        .add(step.shiftRight(bits + 2 * half - precision - dropped));
  }
}
