package org.dyck.series.family.tree;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Products;

/** Non-decreasing tuples of t numbers below n, in lexicographic order. */
final class Multisets {
  private Multisets() {}

  /** Returns C(n + t − 1, t). */
  static BigInteger count(BigInteger n, int t) {
    if (n.signum() == 0 || n.equals(ONE)) {
      return t == 0 ? ONE : n;
    }
    BigInteger count = ONE;
    for (int i = 0; i < t; i++) {
      count = longer(count, n, i);
    }
    return count;
  }

  /** Returns the count for t + 1 from that for t. */
  static BigInteger longer(BigInteger count, BigInteger n, int t) {
    return t == 0
        ? n
        : Products.multiply(count, n.add(BigInteger.valueOf(t))).divide(BigInteger.valueOf(t + 1L));
  }

  /** The tuples after this one that first differ at place i have all the rest above x(i). */
  static BigInteger rank(BigInteger[] tuple, int from, int to, BigInteger n) {
    BigInteger rank = count(n, to - from).subtract(ONE);
    for (int i = from; i < to; i++) {
      rank = rank.subtract(count(n.subtract(ONE).subtract(tuple[i]), to - i));
    }
    return rank;
  }

  static void unrank(BigInteger rank, BigInteger[] tuple, int from, int to, BigInteger n) {
    BigInteger after = count(n, to - from).subtract(ONE).subtract(rank);
    BigInteger above = n.subtract(ONE);
    for (int i = from; i < to; i++) {
      above = to - i == 1 ? after : greatest(to - i, after, above);
      after = after.subtract(count(above, to - i));
      tuple[i] = n.subtract(ONE).subtract(above);
    }
  }

  /** Returns the greatest y up to {@code most} with count(y, t) ≤ bound, bit by bit. */
  private static BigInteger greatest(int t, BigInteger bound, BigInteger most) {
    BigInteger y = ZERO;
    for (int bit = most.bitLength() - 1; bit >= 0; bit--) {
      BigInteger next = y.setBit(bit);
      if (next.compareTo(most) <= 0 && count(next, t).compareTo(bound) <= 0) {
        y = next;
      }
    }
    return y;
  }
}
