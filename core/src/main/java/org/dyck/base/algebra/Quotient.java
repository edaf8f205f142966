package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.text.Quote;

/** A quotient of two polynomials, which need not be in lowest terms. The one below is not 0. */
public record Quotient(Polynomial above, Polynomial below) {
  /** No exponent in a formula may be greater. */
  public static final int MAX_EXPONENT = 10_000;

  public static Quotient of(Polynomial whole) {
    return new Quotient(whole, Polynomial.ONE);
  }

  /**
   * Works a formula out, or throws {@link Notated.Fault}.
   *
   * @param leaves gives the value of each variable and each call. It also gets a power with the
   *     exponent k/2, as a call of sqrt.
   */
  public static Quotient of(Notated formula, Function<Notated, Quotient> leaves) {
    return switch (formula.kind()) {
      case NUMBER -> {
        if (formula.text().contains(".")) {
          throw formula.fault("a number with a decimal point is not exact; write a fraction");
        }
        yield of(Polynomial.of(Decimal.parse(formula.text())));
      }
      case NAME, CALL -> leaves.apply(formula);
      case BRACKETS -> of(formula.part(0), leaves);
      case NEGATIVE -> of(formula.part(0), leaves).times(of(Polynomial.of(-1)));
      case RECIPROCAL -> of(formula.part(0), leaves).reciprocal(formula);
      case POWER -> power(formula, leaves);
      case SUM, PRODUCT -> {
        Quotient value = of(formula.part(0), leaves);
        for (Notated part : formula.parts().subList(1, formula.parts().size())) {
          Quotient next = of(part, leaves);
          value = formula.kind() == Notated.Kind.SUM ? value.plus(next) : value.times(next);
        }
        yield value;
      }
    };
  }

  private static Quotient power(Notated formula, Function<Notated, Quotient> leaves) {
    String allowed = "an exponent is a whole number or a half, up to " + Quote.count(MAX_EXPONENT);
    Quotient exponent =
        of(
            formula.part(1),
            leaf -> {
              throw leaf.fault(allowed);
            });
    Polynomial twice = Division.quotient(exponent.above.times(2), exponent.below);
    if (twice == null || twice.number().abs().compareTo(BigInteger.valueOf(2 * MAX_EXPONENT)) > 0) {
      throw formula.part(1).fault(allowed);
    }
    int halves = twice.number().intValue();
    Notated root =
        new Notated(Notated.Kind.CALL, "sqrt", List.of(formula.part(0)), formula.position());
    Quotient base = halves % 2 == 0 ? of(formula.part(0), leaves) : leaves.apply(root);
    int times = Math.abs(halves % 2 == 0 ? halves / 2 : halves);
    for (Polynomial side : List.of(base.above, base.below)) {
      // A power of a power would pass any limit on one exponent.
      if (!side.isZero() && (long) times * (span(side) + side.bits() / 100) > 10L * MAX_EXPONENT) {
        throw formula.fault("this power is too large");
      }
    }
    Quotient power = new Quotient(base.above.to(times), base.below.to(times));
    return halves < 0 ? power.reciprocal(formula) : power;
  }

  private static int span(Polynomial p) {
    int inner = 0;
    for (Polynomial part : p.parts) {
      inner = Math.max(inner, span(part));
    }
    return Math.max(inner, p.low + p.parts.length - 1);
  }

  private Quotient reciprocal(Notated place) {
    if (above.isZero()) {
      throw place.fault("this divides by 0");
    }
    return new Quotient(below, above);
  }

  public Quotient plus(Quotient other) {
    if (below.equals(other.below)) {
      return new Quotient(above.plus(other.above), below);
    }
    return new Quotient(
        above.times(other.below).plus(other.above.times(below)), below.times(other.below));
  }

  public Quotient minus(Quotient other) {
    return plus(new Quotient(other.above.negated(), other.below));
  }

  public Quotient times(Quotient other) {
    return new Quotient(above.times(other.above), below.times(other.below));
  }
}
