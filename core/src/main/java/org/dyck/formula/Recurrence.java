package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.dyck.base.algebra.Sum;

/**
 * A linear recurrence: Σ pᵢ(n)·a(n − i) = 0 for all n from one on, where p₀(n) is not 0.
 *
 * @param coefficients those of each polynomial pᵢ, from n⁰ up
 * @param from the first such n
 * @since 1.2
 */
public record Recurrence(List<List<BigInteger>> coefficients, int from) {
  /** Copies the coefficients. */
  public Recurrence {
    coefficients = coefficients.stream().map(List::copyOf).toList();
  }

  /** Returns pᵢ(n). */
  BigInteger factor(int i, int n) {
    BigInteger value = BigInteger.ZERO;
    for (int e = coefficients.get(i).size() - 1; e >= 0; e--) {
      value = value.multiply(BigInteger.valueOf(n)).add(coefficients.get(i).get(e));
    }
    return value;
  }

  /** Returns the left side, as in {@code (n + 1)*a(n) - (4*n - 2)*a(n-1)}. */
  @Override
  public String toString() {
    Sum sum = new Sum();
    for (int i = 0; i < coefficients.size(); i++) {
      List<Sum.Monomial> polynomial = new ArrayList<>();
      for (int e = coefficients.get(i).size() - 1; e >= 0; e--) {
        if (coefficients.get(i).get(e).signum() != 0) {
          polynomial.add(new Sum.Monomial(coefficients.get(i).get(e), Sum.power("n", e)));
        }
      }
      sum.add(polynomial, i == 0 ? "a(n)" : "a(n-" + i + ")");
    }
    return sum.toString();
  }
}
