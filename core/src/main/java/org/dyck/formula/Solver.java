package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dyck.base.algebra.Sum;
import org.jspecify.annotations.Nullable;

/** Solves an equation of degree 1 or 2 for A. */
final class Solver {
  private Solver() {}

  /** Returns A in closed form, or null for a higher degree. The terms tell which root it is. */
  static @Nullable String solve(Equation equation, Terms terms) {
    if (equation.degree() > 2) {
      return null;
    }
    // The denominator is to begin with a positive term.
    List<Sum.Monomial> top = equation.factorOf(equation.degree()).monomials(true);
    Equation signed = equation.scaled(top.get(0).coefficient().signum(), 1);
    if (signed.degree() == 1) {
      return quotient(
          new Sum().add(signed.factorOf(0).scaled(-1, 1).monomials(true), ""), signed.factorOf(1));
    }
    boolean isEven =
        signed.factorOf(1).terms().stream().noneMatch(term -> term.coefficient().testBit(0));
    Equation below = signed.factorOf(2).scaled(isEven ? 1 : 2, 1);
    Equation b = signed.factorOf(1).scaled(1, isEven ? 2 : 1);
    Equation discriminant =
        b.times(b).plus(below.times(signed.factorOf(0)).scaled(isEven ? -1 : -2, 1));
    // The root is ±(below·A + b), and that of a power series begins with a positive term.
    Equation root =
        below.times(new Equation(List.of(new Equation.Term(BigInteger.ONE, 0, 0, 1)))).plus(b);
    Sum numerator = new Sum().add(b.scaled(-1, 1).monomials(true), "");
    numerator.add(
        BigInteger.valueOf(firstSign(root, terms)),
        "sqrt(" + Sum.of(discriminant.monomials(true)) + ")");
    return quotient(numerator, below);
  }

  private static int firstSign(Equation linear, Terms terms) {

    int last =
        terms.offset
            + linear.terms().stream().mapToInt(Equation.Term::xPower).max().orElse(0)
            + terms.period * 4;
    List<Equation.Term> known = new ArrayList<>();
    for (int n = 0; n <= Math.min(last, terms.all.size() - 1); n++) {
      for (Map.Entry<Integer, BigInteger> part : terms.all.get(n).entrySet()) {
        known.add(new Equation.Term(part.getValue(), n, part.getKey(), 0));
      }
    }
    List<Equation.Term> value =
        linear.factorOf(1).times(new Equation(known)).plus(linear.factorOf(0)).terms();
    int lowest = value.get(value.size() - 1).xPower();
    return value.stream()
        .filter(term -> term.xPower() == lowest)
        .findFirst()
        .orElseThrow()
        .coefficient()
        .signum();
  }

  private static String quotient(Sum numerator, Equation denominator) {
    String above = numerator.toString();
    String below = Sum.of(denominator.monomials(true));
    if (below.equals("1")) {
      return above;
    }
    return (above.contains(" ") ? "(" + above + ")" : above)
        + "/"
        + (below.contains(" ") || below.contains("*") ? "(" + below + ")" : below);
  }
}
