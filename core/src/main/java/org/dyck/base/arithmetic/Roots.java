package org.dyck.base.arithmetic;

import java.util.Arrays;
import java.util.Objects;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;

/**
 * The roots that {@link Fft} multiplies by, one table for all lengths.
 *
 * <p>Node 1 stands for the number i. If node k stands for c, nodes 2k and 2k + 1 stand for √c and
 * −√c. A table holds a square or cube root of each node's number. It grows with the longest
 * transform.
 */
final class Roots {
  static final Roots SQUARE = new Roots(2);
  static final Roots CUBE = new Roots(3);

  private final int degree;
  private final Cache<double[]> table = new Cache<>(Engine.ROOT_TABLES);

  private Roots(int degree) {
    this.degree = degree;
  }

  /** Returns the real and imaginary parts of the roots of at least the nodes below {@code end}. */
  double[] upTo(int end) {
    double[] known = table.get();
    return known != null && known.length >= 2 * end ? known : grow(end);
  }

  private synchronized double[] grow(int end) {
    double[] known = Objects.requireNonNullElse(table.get(), new double[2]);
    if (known.length >= 2 * end) {
      return known;
    }
    double[] roots = Arrays.copyOf(known, 2 * end);
    for (int node = known.length / 2; node < end; node++) {
      // The node's angle is (1 + 4·turns)/2^depth right angles. Whole right angles are taken off
      // the root's angle exactly, so that rounding sees at most half of one.
      int depth = 31 - Integer.numberOfLeadingZeros(node);
      long turns = (Integer.reverse(node) & 0xFFFFFFFFL) >>> (32 - depth);
      long numerator = 1 + 4 * turns;
      long denominator = (long) degree << depth;
      long quadrant = (numerator + denominator / 2) / denominator;
      double angle = Math.PI / 2 * ((double) (numerator - quadrant * denominator) / denominator);
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      roots[2 * node] = quadrant == 0 ? cos : quadrant == 1 ? -sin : -cos;
      roots[2 * node + 1] = quadrant == 0 ? sin : quadrant == 1 ? cos : -sin;
    }
    return table.put(roots, (long) Double.BYTES * roots.length);
  }
}
