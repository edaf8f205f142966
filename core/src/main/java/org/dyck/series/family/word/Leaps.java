package org.dyck.series.family.word;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.algebra.Kronecker;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Job;

/**
 * Takes a {@link Strip} through many steps in few products. It holds (1 + y)^L modulo y^(H + 2) − 1
 * for each power of two L, found by squaring.
 */
final class Leaps {
  /** Fewer steps than this, a power of two, are faster one by one. */
  static final int SHORTEST = 512;

  private final int depth;
  private final List<BigInteger[]> powers = new ArrayList<>();

  /** Prepares for up to so many steps at once. */
  Leaps(int depth, int mostSteps) {
    this.depth = depth;
    powers.add(new BigInteger[] {ONE, ONE});
    while (mostSteps >= SHORTEST && 1 << powers.size() <= mostSteps) {
      BigInteger[] last = powers.get(powers.size() - 1);
      BigInteger[] square = Kronecker.multiply(last, last);
      BigInteger[] wrapped = Arrays.copyOf(square, Math.min(square.length, depth + 2));
      for (int i = wrapped.length; i < square.length; i++) {
        wrapped[i - wrapped.length] = wrapped[i - wrapped.length].add(square[i]);
      }
      powers.add(wrapped);
    }
  }

  /** Lengthens every path of a strip by some steps. */
  Strip take(Strip start, int steps) {
    Strip strip = start;
    for (int i = 0; i < steps % SHORTEST; i++) {
      strip = strip.step();
    }
    for (int leap = SHORTEST; leap <= steps; leap *= 2) {
      if ((steps & leap) != 0) {
        strip = strip.leap(powers.get(Integer.numberOfTrailingZeros(leap)), leap);
      }
    }
    return strip;
  }

  /** Returns d(2n, 0), the number of paths of size n. */
  BigInteger count(int size) {
    return take(Strip.origin(depth), 2 * size).at(0);
  }

  /**
   * Returns the sum of bⁿ·d(2n, 0) for n from 1 to size − 1. The terms for n below p + m are those
   * below p, and bᵖ times those below m after 2p more steps.
   */
  BigInteger sumBefore(int size, int b) {
    return Job.run(
        2L * Integer.highestOneBit(size),
        job -> {
          Strip sum = new Strip(depth, 0);
          Strip belowP = Strip.origin(depth);
          for (int p = 1; p <= size; p *= 2) {
            BigInteger scale = Products.power(BigInteger.valueOf(b), p);
            if ((size & p) != 0) {
              sum = take(sum, 2 * p).times(scale).plus(belowP);
            }
            if (2 * p <= size) {
              belowP = take(belowP, 2 * p).times(scale).plus(belowP);
            }
            job.advance(p);
          }
          return sum.at(0).subtract(ONE).max(ZERO);
        });
  }
}
