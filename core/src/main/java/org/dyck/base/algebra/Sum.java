package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dyck.base.arithmetic.Decimal;

/**
 * Writes a sum of products, with no needless sign, factor or bracket. All text of polynomials comes
 * from here.
 */
public final class Sum {
  /** A coefficient times some powers, which may be none. */
  private record Monomial(BigInteger coefficient, String powers) {}

  private final StringBuilder text = new StringBuilder();

  /** Writes a polynomial term by term, from its highest powers down. */
  public static String falling(Polynomial p) {
    return new Sum().add(p, "").toString();
  }

  /** Writes a polynomial term by term, from its lowest powers up. */
  public static String rising(Polynomial p) {
    return new Sum().addRising(p, "").toString();
  }

  /**
   * Writes a polynomial by the falling powers of one variable, as in {@code x*A^2 + (x - 1)*A + 1}.
   */
  public static String collected(Polynomial p, Variable v) {
    Sum sum = new Sum();
    for (int power = p.degree(v); power >= 0; power--) {
      sum.add(p.coefficient(v, power), power(v.name(), power));
    }
    return sum.toString();
  }

  public static String power(String variable, long exponent) {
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

  /** Writes one text over another, with the brackets that they need. */
  public static String quotient(String above, String below) {
    if (below.equals("1")) {
      return above;
    }
    return (above.contains(" ") ? "(" + above + ")" : above)
        + "/"
        + (below.contains(" ") || below.contains("*") ? "(" + below + ")" : below);
  }

  /** Adds a polynomial times a factor. If that needs brackets, the first sign comes out of them. */
  public Sum add(Polynomial p, String factor) {
    List<Monomial> terms = monomials(p, "", new ArrayList<>());
    Collections.reverse(terms);
    return add(terms, factor);
  }

  /** The same with the lowest powers first. */
  public Sum addRising(Polynomial p, String factor) {
    return add(monomials(p, "", new ArrayList<>()), factor);
  }

  private Sum add(List<Monomial> terms, String factor) {
    if (terms.size() > 1 && !factor.isEmpty()) {
      BigInteger sign = BigInteger.valueOf(terms.get(0).coefficient.signum());
      Sum inner = new Sum();
      for (Monomial term : terms) {
        inner.add(term.coefficient.multiply(sign), term.powers);
      }
      return add(sign, "(" + inner + ")*" + factor);
    }
    for (Monomial term : terms) {
      add(term.coefficient, product(term.powers, factor));
    }
    return this;
  }

  /** Adds a number times a factor. */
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

  private static List<Monomial> monomials(Polynomial p, String outer, List<Monomial> found) {
    if (p.isNumber() && !p.isZero()) {
      found.add(new Monomial(p.number(), outer));
    }
    for (int i = 0; i < p.parts.length; i++) {
      monomials(p.parts[i], product(power(p.outer.name(), (long) p.low + i), outer), found);
    }
    return found;
  }

  @Override
  public String toString() {
    return text.isEmpty() ? "0" : text.toString();
  }
}
