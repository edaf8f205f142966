package org.dyck.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Sum;
import org.dyck.base.algebra.Variable;
import org.dyck.formula.fit.LinearRecurrence;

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

  /** Each pᵢ has as many coefficients as the longest, but that a constant 0 has none. */
  static Recurrence of(LinearRecurrence found) {
    int length =
        found.coefficients().stream().mapToInt(p -> p.degree(Variable.N)).max().orElse(0) + 1;
    return new Recurrence(
        found.coefficients().stream()
            .map(
                p ->
                    IntStream.range(0, length == 1 && p.isZero() ? 0 : length)
                        .mapToObj(e -> p.coefficient(Variable.N, e).number())
                        .toList())
            .toList(),
        found.from());
  }

  /** Returns the left side, as in {@code (n + 1)*a(n) - (4*n - 2)*a(n-1)}. */
  @Override
  public String toString() {
    Sum sum = new Sum();
    for (int i = 0; i < coefficients.size(); i++) {
      sum.add(
          Polynomial.of(Variable.N, coefficients.get(i).toArray(new BigInteger[0])),
          i == 0 ? "a(n)" : "a(n-" + i + ")");
    }
    return sum.toString();
  }
}
