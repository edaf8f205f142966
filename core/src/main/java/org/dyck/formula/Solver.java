package org.dyck.formula;

import java.util.List;
import java.util.function.IntFunction;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Sum;
import org.dyck.base.algebra.Variable;
import org.dyck.formula.fit.Terms;
import org.dyck.formula.proof.EquationClaim;
import org.jspecify.annotations.Nullable;

/** Solves an equation of degree 1 or 2 for A. */
final class Solver {
  private static final Variable X = Variable.X;
  private static final Variable A = Variable.A;

  private Solver() {}

  /**
   * Returns A in closed form, or null for a higher degree.
   *
   * @param terms gives so many first terms as are asked for, which tell which root it is
   */
  static @Nullable String solve(Polynomial equation, IntFunction<List<Polynomial>> terms) {
    if (equation.degree(A) > 2) {
      return null;
    }
    // The denominator is to begin with a positive term.
    Polynomial signed = equation.times(EquationClaim.firstSign(equation.leading(A)));
    Polynomial b = signed.coefficient(A, 1);
    if (signed.degree(A) == 1) {
      return Sum.quotient(Sum.rising(signed.coefficient(A, 0).negated()), Sum.rising(b));
    }
    Polynomial below = signed.coefficient(A, 2).times(2);
    Polynomial square = b.times(b).minus(below.times(signed.coefficient(A, 0)).times(2));
    Polynomial outside = Divisors.squareFactor(square);
    Polynomial inside = Division.exact(square, outside.times(outside));
    // The root is below·A + b. Its first term is that of the factor outside, times the root of that
    // inside.
    int start = outside.valuation(X);
    Polynomial first =
        below.times(Terms.series(terms.apply(start + 1))).plus(b).coefficient(X, start);
    Polynomial lead = Division.exact(first, outside.coefficient(X, start));
    Polynomial common = Polynomial.of(below.content().gcd(b.content()).gcd(outside.content()));
    // The sign of a polynomial in q changes with q, so that stands outside the root, and the root
    // begins with 1.
    String root =
        "sqrt("
            + (lead.isNumber()
                ? Sum.rising(inside)
                : Sum.quotient(Sum.rising(inside), Sum.rising(lead.times(lead))))
            + ")";
    Polynomial factor = outside.times(lead.isNumber() ? Polynomial.of(lead.signum()) : lead);
    Sum above =
        new Sum()
            .addRising(Division.exact(b, common).negated(), "")
            .addRising(Division.exact(factor, common), root);
    return Sum.quotient(above.toString(), Sum.rising(Division.exact(below, common)));
  }
}
