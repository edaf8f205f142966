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
    int bytes = (longest(x) + longest(y) + Integer.SIZE) / Byte.SIZE + 1;
    BigInteger first = pack(x, bytes);
    byte[] packed = Products.multiply(first, pack(y, bytes)).toByteArray();
    BigInteger[] product = new BigInteger[x.length + y.length - 1];
    for (int i = 0; i < product.length; i++) {
      int end = Math.max(0, packed.length - i * bytes);
      product[i] = new BigInteger(1, Arrays.copyOfRange(packed, Math.max(0, end - bytes), end));
    }
    return product;
  }

  /** Returns the bits of the longest coefficient. */
  public static int longest(BigInteger[] coefficients) {
    return Arrays.stream(coefficients).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  private static BigInteger pack(BigInteger[] coefficients, int bytes) {
    byte[] packed = new byte[coefficients.length * bytes];
    for (int i = 0; i < coefficients.length; i++) {
      byte[] one = coefficients[i].toByteArray();
      System.arraycopy(one, 0, packed, packed.length - i * bytes - one.length, one.length);
    }
    return new BigInteger(1, packed);
  }
}
