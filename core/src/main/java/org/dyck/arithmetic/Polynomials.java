package org.dyck.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Products of polynomials by Kronecker's substitution: the coefficients are laid side by side in
 * one long number, so far apart that those of the product cannot overlap.
 */
public final class Polynomials {
  private Polynomials() {}

  /** Takes and returns coefficients, lowest first. None may be negative. */
  public static BigInteger[] multiply(BigInteger[] x, BigInteger[] y) {
    int sumBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(x.length, y.length));
    int bytes = (longest(x) + longest(y) + sumBits) / Byte.SIZE + 1;
    return multiply(x, y, 0, x.length + y.length - 1, bytes);
  }

  /**
   * Returns the product's coefficients from {@code from} up to {@code to}. Carries only go up, so
   * it is enough that the coefficients below {@code to} fit so many bytes, with a bit to spare.
   */
  public static BigInteger[] multiply(BigInteger[] x, BigInteger[] y, int from, int to, int bytes) {
    BigInteger first = pack(x, to, bytes);
    byte[] packed = Products.multiply(first, x == y ? first : pack(y, to, bytes)).toByteArray();
    BigInteger[] product = new BigInteger[to - from];
    for (int i = from; i < to; i++) {
      int end = Math.max(0, packed.length - i * bytes);
      product[i - from] =
          new BigInteger(1, Arrays.copyOfRange(packed, Math.max(0, end - bytes), end));
    }
    return product;
  }

  /** Returns the bits of the longest coefficient. */
  public static int longest(BigInteger[] coefficients) {
    return Arrays.stream(coefficients).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  private static BigInteger pack(BigInteger[] coefficients, int most, int bytes) {
    int count = Math.min(most, coefficients.length);
    byte[] packed = new byte[count * bytes];
    for (int i = 0; i < count; i++) {
      byte[] one = coefficients[i].toByteArray();
      System.arraycopy(one, 0, packed, packed.length - i * bytes - one.length, one.length);
    }
    return new BigInteger(1, packed);
  }
}
