package org.dyck.base.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A mutable natural number, for the inner loops where {@link BigInteger} would allocate at every
 * step. Limbs and multipliers have 62 bits, so sums of two fit a signed long.
 */
public final class Limbs {
  /** Multipliers and divisors must be below 2^BITS. */
  public static final int BITS = 62;

  static final long MASK = (1L << BITS) - 1;

  private long[] limbs;

  /** Limbs from here on are zero. */
  private int length;

  /** Starts as a non-negative {@code value}, with room for numbers of {@code capacity} bits. */
  public Limbs(long value, int capacity) {
    limbs = new long[capacity / BITS + 3];
    limbs[0] = value;
    length = 1;
  }

  /** Starts as a non-negative {@code value}, with room for numbers of {@code capacity} bits. */
  public Limbs(BigInteger value, int capacity) {
    this(0, capacity);
    Wide wide = Wide.of(value);
    System.arraycopy(wide.limbs, 0, limbs, 0, wide.length);
    length = Math.max(1, wide.length);
  }

  /** Starts as a non-negative value. */
  public Limbs(Wide value) {
    length = Math.max(1, value.length);
    limbs = new long[length + 4];
    System.arraycopy(value.limbs, 0, limbs, 0, value.length);
  }

  /** Returns the value. */
  public BigInteger toBigInteger() {
    return new Wide(1, limbs, length).toBigInteger();
  }

  /** Returns the value. */
  public Wide toWide() {
    return new Wide(1, Arrays.copyOf(limbs, length), length);
  }

  /** Returns the number that has some digits of up to 56 bits, lowest first. */
  public static BigInteger ofDigits(long[] digits, int bits) {
    byte[] bytes = new byte[digits.length * bits / Byte.SIZE + 1];
    int at = bytes.length;
    long pending = 0;
    int have = 0;
    for (long digit : digits) {
      pending |= digit << have;
      for (have += bits; have >= Byte.SIZE; have -= Byte.SIZE, pending >>>= Byte.SIZE) {
        bytes[--at] = (byte) pending;
      }
    }
    bytes[0] = (byte) pending;
    return new BigInteger(1, bytes);
  }

  /** Undoes {@link #ofDigits}, for a value that so many digits hold. */
  public static long[] toDigits(BigInteger value, int bits, int count) {
    byte[] bytes = value.toByteArray();
    long[] digits = new long[count];
    long pending = 0;
    for (int k = 0, at = bytes.length, have = 0; k < count; k++, have -= bits, pending >>>= bits) {
      for (; have < bits; have += Byte.SIZE) {
        pending |= at > 0 ? (bytes[--at] & 0xFFL) << have : 0;
      }
      digits[k] = pending & ((1L << bits) - 1);
    }
    return digits;
  }

  /** Multiplies this by m. */
  public void multiply(long m) {
    multiplyAndAdd(m, 0);
  }

  /** Sets this to this·m + addend, for an addend from 0 to 2^63 − 2. */
  public void multiplyAndAdd(long m, long addend) {
    reserve(length + 2);
    long carry = addend;
    for (int i = 0; i < length; i++) {
      long sum = (limbs[i] * m & MASK) + carry;
      carry = high(limbs[i], m) + (sum >>> BITS);
      limbs[i] = sum & MASK;
    }
    limbs[length++] = carry;
    trim();
  }

  /** Sets this to this·m + other·n. */
  public void multiplyAndAdd(long m, Limbs other, long n) {
    length = Math.max(length, other.length) + 1;
    reserve(length + 2);
    other.reserve(length);
    long carry = 0;
    for (int i = 0; i < length; i++) {
      // Unsigned, the sum is below 2^64.
      long sum = (limbs[i] * m & MASK) + (other.limbs[i] * n & MASK) + carry;
      carry = high(limbs[i], m) + high(other.limbs[i], n) + (sum >>> BITS);
      limbs[i] = sum & MASK;
    }
    limbs[length++] = carry;
    trim();
  }

  /**
   * Sets total ← total + this·t/q, and this ← this·p/q, in one pass. Both results must be whole and
   * not negative, with 0 ≤ p ≤ q and |t| ≤ q.
   */
  public void apportion(long p, long q, long t, Limbs total) {
    // After cancelling the twos common to p, q and t, let q = 2^s·u with u odd. If s > 0, then p or
    // t is odd, so 2^s divides x, this number. With N = 2^(62·length), let y ≡ (x/2^s)·u⁻¹ (mod N),
    // found limb by limb from the low end. Then y·p ≡ x·p/q and y·|t| ≡ x·|t|/q (mod N). Both right
    // sides are whole and at most x < N, so the congruences are equalities.
    int common = Long.numberOfTrailingZeros(p | q | t);
    long keep = p >> common;
    long give = Math.abs(t) >> common;
    long sign = Long.signum(t);
    int shift = Long.numberOfTrailingZeros(q) - common;
    long odd = q >> (common + shift);
    long inverse = inverse(odd);
    long[] sum = total.limbs;
    long borrow = 0;
    long keepCarry = 0;
    long giveCarry = 0;
    long sumCarry = 0;
    for (int i = 0; i < length; i++) {
      long limb = ((limbs[i] >>> shift | limbs[i + 1] << (BITS - shift)) & MASK) - borrow;
      long quotient = limb * inverse & MASK;
      borrow = high(quotient, odd) + (limb >>> 63);
      long kept = (quotient * keep & MASK) + keepCarry;
      keepCarry = high(quotient, keep) + (kept >>> BITS);
      limbs[i] = kept & MASK;
      long given = (quotient * give & MASK) + giveCarry;
      giveCarry = high(quotient, give) + (given >>> BITS);
      sumCarry += sum[i] + sign * (given & MASK);
      sum[i] = sumCarry & MASK;
      sumCarry >>= BITS;
    }
    int end = length;
    for (; sumCarry != 0; end++) {
      sumCarry += sum[end];
      sum[end] = sumCarry & MASK;
      sumCarry >>= BITS;
    }
    total.length = Math.max(total.length, end);
    total.trim();
    trim();
  }

  /** Sets (x, y, z) ← (x·a, y·b, z·b + x·c), in one pass. */
  public static void multiply(Limbs x, Limbs y, Limbs z, long a, long b, long c) {
    int length = Math.max(x.length, Math.max(y.length, z.length));
    long[] xs = x.grow(length + 2);
    long[] ys = y.grow(length + 2);
    long[] zs = z.grow(length + 2);
    long xCarry = 0;
    long yCarry = 0;
    long zCarry = 0;
    for (int i = 0; i < length; i++) {
      long limb = xs[i];
      zCarry += (zs[i] * b & MASK) + (limb * c & MASK);
      long above = high(zs[i], b) + high(limb, c);
      zs[i] = zCarry & MASK;
      zCarry = above + (zCarry >>> BITS);
      xCarry += limb * a & MASK;
      xs[i] = xCarry & MASK;
      xCarry = high(limb, a) + (xCarry >>> BITS);
      limb = ys[i];
      yCarry += limb * b & MASK;
      ys[i] = yCarry & MASK;
      yCarry = high(limb, b) + (yCarry >>> BITS);
    }
    xs[length] = xCarry;
    ys[length] = yCarry;
    zs[length] = zCarry & MASK;
    zs[length + 1] = zCarry >>> BITS;
    x.trim();
    y.trim();
    z.trim();
  }

  /**
   * Sets (x, v) ← (x·a − v·b, v·c) in one pass, where x may not turn negative. It leaves out low
   * limbs of both, as long as v keeps at least so many bits.
   */
  public static void narrow(Limbs x, Limbs v, long a, long b, long c, int keptBits) {
    int bits =
        (v.length - 1) * BITS
            + 2 * Long.SIZE
            - 1
            - Long.numberOfLeadingZeros(v.limbs[v.length - 1])
            - Long.numberOfLeadingZeros(c);
    int dropped = Math.max(0, (bits - keptBits) / BITS);
    int length = Math.max(x.length, v.length);
    long[] xs = x.grow(length + 1);
    long[] vs = v.grow(length + 1);
    long xCarry = 0;
    long vCarry = 0;
    for (int i = 0; i < length; i++) {
      long limb = vs[i];
      xCarry += (xs[i] * a & MASK) - (limb * b & MASK);
      long above = high(xs[i], a) - high(limb, b);
      vCarry += limb * c & MASK;
      xs[Math.max(0, i - dropped)] = xCarry & MASK;
      vs[Math.max(0, i - dropped)] = vCarry & MASK;
      xCarry = above + (xCarry >> BITS);
      vCarry = high(limb, c) + (vCarry >>> BITS);
    }
    for (int i = length - dropped; i <= length; i++, xCarry = 0, vCarry = 0) {
      xs[i] = xCarry;
      vs[i] = vCarry;
    }
    x.trim();
    v.trim();
  }

  /** Takes leading zeros on, up to a length. */
  private long[] grow(int count) {
    reserve(count);
    length = count;
    return limbs;
  }

  /** Divides this by an odd number that divides it, from the low end. */
  public void divide(long odd) {
    long inverse = inverse(odd);
    long borrow = 0;
    for (int i = 0; i < length; i++) {
      long limb = limbs[i] - borrow;
      limbs[i] = limb * inverse & MASK;
      borrow = high(limbs[i], odd) + (limb >>> 63);
    }
    if (borrow != 0) {
      throw new AssertionError(odd + " is not a factor");
    }
    trim();
  }

  /** Returns this/whole, which must be below 2, to within 2^-50. */
  public double fractionOf(Limbs whole) {
    int top = whole.length - 1;
    reserve(whole.length);
    return (leading(top) + (length > whole.length ? 0x1p62 : 0)) / whole.leading(top);
  }

  private double leading(int top) {
    return (double) limbs[top] + (top == 0 ? 0 : (double) limbs[top - 1] * 0x1p-62);
  }

  private void reserve(int count) {
    if (limbs.length < count) {
      limbs = Arrays.copyOf(limbs, count + count / 4 + 8);
    }
  }

  private void trim() {
    while (length > 1 && limbs[length - 1] == 0) {
      length--;
    }
  }

  /** Returns x·y / 2^62, rounded down. */
  static long high(long x, long y) {
    return Multiplier.multiplyHigh(x << 1, y << 1);
  }

  /**
   * The inverse of an odd number modulo 2^64. Each round doubles the five right bits of the seed.
   */
  private static long inverse(long odd) {
    long inverse = (3 * odd) ^ 2;
    for (int round = 0; round < 4; round++) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }
}
