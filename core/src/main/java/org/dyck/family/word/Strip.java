package org.dyck.family.word;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.arithmetic.Products;
import org.dyck.work.Job;

/**
 * One column of the Dyck triangle under a ceiling H: d(i, h) for each height, the number of paths
 * of i steps between h and the axis. It steps both ways, so no other column is stored.
 */
final class Strip {
  /**
   * A strip costs in proportion to its depth, and reflections in inverse proportion. They meet
   * about here for long words.
   */
  static final int DEEPEST = 96;

  private final int depth;

  /**
   * Height h is at h + 1, between two zeros. Only heights of the parity of the steps are in use.
   */
  private final BigInteger[] paths;

  private int steps;
  private int height;

  /** Holds the column after the first letter of a word of this size. */
  Strip(int depth, int size) {
    this(depth);
    Job.run(
        2L * size * size,
        job -> {
          while (steps < 2 * size - 1) {
            job.advance(steps);
            lengthen();
          }
          return this;
        });
  }

  private Strip(int depth) {
    this.depth = depth;
    paths = new BigInteger[depth + 3];
    Arrays.fill(paths, ZERO);
    paths[1] = ONE;
  }

  /** Returns the sum of d(2n, 0)·bⁿ for n from 1 to size − 1. */
  static BigInteger sumBefore(int depth, int size, int b) {
    Strip strip = new Strip(depth);
    return Job.run(
        (long) size * size / 2,
        job -> {
          BigInteger sum = ZERO;
          BigInteger power = ONE;
          for (int n = 1; n < size; n++) {
            job.advance(n);
            strip.lengthen();
            strip.lengthen();
            power = power.multiply(BigInteger.valueOf(b));
            sum = sum.add(Products.multiply(strip.at(0), power));
          }
          return sum;
        });
  }

  /** Returns whether a strip is faster than {@link Reflections}. */
  static boolean suits(int depth, int size) {
    return depth <= DEEPEST && depth * depth <= 8 * size;
  }

  /** Returns the number of paths that go on from here with an opening bracket. */
  BigInteger opening() {
    return at(height + 1);
  }

  /** Takes a step off by the difference equation (3.2): d(i, h) = d(i + 1, h − 1) − d(i, h − 2). */
  void append(boolean open) {
    height += open ? 1 : -1;
    steps--;
    if (steps % 2 == 0) {
      paths[1] = axis();
    }
    for (int h = 2 - steps % 2; h <= depth; h += 2) {
      paths[h + 1] = at(h - 1).subtract(at(h - 2));
    }
  }

  private BigInteger at(int h) {
    return paths[h + 1];
  }

  /** Adds a step by the dynamics equation (3.1): d(i, h) = d(i − 1, h − 1) + d(i − 1, h + 1). */
  private void lengthen() {
    steps++;
    for (int h = steps % 2; h <= Math.min(depth, steps); h += 2) {
      paths[h + 1] = at(h - 1).add(at(h + 1));
    }
  }

  /**
   * Finds e₀, the even column's count on the axis, from the odd column after it. As o(2j + 1) =
   * e(2j) + e(2j + 2), the partial sums s(j) = o(1) − o(3) + … ± o(2j − 1) equal e₀ − (−1)^j·e(2j).
   * Under an odd ceiling e(H + 1) = 0, so e₀ is the last of them. Under an even one Σ (−1)^j·e(2j)
   * = 0 for any i &gt; 0, so Σ s(j) = (H/2 + 1)·e₀.
   */
  private BigInteger axis() {
    BigInteger partial = ZERO;
    BigInteger partials = ZERO;
    for (int h = 1; h <= depth; h += 2) {
      partial = h % 4 == 1 ? partial.add(at(h)) : partial.subtract(at(h));
      partials = depth % 2 == 0 ? partials.add(partial) : partials;
    }
    return depth % 2 == 0 ? partials.divide(BigInteger.valueOf(depth / 2 + 1)) : partial;
  }
}
