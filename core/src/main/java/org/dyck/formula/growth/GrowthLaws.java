package org.dyck.formula.growth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Factors;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Sum;
import org.dyck.base.algebra.Variable;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Effort;
import org.dyck.formula.proof.Branch;
import org.dyck.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * What is known of how the terms of a series grow.
 *
 * @param laws one for each class of n whose terms do not end
 * @param greatest the place among them of that which outgrows the others
 * @param rate the exact value of that one's rate if it is irrational, as a root or as an equation
 *     in x; and else null
 * @param remark why there is no law, or that the laws are estimates
 */
public record GrowthLaws(List<Law> laws, int greatest, @Nullable String rate, String remark) {
  /** The most work of finding the laws, and of factoring for the rate. */
  static final long MAX_WORK = 20_000_000_000L;

  private static final long MAX_FACTORING = 2_000_000_000L;
  private static final Variable X = Variable.X;

  public static GrowthLaws none(String reason) {
    return new GrowthLaws(List.of(), 0, null, reason);
  }

  /**
   * Derives the laws from a proved equation.
   *
   * @param isNatural whether no term is negative
   * @param far exact terms from a(0) on, with which the laws are compared
   */
  public static GrowthLaws of(
      Branch series,
      Tails.Source source,
      boolean isNatural,
      int digits,
      Supplier<List<BigInteger>> far) {
    if (series.ends()) {
      return none("none; the terms end");
    }
    Tails tails;
    try {
      tails = Effort.within(MAX_WORK, () -> Tails.of(series, source, isNatural, digits));
    } catch (NoLaw | LimitException e) {
      return none("no law was found; " + e.getMessage());
    } catch (Effort.Exhausted e) {
      return none("no law was found within the limit of " + Quote.count(MAX_WORK) + " steps");
    }
    List<BigInteger> terms = far.get();
    if (tails.all.stream().anyMatch(tail -> drifts(tail, terms))) {
      return none(
          "no law was found; the far terms drift away from that of the nearest singularity");
    }
    List<Law.OnClass<Tail>> joined =
        Law.joined(
            tails.period(),
            tails::at,
            (a, b) ->
                compare(a, b) == 0 && a.powers().lead().signum() == b.powers().lead().signum());
    List<Law> laws = new ArrayList<>();
    int greatest = 0;
    for (Law.OnClass<Tail> each : joined) {
      Tail tail = each.value();
      if (compare(tail, joined.get(greatest).value()) > 0) {
        greatest = laws.size();
      }
      int bits = tail.powers().bits;
      laws.add(
          new Law(
              each.period(),
              each.remainder(),
              Law.shown(tail.rate(), bits, digits),
              Law.exponent(tail.powers().top()),
              Law.shown(tail.powers().lead(), bits, digits)));
    }
    return new GrowthLaws(laws, greatest, exactRate(joined.get(greatest).value()), "");
  }

  /** Orders laws by their rates, their powers, and the sizes of their constants. */
  private static int compare(Tail a, Tail b) {
    int bits = Math.min(a.powers().bits, b.powers().bits);
    Complex first = a.powers().lead().to(2);
    Complex second = b.powers().lead().to(2);
    if (!a.rate().isNear(b.rate(), bits)) {
      return a.rate().minus(b.rate()).signum();
    } else if (a.powers().top() != b.powers().top()) {
      return a.powers().top() - b.powers().top();
    }
    return first.isNear(second, bits) ? 0 : first.minus(second).signum();
  }

  /**
   * Returns whether the terms leave a law by a factor that grows with n, at each of three
   * doublings. A true law may set in far beyond any term at hand, but a wrong rate shows so.
   */
  private static boolean drifts(Tail tail, List<BigInteger> terms) {
    double before = 0;
    for (int part = 8; part >= 1; part /= 2) {
      int n = (terms.size() - 1) / part;
      n -= Math.floorMod(n - tail.remainder(), tail.period());
      if (n < 1 || terms.get(n).signum() == 0) {
        return false;
      }
      // A term that is too small may still be catching up with a law whose constant is tiny.
      double off = Products.log2(terms.get(n)) - tail.at(n).log2();
      if (Math.abs(off) < 1 || (part < 8 && off / before < 1.9)) {
        return false;
      }
      before = off;
    }
    return true;
  }

  private static @Nullable String exactRate(Tail tail) {
    Polynomial minimal;
    try {
      minimal = Effort.within(MAX_FACTORING, () -> minimal(tail));
    } catch (Effort.Exhausted e) {
      return "its minimal polynomial was not found within the limit of "
          + Quote.count(MAX_FACTORING)
          + " steps";
    }
    if (minimal.degree(X) != 2) {
      return minimal.degree(X) == 1 ? null : minimal + " = 0";
    }
    BigInteger[] c = minimal.numbers(X);
    Polynomial square = Polynomial.of(c[1].pow(2).subtract(c[0].multiply(c[2]).shiftLeft(2)));
    BigInteger outside = Divisors.squareFactor(square).number();
    BigInteger common = outside.gcd(c[1]).gcd(c[2].shiftLeft(1));
    int sign =
        tail.rate()
            .times(Complex.of(c[2].shiftLeft(1), tail.rate().bits))
            .plus(Complex.of(c[1], tail.rate().bits))
            .signum();
    Sum above = new Sum().add(Polynomial.of(c[1].negate().divide(common)), "");
    above.add(
        outside.divide(common).multiply(BigInteger.valueOf(sign)),
        "sqrt(" + square.number().divide(outside.pow(2)) + ")");
    return Sum.quotient(above.toString(), c[2].shiftLeft(1).divide(common).toString());
  }

  /**
   * The singularity may lie anywhere on its circle, so a factor of the turned polynomial has the
   * radius as a root.
   */
  private static Polynomial minimal(Tail tail) {
    BigInteger[] numbers = tail.radii().numbers(X);
    Collections.reverse(Arrays.asList(numbers));
    Polynomial rates = Divisors.primitive(Polynomial.of(X, numbers));
    int stride = tail.stride();
    if (distance(rates, tail.rate().to(stride)) > -tail.powers().bits / 2.0) {
      // Each root to the power of the period is real, and those powers are the roots of a
      // resultant.
      int order = tail.period() / stride;
      Polynomial inT = rates.with(X, Variable.T.to(1));
      Polynomial power =
          Variable.T.to(order + numbers.length).minus(X.to(1).times(Variable.T.to(numbers.length)));
      rates = Divisors.squarefree(Division.resultant(power, inT, Variable.T));
      stride *= order;
    }
    return factorAt(factorAt(rates, tail.rate().to(stride)).with(X, X.to(stride)), tail.rate());
  }

  private static Polynomial factorAt(Polynomial p, Complex root) {
    return Collections.min(
        Factors.of(p), Comparator.comparingDouble(factor -> distance(factor, root)));
  }

  /** Returns log₂ of Newton's step from a point, over that point's size. */
  private static double distance(Polynomial p, Complex point) {
    Complex[] taylor = point.taylor(Complex.coefficients(p, X, 2 * point.bits), 2);
    return taylor[0].log2() - taylor[1].log2() - point.log2();
  }
}
