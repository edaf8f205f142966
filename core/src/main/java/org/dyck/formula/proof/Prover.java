package org.dyck.formula.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Approximants;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Expansion;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Lifting;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.ResiduePolynomials;
import org.dyck.base.algebra.Supports;
import org.dyck.base.algebra.Variable;
import org.dyck.base.work.Effort;
import org.dyck.formula.fit.EquationFit;
import org.dyck.formula.fit.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a {@link Certificate} for a system, from its series modulo primes.
 *
 * <ol>
 *   <li>It fits an equation to A, and takes A as t, unless some unknown needs a t of higher degree.
 *   <li>It fits the denominator d(x) that a mix of all the unknowns has, times ∂M/∂t. With that
 *       factor, the numerators have about the degrees of M.
 *   <li>It writes each unknown times d·∂M/∂t as a polynomial in x and t.
 * </ol>
 *
 * If a step or the check fails, it starts again with more terms and another prime.
 */
public final class Prover {
  /** The most work of one proof, in the steps of {@link Effort}. */
  public static final long MAX_WORK = 10_000_000_000L;

  private static final int MAX_DEGREE = 36;
  private static final int MAX_TERMS = 8_000;
  private static final double MAX_RESIDUES = 8e6;

  /** So many unknowns are looked at for a better t. */
  private static final int MOST_CANDIDATES = 16;

  private final Equations system;
  private final Expansion expansion;
  private final Field field;
  private final int terms;

  /** The series of the unknowns in the first field. */
  private final double[][] series;

  /** A sum of unknowns, and the shape of its equation. */
  private record Element(List<Integer> unknowns, EquationFit fit) {}

  private Prover(Equations system, Expansion expansion, Field field, double[][] series) {
    this.system = system;
    this.expansion = expansion;
    this.field = field;
    this.series = series;
    terms = series[0].length;
  }

  /**
   * Returns a certificate that has passed the {@link Checker}, or null if none is found within the
   * limit.
   */
  public static @Nullable Certificate prove(Equations system) {
    try {
      return Effort.within(MAX_WORK, () -> search(system));
    } catch (Effort.Exhausted e) {
      return null;
    }
  }

  private static @Nullable Certificate search(Equations system) {
    Expansion expansion = Expansion.of(system);
    Field field = Field.FIRST;
    int terms = Math.max(40, 2 * Supports.bite(system) + 16);
    while (terms <= MAX_TERMS && (double) terms * expansion.slots() <= MAX_RESIDUES) {
      Certificate found =
          new Prover(system, expansion, field, expansion.in(field, Lifting.SOME_Q, terms))
              .attempt();
      if (found != null) {
        return found;
      }
      terms += terms * 2 / 3;
      field = field.next();
    }
    return null;
  }

  private @Nullable Certificate attempt() {
    Element a = element(List.of(0));
    Element t = a;
    while (t != null && !isWrittenIn(t, mix(field, series))) {
      t = larger(t);
    }
    Polynomial curve = t == null ? null : equation(t, Variable.T);
    if (a == null || t == null || curve == null) {
      return null;
    }
    Polynomial equation =
        t.equals(a) ? curve.with(Variable.T, Variable.A.to(1)) : equation(a, Variable.A);
    return equation == null ? null : certificate(t, curve, equation);
  }

  private @Nullable Element element(List<Integer> unknowns) {
    EquationFit fit = EquationFit.of(field, sum(field, series, unknowns), terms, MAX_DEGREE);
    return fit == null ? null : new Element(unknowns, fit);
  }

  private static double[] sum(Field field, double[][] series, List<Integer> unknowns) {
    double[] sum = new double[series[0].length];
    for (int unknown : unknowns) {
      field.subtract(sum, -1, series[unknown], 0, sum.length);
    }
    return sum;
  }

  private double[] mix(Field in, double[][] all) {
    double[] mix = new double[all[0].length];
    for (int i = 0; i < system.size(); i++) {
      in.subtract(mix, in.power(Lifting.SOME_Q + 2, i), all[i], 0, mix.length);
    }
    return mix;
  }

  private boolean isWrittenIn(Element t, double[] target) {
    int degree = t.fit.degree();
    List<double[]> powers =
        EquationFit.powers(field, sum(field, series, t.unknowns), degree, terms);
    double[] curve = requireNonNull(Approximants.relation(field, powers, terms));
    double[] slope = new double[terms];
    for (int j = 1; j <= degree; j++) {
      field.subtract(
          slope,
          j,
          field.product(component(curve, j, degree + 1), powers.get(j - 1), terms),
          0,
          terms);
    }
    return denominator(field, powers.subList(0, degree), field.product(slope, target, terms))
        != null;
  }

  /**
   * Returns the polynomial d(x) of least degree that makes a target a polynomial in x and t, with
   * the length of that fit.
   */
  private static double @Nullable [] denominator(
      Field field, List<double[]> powers, double[] target) {
    List<double[]> all = new ArrayList<>(powers);
    all.add(target);
    double[] relation = Approximants.relation(field, all, target.length);
    double[] denominator = relation == null ? null : component(relation, powers.size(), all.size());
    return denominator == null || ResiduePolynomials.trimmed(denominator).length == 0
        ? null
        : denominator;
  }

  private static double[] component(double[] relation, int j, int count) {
    double[] own = new double[relation.length / count];
    Arrays.setAll(own, i -> relation[i * count + j]);
    return own;
  }

  /**
   * Returns an element of a higher degree, made with an unknown that the present one does not give;
   * or null.
   */
  private @Nullable Element larger(Element t) {
    int[] factors =
        system.sides().stream()
            .flatMap(List::stream)
            .filter(term -> term.first() != Equations.NONE)
            .flatMapToInt(term -> IntStream.of(term.first(), term.second()))
            .distinct()
            .toArray();
    int tries = 0;
    for (int i = factors.length - 1;
        i >= Math.max(0, factors.length - MOST_CANDIDATES) && tries < 2;
        i--) {
      if (!isWrittenIn(t, series[factors[i]])) {
        tries++;
        List<Integer> more = new ArrayList<>(t.unknowns);
        more.add(factors[i]);
        for (List<Integer> unknowns : List.of(List.of(factors[i]), more)) {
          Element other = element(unknowns);
          if (other != null && other.fit.degree() > t.fit.degree()) {
            return other;
          }
        }
      }
    }
    return null;
  }

  /**
   * Returns the fewest terms, or else all, from which a fit in the first field comes out as it does
   * from all.
   */
  private int enough(int length, IntFunction<double @Nullable []> fit) {
    int fewer = Math.min(terms, length + 2 * Approximants.SPARE_TERMS);
    double[] found = fit.apply(fewer);
    return found != null && Arrays.equals(found, fit.apply(terms)) ? fewer : terms;
  }

  private @Nullable Polynomial equation(Element element, Variable v) {
    List<double[]> powers =
        EquationFit.powers(
            field, sum(field, series, element.unknowns), element.fit.degree(), terms);
    int count = enough(element.fit.length(), n -> Approximants.relation(field, powers, n));
    // A guess that is too early passes in the fields that made it, so it is tried in another.
    Field other = Field.FIRST_FOR_SUMS;
    double[] elsewhere = sum(other, expansion.in(other, Lifting.SOME_Q, count), element.unknowns);
    List<double[]> otherPowers = EquationFit.powers(other, elsewhere, element.fit.degree(), count);
    return element.fit.lifted(
        field,
        system.hasQ(),
        (in, q) -> sum(in, expansion.in(in, q, count), element.unknowns),
        v,
        found ->
            ResiduePolynomials.trimmed(value(other, Lifting.SOME_Q, found, v, otherPowers)).length
                == 0);
  }

  /** Returns the series of a polynomial in x, q and a variable, given that variable's powers. */
  private static double[] value(
      Field field, double q, Polynomial p, Variable v, List<double[]> powers) {
    int count = powers.get(0).length;
    double[] sum = new double[count];
    for (int j = 0; j <= p.degree(v); j++) {
      field.subtract(
          sum,
          -1,
          field.product(field.coefficients(p.coefficient(v, j), q), powers.get(j), count),
          0,
          count);
    }
    return sum;
  }

  private @Nullable Certificate certificate(Element t, Polynomial curve, Polynomial equation) {
    int degree = t.fit.degree();
    Polynomial slope = curve.derivative(Variable.T);
    double[] first = fractions(t, slope, field, Lifting.SOME_Q, series);
    if (first == null) {
      return null;
    }
    int width = first.length / (1 + system.size() * degree);
    int count =
        enough(
            (degree + 1) * width,
            n ->
                n == terms
                    ? first
                    : fractions(
                        t, slope, field, Lifting.SOME_Q, expansion.in(field, Lifting.SOME_Q, n)));
    return Lifting.lift(
        field,
        system.hasQ(),
        (in, q) -> fractions(t, slope, in, q, expansion.in(in, q, count)),
        whole -> {
          if (whole.length != first.length) {
            return null;
          }
          List<Polynomial> numerators = new ArrayList<>();
          for (int at = width; at < whole.length; at += degree * width) {
            numerators.add(
                Approximants.polynomial(whole, at, at + degree * width, degree, Variable.T));
          }
          Polynomial denominator =
              slope.times(Polynomial.of(Variable.X, 0, Arrays.copyOf(whole, width)));
          return checked(t, curve, numerators, denominator, equation);
        });
  }

  /** Returns d(x), and after it each numerator, all with as many powers of x. */
  private double @Nullable [] fractions(
      Element t, Polynomial slope, Field in, double q, double[][] all) {
    int count = all[0].length;
    int degree = t.fit.degree();
    List<double[]> powers = EquationFit.powers(in, sum(in, all, t.unknowns), degree - 1, count);
    double[] slopeSeries = value(in, q, slope, Variable.T, powers);
    double[] denominator = denominator(in, powers, in.product(slopeSeries, mix(in, all), count));
    if (denominator == null) {
      return null;
    }
    double[] below = in.product(denominator, slopeSeries, count);
    List<double[]> targets = new ArrayList<>();
    for (int i = 0; i < system.size(); i++) {
      targets.add(in.product(below, all[i], count));
    }
    int width = denominator.length;
    double[] fractions = Arrays.copyOf(denominator, width * (1 + system.size() * degree));
    int at = width;
    for (double[] numerator : Approximants.combinations(in, powers, targets, count)) {
      if (numerator.length > degree * width) {
        return null;
      }
      System.arraycopy(numerator, 0, fractions, at, numerator.length);
      at += degree * width;
    }
    return in.scaled(
        fractions, in.inverse(denominator[ResiduePolynomials.trimmed(denominator).length - 1]));
  }

  /** Adds as many exact terms of t as the checker needs, and asks it. */
  private @Nullable Certificate checked(
      Element t,
      Polynomial curve,
      List<Polynomial> numerators,
      Polynomial denominator,
      Polynomial equation) {
    for (int precision = 1; precision <= 2 * terms; precision *= 2) {
      Polynomial[][] exact = expansion.exact(precision);
      Polynomial start = Polynomial.ZERO;
      for (int unknown : t.unknowns) {
        start = start.plus(Polynomial.of(Variable.X, 0, exact[unknown]));
      }
      int needed =
          Terms.substituted(denominator, Variable.T, start, precision).valuation(Variable.X);
      if (needed < precision) {
        Certificate found =
            new Certificate(
                system,
                curve,
                start.below(Variable.X, needed + 1),
                needed + 1,
                numerators,
                denominator,
                equation);
        return Checker.proves(found) ? found : null;
      }
    }
    return null;
  }
}
