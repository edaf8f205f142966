package org.dyck.base.arithmetic;

import static org.dyck.base.arithmetic.VectorFft.CELL;
import static org.dyck.base.arithmetic.VectorFft.FOUR;
import static org.dyck.base.arithmetic.VectorFft.LANES;
import static org.dyck.base.arithmetic.VectorFft.SIN_60;

import java.util.Arrays;
import java.util.function.IntFunction;
import jdk.incubator.vector.DoubleVector;

/**
 * The spectrum on the Vector API, in the cells of a {@link VectorFft}. Only {@link Backend} knows
 * this class, and only by its name.
 */
final class VectorSpectrum implements Spectrum {
  /**
   * Makes spectra of so many points. It cannot be made itself where vectors have under four lanes.
   */
  static final class Maker implements IntFunction<Spectrum> {
    Maker() {
      if (DoubleVector.SPECIES_PREFERRED.length() < LANES) {
        throw new UnsupportedOperationException("the vectors are too short");
      }
    }

    @Override
    public Spectrum apply(int points) {
      return new VectorSpectrum(points);
    }
  }

  private final VectorFft fft;
  private final double[] cells;

  /**
   * Some digits on their way into the cells or out of them. The cells are worked on in stretches of
   * as many points.
   */
  private final double[] digits;

  /** The number c of each cell in a stretch. */
  private final double[] moduli;

  /** For each cell b in a stretch, the real parts of c·b and of b, and then the imaginary ones. */
  private final double[] windows;

  private VectorSpectrum(int points) {
    fft = new VectorFft(points);
    cells = new double[2 * points];
    digits = new double[Math.min(points, points % 3 == 0 ? 192 : 256)];
    moduli = new double[digits.length / 2];
    windows = new double[4 * digits.length];
  }

  @Override
  public void load(Wide value, int bits) {
    Cutter cutter = new Cutter(value, bits);
    for (int part = 0; part < CELL; part += LANES) {
      for (int at = part; at < cells.length; at += 2 * digits.length) {
        cutter.fill(digits);
        spread(digits, cells, at);
      }
    }
    fft.forward(cells);
  }

  @Override
  public Wide sum(Spectrum[] factors, int[] signs, int bits) {
    for (int at = 0; at < cells.length; at += 2 * digits.length) {
      Arrays.fill(cells, at, at + 2 * digits.length, 0);
      findModuli(at);
      for (int i = 0; i < signs.length; i++) {
        lay(((VectorSpectrum) factors[2 * i + 1]).cells, at, moduli, signs[i], windows);
        addProducts(cells, ((VectorSpectrum) factors[2 * i]).cells, at, windows);
      }
    }
    fft.inverse(cells);
    Packer packer = new Packer(cells.length, bits, (double) CELL / cells.length);
    for (int part = 0; part < CELL; part += LANES) {
      for (int at = part; at < cells.length; at += 2 * digits.length) {
        gather(cells, at, digits);
        packer.add(digits);
      }
    }
    return packer.finish();
  }

  private void findModuli(int at) {
    int node = (cells.length + at) / fft.last;
    if (fft.last == CELL) {
      for (int i = 0; i < moduli.length; i += 4, node += 2) {
        moduli[i] = fft.square[node];
        moduli[i + 1] = fft.square[node + 1];
        moduli[i + 2] = -fft.square[node];
        moduli[i + 3] = -fft.square[node + 1];
      }
      return;
    }
    for (int i = 0; i < moduli.length; i += 6, node++) {
      double re = fft.cube[2 * node];
      double im = fft.cube[2 * node + 1];
      moduli[i] = re;
      moduli[i + 1] = im;
      moduli[i + 2] = -0.5 * re - SIN_60 * im;
      moduli[i + 3] = -0.5 * im + SIN_60 * re;
      moduli[i + 4] = -0.5 * re + SIN_60 * im;
      moduli[i + 5] = -0.5 * im - SIN_60 * re;
    }
  }

  private static void lay(double[] b, int at, double[] moduli, double sign, double[] windows) {
    DoubleVector signs = DoubleVector.broadcast(FOUR, sign);
    for (int i = 0; i < moduli.length; i += 2) {
      DoubleVector br = DoubleVector.fromArray(FOUR, b, at + LANES * i).mul(signs);
      DoubleVector bi = DoubleVector.fromArray(FOUR, b, at + LANES * i + LANES).mul(signs);
      DoubleVector cr = DoubleVector.broadcast(FOUR, moduli[i]);
      DoubleVector ci = DoubleVector.broadcast(FOUR, moduli[i + 1]);
      br.mul(cr).sub(bi.mul(ci)).intoArray(windows, CELL * i);
      br.intoArray(windows, CELL * i + LANES);
      br.fma(ci, bi.mul(cr)).intoArray(windows, CELL * i + CELL);
      bi.intoArray(windows, CELL * i + CELL + LANES);
    }
  }

  /** Modulo x⁴ − c, x^j·b is the window that begins j places before b. */
  private static void addProducts(double[] sum, double[] a, int at, double[] windows) {
    for (int w = LANES, p = at; w < windows.length; w += 2 * CELL, p += CELL) {
      DoubleVector re = DoubleVector.fromArray(FOUR, sum, p);
      DoubleVector im = DoubleVector.fromArray(FOUR, sum, p + LANES);
      DoubleVector less = DoubleVector.zero(FOUR);
      for (int j = 0; j < LANES; j++) {
        DoubleVector ar = DoubleVector.broadcast(FOUR, a[p + j]);
        DoubleVector ai = DoubleVector.broadcast(FOUR, a[p + LANES + j]);
        DoubleVector br = DoubleVector.fromArray(FOUR, windows, w - j);
        DoubleVector bi = DoubleVector.fromArray(FOUR, windows, w + CELL - j);
        re = ar.fma(br, re);
        less = ai.fma(bi, less);
        im = ar.fma(bi, ai.fma(br, im));
      }
      re.sub(less).intoArray(sum, p);
      im.intoArray(sum, p + LANES);
    }
  }

  private static void spread(double[] digits, double[] cells, int at) {
    for (int i = 0; i < digits.length; i += LANES) {
      DoubleVector.fromArray(FOUR, digits, i).intoArray(cells, at + 2 * i);
    }
  }

  private static void gather(double[] cells, int at, double[] digits) {
    for (int i = 0; i < digits.length; i += LANES) {
      DoubleVector.fromArray(FOUR, cells, at + 2 * i).intoArray(digits, i);
    }
  }
}
