package org.dyck.series;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.dyck.arithmetic.Job;
import org.dyck.arithmetic.Products;

/**
 * One column of the Dyck triangle under a ceiling: for each height, a multiple of the number of
 * paths of so many steps down to the axis. It steps both ways, so no other column is stored.
 */
final class Strip {
  private final int depth;

  /**
   * Height h is at h + 1, between two zeros. Only heights of the parity of the steps are in use.
   */
  private final BigInteger[] paths;

  private int steps;

  Strip(int depth, int steps, BigInteger multiple) {
    this.depth = depth;
    paths = new BigInteger[depth + 3];
    Arrays.fill(paths, BigInteger.ZERO);
    paths[1] = BigInteger.ONE;
    while (this.steps < steps) {
      Job.checkInterrupt();
      lengthen();
    }
    update(count -> Products.multiply(count, multiple));
  }

  BigInteger at(int height) {
    return paths[height + 1];
  }

  /** Adds a step, by the dynamics equation (3.1). */
  void lengthen() {
    steps++;
    for (int h = steps % 2; h <= Math.min(depth, steps); h += 2) {
      paths[h + 1] = at(h - 1).add(at(h + 1));
    }
  }

  void multiply(int factor) {
    if (factor > 1) {
      update(count -> count.multiply(BigInteger.valueOf(factor)));
    }
  }

  /** Takes a step off, by the difference equation (3.2), and divides the multiple. */
  void shorten(int divisor) {
    steps--;
    if (steps % 2 == 0) {
      paths[1] = steps == 0 ? at(1) : axis();
    }
    for (int h = 2 - steps % 2; h <= depth; h += 2) {
      paths[h + 1] = at(h - 1).subtract(at(h - 2));
    }
    if (divisor > 1) {
      update(count -> count.divide(BigInteger.valueOf(divisor)));
    }
  }

  /**
   * The even column's count on the axis, from the odd column after it. Each odd count is the sum of
   * its two even neighbours, so under an odd ceiling their alternating sum telescopes to the
   * answer. Under an even one it leaves the top count over; but there the even counts themselves
   * have the alternating sum 0, which settles it.
   */
  private BigInteger axis() {
    BigInteger partial = BigInteger.ZERO;
    BigInteger partials = BigInteger.ZERO;
    for (int h = 1; h <= depth; h += 2) {
      partial = h % 4 == 1 ? partial.add(at(h)) : partial.subtract(at(h));
      partials = depth % 2 == 0 ? partials.add(partial) : partials;
    }
    return depth % 2 == 0 ? partials.divide(BigInteger.valueOf(depth / 2 + 1)) : partial;
  }

  private void update(UnaryOperator<BigInteger> change) {
    for (int h = steps % 2; h <= depth; h += 2) {
      paths[h + 1] = change.apply(at(h));
    }
  }
}
