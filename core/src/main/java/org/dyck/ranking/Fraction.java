package org.dyck.ranking;

import java.math.BigInteger;
import org.dyck.arithmetic.Products;

/**
 * How far through the words that go on from some place a sought word lies: numerator/denominator,
 * give or take 2^-accuracy. Kept as two integers, so that it is never divided out.
 */
record Fraction(BigInteger numerator, BigInteger denominator, int accuracy) {
  /** Bits carried beyond the accuracy. Cutting there adds under a thousandth to the error. */
  private static final int GUARD = 14;

  /** Returns the same fraction to fewer bits. */
  Fraction truncated(int bits) {
    // One bit pays for the cut, if the old error has none to spare.
    int kept = Math.min(bits, accuracy - 1);
    int drop = Math.max(0, denominator.bitLength() - kept - GUARD);
    return new Fraction(numerator.shiftRight(drop), denominator.shiftRight(drop), kept);
  }

  /** Returns the fraction among the words that begin with a run, which must hold the sought one. */
  Fraction after(Run run, int fromHeight, int toHeight) {
    Run cut = run.cut(accuracy + GUARD + Integer.SIZE);
    BigInteger whole = cut.q().multiply(BigInteger.valueOf(fromHeight + 1L));
    BigInteger part = cut.p().multiply(BigInteger.valueOf(toHeight + 1L));
    BigInteger[] next =
        Products.sums(
            new BigInteger[][] {
              {numerator, whole, denominator, cut.t().negate()}, {denominator, part}
            });
    // The error grows by whole/part. Rounding that up to a power of two and the cuts cost a bit
    // each.
    int left = accuracy - (whole.bitLength() - part.bitLength() + 1);
    return new Fraction(next[0], next[1], left).truncated(left);
  }

  /** Returns the sign of this − share/whole, or 0 if the accuracy does not tell. */
  int compareTo(long share, long whole) {
    BigInteger scale = BigInteger.valueOf(whole);
    BigInteger gap =
        numerator.multiply(scale).subtract(denominator.multiply(BigInteger.valueOf(share)));
    return gap.abs().shiftLeft(accuracy).compareTo(denominator.multiply(scale)) > 0
        ? gap.signum()
        : 0;
  }

  /** Returns the value to within 2^-51. */
  double toDouble() {
    int drop = Math.max(0, denominator.bitLength() - 61);
    return (double) numerator.shiftRight(drop).longValue()
        / (double) denominator.shiftRight(drop).longValue();
  }
}
