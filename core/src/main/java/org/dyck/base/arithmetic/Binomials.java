package org.dyck.base.arithmetic;

import java.math.BigInteger;
import java.util.BitSet;

/** Binomial coefficients and ballot numbers from their prime factors, with no long division. */
public final class Binomials {
  /** Up to this k, k short steps beat a sieve. */
  static final int STEPWISE = 32;

  private Binomials() {}

  /** Returns C(n, k), for 0 ≤ k ≤ n. */
  public static BigInteger choose(int n, int k) {
    return scaled(n, Math.min(k, n - k), 1, 1);
  }

  /**
   * Returns the number of paths of the given length between the axis and the given height that
   * never go below the axis. Needs 0 ≤ height ≤ steps, both of one parity.
   */
  public static BigInteger ballot(int steps, int height) {
    return scaled(steps + 1, (steps - height) / 2, height + 1, steps + 1);
  }

  /** Returns the number of full trees with n inner nodes of K children: C(Kn, n)/((K − 1)n + 1). */
  public static BigInteger fussCatalan(int arity, int n) {
    return scaled(arity * n, n, 1, (arity - 1) * n + 1);
  }

  /** Returns the n-th Catalan number. */
  public static BigInteger catalan(int n) {
    return ballot(2 * n, 0);
  }

  /** Returns an upper bound for the bits of C(n, k), within about log n of the truth. */
  public static int bitsOfChoose(int n, int k) {
    if (k == 0 || k == n) {
      return 1;
    }
    double entropy = k * Math.log((double) n / k) + (n - k) * Math.log((double) n / (n - k));
    return (int) (entropy / Math.log(2)) + 2;
  }

  /** Returns value·numerator/denominator, which the caller knows to be whole. */
  public static BigInteger scale(BigInteger value, long numerator, long denominator) {
    return value.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator));
  }

  private static BigInteger scaled(int n, int k, int numerator, int denominator) {
    if (k > STEPWISE) {
      return scale(byPrimes(n, k), numerator, denominator);
    }
    BigInteger choose = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      choose = scale(choose, n - i, i + 1);
    }
    return scale(choose, numerator, denominator);
  }

  private static BigInteger byPrimes(int n, int k) {
    long[] factors = new long[bitsOfChoose(n, k) / 29 + 2];
    int count = 0;
    long factor = primePower(2, n, k);
    BitSet oddComposites = new BitSet(n / 2 + 1);
    for (int p = 3; p <= n; p = 2 * oddComposites.nextClearBit(p / 2 + 1) + 1) {
      for (long multiple = (long) p * p; multiple <= n; multiple += 2L * p) {
        oddComposites.set((int) (multiple / 2));
      }
      int power = primePower(p, n, k);
      if (Long.numberOfLeadingZeros(factor) + Integer.numberOfLeadingZeros(power) < 34) {
        factors[count++] = factor;
        factor = 1;
      }
      factor *= power;
    }
    factors[count++] = factor;
    return Products.of(factors, count);
  }

  /** The power of p in C(n, k), by Legendre's formula. It never exceeds n. */
  private static int primePower(int p, int n, int k) {
    int power = 1;
    for (int all = n / p, left = k / p, right = (n - k) / p;
        all > 0;
        all /= p, left /= p, right /= p) {
      if (all > left + right) {
        power *= p;
      }
    }
    return power;
  }
}
