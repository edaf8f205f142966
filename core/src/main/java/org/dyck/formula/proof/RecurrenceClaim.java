package org.dyck.formula.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Notated;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Quotient;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.formula.fit.LinearRecurrence;
import org.jspecify.annotations.Nullable;

/**
 * The claim that (Σ pᵢ(m)·a(m − i) + g(m))/h(m) = 0, where m = n + lead is the highest index.
 *
 * @param free g, the part with no term of the series
 * @param below h
 */
public record RecurrenceClaim(
    List<Polynomial> coefficients, Polynomial free, Polynomial below, int lead) implements Claim {
  private static final int MAX_SHIFT = 1_000;
  private static final Variable N = Variable.N;

  static RecurrenceClaim of(Notated difference) {
    TreeMap<Integer, Variable> terms = new TreeMap<>();
    Quotient read = Quotient.of(difference, leaf -> Quotient.of(leaf(leaf, terms).to(1)));
    Notated place = requireNonNull(difference.find("a"));
    Polynomial free = read.above();
    for (Variable term : terms.values()) {
      Polynomial factor = read.above().coefficient(term, 1);
      if (read.above().degree(term) > 1
          || read.below().has(term)
          || terms.values().stream().anyMatch(factor::has)) {
        throw place.fault("a recurrence has to be linear in the terms a(n)");
      }
      free = free.coefficient(term, 0);
    }
    if (terms.values().stream().noneMatch(read.above()::has)) {
      throw place.fault("the terms a(n) cancel, so this says nothing of the series");
    }
    Polynomial n = N.to(1).minus(Polynomial.of(terms.lastKey()));
    List<Polynomial> coefficients = new ArrayList<>();
    for (int shift = terms.lastKey(); shift >= terms.firstKey(); shift--) {
      Variable term = terms.get(shift);
      coefficients.add(
          term == null ? Polynomial.ZERO : read.above().coefficient(term, 1).with(N, n));
    }
    return new RecurrenceClaim(
        coefficients, free.with(N, n), read.below().with(N, n), terms.lastKey());
  }

  private static Variable leaf(Notated leaf, Map<Integer, Variable> terms) {
    if (leaf.text().equals("n") || leaf.text().equals("q")) {
      return leaf.text().equals("n") ? N : Variable.Q;
    } else if (leaf.kind() != Notated.Kind.CALL || !leaf.text().equals("a")) {
      throw leaf.fault(
          "found "
              + Quote.excerpt(leaf.text(), 0)
              + "; a recurrence has only n and terms such as a(n-1)");
    }
    String allowed =
        "an index is n, or n plus or minus a whole number up to " + Quote.count(MAX_SHIFT);
    Quotient index =
        Quotient.of(
            leaf.part(0),
            inner -> {
              if (!inner.text().equals("n")) {
                throw inner.fault(allowed);
              }
              return Quotient.of(N.to(1));
            });
    Polynomial shift =
        Division.quotient(index.above().minus(N.to(1).times(index.below())), index.below());
    if (shift == null
        || !shift.isNumber()
        || shift.number().abs().compareTo(BigInteger.valueOf(MAX_SHIFT)) > 0) {
      throw leaf.part(0).fault(allowed);
    }
    return terms.computeIfAbsent(
        shift.number().intValue(), unseen -> Variable.further(terms.size(), "a"));
  }

  private int order() {
    return coefficients.size() - 1;
  }

  /** Returns the times that differences must be taken for g to go. */
  private int differences() {
    return Math.max(0, free.degree(N) + 1);
  }

  private boolean fails(List<Polynomial> terms, int m) {
    return !new LinearRecurrence(coefficients, 0)
        .residual(terms, m)
        .plus(free.with(N, Polynomial.of(m)))
        .isZero();
  }

  private boolean isUndefined(int m) {
    return below.with(N, Polynomial.of(m)).isZero();
  }

  private @Nullable Integer firstFailure(List<Polynomial> terms) {
    for (int m = order(); m < terms.size(); m++) {
      if (fails(terms, m) && !isUndefined(m)) {
        return m - lead;
      }
    }
    return null;
  }

  /**
   * Failures at small n are allowed, so the terms refute it only if it still fails near their end.
   */
  @Override
  public @Nullable Integer refutation(List<Polynomial> terms) {
    boolean failsLate =
        IntStream.range(Math.max(order(), terms.size() * 3 / 4), terms.size())
            .anyMatch(m -> fails(terms, m));
    return failsLate ? firstFailure(terms) : null;
  }

  @Override
  public Outcome settle(Branch series) {
    List<Polynomial> homogeneous = coefficients;
    for (int round = 0; round < differences(); round++) {
      homogeneous = difference(homogeneous);
    }
    Polynomial residual = Checker.residual(series.equation, homogeneous);
    int defined = LinearRecurrence.afterRoots(below, order());
    if (defined < 0) {
      return Outcome.open("its denominator may be 0 at a very large n");
    } else if (residual != null) {
      // From here on the differences of the left side are 0. So it is a polynomial, and 0 if its
      // first values are.
      int settled = Math.max(homogeneous.size(), residual.degree(Variable.X) + 1);
      List<Polynomial> terms = series.terms(settled + differences());
      int m = terms.size();
      while (m > order() && !fails(terms, m - 1)) {
        m--;
      }
      if (m <= settled) {
        return Outcome.proved(Math.max(m, defined) - lead);
      }
    }
    Integer first = null;
    for (int count = 2 * order() + 16; first == null; count *= 2) {
      first = firstFailure(series.terms(count));
    }
    return Outcome.falseAt(first);
  }

  /** Returns the coefficients of the left side at m, less that at m − 1. */
  private static List<Polynomial> difference(List<Polynomial> coefficients) {
    List<Polynomial> difference = new ArrayList<>(coefficients);
    difference.add(Polynomial.ZERO);
    for (int i = 0; i < coefficients.size(); i++) {
      difference.set(
          i + 1,
          difference.get(i + 1).minus(coefficients.get(i).with(N, N.to(1).minus(Polynomial.ONE))));
    }
    return difference;
  }
}
