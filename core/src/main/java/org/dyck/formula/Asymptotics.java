package org.dyck.formula;

import java.math.BigDecimal;
import java.util.Optional;
import org.dyck.formula.growth.Law;

/**
 * How terms grow: a(n) ~ constant·rateⁿ·n^power. A number is rounded to the digits that were asked
 * for, and is shorter only if it is exact. An estimate has only the digits on which an
 * extrapolation of the terms has settled.
 *
 * @param power a whole number or a fraction, such as {@code -3/2}, or else a decimal
 * @param period the law holds for the terms with n ≡ remainder modulo this
 * @since 1.2
 */
public record Asymptotics(
    BigDecimal rate,
    Optional<String> power,
    Optional<BigDecimal> constant,
    int period,
    int remainder) {
  /** Returns the statement, as in {@code a(n) ~ 0.564190 * 4^n / n^(3/2)}. */
  @Override
  public String toString() {
    String where = Law.where(period, remainder);
    if (power.isEmpty()) {
      return "a(n)^(1/n) -> " + rate.toPlainString() + where;
    }
    String size = power.get().replace("-", "");
    String factors = rate.toPlainString().equals("1") ? "" : " * " + rate.toPlainString() + "^n";
    if (!size.equals("0")) {
      factors +=
          (power.get().startsWith("-") ? " / n" : " * n")
              + (size.equals("1") ? "" : size.contains("/") ? "^(" + size + ")" : "^" + size);
    }
    return constant
            .map(c -> "a(n) ~ " + c.toString().replace("E+", "e").replace('E', 'e'))
            .orElse("a(n) grows like c")
        + factors
        + where;
  }
}
