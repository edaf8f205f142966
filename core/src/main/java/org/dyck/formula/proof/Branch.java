package org.dyck.formula.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Expansion;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.base.work.Effort;
import org.dyck.base.work.Job;
import org.dyck.formula.fit.Packed;
import org.dyck.formula.fit.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The power series that solves an equation and has some first terms. It gives all its further terms
 * from the equation, exactly or in a field. Safe to share between threads.
 *
 * <p>If ∂P/∂B at the series has its first term at x^v, then B = head + x^(v + 1)·Z for a series Z
 * whose equation Q has Z alone at x⁰. So each term of Z follows from those before it.
 */
public final class Branch implements Packed {
  private static final Variable X = Variable.X;
  private static final Variable A = Variable.A;

  /** The equation of A, and that of B in the same variable. */
  public final Polynomial equation;

  public final Polynomial packed;

  private final int offset;
  private final int period;
  private final List<Polynomial> head;
  private final Polynomial shifted;
  private List<Polynomial> known = List.of();

  private Branch(
      Polynomial equation, Polynomial packed, int offset, int period, List<Polynomial> head) {
    this.equation = equation;
    this.packed = packed;
    this.offset = offset;
    this.period = period;
    this.head = head;
    shifted =
        packed
            .with(A, Terms.series(head).plus(X.to(head.size()).times(A.to(1))))
            .times(X.to(1 - 2 * head.size()));
  }

  /** Returns the series of a proof. */
  public static Branch of(Certificate proof) {
    Expansion expansion = Expansion.of(proof.system());
    return of(proof.equation(), count -> List.of(expansion.exact(count)[0]));
  }

  /**
   * Takes an equation with no repeated factor, and a source of so many first terms as are asked
   * for.
   */
  public static Branch of(Polynomial equation, IntFunction<List<Polynomial>> first) {
    if (equation.coefficient(A, 0).isZero()) {
      return new Branch(equation, equation, 0, 1, List.of(Polynomial.ZERO));
    }
    List<Polynomial> terms = first.apply(1);
    while (Terms.of(terms).filled() == 0 || slopeStart(equation, terms) >= terms.size()) {
      terms = first.apply(2 * terms.size());
    }
    // Turning x by a root of unity of the period maps the equation and these terms, and so the
    // series, to themselves.
    int offset = Terms.of(terms).offset();
    Polynomial lowered = Divisors.primitive(equation.with(A, A.to(1).times(X.to(offset))));
    int period = Terms.of(terms).filled() > 1 ? Terms.of(terms).period() : 0;
    for (int power = lowered.degree(X); power > 0; power--) {
      if (!lowered.coefficient(X, power).isZero()) {
        period = Divisors.gcd(period, power);
      }
    }
    period = Math.max(1, period);
    Polynomial packed = lowered.section(X, period, 0);
    List<Polynomial> b = List.of(new Terms(terms, offset, period, 0).packed());
    while (slopeStart(packed, b) >= b.size()) {
      b =
          List.of(
              new Terms(first.apply(offset + 2 * period * b.size()), offset, period, 0).packed());
    }
    return new Branch(equation, packed, offset, period, b.subList(0, slopeStart(packed, b) + 1));
  }

  private static int slopeStart(Polynomial equation, List<Polynomial> terms) {
    return Terms.substituted(equation.derivative(A), A, Terms.series(terms), terms.size())
        .valuation(X);
  }

  @Override
  public int offset() {
    return offset;
  }

  @Override
  public int period() {
    return period;
  }

  public int degree() {
    return equation.degree(A);
  }

  /** Returns whether all the terms from some n on are 0. */
  public boolean ends() {
    return degree() == 1 && !equation.leading(A).has(X);
  }

  /** Returns the terms b(m) that tell this series from the equation's other roots. */
  public int headSize() {
    return head.size();
  }

  /** Returns the first so many a(n). */
  public List<Polynomial> terms(int count) {
    List<Polynomial> b = packedTerms(Math.max(0, count - offset + period - 1) / period);
    return IntStream.range(0, count)
        .mapToObj(
            n ->
                n >= offset && (n - offset) % period == 0
                    ? b.get((n - offset) / period)
                    : Polynomial.ZERO)
        .toList();
  }

  /** Returns the first so many b(m). */
  public synchronized List<Polynomial> packedTerms(int count) {
    if (known.size() < count) {
      known = expanded(Math.max(0, count - head.size()));
    }
    return known.subList(0, count);
  }

  private List<Polynomial> expanded(int count) {
    Polynomial[][] factors = new Polynomial[degree() + 1][];
    Polynomial[][] powers = new Polynomial[degree() + 1][count];
    for (int j = 0; j < factors.length; j++) {
      Polynomial factor = shifted.coefficient(A, j);
      factors[j] = new Polynomial[Math.max(0, factor.degree(X) + 1)];
      Arrays.setAll(factors[j], i -> factor.coefficient(X, i));
      Arrays.fill(powers[j], Polynomial.ZERO);
    }
    Polynomial divisor = factors[1][0].negated();
    for (int n = 0; n < count; n++) {
      Job.checkInterrupt();
      Polynomial sum = shifted.coefficient(A, 0).coefficient(X, n);
      for (int j = 1; j < factors.length; j++) {
        sum = sum.plus(Expansion.convolution(factors[j], powers[j], n));
      }
      powers[1][n] = Division.exact(sum, divisor);
      for (int j = 2; j < factors.length; j++) {
        powers[j][n] = Expansion.convolution(powers[j - 1], powers[1], n);
      }
    }
    List<Polynomial> all = new ArrayList<>(head);
    Collections.addAll(all, powers[1]);
    return all;
  }

  @Override
  public double @Nullable [] in(Field field, double q, int count) {
    double[][] factors = new double[degree() + 1][];
    Arrays.setAll(factors, j -> field.coefficients(shifted.coefficient(A, j), q));
    if (factors[1][0] == 0) {
      return null;
    }
    Effort.spend((long) degree() * count * count / 2);
    double[][] powers = new double[degree() + 1][count];
    double inverse = field.inverse(-factors[1][0]);
    double[] b = new double[count];
    for (int n = 0; n < count; n++) {
      double sum = n < factors[0].length ? factors[0][n] : 0;
      for (int j = 1; j < factors.length; j++) {
        sum += field.convolution(factors[j], powers[j], n);
      }
      powers[1][n] = field.times(field.reduced(sum), inverse);
      for (int j = 2; j < factors.length; j++) {
        powers[j][n] = field.convolution(powers[j - 1], powers[1], n);
      }
      b[n] = n < head.size() ? field.of(head.get(n), q) : powers[1][n - head.size()];
    }
    return b;
  }
}
