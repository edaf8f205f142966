package org.dyck.formula.growth;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Divisors;
import org.jspecify.annotations.Nullable;

/**
 * The statement that a(n) ~ constant·rateⁿ·n^power for n ≡ remainder modulo the period. An estimate
 * may lack the constant, or the power too.
 */
public record Law(
    int period,
    int remainder,
    BigDecimal rate,
    @Nullable String power,
    @Nullable BigDecimal constant) {
  /** A class of n, with what is said of it. */
  record OnClass<T>(int period, int remainder, T value) {}

  /**
   * Joins the classes of a period that have equal values into as few as can be. Null leaves a class
   * out.
   */
  static <T> List<OnClass<T>> joined(
      int period, IntFunction<@Nullable T> valueAt, BiPredicate<T, T> areEqual) {
    List<@Nullable T> open = new ArrayList<>();
    for (int n = 0; n < period; n++) {
      open.add(valueAt.apply(n));
    }
    List<OnClass<T>> joined = new ArrayList<>();
    for (int part = 1; part <= period; part++) {
      for (int remainder = 0; period % part == 0 && remainder < part; remainder++) {
        T first = open.get(remainder);
        boolean areAlike = first != null;
        for (int n = remainder; first != null && areAlike && n < period; n += part) {
          T other = open.get(n);
          areAlike = other != null && areEqual.test(first, other);
        }
        if (first != null && areAlike) {
          joined.add(new OnClass<>(part, remainder, first));
          for (int n = remainder; n < period; n += part) {
            open.set(n, null);
          }
        }
      }
    }
    return joined;
  }

  /** Returns the end of a sentence that says for which n it holds. */
  public static String where(int period, int remainder) {
    if (period <= 2) {
      return period == 1 ? "" : remainder == 0 ? " for even n" : " for odd n";
    }
    return " for n = " + remainder + " mod " + period;
  }

  /** Writes an exponent that is given in {@link Singularities#UNIT}s, as in {@code -3/2}. */
  static String exponent(int units) {
    int common = Divisors.gcd(units, Singularities.UNIT);
    return units / common + (common == Singularities.UNIT ? "" : "/" + Singularities.UNIT / common);
  }

  /**
   * Rounds a number of which so many bits are right. It is cut short only if all its other digits
   * are 0.
   */
  static BigDecimal shown(Complex value, int bits, int digits) {
    BigDecimal full = value.decimal(bits * 3 / 10).stripTrailingZeros();
    return padded(
        full.round(new MathContext(digits, RoundingMode.HALF_EVEN)),
        full.precision() <= digits ? 0 : digits);
  }

  /** Gives a number so many digits, or for 0 no more than it needs. */
  static BigDecimal padded(BigDecimal rounded, int digits) {
    if (digits > 0) {
      return rounded.setScale(rounded.scale() + digits - rounded.precision());
    }
    BigDecimal shortest = rounded.stripTrailingZeros();
    return shortest.scale() < 0 && shortest.scale() > -6 ? shortest.setScale(0) : shortest;
  }
}
