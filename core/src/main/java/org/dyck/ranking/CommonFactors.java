package org.dyck.ranking;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dyck.arithmetic.Limbs;

/**
 * What a run's p, q and t share when each of their terms is a product of at most three stretches of
 * consecutive numbers or odd numbers, L numbers in all. A stretch of a numbers holds ⌊a/m⌋
 * multiples of an odd m, so the three hold at least ⌈(L + 3)/m⌉ − 3. Over the odd prime powers m,
 * that is about 3 bits a letter in a leaf, which no join above it has to carry.
 */
final class CommonFactors {
  private static final Map<Integer, long[]> BY_LENGTH = new ConcurrentHashMap<>();

  private CommonFactors() {}

  /** Returns odd numbers below 2^62, whose product divides p, q and t for this L. */
  static long[] of(int length) {
    return BY_LENGTH.computeIfAbsent(length, CommonFactors::find);
  }

  private static long[] find(int length) {
    long[] factors = new long[length];
    boolean[] composite = new boolean[length];
    int count = 0;
    long factor = 1;
    for (int prime = 3; 3 * prime < length; prime += 2) {
      for (int multiple = 3 * prime; multiple < length; multiple += 2 * prime) {
        composite[multiple] = true;
      }
      for (int m = prime; m < length && !composite[prime]; m *= prime) {
        for (int times = (length + 2) / m - 2; times > 0; times--) {
          if (factor >= (1L << Limbs.BITS) / prime) {
            factors[count++] = factor;
            factor = 1;
          }
          factor *= prime;
        }
      }
    }
    // What is left over would not repay a pass.
    return Arrays.copyOf(factors, count);
  }
}
