package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dyck.base.algebra.Sum;
import org.dyck.base.arithmetic.Binomials;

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

  /** Returns the polynomial in x and q that multiplies a power of A. */
  Equation factorOf(int aPower) {
    return new Equation(
        terms.stream()
            .filter(term -> term.aPower == aPower)
            .map(term -> new Term(term.coefficient, term.xPower, term.qPower, 0))
            .toList());
  }

  Equation times(Equation other) {
    List<Term> products = new ArrayList<>();
    for (Term a : terms) {
      for (Term b : other.terms) {
        products.add(
            new Term(
                a.coefficient.multiply(b.coefficient),
                a.xPower + b.xPower,
                a.qPower + b.qPower,
                a.aPower + b.aPower));
      }
    }
    return new Equation(products);
  }

  /** Returns this times a fraction that leaves the coefficients whole. */
  Equation scaled(int numerator, int denominator) {
    return new Equation(
        terms.stream()
            .map(
                term ->
                    new Term(
                        Binomials.scale(term.coefficient, numerator, denominator),
                        term.xPower,
                        term.qPower,
                        term.aPower))
            .toList());
  }

  Equation plus(Equation other) {
    return new Equation(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  /** Returns the polynomial as Sage and PARI/GP read it, as in {@code x^2*A^2 + (x - 1)*A + 1}. */
  @Override
  public String toString() {
    Sum sum = new Sum();
    for (int j = degree(); j >= 0; j--) {
      sum.add(factorOf(j).monomials(false), Sum.power("A", j));
    }
    return sum.toString();
  }

  /** Returns the terms of a polynomial in x and q, with the powers rising or falling. */
  List<Sum.Monomial> monomials(boolean rising) {
    List<Sum.Monomial> monomials = new ArrayList<>();
    for (Term term : terms) {
      monomials.add(
          rising ? 0 : monomials.size(),
          new Sum.Monomial(
              term.coefficient,
              Sum.product(Sum.power("q", term.qPower), Sum.power("x", term.xPower))));
    }
    return monomials;
  }
}
