package org.dyck.arithmetic;

/**
 * Evaluates a complex polynomial at the roots of x^n = i, and interpolates it back, in place. The
 * length n is 2^k or 3·2^k, and real and imaginary parts alternate in the array.
 *
 * <p>A block that holds a remainder modulo x^m − c splits into remainders modulo x^(m/4) − w·i^q,
 * where w^4 = c. So each block needs one root, and no reordering is done. Blocks are the nodes of
 * the tree that {@link Roots} numbers; recursing depth first keeps them in cache.
 */
final class Fft {
  static final int SHORTEST = 16;

  private static final double SIN_60 = Math.sqrt(3) / 2;

  /** Blocks of at most this many doubles are finished level by level. */
  private static final int CACHED = 2048;

  private final int length;
  private final double[] square;
  private final double[] cube;

  /** Doubles in a block that is not split in four again: one point, or three. */
  private final int leaf;

  private Fft(int length) {
    this.length = length;
    int leaves = Integer.lowestOneBit(length);
    leaf = 2 * length / leaves;
    square = Roots.SQUARE.upTo(leaves);
    cube = Roots.CUBE.upTo(leaf == 2 ? 1 : 2 * leaves);
  }

  static Fft of(int length) {
    return new Fft(length);
  }

  static int nextLength(int length) {
    return length % 3 == 0 ? length / 3 * 4 : length / 2 * 3;
  }

  int length() {
    return length;
  }

  void forward(double[] a) {
    if (Integer.numberOfTrailingZeros(length) % 2 == 0) {
      forward(a, 0, a.length, 1);
      return;
    }
    double wr = square[2];
    double wi = square[3];
    for (int i = 0, j = length; i < length; i += 2, j += 2) {
      double re = a[j] * wr - a[j + 1] * wi;
      double im = a[j] * wi + a[j + 1] * wr;
      a[j] = a[i] - re;
      a[j + 1] = a[i + 1] - im;
      a[i] += re;
      a[i + 1] += im;
    }
    forward(a, 0, length, 2);
    forward(a, length, length, 3);
  }

  private void forward(double[] a, int start, int size, int node) {
    if (size > CACHED) {
      splitInFour(a, start, size / 4, node, 1);
      for (int q = 0; q < 4; q++) {
        forward(a, start + q * (size / 4), size / 4, 4 * node + q);
      }
      return;
    }
    int blocks = 1;
    for (int block = size; block > leaf; block /= 4, blocks *= 4) {
      splitInFour(a, start, block / 4, node * blocks, blocks);
    }
    if (leaf > 2) {
      splitInThree(a, start, node * blocks, blocks);
    }
  }

  /** Undoes {@link #forward}, but for a factor of n. */
  void inverse(double[] a) {
    if (Integer.numberOfTrailingZeros(length) % 2 == 0) {
      inverse(a, 0, a.length, 1);
      return;
    }
    inverse(a, 0, length, 2);
    inverse(a, length, length, 3);
    double wr = square[2];
    double wi = square[3];
    for (int i = 0, j = length; i < length; i += 2, j += 2) {
      double re = a[i] - a[j];
      double im = a[i + 1] - a[j + 1];
      a[i] += a[j];
      a[i + 1] += a[j + 1];
      a[j] = re * wr + im * wi;
      a[j + 1] = im * wr - re * wi;
    }
  }

  private void inverse(double[] a, int start, int size, int node) {
    if (size > CACHED) {
      for (int q = 0; q < 4; q++) {
        inverse(a, start + q * (size / 4), size / 4, 4 * node + q);
      }
      joinFour(a, start, size / 4, node, 1);
      return;
    }
    if (leaf > 2) {
      joinThree(a, start, node * (size / leaf), size / leaf);
    }
    for (int block = 4 * leaf; block <= size; block *= 4) {
      joinFour(a, start, block / 4, node * (size / block), size / block);
    }
  }

  /** Splits consecutive blocks, the first of them {@code firstNode}, into quarters. */
  private void splitInFour(double[] a, int start, int quarter, int firstNode, int blocks) {
    for (int node = firstNode; node < firstNode + blocks; node++, start += 4 * quarter) {
      double w1r = square[4 * node];
      double w1i = square[4 * node + 1];
      double w2r = square[2 * node];
      double w2i = square[2 * node + 1];
      double w3r = w1r * w2r - w1i * w2i;
      double w3i = w1r * w2i + w1i * w2r;
      for (int p = start; p < start + quarter; p += 2) {
        int q = p + quarter;
        int r = q + quarter;
        int s = r + quarter;
        double br = a[q] * w1r - a[q + 1] * w1i;
        double bi = a[q] * w1i + a[q + 1] * w1r;
        double dr = a[s] * w3r - a[s + 1] * w3i;
        double di = a[s] * w3i + a[s + 1] * w3r;
        double cr = a[r] * w2r - a[r + 1] * w2i;
        double ci = a[r] * w2i + a[r + 1] * w2r;
        double ar = a[p];
        double ai = a[p + 1];
        a[p] = (ar + cr) + (br + dr);
        a[q] = (ar + cr) - (br + dr);
        a[p + 1] = (ai + ci) + (bi + di);
        a[q + 1] = (ai + ci) - (bi + di);
        a[r] = (ar - cr) - (bi - di);
        a[s] = (ar - cr) + (bi - di);
        a[r + 1] = (ai - ci) + (br - dr);
        a[s + 1] = (ai - ci) - (br - dr);
      }
    }
  }

  private void joinFour(double[] a, int start, int quarter, int firstNode, int blocks) {
    for (int node = firstNode; node < firstNode + blocks; node++, start += 4 * quarter) {
      double w1r = square[4 * node];
      double w1i = square[4 * node + 1];
      double w2r = square[2 * node];
      double w2i = square[2 * node + 1];
      double w3r = w1r * w2r - w1i * w2i;
      double w3i = w1r * w2i + w1i * w2r;
      for (int p = start; p < start + quarter; p += 2) {
        int q = p + quarter;
        int r = q + quarter;
        int s = r + quarter;
        double er = a[p] + a[q];
        double fr = a[p] - a[q];
        double ei = a[p + 1] + a[q + 1];
        double fi = a[p + 1] - a[q + 1];
        double gr = a[r] + a[s];
        double hr = a[r] - a[s];
        double gi = a[r + 1] + a[s + 1];
        double hi = a[r + 1] - a[s + 1];
        a[p] = er + gr;
        a[p + 1] = ei + gi;
        a[r] = (er - gr) * w2r + (ei - gi) * w2i;
        a[r + 1] = (ei - gi) * w2r - (er - gr) * w2i;
        a[q] = (fr + hi) * w1r + (fi - hr) * w1i;
        a[q + 1] = (fi - hr) * w1r - (fr + hi) * w1i;
        a[s] = (fr - hi) * w3r + (fi + hr) * w3i;
        a[s + 1] = (fi + hr) * w3r - (fr - hi) * w3i;
      }
    }
  }

  private void splitInThree(double[] a, int start, int firstNode, int blocks) {
    for (int node = firstNode, p = start; node < firstNode + blocks; node++, p += 6) {
      double w1r = cube[2 * node];
      double w1i = cube[2 * node + 1];
      double w2r = (w1r - w1i) * (w1r + w1i);
      double w2i = 2 * w1r * w1i;
      double br = a[p + 2] * w1r - a[p + 3] * w1i;
      double bi = a[p + 2] * w1i + a[p + 3] * w1r;
      double cr = a[p + 4] * w2r - a[p + 5] * w2i;
      double ci = a[p + 4] * w2i + a[p + 5] * w2r;
      double midr = a[p] - 0.5 * (br + cr);
      double midi = a[p + 1] - 0.5 * (bi + ci);
      a[p] += br + cr;
      a[p + 1] += bi + ci;
      a[p + 2] = midr - SIN_60 * (bi - ci);
      a[p + 3] = midi + SIN_60 * (br - cr);
      a[p + 4] = midr + SIN_60 * (bi - ci);
      a[p + 5] = midi - SIN_60 * (br - cr);
    }
  }

  private void joinThree(double[] a, int start, int firstNode, int blocks) {
    for (int node = firstNode, p = start; node < firstNode + blocks; node++, p += 6) {
      double w1r = cube[2 * node];
      double w1i = cube[2 * node + 1];
      double w2r = (w1r - w1i) * (w1r + w1i);
      double w2i = 2 * w1r * w1i;
      double sumr = a[p + 2] + a[p + 4];
      double sumi = a[p + 3] + a[p + 5];
      double turnr = SIN_60 * (a[p + 3] - a[p + 5]);
      double turni = SIN_60 * (a[p + 4] - a[p + 2]);
      double midr = a[p] - 0.5 * sumr;
      double midi = a[p + 1] - 0.5 * sumi;
      a[p] += sumr;
      a[p + 1] += sumi;
      a[p + 2] = (midr + turnr) * w1r + (midi + turni) * w1i;
      a[p + 3] = (midi + turni) * w1r - (midr + turnr) * w1i;
      a[p + 4] = (midr - turnr) * w2r + (midi - turni) * w2i;
      a[p + 5] = (midi - turni) * w2r - (midr - turnr) * w2i;
    }
  }
}
