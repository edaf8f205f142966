package org.dyck.base.arithmetic;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Room for an integer as the transform of its digits, where multiplication is pointwise.
 *
 * <p>The digits are the coefficients of a real polynomial of degree below 2n. Modulo x^n − i,
 * digits j and n + j become the real and imaginary parts of point j, and nothing is lost.
 */
final class Spectrum {
  /** Each thread's spectra, by length, for as long as the collector leaves them. */
  private static final ThreadLocal<WeakReference<Map<Integer, Deque<Spectrum>>>> SPARE =
      ThreadLocal.withInitial(() -> new WeakReference<>(null));

  private final Fft fft;
  private final double[][] re;
  private final double[][] im;

  Spectrum(Fft fft) {
    this.fft = fft;
    re = new double[fft.rows][fft.width];
    im = new double[fft.rows][fft.width];
  }

  /** Returns the spectra of a length that this thread is done with, to take from and add to. */
  static Deque<Spectrum> spare(int points) {
    Map<Integer, Deque<Spectrum>> known = SPARE.get().get();
    if (known == null) {
      known = new HashMap<>();
      SPARE.set(new WeakReference<>(known));
    }
    return known.computeIfAbsent(points, length -> new ArrayDeque<>());
  }

  /** Becomes the transform of |value|, in digits of so many bits. */
  void load(Wide value, int bits) {
    Cutter cutter = new Cutter(value, bits);
    for (double[] row : re) {
      cutter.fill(row);
    }
    for (double[] row : im) {
      cutter.fill(row);
    }
    fft.forward(re, im);
  }

  /** Returns ±a·b ± c·d ± … for the spectra {a, b, c, d, …}, unless rounding spoils it. */
  Wide sum(Spectrum[] factors, int[] signs, int bits) {
    double scale = 1.0 / (fft.rows * fft.width);
    for (int r = 0; r < fft.rows; r++) {
      Arrays.fill(re[r], 0);
      Arrays.fill(im[r], 0);
      for (int i = 0; i < signs.length; i++) {
        Spectrum x = factors[2 * i];
        Spectrum y = factors[2 * i + 1];
        addProducts(re[r], x.re[r], y.re[r], x.im[r], y.im[r], signs[i], -signs[i]);
        addProducts(im[r], x.re[r], y.im[r], x.im[r], y.re[r], signs[i], signs[i]);
      }
    }
    fft.inverse(re, im);
    Packer packer = new Packer(2 * fft.rows * fft.width, bits, scale);
    for (double[] row : re) {
      packer.add(row);
    }
    for (double[] row : im) {
      packer.add(row);
    }
    return packer.finish();
  }

  private static void addProducts(
      double[] sum, double[] a, double[] b, double[] c, double[] d, double abSign, double cdSign) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i] * abSign + c[i] * d[i] * cdSign;
    }
  }
}
