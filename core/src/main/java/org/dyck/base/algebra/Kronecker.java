package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Effort;

/**
 * Products of polynomials by Kronecker's substitution: the coefficients are laid side by side in
 * one long number, so far apart that those of the product cannot overlap.
 */
public final class Kronecker {
  private Kronecker() {}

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
    return unpack(Products.multiply(first, x == y ? first : pack(y, to, bytes)), from, to, bytes);
  }

  private static BigInteger[] unpack(BigInteger number, int from, int to, int bytes) {
    byte[] packed = number.toByteArray();
    BigInteger[] product = new BigInteger[to - from];
    for (int i = from; i < to; i++) {
      int end = Math.max(0, packed.length - i * bytes);
      product[i - from] =
          new BigInteger(1, Arrays.copyOfRange(packed, Math.max(0, end - bytes), end));
    }
    return product;
  }

  /** Returns the first so many coefficients of a product whose factors may have any signs. */
  public static BigInteger[] multiplySigned(BigInteger[] x, BigInteger[] y, int count) {
    int bytes = (longest(x) + longest(y) + Integer.SIZE) / Byte.SIZE + 1;
    Effort.spend((200L + 40L * bytes) * (x.length + y.length));
    // Half a slot is added to each coefficient, so that none borrows from the next.
    BigInteger half = BigInteger.ONE.shiftLeft(bytes * Byte.SIZE - 1);
    BigInteger[] halves =
        new BigInteger[Math.max(count, Math.min(count, x.length) + Math.min(count, y.length))];
    Arrays.fill(halves, half);
    BigInteger product =
        Products.multiply(packSigned(x, count, bytes), packSigned(y, count, bytes));
    BigInteger[] coefficients =
        unpack(product.add(pack(halves, halves.length, bytes)), 0, count, bytes);
    Arrays.setAll(coefficients, i -> coefficients[i].subtract(half));
    return coefficients;
  }

  private static BigInteger packSigned(BigInteger[] coefficients, int most, int bytes) {
    BigInteger[] positive = new BigInteger[coefficients.length];
    BigInteger[] negative = new BigInteger[coefficients.length];
    Arrays.setAll(positive, i -> coefficients[i].max(BigInteger.ZERO));
    Arrays.setAll(negative, i -> positive[i].subtract(coefficients[i]));
    return pack(positive, most, bytes).subtract(pack(negative, most, bytes));
  }

  /** Returns the bits of the longest coefficient. */
  public static int longest(BigInteger[] coefficients) {
    int longest = 0;
    for (BigInteger coefficient : coefficients) {
      longest = Math.max(longest, coefficient.bitLength());
    }
    return longest;
  }

  /** Returns about the nanoseconds of one product of numbers with so many bits. */
  static long steps(int first, int second) {
    long shorter = Math.max(0, Math.min(first, second));
    return 40 + (Math.max(first, second) / Long.SIZE + 1) * Math.min(400, 2 + shorter / Long.SIZE);
  }

  private static BigInteger pack(BigInteger[] coefficients, int most, int bytes) {
    int count = Math.min(most, coefficients.length);
    byte[] packed = new byte[count * bytes];
    for (int i = 0; i < count; i++) {
      byte[] one = coefficients[i].toByteArray();
      // A coefficient that fills its slot has a byte for its sign besides.
      int length = Math.min(bytes, one.length);
      System.arraycopy(
          one, one.length - length, packed, packed.length - i * bytes - length, length);
    }
    return new BigInteger(1, packed);
  }
}
