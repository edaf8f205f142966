package org.dyck.base.algebra;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.work.Effort;
import org.jspecify.annotations.Nullable;

/** Quotients and remainders of {@link Polynomial}s. */
public final class Division {
  private Division() {}

  /** Returns a quotient that is known to be a polynomial. */
  public static Polynomial exact(Polynomial a, Polynomial b) {
    return requireNonNull(quotient(a, b));
  }

  /** Returns a/b, or null if that is no polynomial. A power of a variable divides everything. */
  public static @Nullable Polynomial quotient(Polynomial a, Polynomial b) {
    if (a.isZero() || b.equals(Polynomial.ONE)) {
      return a;
    } else if (a.isNumber() && b.isNumber()) {
      Effort.spend(3 * Kronecker.steps(a.bits() - b.bits(), b.bits()));
      BigInteger[] division = a.number().divideAndRemainder(b.number());
      return division[1].signum() == 0 ? Polynomial.of(division[0]) : null;
    }
    Variable v = a.outer.rank() > b.outer.rank() ? a.outer : b.outer;
    Polynomial[] rest = parts(a, v).clone();
    Polynomial[] divisor = parts(b, v);
    Polynomial[] quotient = new Polynomial[Math.max(0, rest.length - divisor.length + 1)];
    int top = divisor.length - 1;
    for (int i = quotient.length - 1; i >= 0; i--) {
      Polynomial part = quotient(rest[i + top], divisor[top]);
      if (part == null) {
        return null;
      }
      quotient[i] = part;
      Polynomial negated = part.negated();
      for (int j = 0; j < top && !part.isZero(); j++) {
        rest[i + j] = rest[i + j].plus(negated.times(divisor[j]));
      }
    }
    boolean isExact = Polynomial.of(v, 0, Arrays.copyOf(rest, Math.min(top, rest.length))).isZero();
    return isExact ? Polynomial.of(v, a.valuation(v) - b.valuation(v), quotient) : null;
  }

  private static Polynomial[] parts(Polynomial p, Variable v) {
    return p.outer.rank() == v.rank() ? p.parts : new Polynomial[] {p};
  }

  /**
   * Returns the remainder of c^k·a by m as polynomials in v, where c leads m, and k is one more
   * than the difference of their degrees, or 0 if a has the lower one. So it is 0 just if m divides
   * a over the fractions of the other variables.
   */
  public static Polynomial remainder(Polynomial a, Polynomial m, Variable v) {
    int degree = m.degree(v);
    Polynomial lead = m.leading(v);
    Polynomial tail = m.below(v, degree);
    Polynomial rest = a;
    for (int power = a.degree(v); power >= degree; power--) {
      Polynomial factor = rest.coefficient(v, power).negated().times(v.to(power - degree));
      rest = rest.below(v, power).times(lead).plus(tail.times(factor));
    }
    return rest;
  }

  /**
   * Returns the resultant in v, up to its sign, of polynomials of which the first has the higher
   * degree: Collins, <i>Subresultants and reduced polynomial remainder sequences</i> (1967).
   */
  public static Polynomial resultant(Polynomial first, Polynomial second, Variable v) {
    Polynomial a = first;
    Polynomial b = second;
    Polynomial g = Polynomial.ONE;
    Polynomial h = Polynomial.ONE;
    while (b.degree(v) > 0) {
      int drop = a.degree(v) - b.degree(v);
      Polynomial next = exact(remainder(a, b, v), g.times(h.to(drop)));
      a = b;
      b = next;
      g = a.leading(v);
      h = exact(g.to(drop), h.to(drop - 1));
    }
    return exact(b.to(a.degree(v)), h.to(a.degree(v) - 1));
  }
}
