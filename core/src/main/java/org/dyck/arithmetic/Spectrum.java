package org.dyck.arithmetic;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * An integer as the transform of its digits, where multiplication is pointwise.
 *
 * <p>The digits are the coefficients of a real polynomial of degree below 2n. Modulo x^n − i,
 * digits j and n + j become the real and imaginary parts of point j, and nothing is lost.
 */
final class Spectrum {
  private static final VarHandle BIG_ENDIAN =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  /** Where the polynomial is evaluated, modulo 2^64, for the check. Odd, with a long period. */
  private static final long CHECK_POINT = 0x9E3779B97F4A7C15L;

  /** Adding this to a double below 2^51 leaves the nearest integer in its low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  private final Fft fft;
  private final int digitBits;
  private final double[] points;
  private long check;

  private Spectrum(Fft fft, int digitBits, double[] points, long check) {
    this.fft = fft;
    this.digitBits = digitBits;
    this.points = points;
    this.check = check;
  }

  /** Transforms a value, cut into digits from −2^(b−1) to 2^(b−1). */
  static Spectrum of(BigInteger value, Fft fft, int digitBits) {
    int n = fft.length();
    double[] points = new double[2 * n];
    byte[] bytes = value.toByteArray();
    int digits = value.bitLength() / digitBits + 1;
    long check = 0;
    long power = 1;
    long carry = 0;
    long bit = 0;
    for (int j = 0; j < digits; j++, bit += digitBits) {
      // Read as signed, a digit with its top bit set is too low by 2^b: the next one makes up.
      long signed = window(bytes, (int) (bit >>> 3)) << (64 - digitBits - (bit & 7)) >> -digitBits;
      long digit = signed + carry;
      carry = signed >>> 63;
      points[j < n ? 2 * j : 2 * (j - n) + 1] =
          Double.longBitsToDouble(ROUNDER_BITS + digit) - ROUNDER;
      check += digit * power;
      power *= CHECK_POINT;
    }
    fft.forward(points);
    return new Spectrum(fft, digitBits, points, check);
  }

  /** The 64 bits of a two's-complement number above its lowest {@code skip} bytes. */
  private static long window(byte[] bytes, int skip) {
    int start = bytes.length - skip - Long.BYTES;
    if (start >= 0) {
      return (long) BIG_ENDIAN.get(bytes, start);
    }
    long window = bytes[0] >> 7;
    for (int i = 0; i < start + Long.BYTES; i++) {
      window = window << 8 | (bytes[i] & 0xFF);
    }
    return window;
  }

  Spectrum copy() {
    return new Spectrum(fft, digitBits, points.clone(), check);
  }

  /** Multiplies this by {@code other}, in place. */
  Spectrum multiply(Spectrum other) {
    double[] x = points;
    double[] y = other.points;
    for (int i = 0; i < x.length; i += 2) {
      double re = x[i] * y[i] - x[i + 1] * y[i + 1];
      double im = x[i] * y[i + 1] + x[i + 1] * y[i];
      x[i] = re;
      x[i + 1] = im;
    }
    check *= other.check;
    return this;
  }

  /** Adds the product of two others to this. */
  void addProduct(Spectrum first, Spectrum second) {
    double[] sum = points;
    double[] x = first.points;
    double[] y = second.points;
    for (int i = 0; i < sum.length; i += 2) {
      double re = x[i] * y[i] - x[i + 1] * y[i + 1];
      double im = x[i] * y[i + 1] + x[i + 1] * y[i];
      sum[i] += re;
      sum[i + 1] += im;
    }
    check += first.check * second.check;
  }

  /** Transforms back, which uses this object up. Returns null if the result fails the check. */
  @Nullable BigInteger toInteger() {
    fft.inverse(points);
    int n = fft.length();
    int bits = digitBits;
    double scale = 1.0 / n;
    long mask = (1L << bits) - 1;
    byte[] bytes = new byte[(int) (2L * n * bits / 8) + Long.BYTES];
    int at = bytes.length - Long.BYTES;
    long found = 0;
    long power = 1;
    long carry = 0;
    long pending = 0;
    int pendingBits = 0;
    for (int part = 0; part < 2; part++) {
      for (int i = part; i < points.length; i += 2) {
        long coefficient = Double.doubleToRawLongBits(points[i] * scale + ROUNDER) - ROUNDER_BITS;
        found += coefficient * power;
        power *= CHECK_POINT;
        carry += coefficient;
        pending |= (carry & mask) << pendingBits;
        carry >>= bits;
        pendingBits += bits;
        BIG_ENDIAN.set(bytes, at, pending);
        at -= pendingBits >>> 3;
        pending >>>= pendingBits & ~7;
        pendingBits &= 7;
      }
    }
    BIG_ENDIAN.set(bytes, at, carry << pendingBits | pending);
    return found == check ? new BigInteger(bytes) : null;
  }
}
