package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Sum;
import org.dyck.base.algebra.Variable;

/**
 * A polynomial in x, q and A that is 0 where A is a generating function.
 *
 * @param terms none is 0, and they go by falling powers of A, then of x and then of q
 * @since 1.2
 */
public record Equation(List<Equation.Term> terms) {
  /** A coefficient times powers of x, q and A. */
  public record Term(BigInteger coefficient, int xPower, int qPower, int aPower) {}

  /** Adds like terms up and sorts them. */
  public Equation {
    Map<Term, BigInteger> sums =
        new TreeMap<>(
            Comparator.comparingInt(Term::aPower)
                .thenComparingInt(Term::xPower)
                .thenComparingInt(Term::qPower)
                .reversed());
    for (Term term : terms) {
      sums.put(term, sums.getOrDefault(term, BigInteger.ZERO).add(term.coefficient));
    }
    terms =
        sums.entrySet().stream()
            .filter(sum -> sum.getValue().signum() != 0)
            .map(
                sum ->
                    new Term(
                        sum.getValue(),
                        sum.getKey().xPower,
                        sum.getKey().qPower,
                        sum.getKey().aPower))
            .toList();
  }

  /** Returns the highest power of A. */
  public int degree() {
    return terms.isEmpty() ? 0 : terms.get(0).aPower;
  }

  static Equation of(Polynomial p) {
    List<Term> terms = new ArrayList<>();
    for (int a = p.degree(Variable.A); a >= 0; a--) {
      Polynomial inX = p.coefficient(Variable.A, a);
      for (int x = inX.degree(Variable.X); x >= 0; x--) {
        BigInteger[] inQ = inX.coefficient(Variable.X, x).numbers(Variable.Q);
        for (int q = 0; q < inQ.length; q++) {
          terms.add(new Term(inQ[q], x, q, a));
        }
      }
    }
    return new Equation(terms);
  }

  /** Returns the polynomial as Sage and PARI/GP read it, as in {@code x^2*A^2 + (x - 1)*A + 1}. */
  @Override
  public String toString() {
    return Sum.collected(sum(0, terms.size()), Variable.A);
  }

  private Polynomial sum(int from, int to) {
    if (to - from > 1) {
      return sum(from, (from + to) / 2).plus(sum((from + to) / 2, to));
    }
    Term term = from == to ? new Term(BigInteger.ZERO, 0, 0, 0) : terms.get(from);
    return Polynomial.of(term.coefficient)
        .times(Variable.Q.to(term.qPower))
        .times(Variable.X.to(term.xPower))
        .times(Variable.A.to(term.aPower));
  }
}
