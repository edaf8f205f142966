package org.dyck.base.algebra;

import java.math.BigInteger;

/** Arithmetic modulo a number from 2 to 2^62, on residues from 0 up. */
public final class Modulus {
  public static final long MOST = 1L << 62;

  /** Below 2 to this power, a double holds a product's quotient to within a half. */
  public static final int SHORT_BITS = 50;

  private static final int PIECE_BITS = 21;

  public final long value;
  private final double reciprocal;

  public Modulus(long value) {
    this.value = value;
    reciprocal = 1.0 / (double) value;
  }

  public long of(BigInteger number) {
    return number.mod(BigInteger.valueOf(value)).longValue();
  }

  public long plus(long a, long b) {
    return lifted(a + b - value);
  }

  public long times(long a, long b) {
    if (value >>> SHORT_BITS == 0) {
      return remainder(a * b, (double) a * (double) b);
    }
    long product = 0;
    for (int shift = 2 * PIECE_BITS; shift >= 0; shift -= PIECE_BITS) {
      long piece = (b >>> shift) & ((1L << PIECE_BITS) - 1);
      product =
          remainder(
              (product << PIECE_BITS) + a * piece,
              (double) product * (1 << PIECE_BITS) + (double) a * (double) piece);
    }
    return product;
  }

  /**
   * Takes a number's low 64 bits and its size. With the nearest quotient, what is left fits a long.
   */
  private long remainder(long low, double size) {
    long quotient = (long) (size * reciprocal + 0.5);
    return lifted(low - quotient * value);
  }

  private long lifted(long residue) {
    return residue + (value & (residue >> (Long.SIZE - 1)));
  }

  public long inverse(long residue) {
    return BigInteger.valueOf(residue).modInverse(BigInteger.valueOf(value)).longValue();
  }

  /** The test is Miller and Rabin's, to the bases that are known to settle it below 2^64. */
  public boolean isPrime() {
    int twos = Long.numberOfTrailingZeros(value - 1);
    for (long base : new long[] {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}) {
      if (value % base == 0) {
        return value == base;
      }
      long power =
          BigInteger.valueOf(base)
              .modPow(BigInteger.valueOf((value - 1) >> twos), BigInteger.valueOf(value))
              .longValue();
      boolean passes = power == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = power == value - 1;
        power = times(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** Returns the arithmetic of the greatest prime below this modulus. */
  public Modulus primeBelow() {
    Modulus candidate = new Modulus(value - 1);
    while (!candidate.isPrime()) {
      candidate = new Modulus(candidate.value - 1);
    }
    return candidate;
  }
}
