package org.dyck.formula.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.formula.fit.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The exact checks on which every proof rests. Nothing here searches, rounds, or works modulo a
 * prime. All series are in x, over the fractions of q.
 *
 * <p><b>Theorem.</b> Let iteration from 0 give the system Y = F(x, Y) the constant terms c, and let
 * the matrix ∂F/∂Y be nilpotent at x = 0 and Y = c. Then just one vector of power series with those
 * constant terms solves the system, since the next terms of a solution follow from those before. So
 * if series Y(i) = N(i)/D, at a root t of M, have those constant terms and satisfy the system, they
 * are its solution. An identity that holds modulo M holds at t, whether or not M is irreducible.
 *
 * <p>The method is that of Bostan and Kauers, <i>The complete generating function for Gessel walks
 * is algebraic</i> (2010).
 */
public final class Checker {
  private static final Variable X = Variable.X;
  private static final Variable T = Variable.T;
  private static final Variable A = Variable.A;

  private Checker() {}

  /** Returns true only if the equation holds for the first unknown of the system's solution. */
  public static boolean proves(Certificate c) {
    Polynomial[] constants = constantTerms(c.system());
    return constants != null
        && isNilpotent(c.system(), constants)
        && startsRight(c, constants)
        && solvesSystem(c)
        && solvesEquation(c);
  }

  /** Iterates the system at x = 0, and returns where that comes to rest, or null. */
  private static Polynomial @Nullable [] constantTerms(Equations system) {
    Polynomial[] values = new Polynomial[system.size()];
    Arrays.fill(values, Polynomial.ZERO);
    for (int round = 0; round <= system.size(); round++) {
      Polynomial[] next = new Polynomial[values.length];
      for (int i = 0; i < next.length; i++) {
        next[i] = Polynomial.ZERO;
        for (Equations.Term term : system.sides().get(i)) {
          Polynomial product = value(values, term.first()).times(value(values, term.second()));
          next[i] = next[i].plus(term.coefficient().coefficient(X, 0).times(product));
        }
      }
      if (Arrays.equals(next, values)) {
        return values;
      }
      values = next;
    }
    return null;
  }

  private static Polynomial value(Polynomial[] values, int unknown) {
    return unknown == Equations.NONE ? Polynomial.ONE : values[unknown];
  }

  /**
   * A matrix is nilpotent if its rows can be struck out, each once it has entries only in the
   * columns of those before.
   */
  private static boolean isNilpotent(Equations system, Polynomial[] constants) {
    Set<Integer> struck = new HashSet<>(Set.of(Equations.NONE));
    int before = 0;
    while (struck.size() > before) {
      before = struck.size();
      for (int i = system.size() - 1; i >= 0; i--) {
        boolean isClear = true;
        for (Equations.Term term : system.sides().get(i)) {
          int power = term.coefficient().valuation(X);
          boolean needsFirst =
              !struck.contains(term.first()) && !value(constants, term.second()).isZero();
          boolean needsSecond =
              !struck.contains(term.second()) && !value(constants, term.first()).isZero();
          isClear &= power > 0 || (power == 0 && !needsFirst && !needsSecond);
        }
        if (isClear) {
          struck.add(i);
        }
      }
    }
    return struck.size() > system.size();
  }

  /**
   * By Hensel's lemma, M has a root t that agrees with the start below x^p, if ∂M/∂t there has its
   * first term at a power v &lt; p, and M has none below x^(p + v). Then D at t has its first term
   * where it has it at the start, and N(i)/D is a power series whose constant term can be read off.
   */
  private static boolean startsRight(Certificate c, Polynomial[] constants) {
    List<Polynomial> all = new ArrayList<>(c.numerators());
    Collections.addAll(all, c.curve(), c.start(), c.denominator());
    if (all.stream().anyMatch(p -> p.valuation(X) < 0 || p.valuation(T) < 0 || p.has(A))
        || c.start().has(T)) {
      return false;
    }
    int v = Terms.substituted(c.curve().derivative(T), T, c.start(), c.precision()).valuation(X);
    int w = Terms.substituted(c.denominator(), T, c.start(), c.precision()).valuation(X);
    if (v >= c.precision()
        || w >= c.precision()
        || !Terms.substituted(c.curve(), T, c.start(), c.precision() + v).isZero()) {
      return false;
    }
    boolean isRight = c.numerators().size() == constants.length;
    for (int i = 0; isRight && i < constants.length; i++) {
      Polynomial rest = c.numerators().get(i).minus(c.denominator().times(constants[i]));
      isRight = Terms.substituted(rest, T, c.start(), w + 1).isZero();
    }
    return isRight;
  }

  /** Checks that D²·(F(i) − Y(i)) is a multiple of M, for each i. */
  private static boolean solvesSystem(Certificate c) {
    List<Polynomial> numerators = c.numerators();
    for (int i = 0; i < numerators.size(); i++) {
      // The terms are gathered by their first factor, which is D where a term has none.
      Map<Integer, Polynomial> seconds =
          new TreeMap<>(Map.of(Equations.NONE, numerators.get(i).negated()));
      for (Equations.Term term : c.system().sides().get(i)) {
        Polynomial second =
            term.second() == Equations.NONE ? c.denominator() : numerators.get(term.second());
        seconds.merge(term.first(), second.times(term.coefficient()), Polynomial::plus);
      }
      Polynomial sum = Polynomial.ZERO;
      for (Map.Entry<Integer, Polynomial> group : seconds.entrySet()) {
        Polynomial first =
            group.getKey() == Equations.NONE ? c.denominator() : numerators.get(group.getKey());
        sum = sum.plus(first.times(group.getValue()));
      }
      if (!isMultiple(sum, c.curve())) {
        return false;
      }
    }
    return true;
  }

  /** Checks that the equation is a multiple of M, with N(0)/D for A. Mostly that is just t. */
  private static boolean solvesEquation(Certificate c) {
    Polynomial equation = c.equation();
    if (equation.degree(A) < 1 || equation.has(T) || equation.valuation(A) < 0) {
      return false;
    } else if (isMultiple(c.numerators().get(0).minus(c.denominator().times(T.to(1))), c.curve())) {
      return isMultiple(equation.with(A, T.to(1)), c.curve());
    }
    Polynomial sum = Polynomial.ZERO;
    Polynomial power = Polynomial.ONE;
    for (int j = equation.degree(A); j >= 0; j--) {
      sum = sum.times(c.numerators().get(0)).plus(power.times(equation.coefficient(A, j)));
      power = power.times(c.denominator());
    }
    return isMultiple(sum, c.curve());
  }

  private static boolean isMultiple(Polynomial p, Polynomial curve) {
    Polynomial quotient = Division.quotient(p, curve);
    return quotient != null && quotient.valuation(T) >= 0;
  }

  /**
   * Returns the polynomial Σ r(n)·xⁿ, where r(n) = Σ pᵢ(n)·a(n − i), if that is one for the power
   * series A that solves an equation with no repeated factor; and else null. So the recurrence
   * holds beyond that polynomial's degree.
   *
   * <p>With θ = x·d/dx the sum is Σ xⁱ·pᵢ(θ + i) applied to A. Let c lead the equation, so that z =
   * c·A has an equation Q with the lead 1. On its curve θ = δ/Q′, where δf = Q′·θₓf − θₓQ·f′ and ′
   * is ∂/∂z. With W = c·Q′, each θᵏA is R/W^(2k + 1) for a polynomial R that is kept modulo Q.
   */
  public static @Nullable Polynomial residual(Polynomial equation, List<Polynomial> coefficients) {
    Polynomial lead = equation.leading(A);
    Polynomial monic = A.to(equation.degree(A));
    for (int j = 0; j < equation.degree(A); j++) {
      monic =
          monic.plus(
              equation.coefficient(A, j).times(lead.to(equation.degree(A) - 1 - j)).times(A.to(j)));
    }
    Polynomial q = monic;
    UnaryOperator<Polynomial> reduced = p -> Division.remainder(p, q, A);
    UnaryOperator<Polynomial> delta =
        f ->
            reduced.apply(
                q.derivative(A).times(f.theta(X)).minus(q.theta(X).times(f.derivative(A))));
    Polynomial operator = Polynomial.ZERO;
    for (int i = 0; i < coefficients.size(); i++) {
      operator =
          operator.plus(
              coefficients
                  .get(i)
                  .with(Variable.N, Variable.N.to(1).plus(Polynomial.of(i)))
                  .times(X.to(i)));
    }
    Polynomial w = lead.times(q.derivative(A));
    Polynomial deltaW = delta.apply(w);
    Polynomial square = reduced.apply(w.times(w));
    Polynomial r = reduced.apply(A.to(1).times(q.derivative(A)));
    Polynomial above = r.times(operator.coefficient(Variable.N, 0));
    Polynomial below = w;
    for (int k = 1; k <= operator.degree(Variable.N); k++) {
      r =
          reduced
              .apply(w.times(delta.apply(r)).minus(r.times(deltaW.times(2L * k - 1))))
              .times(lead);
      above = reduced.apply(above.times(square)).plus(r.times(operator.coefficient(Variable.N, k)));
      below = reduced.apply(below.times(square));
    }
    Polynomial quotient = Division.quotient(above, below);
    return quotient == null || quotient.has(A) ? null : quotient;
  }
}
