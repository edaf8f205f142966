package org.dyck.series.family.word;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.dyck.base.algebra.Kronecker;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Parallel;

/**
 * Numbers of paths under a ceiling H, by the height at which they end, such as one column of the
 * Dyck triangle.
 *
 * <ul>
 *   <li>A strip is immutable, and none of its numbers is negative.
 *   <li>Only every second height is in use: the even ones, or the odd ones.
 *   <li>A step is the dynamics equation (3.1): d(i, h) = d(i − 1, h − 1) + d(i − 1, h + 1).
 * </ul>
 */
final class Strip {
  /** Numbers of so many bits are worth several threads. */
  private static final int PARALLEL_BITS = 2_000;

  private final int depth;

  /** The lowest height in use, 0 or 1. */
  private final int low;

  /** Height h is at h/2. */
  private final BigInteger[] paths;

  /** Holds no paths, at the heights that are an even distance from this one. */
  Strip(int depth, int height) {
    this.depth = depth;
    low = height % 2;
    paths = new BigInteger[(depth - low) / 2 + 1];
    Arrays.fill(paths, ZERO);
  }

  /** Returns the first column of the triangle, which has one path, on the axis. */
  static Strip origin(int depth) {
    return new Strip(depth, 0).plus(0, ONE);
  }

  /** Returns the number at a height in use, which is 0 outside the strip. */
  BigInteger at(int height) {
    return height < 0 || height > depth ? ZERO : paths[height / 2];
  }

  int bitLength() {
    return Kronecker.longest(paths);
  }

  /** Adds paths at a height in use, unless it is outside the strip. */
  Strip plus(int height, BigInteger more) {
    if (height < 0 || height > depth || more.signum() == 0) {
      return this;
    }
    Strip sum = map(number -> number);
    sum.paths[height / 2] = at(height).add(more);
    return sum;
  }

  /** Adds a strip that has the same heights in use. */
  Strip plus(Strip other) {
    Strip sum = new Strip(depth, low);
    Arrays.setAll(sum.paths, i -> paths[i].add(other.paths[i]));
    return sum;
  }

  Strip times(BigInteger factor) {
    return factor.equals(ONE) ? this : map(number -> Products.multiply(number, factor));
  }

  Strip shiftRight(int bits) {
    return map(number -> number.shiftRight(bits));
  }

  /** Returns the sum over the heights of this number times the other's. */
  BigInteger dot(Strip other) {
    BigInteger[] products = new BigInteger[paths.length];
    Parallel.each(
        paths.length,
        bitLength() >= PARALLEL_BITS,
        i -> products[i] = Products.multiply(paths[i], other.paths[i]));
    return Arrays.stream(products).reduce(ZERO, BigInteger::add);
  }

  /** Lengthens every path by one step. */
  Strip step() {
    Strip next = new Strip(depth, 1 - low);
    for (int h = next.low; h <= depth; h += 2) {
      next.paths[h / 2] = at(h - 1).add(at(h + 1));
    }
    return next;
  }

  /**
   * Lengthens every path by an even number of steps at once. By the reflection principle, a path in
   * the strip is a free walk on a circle of 2(H + 2) heights, less its mirror image in height −1.
   *
   * @param walks for each u, the free walks in which u steps go up, with u taken modulo H + 2
   */
  Strip leap(BigInteger[] walks, int steps) {
    int mirror = depth + 2;
    BigInteger[] free = Kronecker.multiply(paths, walks);
    Strip next = new Strip(depth, low);
    for (int i = 0; i < free.length; i++) {
      int place = Math.floorMod(low + 2 * i - steps + 1, 2 * mirror);
      if (place % mirror != 0) {
        int h = (place < mirror ? place : 2 * mirror - place) - 1;
        next.paths[h / 2] = place < mirror ? next.at(h).add(free[i]) : next.at(h).subtract(free[i]);
      }
    }
    return next;
  }

  private Strip map(UnaryOperator<BigInteger> change) {
    Strip changed = new Strip(depth, low);
    Arrays.setAll(changed.paths, i -> change.apply(paths[i]));
    return changed;
  }
}
