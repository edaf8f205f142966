package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial with whole coefficients in any variables, whose powers may be negative. Immutable.
 *
 * <p>It is a number, or else Σ parts[i]·v^(low + i) for its outermost variable v, where the parts
 * have only inner variables, the first and the last part are not 0, and v does occur. So equal
 * polynomials are held alike.
 */
public final class Polynomial {
  private static final Polynomial[] NO_PARTS = {};

  /** The variable of a number, which is inside all others. */
  private static final Variable NONE = new Variable(-1, "");

  public static final Polynomial ZERO = new Polynomial(BigInteger.ZERO, NONE, 0, NO_PARTS);
  public static final Polynomial ONE = of(1);

  private final BigInteger number;
  final Variable outer;
  final int low;
  final Polynomial[] parts;

  private Polynomial(BigInteger number, Variable outer, int low, Polynomial[] parts) {
    this.number = number;
    this.outer = outer;
    this.low = low;
    this.parts = parts;
  }

  public static Polynomial of(long number) {
    return of(BigInteger.valueOf(number));
  }

  public static Polynomial of(BigInteger number) {
    return number.signum() == 0 ? ZERO : new Polynomial(number, NONE, 0, NO_PARTS);
  }

  /** Returns Σ numbers[i]·v^i. */
  public static Polynomial of(Variable v, BigInteger[] numbers) {
    Polynomial[] parts = new Polynomial[numbers.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(numbers[i]);
    }
    return of(v, 0, parts);
  }

  /** Returns Σ parts[i]·v^(low + i), for parts that have only variables inside v. */
  public static Polynomial of(Variable v, int low, Polynomial... parts) {
    int from = 0;
    int to = parts.length;
    while (from < to && parts[to - 1].isZero()) {
      to--;
    }
    while (from < to && parts[from].isZero()) {
      from++;
    }
    if (from == to) {
      return ZERO;
    } else if (to - from == 1 && low + from == 0) {
      return parts[from];
    }
    return new Polynomial(BigInteger.ZERO, v, low + from, Arrays.copyOfRange(parts, from, to));
  }

  public boolean isZero() {
    return isNumber() && number.signum() == 0;
  }

  public boolean isNumber() {
    return parts.length == 0;
  }

  /** Returns the value of a polynomial that is a number. */
  public BigInteger number() {
    if (!isNumber()) {
      throw new IllegalStateException(this + " is no number");
    }
    return number;
  }

  public boolean has(Variable v) {
    return degree(v) > 0 || (!isZero() && valuation(v) < 0);
  }

  /** Returns the highest power of a variable, or {@link Integer#MIN_VALUE} for 0. */
  public int degree(Variable v) {
    if (outer.rank() <= v.rank()) {
      return isZero() ? Integer.MIN_VALUE : outer.rank() < v.rank() ? 0 : low + parts.length - 1;
    }
    int degree = Integer.MIN_VALUE;
    for (Polynomial part : parts) {
      degree = Math.max(degree, part.degree(v));
    }
    return degree;
  }

  /** Returns the lowest power of a variable, or {@link Integer#MAX_VALUE} for 0. */
  public int valuation(Variable v) {
    if (outer.rank() <= v.rank()) {
      return isZero() ? Integer.MAX_VALUE : outer.rank() < v.rank() ? 0 : low;
    }
    int valuation = Integer.MAX_VALUE;
    for (Polynomial part : parts) {
      valuation = Math.min(valuation, part.valuation(v));
    }
    return valuation;
  }

  /** Returns what multiplies a power of a variable. */
  public Polynomial coefficient(Variable v, int power) {
    if (outer.rank() > v.rank()) {
      return mapped(part -> part.coefficient(v, power));
    } else if (outer.rank() < v.rank()) {
      return power == 0 ? this : ZERO;
    }
    return power >= low && power < low + parts.length ? parts[power - low] : ZERO;
  }

  /** Returns what multiplies the highest power of a variable. */
  public Polynomial leading(Variable v) {
    return coefficient(v, degree(v));
  }

  /** Returns the coefficients from v⁰ up, of a polynomial with no other variable. */
  public BigInteger[] numbers(Variable v) {
    BigInteger[] numbers = new BigInteger[Math.max(0, degree(v) + 1)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = coefficient(v, i).number();
    }
    return numbers;
  }

  /** Returns the sign of the term with the highest powers, taken from the outermost variable in. */
  public int signum() {
    return isNumber() ? number.signum() : parts[parts.length - 1].signum();
  }

  public Polynomial plus(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    } else if (isNumber() && other.isNumber()) {
      return of(number.add(other.number));
    }
    Variable v = outer.rank() > other.outer.rank() ? outer : other.outer;
    int from = Math.min(valuation(v), other.valuation(v));
    Polynomial[] sum = new Polynomial[Math.max(degree(v), other.degree(v)) - from + 1];
    Effort.spend(20L * sum.length);
    for (int i = 0; i < sum.length; i++) {
      sum[i] = coefficient(v, from + i).plus(other.coefficient(v, from + i));
    }
    return of(v, from, sum);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negated());
  }

  public Polynomial negated() {
    return isNumber() ? of(number.negate()) : mapped(Polynomial::negated);
  }

  public Polynomial times(long factor) {
    return times(of(factor));
  }

  public Polynomial times(Polynomial other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    } else if (other.isNumber() && other.number.equals(BigInteger.ONE)) {
      return this;
    } else if (isNumber() && other.isNumber()) {
      Effort.spend(Kronecker.steps(number.bitLength(), other.number.bitLength()));
      return of(Products.multiply(number, other.number));
    } else if (outer.rank() != other.outer.rank()) {
      return outer.rank() > other.outer.rank()
          ? mapped(part -> part.times(other))
          : other.mapped(part -> part.times(this));
    }
    return PolynomialProduct.of(this, other);
  }

  /** Returns a power from 0 up. */
  public Polynomial to(int exponent) {
    Polynomial power = ONE;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = power.times(power);
      if ((exponent & bit) != 0) {
        power = power.times(this);
      }
    }
    return power;
  }

  /** Returns v times the derivative by v, which multiplies each term by its power of v. */
  public Polynomial theta(Variable v) {
    if (outer.rank() != v.rank()) {
      return outer.rank() < v.rank() ? ZERO : mapped(part -> part.theta(v));
    }
    Polynomial[] scaled = new Polynomial[parts.length];
    for (int i = 0; i < parts.length; i++) {
      scaled[i] = parts[i].times((long) low + i);
    }
    return of(v, low, scaled);
  }

  public Polynomial derivative(Variable v) {
    return theta(v).times(v.to(-1));
  }

  /** Drops the terms that have this power of a variable, or a higher one. */
  public Polynomial below(Variable v, int power) {
    if (outer.rank() > v.rank()) {
      return mapped(part -> part.below(v, power));
    } else if (outer.rank() < v.rank()) {
      return power > 0 ? this : ZERO;
    }
    return of(v, low, Arrays.copyOf(parts, Math.max(0, Math.min(parts.length, power - low))));
  }

  /** Puts a value in the place of a variable. If that has negative powers, the value must be 1. */
  public Polynomial with(Variable v, Polynomial value) {
    if (!has(v)) {
      return this;
    }
    Polynomial sum = ZERO;
    int lowest = valuation(v);
    for (int power = degree(v); power >= lowest; power--) {
      sum = sum.times(value).plus(coefficient(v, power));
    }
    return sum.times(value.to(Math.max(0, lowest)));
  }

  /** Returns Σ c(offset + period·m)·v^m, where c(n) multiplies vⁿ here. */
  public Polynomial section(Variable v, int period, int offset) {
    if (outer.rank() > v.rank()) {
      return mapped(part -> part.section(v, period, offset));
    } else if (isZero()) {
      return ZERO;
    }
    int first = Math.floorDiv(valuation(v) - offset, period);
    Polynomial[] kept = new Polynomial[Math.floorDiv(degree(v) - offset, period) - first + 1];
    for (int m = 0; m < kept.length; m++) {
      kept[m] = coefficient(v, offset + period * (first + m));
    }
    return of(v, first, kept);
  }

  /** Returns the greatest number that divides all the coefficients. */
  public BigInteger content() {
    return content(BigInteger.ZERO);
  }

  private BigInteger content(BigInteger before) {
    BigInteger common = before.gcd(number);
    for (int i = 0; i < parts.length && !common.equals(BigInteger.ONE); i++) {
      common = parts[i].content(common);
    }
    return common;
  }

  /** Returns the bits of the longest coefficient. */
  public int bits() {
    int bits = number.bitLength();
    for (Polynomial part : parts) {
      bits = Math.max(bits, part.bits());
    }
    return bits;
  }

  /** Returns whether no coefficient is negative. */
  public boolean isNatural() {
    boolean isNatural = number.signum() >= 0;
    for (Polynomial part : parts) {
      isNatural &= part.isNatural();
    }
    return isNatural;
  }

  Polynomial mapped(UnaryOperator<Polynomial> change) {
    Polynomial[] changed = new Polynomial[parts.length];
    for (int i = 0; i < parts.length; i++) {
      changed[i] = change.apply(parts[i]);
    }
    return of(outer, low, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial p
        && number.equals(p.number)
        && outer.rank() == p.outer.rank()
        && low == p.low
        && Arrays.equals(parts, p.parts);
  }

  @Override
  public int hashCode() {
    return number.hashCode() + 31 * (outer.rank() + 31 * (low + 31 * Arrays.hashCode(parts)));
  }

  /** Returns the terms by falling powers, as Sage and PARI/GP read them. */
  @Override
  public String toString() {
    return Sum.falling(this);
  }
}
