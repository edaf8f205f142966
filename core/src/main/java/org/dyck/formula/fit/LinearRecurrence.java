package org.dyck.formula.fit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The statement that Σ pᵢ(n)·a(n − i) = 0 for all n from one on.
 *
 * @param coefficients each pᵢ, a polynomial in n and q
 */
public record LinearRecurrence(List<Polynomial> coefficients, int from) {
  /** No whole root of p₀ is looked for beyond this. */
  private static final int MAX_ROOT = 1 << 22;

  /** Returns the recurrence that the denominator of an equation of degree 1 gives. */
  public static LinearRecurrence of(Polynomial linear) {
    Polynomial denominator = linear.coefficient(Variable.A, 1);
    BigInteger[] numbers =
        denominator.times(denominator.coefficient(Variable.X, 0).signum()).numbers(Variable.X);
    int from =
        Math.max(numbers.length - 1, linear.coefficient(Variable.A, 0).degree(Variable.X) + 1);
    return new LinearRecurrence(Arrays.stream(numbers).map(Polynomial::of).toList(), from);
  }

  public int order() {
    return coefficients.size() - 1;
  }

  /** Returns the left side at an n from the order on. */
  public Polynomial residual(List<Polynomial> terms, int n) {
    Polynomial sum = Polynomial.ZERO;
    for (int i = 0; i <= order(); i++) {
      sum =
          sum.plus(coefficients.get(i).with(Variable.N, Polynomial.of(n)).times(terms.get(n - i)));
    }
    return sum;
  }

  /**
   * Returns the same statement from the least n on from which it holds, given the terms below its
   * own first n.
   */
  public LinearRecurrence earliest(List<Polynomial> terms) {
    int n = Math.max(order(), from);
    while (n > order() && residual(terms, n - 1).isZero()) {
      n--;
    }
    return new LinearRecurrence(coefficients, n);
  }

  /**
   * Returns the same statement from where it gives each a(n), since p₀(n) is not 0; or null if that
   * is too far.
   */
  public @Nullable LinearRecurrence giving() {
    int clear = afterRoots(coefficients.get(0), from);
    return clear < 0 ? null : new LinearRecurrence(coefficients, clear);
  }

  /**
   * Returns the least number, from one on, from which a polynomial in n has no whole root; or -1 if
   * that is too far.
   */
  public static int afterRoots(Polynomial polynomial, int least) {
    Polynomial p = polynomial.leading(Variable.Q);
    Polynomial positive = p.times(p.signum());
    // Beyond a point at which all its derivatives are positive, it only grows.
    int bound = Math.max(1, least);
    while (!positive.with(Variable.N, Variable.N.to(1).plus(Polynomial.of(bound))).isNatural()) {
      if (bound > MAX_ROOT) {
        return -1;
      }
      bound *= 2;
    }
    double[] residues = Field.FIRST.coefficients(p.with(Variable.N, Variable.X.to(1)), 1);
    for (int n = bound; n >= least; n--) {
      double value = 0;
      for (int e = residues.length - 1; e >= 0; e--) {
        value = Field.FIRST.reduced(value * n + residues[e]);
      }
      if (value == 0 && polynomial.with(Variable.N, Polynomial.of(n)).isZero()) {
        return n + 1;
      }
    }
    return least;
  }
}
