package org.dyck.base.arithmetic;

/**
 * Evaluates a complex polynomial at the roots of x^n = i, and interpolates it back, in place. The n
 * points are 2^k rows of 48 or 64, with real and imaginary parts in separate arrays.
 *
 * <p>A block that holds a remainder modulo x^m − w² splits into remainders modulo x^(m/2) ∓ w. So
 * each block needs one root, and no reordering is done. Blocks are the nodes of the tree that
 * {@link Roots} numbers; recursing depth first keeps them in cache. Blocks of several rows are
 * split here, in loops with one index and a constant root, which the JVM turns into vector
 * instructions with no flags. {@link RowFft} finishes each row.
 */
final class Fft {
  static final int SHORTEST = 48;

  final int rows;
  final int width;
  private final double[] roots;
  private final RowFft rowFft;

  Fft(int length) {
    width = length % 3 == 0 ? 48 : 64;
    rows = length / width;
    int leaves = Integer.lowestOneBit(length);
    roots = Roots.SQUARE.upTo(leaves);
    rowFft = new RowFft(roots, Roots.CUBE.upTo(width == 64 ? 1 : 2 * leaves));
  }

  static int nextLength(int length) {
    return length % 3 == 0 ? length / 3 * 4 : length / 2 * 3;
  }

  void forward(double[][] re, double[][] im) {
    forward(re, im, 0, rows, 1);
  }

  private void forward(double[][] re, double[][] im, int first, int count, int node) {
    if (count == 1) {
      rowFft.forward(re[first], im[first], node);
      return;
    }
    int half = count / 2;
    for (int r = first; r < first + half; r++) {
      split(re[r], im[r], re[r + half], im[r + half], roots[2 * node], roots[2 * node + 1]);
    }
    forward(re, im, first, half, 2 * node);
    forward(re, im, first + half, half, 2 * node + 1);
  }

  /** Undoes {@link #forward}, but for a factor of n. */
  void inverse(double[][] re, double[][] im) {
    inverse(re, im, 0, rows, 1);
  }

  private void inverse(double[][] re, double[][] im, int first, int count, int node) {
    if (count == 1) {
      rowFft.inverse(re[first], im[first], node);
      return;
    }
    int half = count / 2;
    inverse(re, im, first, half, 2 * node);
    inverse(re, im, first + half, half, 2 * node + 1);
    for (int r = first; r < first + half; r++) {
      join(re[r], im[r], re[r + half], im[r + half], roots[2 * node], roots[2 * node + 1]);
    }
  }

  /**
   * (a, b) ← (a + w·b, a − w·b). Here and in {@link #join}, products are subtracted and never
   * added: the compiler may swap the terms of a sum in some rounds, and then makes no vector of
   * them.
   */
  static void split(double[] ar, double[] ai, double[] br, double[] bi, double wr, double wi) {
    double minusWi = -wi;
    for (int i = 0; i < ar.length; i++) {
      double xr = ar[i];
      double xi = ai[i];
      double yr = br[i];
      double yi = bi[i];
      double re = yr * wr - yi * wi;
      double im = yi * wr - yr * minusWi;
      ar[i] = xr + re;
      ai[i] = xi + im;
      br[i] = xr - re;
      bi[i] = xi - im;
    }
  }

  /** (a, b) ← (a + b, (a − b)/w). */
  private static void join(
      double[] ar, double[] ai, double[] br, double[] bi, double wr, double wi) {
    double minusWi = -wi;
    for (int i = 0; i < ar.length; i++) {
      double xr = ar[i];
      double xi = ai[i];
      double yr = br[i];
      double yi = bi[i];
      ar[i] = xr + yr;
      ai[i] = xi + yi;
      br[i] = (xr - yr) * wr - (xi - yi) * minusWi;
      bi[i] = (xi - yi) * wr - (xr - yr) * wi;
    }
  }
}
