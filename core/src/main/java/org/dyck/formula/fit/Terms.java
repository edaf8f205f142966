package org.dyck.formula.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;

/**
 * The first terms a(0), a(1), … of a series, each a polynomial in q that may have negative powers.
 *
 * @param filled the terms that are not 0
 */
public record Terms(List<Polynomial> all, int offset, int period, int filled) implements Packed {
  public static Terms of(List<Polynomial> all) {
    int[] places = IntStream.range(0, all.size()).filter(n -> !all.get(n).isZero()).toArray();
    int period = 0;
    for (int n : places) {
      period = Divisors.gcd(period, n - places[0]);
    }
    return new Terms(all, places.length == 0 ? 0 : places[0], Math.max(1, period), places.length);
  }

  /** Returns the number of the terms b(m). */
  public int count() {
    return (all.size() - 1 - offset) / period + 1;
  }

  /** Returns how many terms a(n) the first so many b(m) span. */
  public int span(int count) {
    return Math.min(all.size(), offset + period * count);
  }

  /** Returns all the b(m). */
  public Polynomial[] packed() {
    return IntStream.range(0, count())
        .mapToObj(m -> all.get(offset + period * m))
        .toArray(Polynomial[]::new);
  }

  @Override
  public double[] in(Field field, double q, int count) {
    double[] values = new double[count];
    for (int m = 0; m < count; m++) {
      values[m] = field.of(all.get(offset + period * m), q);
    }
    return values;
  }

  /** Returns a polynomial in one outer variable, with a series in its place, below a power of x. */
  public static Polynomial substituted(
      Polynomial polynomial, Variable v, Polynomial series, int below) {
    Polynomial sum = Polynomial.ZERO;
    Polynomial known = series.below(Variable.X, below);
    for (int power = polynomial.degree(v); power >= 0; power--) {
      sum = sum.times(known).plus(polynomial.coefficient(v, power)).below(Variable.X, below);
    }
    return sum;
  }

  /** Returns Σ terms(n)·xⁿ. */
  public static Polynomial series(List<Polynomial> terms) {
    return Polynomial.of(Variable.X, 0, terms.toArray(new Polynomial[0]));
  }
}
