package org.dyck.series.family;

import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Exactly uniform choices that mostly take one random long. Stored seeds depend on how the longs
 * are used, so that may never change.
 *
 * <p>The high bits of the long begin a real number from 0 to 1, and the choice is the one in whose
 * share that number lies. Callers compare the bits with rounded shares, and come here only near a
 * border. The low 32 bits pick a letter of a range.
 */
public final class Draw {
  /** The bits of the real number that the first long gives. */
  public static final int BITS = 31;

  private static final long LOW = 0xFFFF_FFFFL;

  private Draw() {}

  public static int leading(long bits) {
    return (int) (bits >>> (Long.SIZE - BITS));
  }

  /** Returns a choice by its weight. More longs are taken while the bits so far leave it open. */
  public static int among(List<BigInteger> weights, long bits, RandomGenerator random) {
    BigInteger total = BigInteger.ZERO;
    for (BigInteger weight : weights) {
      total = total.add(weight);
    }
    // The real number times the total lies from low/2^scale up to (low + total)/2^scale.
    BigInteger low = total.multiply(BigInteger.valueOf(leading(bits)));
    BigInteger border = weights.get(0);
    int choice = 0;
    for (int scale = BITS; ; scale += Long.SIZE - 1) {
      while (border.shiftLeft(scale).compareTo(low) <= 0) {
        border = border.add(weights.get(++choice));
      }
      if (low.add(total).compareTo(border.shiftLeft(scale)) <= 0) {
        return choice;
      }
      low =
          low.shiftLeft(Long.SIZE - 1)
              .add(total.multiply(BigInteger.valueOf(random.nextLong() >>> 1)));
    }
  }

  /**
   * Returns a number below a bound: Lemire, <i>Fast random integer generation in an interval</i>
   * (2019).
   */
  public static int below(int bound, long bits, RandomGenerator random) {
    long product = (bits & LOW) * bound;
    return (int)
        (((product & LOW) < bound ? unbiased(product, bound, random) : product) >>> Integer.SIZE);
  }

  private static long unbiased(long first, int bound, RandomGenerator random) {
    long product = first;
    while ((product & LOW) < (LOW + 1) % bound) {
      product = (random.nextLong() & LOW) * bound;
    }
    return product;
  }
}
