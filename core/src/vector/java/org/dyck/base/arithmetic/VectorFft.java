package org.dyck.base.arithmetic;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The splitting of {@link Fft} on the Vector API, in radix 4 with fused multiply-add. It stops at
 * remainders modulo x⁴ − c, so every butterfly has one root for all lanes, and nothing is
 * transposed.
 *
 * <p>A cell is four neighbouring points: their real parts, and then their imaginary parts. Vectors
 * never cross a method's border, since they would be put in boxes wherever a call is not inlined.
 */
final class VectorFft {
  static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  static final int LANES = 4;
  static final int CELL = 2 * LANES;
  static final double SIN_60 = Math.sqrt(3) / 2;

  /** Up to so many doubles, which the first cache holds, a block is split level by level. */
  private static final int CACHED = 2048;

  final double[] square;
  final double[] cube;

  /** The doubles that are left in a block when all halving is done: one cell or three. */
  final int last;

  VectorFft(int points) {
    last = points % 3 == 0 ? 3 * CELL : CELL;
    int leaves = 2 * points / last;
    square = Roots.SQUARE.upTo(leaves);
    cube = Roots.CUBE.upTo(last == CELL ? 1 : 2 * leaves);
  }

  /** An odd number of halvings begins with one alone. */
  void forward(double[] x) {
    int parts = 1 + Integer.numberOfTrailingZeros(x.length / last) % 2;
    if (parts == 2) {
      split(x, x.length / 2, square[2], square[3]);
    }
    for (int i = 0; i < parts; i++) {
      forward(x, i * x.length / 2, x.length / parts, parts + i);
    }
  }

  private void forward(double[] x, int start, int length, int node) {
    if (length > CACHED) {
      splitInFour(x, start, start + length, length / 4, node, square);
      for (int i = 0; i < 4; i++) {
        forward(x, start + i * (length / 4), length / 4, 4 * node + i);
      }
    } else {
      for (int block = length; block > last; block /= 4) {
        splitInFour(x, start, start + length, block / 4, node * (length / block), square);
      }
      if (last > CELL) {
        splitInThree(x, start, start + length, node * (length / last), cube);
      }
    }
  }

  /** Undoes {@link #forward}, but for a factor of the number of cells. */
  void inverse(double[] x) {
    int parts = 1 + Integer.numberOfTrailingZeros(x.length / last) % 2;
    for (int i = 0; i < parts; i++) {
      inverse(x, i * x.length / 2, x.length / parts, parts + i);
    }
    if (parts == 2) {
      join(x, x.length / 2, square[2], square[3]);
    }
  }

  private void inverse(double[] x, int start, int length, int node) {
    if (length > CACHED) {
      for (int i = 0; i < 4; i++) {
        inverse(x, start + i * (length / 4), length / 4, 4 * node + i);
      }
      joinFour(x, start, start + length, length / 4, node, square);
    } else {
      if (last > CELL) {
        joinThree(x, start, start + length, node * (length / last), cube);
      }
      for (int block = 4 * last; block <= length; block *= 4) {
        joinFour(x, start, start + length, block / 4, node * (length / block), square);
      }
    }
  }

  private static void split(double[] x, int half, double rootRe, double rootIm) {
    DoubleVector wr = DoubleVector.broadcast(FOUR, rootRe);
    DoubleVector wi = DoubleVector.broadcast(FOUR, rootIm);
    for (int p = 0; p < half; p += CELL) {
      DoubleVector ar = DoubleVector.fromArray(FOUR, x, p);
      DoubleVector ai = DoubleVector.fromArray(FOUR, x, p + LANES);
      DoubleVector yr = DoubleVector.fromArray(FOUR, x, p + half);
      DoubleVector yi = DoubleVector.fromArray(FOUR, x, p + half + LANES);
      DoubleVector br = yr.mul(wr).sub(yi.mul(wi));
      DoubleVector bi = yr.fma(wi, yi.mul(wr));
      ar.add(br).intoArray(x, p);
      ai.add(bi).intoArray(x, p + LANES);
      ar.sub(br).intoArray(x, p + half);
      ai.sub(bi).intoArray(x, p + half + LANES);
    }
  }

  private static void join(double[] x, int half, double rootRe, double rootIm) {
    DoubleVector wr = DoubleVector.broadcast(FOUR, rootRe);
    DoubleVector wi = DoubleVector.broadcast(FOUR, rootIm);
    for (int p = 0; p < half; p += CELL) {
      DoubleVector ar = DoubleVector.fromArray(FOUR, x, p);
      DoubleVector ai = DoubleVector.fromArray(FOUR, x, p + LANES);
      DoubleVector br = DoubleVector.fromArray(FOUR, x, p + half);
      DoubleVector bi = DoubleVector.fromArray(FOUR, x, p + half + LANES);
      DoubleVector dr = ar.sub(br);
      DoubleVector di = ai.sub(bi);
      ar.add(br).intoArray(x, p);
      ai.add(bi).intoArray(x, p + LANES);
      dr.fma(wr, di.mul(wi)).intoArray(x, p + half);
      di.mul(wr).sub(dr.mul(wi)).intoArray(x, p + half + LANES);
    }
  }

  /**
   * With v the root of a block's first half and w its own, this is two levels of {@link #split}.
   */
  private static void splitInFour(
      double[] x, int from, int to, int quarter, int firstNode, double[] roots) {
    for (int node = firstNode, start = from; start < to; node++, start += 4 * quarter) {
      DoubleVector wr = DoubleVector.broadcast(FOUR, roots[2 * node]);
      DoubleVector wi = DoubleVector.broadcast(FOUR, roots[2 * node + 1]);
      DoubleVector vr = DoubleVector.broadcast(FOUR, roots[4 * node]);
      DoubleVector vi = DoubleVector.broadcast(FOUR, roots[4 * node + 1]);
      int p = start;
      do {
        DoubleVector yr = DoubleVector.fromArray(FOUR, x, p + 3 * quarter);
        DoubleVector yi = DoubleVector.fromArray(FOUR, x, p + 3 * quarter + LANES);
        DoubleVector tr = yr.mul(wr).sub(yi.mul(wi));
        DoubleVector ti = yr.fma(wi, yi.mul(wr));
        yr = DoubleVector.fromArray(FOUR, x, p + quarter);
        yi = DoubleVector.fromArray(FOUR, x, p + quarter + LANES);
        DoubleVector sr = yr.add(tr);
        DoubleVector si = yi.add(ti);
        DoubleVector br = sr.mul(vr).sub(si.mul(vi));
        DoubleVector bi = sr.fma(vi, si.mul(vr));
        sr = yr.sub(tr);
        si = yi.sub(ti);
        DoubleVector dr = sr.mul(vr).sub(si.mul(vi));
        DoubleVector di = sr.fma(vi, si.mul(vr));
        yr = DoubleVector.fromArray(FOUR, x, p + 2 * quarter);
        yi = DoubleVector.fromArray(FOUR, x, p + 2 * quarter + LANES);
        tr = yr.mul(wr).sub(yi.mul(wi));
        ti = yr.fma(wi, yi.mul(wr));
        yr = DoubleVector.fromArray(FOUR, x, p);
        yi = DoubleVector.fromArray(FOUR, x, p + LANES);
        sr = yr.add(tr);
        si = yi.add(ti);
        tr = yr.sub(tr);
        ti = yi.sub(ti);
        sr.add(br).intoArray(x, p);
        si.add(bi).intoArray(x, p + LANES);
        sr.sub(br).intoArray(x, p + quarter);
        si.sub(bi).intoArray(x, p + quarter + LANES);
        tr.sub(di).intoArray(x, p + 2 * quarter);
        ti.add(dr).intoArray(x, p + 2 * quarter + LANES);
        tr.add(di).intoArray(x, p + 3 * quarter);
        ti.sub(dr).intoArray(x, p + 3 * quarter + LANES);
        p += CELL;
      } while (p != start + quarter);
    }
  }

  private static void joinFour(
      double[] x, int from, int to, int quarter, int firstNode, double[] roots) {
    for (int node = firstNode, start = from; start < to; node++, start += 4 * quarter) {
      DoubleVector wr = DoubleVector.broadcast(FOUR, roots[2 * node]);
      DoubleVector wi = DoubleVector.broadcast(FOUR, roots[2 * node + 1]);
      DoubleVector vr = DoubleVector.broadcast(FOUR, roots[4 * node]);
      DoubleVector vi = DoubleVector.broadcast(FOUR, roots[4 * node + 1]);
      int p = start;
      do {
        DoubleVector ar = DoubleVector.fromArray(FOUR, x, p);
        DoubleVector ai = DoubleVector.fromArray(FOUR, x, p + LANES);
        DoubleVector br = DoubleVector.fromArray(FOUR, x, p + quarter);
        DoubleVector bi = DoubleVector.fromArray(FOUR, x, p + quarter + LANES);
        DoubleVector er = ar.add(br);
        DoubleVector ei = ai.add(bi);
        DoubleVector tr = ar.sub(br);
        DoubleVector ti = ai.sub(bi);
        DoubleVector fr = tr.fma(vr, ti.mul(vi));
        DoubleVector fi = ti.mul(vr).sub(tr.mul(vi));
        ar = DoubleVector.fromArray(FOUR, x, p + 2 * quarter);
        ai = DoubleVector.fromArray(FOUR, x, p + 2 * quarter + LANES);
        br = DoubleVector.fromArray(FOUR, x, p + 3 * quarter);
        bi = DoubleVector.fromArray(FOUR, x, p + 3 * quarter + LANES);
        tr = ai.sub(bi);
        ti = br.sub(ar);
        ar = ar.add(br);
        ai = ai.add(bi);
        br = tr.fma(vr, ti.mul(vi));
        bi = ti.mul(vr).sub(tr.mul(vi));
        er.add(ar).intoArray(x, p);
        ei.add(ai).intoArray(x, p + LANES);
        fr.add(br).intoArray(x, p + quarter);
        fi.add(bi).intoArray(x, p + quarter + LANES);
        tr = er.sub(ar);
        ti = ei.sub(ai);
        tr.fma(wr, ti.mul(wi)).intoArray(x, p + 2 * quarter);
        ti.mul(wr).sub(tr.mul(wi)).intoArray(x, p + 2 * quarter + LANES);
        tr = fr.sub(br);
        ti = fi.sub(bi);
        tr.fma(wr, ti.mul(wi)).intoArray(x, p + 3 * quarter);
        ti.mul(wr).sub(tr.mul(wi)).intoArray(x, p + 3 * quarter + LANES);
        p += CELL;
      } while (p != start + quarter);
    }
  }

  /** Three cells modulo x¹² − w³ become the remainders modulo x⁴ − w·ω^j, where ω³ = 1. */
  private static void splitInThree(double[] x, int from, int to, int firstNode, double[] roots) {
    DoubleVector sine = DoubleVector.broadcast(FOUR, SIN_60);
    DoubleVector cosine = DoubleVector.broadcast(FOUR, -0.5);
    for (int node = firstNode, p = from; p < to; node++, p += 3 * CELL) {
      DoubleVector wr = DoubleVector.broadcast(FOUR, roots[2 * node]);
      DoubleVector wi = DoubleVector.broadcast(FOUR, roots[2 * node + 1]);
      DoubleVector vr = wr.sub(wi).mul(wr.add(wi));
      DoubleVector vi = wr.add(wr).mul(wi);
      DoubleVector yr = DoubleVector.fromArray(FOUR, x, p + CELL);
      DoubleVector yi = DoubleVector.fromArray(FOUR, x, p + CELL + LANES);
      DoubleVector br = yr.mul(wr).sub(yi.mul(wi));
      DoubleVector bi = yr.fma(wi, yi.mul(wr));
      yr = DoubleVector.fromArray(FOUR, x, p + 2 * CELL);
      yi = DoubleVector.fromArray(FOUR, x, p + 2 * CELL + LANES);
      DoubleVector cr = yr.mul(vr).sub(yi.mul(vi));
      DoubleVector ci = yr.fma(vi, yi.mul(vr));
      DoubleVector sumr = br.add(cr);
      DoubleVector sumi = bi.add(ci);
      DoubleVector turnr = ci.sub(bi).mul(sine);
      DoubleVector turni = br.sub(cr).mul(sine);
      yr = DoubleVector.fromArray(FOUR, x, p);
      yi = DoubleVector.fromArray(FOUR, x, p + LANES);
      yr.add(sumr).intoArray(x, p);
      yi.add(sumi).intoArray(x, p + LANES);
      yr = sumr.fma(cosine, yr);
      yi = sumi.fma(cosine, yi);
      yr.add(turnr).intoArray(x, p + CELL);
      yi.add(turni).intoArray(x, p + CELL + LANES);
      yr.sub(turnr).intoArray(x, p + 2 * CELL);
      yi.sub(turni).intoArray(x, p + 2 * CELL + LANES);
    }
  }

  private static void joinThree(double[] x, int from, int to, int firstNode, double[] roots) {
    DoubleVector sine = DoubleVector.broadcast(FOUR, SIN_60);
    DoubleVector cosine = DoubleVector.broadcast(FOUR, -0.5);
    for (int node = firstNode, p = from; p < to; node++, p += 3 * CELL) {
      DoubleVector br = DoubleVector.fromArray(FOUR, x, p + CELL);
      DoubleVector bi = DoubleVector.fromArray(FOUR, x, p + CELL + LANES);
      DoubleVector cr = DoubleVector.fromArray(FOUR, x, p + 2 * CELL);
      DoubleVector ci = DoubleVector.fromArray(FOUR, x, p + 2 * CELL + LANES);
      DoubleVector sumr = br.add(cr);
      DoubleVector sumi = bi.add(ci);
      DoubleVector turnr = bi.sub(ci).mul(sine);
      DoubleVector turni = cr.sub(br).mul(sine);
      DoubleVector yr = DoubleVector.fromArray(FOUR, x, p);
      DoubleVector yi = DoubleVector.fromArray(FOUR, x, p + LANES);
      yr.add(sumr).intoArray(x, p);
      yi.add(sumi).intoArray(x, p + LANES);
      yr = sumr.fma(cosine, yr);
      yi = sumi.fma(cosine, yi);
      br = yr.add(turnr);
      bi = yi.add(turni);
      cr = yr.sub(turnr);
      ci = yi.sub(turni);
      DoubleVector wr = DoubleVector.broadcast(FOUR, roots[2 * node]);
      DoubleVector wi = DoubleVector.broadcast(FOUR, roots[2 * node + 1]);
      DoubleVector vr = wr.sub(wi).mul(wr.add(wi));
      DoubleVector vi = wr.add(wr).mul(wi);
      br.fma(wr, bi.mul(wi)).intoArray(x, p + CELL);
      bi.mul(wr).sub(br.mul(wi)).intoArray(x, p + CELL + LANES);
      cr.fma(vr, ci.mul(vi)).intoArray(x, p + 2 * CELL);
      ci.mul(vr).sub(cr.mul(vi)).intoArray(x, p + 2 * CELL + LANES);
    }
  }
}
