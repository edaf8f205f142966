package org.dyck.series.family.tree;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.algebra.Kronecker;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;

/**
 * W(n), the binary shapes with n leaves, by Newton's method on W = x + (W² + W(x²))/2. Plain
 * convolution would be quartic. Here a product of series is one product of long numbers, so n terms
 * take O(n² log n) time. The table grows on demand, and is safe to share between threads.
 */
final class WedderburnEtherington {
  static final int MAX_SIZE = 10_000;

  /** W(n) and the coefficients of 1/(1 − W) are below 2.5ⁿ. */
  private static final double BITS_A_LEAF = 1.33;

  private static final Cache<WedderburnEtherington> SHARED = new Cache<>(Engine.COUNT_TABLES);

  private volatile BigInteger[] table = {ZERO, ONE};

  /** The first terms of 1/(1 − W). */
  private BigInteger[] inverse = {ONE};

  private WedderburnEtherington() {}

  static BigInteger at(int n) {
    WedderburnEtherington shared = SHARED.orElse(WedderburnEtherington::new);
    BigInteger[] known = shared.table;
    return n < known.length ? known[n] : shared.grow(n)[n];
  }

  private synchronized BigInteger[] grow(int n) {
    int goal = n < table.length ? 0 : Math.min(MAX_SIZE, Math.max(n, table.length * 5 / 4)) + 1;
    return Job.run(
        (long) goal * goal * 4 / 3,
        job -> {
          while (table.length < goal) {
            int length = nextLength(table.length, goal);
            table = newtonStep(table, length);
            job.advance((long) length * length);
          }
          SHARED.put(this, Cache.bytesOf(table) + Cache.bytesOf(inverse));
          return table;
        });
  }

  /** Halves the goal until one step reaches it, so that the last step is a full one. */
  private static int nextLength(int length, int goal) {
    int next = goal;
    while (next > 2 * length) {
      next = (next + 1) / 2;
    }
    return next;
  }

  /**
   * If W is right below x^m, then adding (x + (W² + W(x²))/2 − W)/(1 − W) makes it so below x^2m.
   */
  private BigInteger[] newtonStep(BigInteger[] w, int length) {
    int m = w.length;
    BigInteger[] error = product(w, w, m, length, 0);
    for (int i = m; i < length; i++) {
      error[i - m] = error[i - m].add(i % 2 == 0 ? w[i / 2] : ZERO).shiftRight(1);
    }
    while (inverse.length < length - m) {
      // Likewise R grows by R times the terms of W·R that it lacks.
      int known = inverse.length;
      int next = nextLength(known, length - m);
      inverse =
          append(
              inverse,
              product(product(w, inverse, known, next, 0), inverse, 0, next - known, known));
    }
    return append(w, product(error, inverse, 0, length - m, m));
  }

  /**
   * Returns the terms from {@code from} up to {@code to} of a product.
   *
   * @param shift the power of x that the first factor has been divided by
   */
  static BigInteger[] product(BigInteger[] a, BigInteger[] b, int from, int to, int shift) {
    int slot = (int) (BITS_A_LEAF * (to + shift)) / Byte.SIZE + 4;
    return Kronecker.multiply(a, b, from, to, slot);
  }

  private static BigInteger[] append(BigInteger[] first, BigInteger[] second) {
    BigInteger[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
