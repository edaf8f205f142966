package org.dyck.arithmetic;

import static org.dyck.arithmetic.Limbs.BITS;
import static org.dyck.arithmetic.Limbs.MASK;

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
  /** Adding this to a double below 2^51 leaves the nearest integer in its low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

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
    Map<Integer, Deque<Spectrum>> spare = SPARE.get().get();
    if (spare == null) {
      spare = new HashMap<>();
      SPARE.set(new WeakReference<>(spare));
    }
    return spare.computeIfAbsent(points, length -> new ArrayDeque<>());
  }

  /** Becomes the transform of |value|, cut into digits from −2^(bits − 1) to 2^(bits − 1). */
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

  /** Cuts limbs into balanced digits. */
  private static final class Cutter {
    private final Wide value;
    private final int bits;
    private int digitsLeft;
    private int next;
    private long pending;
    private int pendingBits;
    private long carry;

    Cutter(Wide value, int bits) {
      this.value = value;
      this.bits = bits;
      digitsLeft = value.bitLength() / bits + 1;
    }

    void fill(double[] row) {
      int digits = Math.min(row.length, digitsLeft);
      digitsLeft -= digits;
      long buffer = pending;
      int have = pendingBits;
      long owed = carry;
      for (int i = 0; i < digits; i++) {
        long digit = buffer;
        buffer >>>= bits;
        have -= bits;
        if (have < 0) {
          long limb = value.limb(next++);
          digit |= limb << (have + bits);
          buffer = limb >>> -have;
          have += BITS;
        }
        // Read as signed, a digit with its top bit set is too low by 2^bits: the next makes up.
        long signed = digit << -bits >> -bits;
        row[i] = (double) (signed + owed);
        owed = signed >>> 63;
      }
      pending = buffer;
      pendingBits = have;
      carry = owed;
      Arrays.fill(row, digits, row.length, 0);
    }
  }

  /** Rounds coefficients, and carries them into limbs. */
  private static final class Packer {
    private final long[] limbs;
    private final int bits;
    private final double scale;
    private int next;
    private long pending;
    private int pendingBits;
    private long carry;

    Packer(int digits, int bits, double scale) {
      this.limbs = new long[(int) ((long) digits * bits / BITS) + 2];
      this.bits = bits;
      this.scale = scale;
    }

    void add(double[] row) {
      long mask = (1L << bits) - 1;
      long buffer = pending;
      int have = pendingBits;
      long sum = carry;
      for (double coefficient : row) {
        sum += Double.doubleToRawLongBits(coefficient * scale + ROUNDER) - ROUNDER_BITS;
        long digit = sum & mask;
        sum >>= bits;
        buffer |= digit << have;
        have += bits;
        if (have >= BITS) {
          limbs[next++] = buffer & MASK;
          have -= BITS;
          buffer = digit >>> (bits - have);
        }
      }
      pending = buffer;
      pendingBits = have;
      carry = sum;
    }

    Wide finish() {
      limbs[next] = (pending | carry << pendingBits) & MASK;
      limbs[next + 1] = carry >> (BITS - pendingBits) & MASK;
      return Wide.ofComplement(1, limbs);
    }
  }
}
