package org.dyck.base.arithmetic;

/**
 * The last levels of {@link Fft}, within one row. A remainder modulo x^m − w⁴ splits into four,
 * modulo x^(m/4) − w·i^q; in a row of 48 points, the last split is into three.
 */
final class RowFft {
  private static final double SIN_60 = Math.sqrt(3) / 2;

  private final double[] square;
  private final double[] cube;

  RowFft(double[] square, double[] cube) {
    this.square = square;
    this.cube = cube;
  }

  void forward(double[] re, double[] im, int node) {
    splitInFour(re, im, re.length / 4, node);
    splitInFour(re, im, re.length / 16, 4 * node);
    if (re.length == 64) {
      splitInFour(re, im, 1, 16 * node);
    } else {
      splitInThree(re, im, 16 * node);
    }
  }

  void inverse(double[] re, double[] im, int node) {
    if (re.length == 64) {
      joinFour(re, im, 1, 16 * node);
    } else {
      joinThree(re, im, 16 * node);
    }
    joinFour(re, im, re.length / 16, 4 * node);
    joinFour(re, im, re.length / 4, node);
  }

  /** Splits the row's blocks, the first of them {@code firstNode}, into quarters. */
  private void splitInFour(double[] re, double[] im, int quarter, int firstNode) {
    for (int node = firstNode, start = 0; start < re.length; node++, start += 4 * quarter) {
      double w1r = square[4 * node];
      double w1i = square[4 * node + 1];
      double w2r = square[2 * node];
      double w2i = square[2 * node + 1];
      double w3r = w1r * w2r - w1i * w2i;
      double w3i = w1r * w2i + w1i * w2r;
      int p = start;
      do {
        int q = p + quarter;
        int r = q + quarter;
        int s = r + quarter;
        double br = re[q] * w1r - im[q] * w1i;
        double bi = re[q] * w1i + im[q] * w1r;
        double dr = re[s] * w3r - im[s] * w3i;
        double di = re[s] * w3i + im[s] * w3r;
        double cr = re[r] * w2r - im[r] * w2i;
        double ci = re[r] * w2i + im[r] * w2r;
        double ar = re[p];
        double ai = im[p];
        re[p] = (ar + cr) + (br + dr);
        re[q] = (ar + cr) - (br + dr);
        im[p] = (ai + ci) + (bi + di);
        im[q] = (ai + ci) - (bi + di);
        re[r] = (ar - cr) - (bi - di);
        re[s] = (ar - cr) + (bi - di);
        im[r] = (ai - ci) + (br - dr);
        im[s] = (ai - ci) - (br - dr);
      } while (++p != start + quarter);
    }
  }

  private void joinFour(double[] re, double[] im, int quarter, int firstNode) {
    for (int node = firstNode, start = 0; start < re.length; node++, start += 4 * quarter) {
      double w1r = square[4 * node];
      double w1i = square[4 * node + 1];
      double w2r = square[2 * node];
      double w2i = square[2 * node + 1];
      double w3r = w1r * w2r - w1i * w2i;
      double w3i = w1r * w2i + w1i * w2r;
      int p = start;
      do {
        int q = p + quarter;
        int r = q + quarter;
        int s = r + quarter;
        double er = re[p] + re[q];
        double fr = re[p] - re[q];
        double ei = im[p] + im[q];
        double fi = im[p] - im[q];
        double gr = re[r] + re[s];
        double hr = re[r] - re[s];
        double gi = im[r] + im[s];
        double hi = im[r] - im[s];
        re[p] = er + gr;
        im[p] = ei + gi;
        re[r] = (er - gr) * w2r + (ei - gi) * w2i;
        im[r] = (ei - gi) * w2r - (er - gr) * w2i;
        re[q] = (fr + hi) * w1r + (fi - hr) * w1i;
        im[q] = (fi - hr) * w1r - (fr + hi) * w1i;
        re[s] = (fr - hi) * w3r + (fi + hr) * w3i;
        im[s] = (fi + hr) * w3r - (fr - hi) * w3i;
      } while (++p != start + quarter);
    }
  }

  private void splitInThree(double[] re, double[] im, int firstNode) {
    for (int block = 0; block < 16; block++) {
      int p = 3 * block;
      double w1r = cube[2 * (firstNode + block)];
      double w1i = cube[2 * (firstNode + block) + 1];
      double w2r = (w1r - w1i) * (w1r + w1i);
      double w2i = 2 * w1r * w1i;
      double br = re[p + 1] * w1r - im[p + 1] * w1i;
      double bi = re[p + 1] * w1i + im[p + 1] * w1r;
      double cr = re[p + 2] * w2r - im[p + 2] * w2i;
      double ci = re[p + 2] * w2i + im[p + 2] * w2r;
      double midr = re[p] - 0.5 * (br + cr);
      double midi = im[p] - 0.5 * (bi + ci);
      re[p] += br + cr;
      im[p] += bi + ci;
      re[p + 1] = midr - SIN_60 * (bi - ci);
      im[p + 1] = midi + SIN_60 * (br - cr);
      re[p + 2] = midr + SIN_60 * (bi - ci);
      im[p + 2] = midi - SIN_60 * (br - cr);
    }
  }

  private void joinThree(double[] re, double[] im, int firstNode) {
    for (int block = 0; block < 16; block++) {
      int p = 3 * block;
      double w1r = cube[2 * (firstNode + block)];
      double w1i = cube[2 * (firstNode + block) + 1];
      double w2r = (w1r - w1i) * (w1r + w1i);
      double w2i = 2 * w1r * w1i;
      double sumr = re[p + 1] + re[p + 2];
      double sumi = im[p + 1] + im[p + 2];
      double turnr = SIN_60 * (im[p + 1] - im[p + 2]);
      double turni = SIN_60 * (re[p + 2] - re[p + 1]);
      double midr = re[p] - 0.5 * sumr;
      double midi = im[p] - 0.5 * sumi;
      re[p] += sumr;
      im[p] += sumi;
      re[p + 1] = (midr + turnr) * w1r + (midi + turni) * w1i;
      im[p + 1] = (midi + turni) * w1r - (midr + turnr) * w1i;
      re[p + 2] = (midr - turnr) * w2r + (midi - turni) * w2i;
      im[p + 2] = (midi - turni) * w2r - (midr - turnr) * w2i;
    }
  }
}
