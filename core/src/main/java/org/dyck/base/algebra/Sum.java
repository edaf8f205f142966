package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.List;
import org.dyck.base.arithmetic.Decimal;

/** Writes a sum of products, with no needless sign, factor or bracket. */
public final class Sum {
  /** A coefficient times some powers, which may be none. */
  public record Monomial(BigInteger coefficient, String powers) {}

  private final StringBuilder text = new StringBuilder();

  public static String of(List<Monomial> monomials) {
    return new Sum().add(monomials, "").toString();
  }

  public static String power(String variable, int exponent) {
    if (exponent == 0) {
      return "";
    }
    return exponent == 1
        ? variable
        : variable + (exponent < 0 ? "^(" + exponent + ")" : "^" + exponent);
  }

  public static String product(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + "*" + second;
  }

  /** Adds a polynomial times a factor. If that needs brackets, the first sign comes out of them. */
  public Sum add(List<Monomial> polynomial, String factor) {
    if (polynomial.size() > 1 && !factor.isEmpty()) {
      BigInteger sign = BigInteger.valueOf(polynomial.get(0).coefficient.signum());
      String inner =
          of(
              polynomial.stream()
                  .map(part -> new Monomial(part.coefficient.multiply(sign), part.powers))
                  .toList());
      return add(sign, "(" + inner + ")*" + factor);
    }
    for (Monomial part : polynomial) {
      add(part.coefficient, product(part.powers, factor));
    }
    return this;
  }

  public Sum add(BigInteger coefficient, String factor) {
    if (text.isEmpty()) {
      text.append(coefficient.signum() < 0 ? "-" : "");
    } else {
      text.append(coefficient.signum() < 0 ? " - " : " + ");
    }
    boolean isUnit = coefficient.abs().equals(BigInteger.ONE) && !factor.isEmpty();
    text.append(isUnit ? factor : product(Decimal.format(coefficient.abs()), factor));
    return this;
  }

  @Override
  public String toString() {
    return text.isEmpty() ? "0" : text.toString();
  }
}
