package org.dyck.base.arithmetic;

import java.util.Arrays;

/** The spectrum that every JVM has, in the rows of an {@link Fft}. */
final class RowSpectrum implements Spectrum {

  private final Fft fft;
  private final double[][] re;
  private final double[][] im;

  RowSpectrum(Fft fft) {
    this.fft = fft;
    re = new double[fft.rows][fft.width];
    im = new double[fft.rows][fft.width];
  }

  @Override
  public void load(Wide value, int bits) {
    Cutter cutter = new Cutter(value, bits);
    for (double[] row : re) {
      cutter.fill(row);
    }
    for (double[] row : im) {
      cutter.fill(row);
    }
    fft.forward(re, im);
  }

  @Override
  public Wide sum(Spectrum[] factors, int[] signs, int bits) {
    double scale = 1.0 / (fft.rows * fft.width);
    for (int r = 0; r < fft.rows; r++) {
      Arrays.fill(re[r], 0);
      Arrays.fill(im[r], 0);
      for (int i = 0; i < signs.length; i++) {
        RowSpectrum x = (RowSpectrum) factors[2 * i];
        RowSpectrum y = (RowSpectrum) factors[2 * i + 1];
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
