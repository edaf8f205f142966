package org.dyck.base.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A complex number (re + i·im)·2^exponent, rounded to so many bits. A result has the bits of the
 * longer operand. Immutable.
 */
public final class Complex {
  private final BigInteger re;
  private final BigInteger im;
  private final int exponent;
  public final int bits;

  private Complex(BigInteger re, BigInteger im, int exponent, int bits) {
    int excess = Math.max(0, Math.max(re.bitLength(), im.bitLength()) - bits);
    this.re = re.shiftRight(excess);
    this.im = im.shiftRight(excess);
    this.exponent = exponent + excess;
    this.bits = bits;
  }

  public static Complex of(BigInteger number, int bits) {
    return new Complex(number, BigInteger.ZERO, 0, bits);
  }

  public static Complex of(long number, int bits) {
    return of(BigInteger.valueOf(number), bits);
  }

  /** Returns about re + i·im. */
  public static Complex of(double re, double im, int bits) {
    int scale = Math.getExponent(Math.max(Math.abs(re), Math.abs(im))) - 52;
    return new Complex(
        BigInteger.valueOf((long) Math.scalb(re, -scale)),
        BigInteger.valueOf((long) Math.scalb(im, -scale)),
        scale,
        bits);
  }

  /** Returns the coefficients of a polynomial in one variable, from the 0th power up. */
  public static Complex[] coefficients(Polynomial p, Variable v, int bits) {
    return Arrays.stream(p.numbers(v)).map(number -> of(number, bits)).toArray(Complex[]::new);
  }

  /** Returns the point that is j/k of the way round the unit circle. */
  public static Complex turn(int j, int k, int bits) {
    int rest = Math.floorMod(j, k);
    if (2 * rest % k == 0) {
      return of(rest == 0 ? 1 : -1, bits);
    }
    double angle = 2 * Math.PI * rest / k;
    return of(1, bits).root(k, of(Math.cos(angle), Math.sin(angle), bits));
  }

  public Complex withBits(int newBits) {
    return new Complex(re, im, exponent, newBits);
  }

  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** Returns the sign of the real part. */
  public int signum() {
    return re.signum();
  }

  public Complex real() {
    return new Complex(re, BigInteger.ZERO, exponent, bits);
  }

  /** Returns log₂ of the absolute value to the precision of a double; −∞ for 0. */
  public double log2() {
    int dropped = Math.max(0, length() - 60);
    double x = (double) re.shiftRight(dropped).longValue();
    double y = (double) im.shiftRight(dropped).longValue();
    return Math.log(x * x + y * y) / 2 / Math.log(2) + dropped + exponent;
  }

  /** Returns the part of a whole turn from the positive real axis to this, from −1/2 to 1/2. */
  public double angle() {
    int dropped = Math.max(0, length() - 60);
    return Math.atan2(
            (double) im.shiftRight(dropped).longValue(),
            (double) re.shiftRight(dropped).longValue())
        / 2
        / Math.PI;
  }

  private int length() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  /** Returns whether another number agrees with this one in so many bits. */
  public boolean isNear(Complex other, double agreeing) {
    return minus(other).log2() <= log2() - agreeing;
  }

  public Complex plus(Complex other) {
    int most = Math.max(bits, other.bits);
    if (isZero() || other.isZero()) {
      return (isZero() ? other : this).withBits(most);
    }
    int top = Math.max(exponent + length(), other.exponent + other.length());
    int low = Math.max(Math.min(exponent, other.exponent), top - most - 4);
    return new Complex(
        re.shiftLeft(exponent - low).add(other.re.shiftLeft(other.exponent - low)),
        im.shiftLeft(exponent - low).add(other.im.shiftLeft(other.exponent - low)),
        low,
        most);
  }

  public Complex minus(Complex other) {
    return plus(new Complex(other.re.negate(), other.im.negate(), other.exponent, other.bits));
  }

  public Complex times(Complex other) {
    Effort.spend(300 + 2 * Kronecker.steps(length(), other.length()));
    return new Complex(
        Products.multiply(re, other.re).subtract(Products.multiply(im, other.im)),
        Products.multiply(re, other.im).add(Products.multiply(im, other.re)),
        exponent + other.exponent,
        Math.max(bits, other.bits));
  }

  public Complex times(long factor) {
    return times(of(factor, bits));
  }

  /** Returns this times a power of two. */
  public Complex scaled(int power) {
    return new Complex(re, im, exponent + power, bits);
  }

  public Complex conjugate() {
    return new Complex(re, im.negate(), exponent, bits);
  }

  public Complex over(Complex other) {
    boolean isReal = other.im.signum() == 0;
    Complex above = isReal ? this : times(other.conjugate());
    Complex below = isReal ? other : other.times(other.conjugate());
    int most = Math.max(bits, other.bits);
    int shift = Math.max(0, most + below.length() - above.length() + 2);
    Effort.spend(500 + 6 * Kronecker.steps(most, below.length()));
    return new Complex(
        above.re.shiftLeft(shift).divide(below.re),
        above.im.shiftLeft(shift).divide(below.re),
        above.exponent - shift - below.exponent,
        most);
  }

  public Complex over(long divisor) {
    return over(of(divisor, bits));
  }

  /** Returns a whole power, which may be negative. */
  public Complex to(int power) {
    Complex result = of(1, bits);
    for (int bit = Integer.highestOneBit(Math.abs(power)); bit > 0; bit >>= 1) {
      result = result.times(result);
      if ((Math.abs(power) & bit) != 0) {
        result = result.times(this);
      }
    }
    return power < 0 ? of(1, bits).over(result) : result;
  }

  /** Returns a fractional power of a positive number. */
  public Complex to(int above, int below) {
    int common = Divisors.gcd(above, below);
    int degree = below / common;
    double log = log2() / degree;
    Complex guess = of(Math.pow(2, log - Math.floor(log)), 0, bits).scaled((int) Math.floor(log));
    return (degree == 1 ? this : root(degree, guess)).to(above / common);
  }

  /** Each step of Newton's method doubles the right bits of a guess. */
  private Complex root(int degree, Complex guess) {
    Complex root = guess;
    for (int right = 12; right < 2 * bits; right *= 2) {
      root = root.times(degree - 1).plus(over(root.to(degree - 1))).over(degree);
    }
    return root;
  }

  /**
   * Returns Γ(above/below). For s from 0 to 1 it is N^s·e^(−N)·Σ N^k/(s(s + 1)…(s + k)), less a
   * tail below e^(−N), and e^N is a sum of the same kind.
   */
  public static Complex gamma(int above, int below, int bits) {
    if (above <= 0) {
      return gamma(above + below, below, bits).times(below).over(above);
    } else if (above > below) {
      return gamma(above - below, below, bits).times((long) above - below).over(below);
    } else if (above == below) {
      return of(1, bits);
    }
    int n = bits * 7 / 10 + 10;
    Complex sum = of(0, bits + 32);
    Complex exponential = sum;
    Complex term = of(below, sum.bits).over(above);
    Complex plain = of(1, sum.bits);
    for (long k = 1; k < 3L * n; k++) {
      sum = sum.plus(term);
      exponential = exponential.plus(plain);
      term = term.times((long) n * below).over(above + k * below);
      plain = plain.times(n).over(k);
    }
    return of(n, sum.bits).to(above, below).times(sum).over(exponential).withBits(bits);
  }

  /** Returns the first so many coefficients of Taylor's series of a polynomial at this point. */
  public Complex[] taylor(Complex[] polynomial, int count) {
    Complex[] rest = polynomial.clone();
    Complex[] taylor = new Complex[count];
    for (int k = 0; k < count; k++) {
      for (int i = rest.length - 2; i >= k; i--) {
        if (!rest[i + 1].isZero()) {
          rest[i] = rest[i].plus(rest[i + 1].times(this));
        }
      }
      taylor[k] = k < rest.length ? rest[k] : of(0, bits);
    }
    return taylor;
  }

  /** Returns the real part with so many digits. */
  public BigDecimal decimal(int digits) {
    MathContext rounding = new MathContext(digits, RoundingMode.HALF_EVEN);
    if (exponent >= 0) {
      return new BigDecimal(re.shiftLeft(exponent)).round(rounding);
    }
    return new BigDecimal(re).divide(new BigDecimal(BigInteger.ONE.shiftLeft(-exponent)), rounding);
  }

  /**
   * Returns the numerator and the denominator of a fraction that agrees with the real part in so
   * many bits, and has under half as many bits itself; or null. They come from its continued
   * fraction.
   */
  public BigInteger @Nullable [] fraction(int agreeing) {
    BigInteger[] rests = {
      re.abs().shiftLeft(Math.max(0, exponent)), BigInteger.ONE.shiftLeft(Math.max(0, -exponent))
    };
    BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
    BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
    while (rests[1].signum() != 0 && last[0].bitLength() + last[1].bitLength() < agreeing / 2) {
      BigInteger[] division = rests[0].divideAndRemainder(rests[1]);
      rests = new BigInteger[] {rests[1], division[1]};
      BigInteger[] next = {
        division[0].multiply(last[0]).add(before[0]), division[0].multiply(last[1]).add(before[1])
      };
      before = last;
      last = next;
      BigInteger signed = re.signum() < 0 ? last[0].negate() : last[0];
      if (last[0].bitLength() + last[1].bitLength() < agreeing / 2
          && real().isNear(of(signed, bits).over(of(last[1], bits)), agreeing)) {
        return new BigInteger[] {signed, last[1]};
      }
    }
    return null;
  }
}
