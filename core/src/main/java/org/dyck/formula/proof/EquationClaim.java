package org.dyck.formula.proof;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Notated;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Quotient;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.formula.fit.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The claim that a quotient f of polynomials in x, q, A and some square roots is 0.
 *
 * <p>Multiplying by the conjugates gives f a polynomial equation Tᵏ·Ψ(T) = 0 over x, q and A, where
 * Ψ(0) is not 0. A root of Ψ has its first term no later than Ψ(0) has. So if f has no term up to
 * there, it is 0.
 *
 * @param roots inner roots before those that hold them
 */
public record EquationClaim(Quotient value, List<EquationClaim.Root> roots) implements Claim {
  private static final int MAX_ROOTS = 4;
  private static final Variable X = Variable.X;
  private static final Variable A = Variable.A;
  private static final Variable T = Variable.T;

  /** The variable that stands for D·sqrt(N/D), whose square is a polynomial. */
  public record Root(Variable variable, Quotient under, int position) {}

  /** Ends the reading of a claim's series, for a reason that leaves the claim open. */
  private static final class Unclear extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unclear(String reason) {
      super(reason);
    }
  }

  static EquationClaim of(Notated difference) {
    Notated size = difference.find("x", "z", "t");
    List<Root> roots = new ArrayList<>();
    Quotient value =
        Quotient.of(difference, leaf -> leaf(leaf, size == null ? "x" : size.text(), roots));
    if (difference.find("A") == null) {
      throw difference.fault("a claim is about the series A, or about its terms a(n)");
    }
    return new EquationClaim(value, roots);
  }

  private static Quotient leaf(Notated leaf, String size, List<Root> roots) {
    String name = leaf.text();
    if (name.equals(size) || name.equals("q") || name.equals("A")) {
      return Quotient.of((name.equals(size) ? X : name.equals("q") ? Variable.Q : A).to(1));
    } else if (List.of("x", "z", "t").contains(name)) {
      throw leaf.fault(
          "both " + size + " and " + name + " would stand for x; write q for the statistic");
    } else if (!name.equals("sqrt")) {
      throw leaf.fault(
          "found " + Quote.excerpt(name, 0) + "; an equation has only A, x, q and sqrt");
    }
    Quotient under = Quotient.of(leaf.part(0), inner -> leaf(inner, size, roots));
    Root root = roots.stream().filter(known -> known.under.equals(under)).findFirst().orElse(null);
    if (root == null) {
      if (roots.size() == MAX_ROOTS) {
        throw leaf.fault("a claim may have up to " + MAX_ROOTS + " different square roots");
      }
      root = new Root(Variable.further(roots.size(), "s"), under, leaf.position());
      roots.add(root);
    }
    return new Quotient(root.variable.to(1), under.below());
  }

  @Override
  public Outcome settle(Branch series) {
    Polynomial equation = value.below().times(T.to(1)).minus(value.above());
    for (int k = roots.size() - 1; k >= 0; k--) {
      Variable s = roots.get(k).variable;
      Polynomial square = roots.get(k).under.above().times(roots.get(k).under.below());
      Polynomial linear = Division.remainder(equation, s.to(2).minus(square), s);
      equation = linear.coefficient(s, 0).to(2).minus(linear.coefficient(s, 1).to(2).times(square));
    }
    int k = 0;
    while (k <= equation.degree(T)
        && Division.remainder(equation.coefficient(T, k), series.equation, A).isZero()) {
      k++;
    }
    if (k > equation.degree(T) || Division.remainder(value.below(), series.equation, A).isZero()) {
      return Outcome.open("it divides by 0, or would with the other sign of a root");
    }
    try {
      for (int count = 16; ; count *= 2) {
        Values values = new Values(series.terms(count));
        int first = values.start(value.above());
        int below = values.start(value.below());
        int bound = values.start(equation.coefficient(T, k));
        if (below < values.precision && first < values.precision) {
          return Outcome.falseAt(first - below);
        } else if (k > 0 && (long) bound + below < values.precision) {
          return Outcome.proved(null);
        }
      }
    } catch (Unclear e) {
      return Outcome.open(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public @Nullable Integer refutation(List<Polynomial> terms) {
    try {
      for (int count = 16; count < 2 * terms.size(); count *= 2) {
        Values values = new Values(terms.subList(0, Math.min(count, terms.size())));
        int first = values.start(value.above());
        int below = values.start(value.below());
        if (below < values.precision && first < values.precision) {
          return first - below;
        }
      }
      return null;
    } catch (Unclear e) {
      return null;
    }
  }

  /**
   * The first terms of A and of the roots. Each is a quotient whose lower side has a constant term.
   */
  private final class Values {
    private final Polynomial series;
    private final List<Quotient> known = new ArrayList<>();

    /** All are right below this power of x. */
    int precision;

    Values(List<Polynomial> terms) {
      series = Terms.series(terms);
      precision = terms.size();
    }

    /**
     * Returns the power of a polynomial's first term, which counts only if it is below the
     * precision.
     */
    int start(Polynomial p) {
      while (known.size() < roots.size()) {
        known.add(root(roots.get(known.size())));
      }
      return of(p).above().valuation(X);
    }

    private Quotient of(Polynomial p) {
      Polynomial above = p;
      Polynomial below = Polynomial.ONE;
      for (int k = known.size() - 1; k >= 0; k--) {
        Variable s = roots.get(k).variable;
        Polynomial sum = above.leading(s);
        Polynomial power = Polynomial.ONE;
        for (int j = Math.max(0, above.degree(s)) - 1; j >= 0; j--) {
          power = cut(power.times(known.get(k).below()));
          sum = cut(sum.times(known.get(k).above()).plus(power.times(above.coefficient(s, j))));
        }
        above = sum;
        below = cut(below.times(power));
      }
      return new Quotient(Terms.substituted(above, A, series, precision), below);
    }

    private Polynomial cut(Polynomial p) {
      return p.below(X, precision);
    }

    /** Newton's method doubles the right terms of a square root at each step. */
    private Quotient root(Root root) {
      Quotient square = of(root.under.above().times(root.under.below()));
      Quotient factor = of(root.under.below());
      int start = square.above().valuation(X);
      if (start >= precision) {
        precision /= 2;
        return Quotient.of(Polynomial.ZERO);
      }
      Polynomial under = cut(square.above().times(square.below())).times(X.to(-start));
      Polynomial lead = start % 2 == 0 ? squareRoot(under.coefficient(X, 0)) : null;
      if (lead == null) {
        throw new Unclear(
            "the root at position "
                + root.position
                + " is no power series with rational coefficients");
      }
      precision -= start / 2;
      int sign =
          firstSign(factor.above())
              * firstSign(factor.below())
              * firstSign(square.below())
              * firstSign(lead);
      Quotient guess = Quotient.of(lead.times(sign));
      for (int right = 1; right < precision; right *= 2) {
        Polynomial above = guess.above().to(2).plus(under.times(guess.below().to(2)));
        guess =
            new Quotient(
                above.below(X, 2 * right),
                guess.above().times(guess.below()).times(2).below(X, 2 * right));
      }
      return new Quotient(
          cut(guess.above().times(X.to(start / 2))), cut(guess.below().times(square.below())));
    }
  }

  /** Returns the sign for small positive x and q. */
  public static int firstSign(Polynomial p) {
    Polynomial inQ = p.coefficient(X, p.valuation(X));
    return inQ.coefficient(Variable.Q, inQ.valuation(Variable.Q)).signum();
  }

  private static @Nullable Polynomial squareRoot(Polynomial p) {
    Polynomial root = Divisors.squareFactor(p);
    return root.times(root).equals(p) ? root : null;
  }
}
