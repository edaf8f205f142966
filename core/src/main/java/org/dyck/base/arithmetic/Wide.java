package org.dyck.base.arithmetic;

import static org.dyck.base.arithmetic.Limbs.BITS;
import static org.dyck.base.arithmetic.Limbs.MASK;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * An immutable integer in the form that products read and write, so that a tree of products never
 * passes through {@link BigInteger}: a sign, and limbs of {@link Limbs#BITS} bits, lowest first.
 */
public final class Wide {
  /** The limbs from {@link #length} on mean nothing. */
  final long[] limbs;

  final int length;
  final int sign;

  /** See {@link Residue}; -1 until it is first needed. */
  private volatile long residue = -1;

  /** Takes the array over. */
  Wide(int sign, long[] limbs, int length) {
    while (length > 0 && limbs[length - 1] == 0) {
      length--;
    }
    this.limbs = limbs;
    this.length = length;
    this.sign = length == 0 ? 0 : sign;
  }

  /** Returns a value above {@link Long#MIN_VALUE}. */
  public static Wide of(long value) {
    long size = Math.abs(value);
    return new Wide(Long.signum(value), new long[] {size & MASK, size >>> BITS}, 2);
  }

  /** Returns the same integer. */
  public static Wide of(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    ByteBuffer words = ByteBuffer.wrap(bytes);
    long[] limbs = new long[value.bitLength() / BITS + 1];
    for (int i = 0; i < limbs.length; i++) {
      long bit = (long) i * BITS;
      int last = bytes.length - 1 - (int) (bit >>> 3);
      long low = last < 0 ? 0 : bytes[last] & 0xFF;
      long high = 0;
      if (last >= Long.BYTES) {
        high = words.getLong(last - Long.BYTES);
      } else {
        for (int k = 0; k < last; k++) {
          high = high << 8 | (bytes[k] & 0xFF);
        }
      }
      limbs[i] = (low >>> (bit & 7) | high << (8 - (bit & 7))) & MASK;
    }
    return new Wide(value.signum(), limbs, limbs.length);
  }

  /** Takes over limbs that hold {@code sign} times a value, in two's complement. */
  static Wide ofComplement(int sign, long[] limbs) {
    boolean negative = limbs[limbs.length - 1] >>> (BITS - 1) != 0;
    if (negative) {
      negate(limbs);
    }
    return new Wide(negative ? -sign : sign, limbs, limbs.length);
  }

  /** Returns the same integer. */
  public BigInteger toBigInteger() {
    int words = (bitLength() + Long.SIZE - 1) / Long.SIZE;
    ByteBuffer bytes = ByteBuffer.allocate(words * Long.BYTES);
    for (int i = 0, at = 0, shift = 0; i < words; i++, at++, shift += Long.SIZE - BITS) {
      if (shift == BITS) {
        shift = 0;
        at++;
      }
      bytes.putLong(
          (words - 1 - i) * Long.BYTES, limbs[at] >>> shift | limb(at + 1) << (BITS - shift));
    }
    return new BigInteger(sign, bytes.array());
  }

  /** Returns −1, 0 or 1. */
  public int signum() {
    return sign;
  }

  /** Returns the bits of the absolute value. */
  public int bitLength() {
    return length == 0
        ? 0
        : (length - 1) * BITS + Long.SIZE - Long.numberOfLeadingZeros(limbs[length - 1]);
  }

  /** Returns how often 2 divides this; for 0, {@link Integer#MAX_VALUE}. */
  public int twos() {
    for (int i = 0; i < length; i++) {
      if (limbs[i] != 0) {
        return i * BITS + Long.numberOfTrailingZeros(limbs[i]);
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Returns this/2^bits, rounded towards 0. */
  public Wide shiftRight(int bits) {
    int skipped = Math.min(length, bits / BITS);
    int shift = bits % BITS;
    long[] shifted = new long[length - skipped];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = (limbs[skipped + i] >>> shift | limb(skipped + i + 1) << (BITS - shift)) & MASK;
    }
    return new Wide(sign, shifted, shifted.length);
  }

  Wide plus(Wide other) {
    return Schoolbook.sum(new Wide[] {this, of(1), other, of(1)});
  }

  /** Returns this·factor. */
  public Wide times(long factor) {
    return factor == 1 ? this : Schoolbook.sum(new Wide[] {this, of(factor)});
  }

  /** Returns this/2^bits, which must be below 2^1000, to within 2^-52 of its value. */
  public double scaledDown(int bits) {
    return length == 0 ? 0 : sign * Math.scalb(leading(), (length - 1) * BITS - bits);
  }

  /** Returns log₂ |this| to the precision of a double; −∞ for 0. */
  public double log2() {
    return length == 0
        ? Double.NEGATIVE_INFINITY
        : Math.log(leading()) / Math.log(2) + (length - 1) * BITS;
  }

  private double leading() {
    return (double) limbs[length - 1] + (length == 1 ? 0 : (double) limbs[length - 2] * 0x1p-62);
  }

  long limb(int index) {
    return index < length ? limbs[index] : 0;
  }

  long residue() {
    long known = residue;
    if (known < 0) {
      known = Residue.of(this);
      residue = known;
    }
    return known;
  }

  /** Negates limbs in two's complement. */
  static void negate(long[] limbs) {
    long borrow = 0;
    for (int i = 0; i < limbs.length; i++) {
      borrow -= limbs[i];
      limbs[i] = borrow & MASK;
      borrow >>= BITS;
    }
  }
}
