package org.dyck.formula.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.formula.fit.Terms;
import org.dyck.formula.proof.Branch;
import org.jspecify.annotations.Nullable;

/**
 * Finds the singularities of a series B that lie nearest to 0, and expands A = x^offset·B(x^period)
 * at each.
 *
 * <p>A rational series has its {@link Poles}. Any other is followed from near 0 to a candidate, and
 * then round a small circle about it. The turns that it takes to come back are the ramification e.
 * A Fourier transform of the values on the circle then gives the coefficients of (1 − x/ρ)^(k/e),
 * and those below any possible pole show the error.
 */
final class Singularities {
  /** Every power is a multiple of one over this. */
  static final int UNIT = 840;

  /** An expansion goes so many whole powers past its first singular term. */
  static final int DEPTH = 3;

  private static final int GUARDS = 2;
  private static final int NOISE_BITS = 24;

  /**
   * The singular part of A at a point.
   *
   * @param terms the coefficient of each power of 1 − x/ρ, which is given in {@link #UNIT}s
   */
  record Singularity(Candidates.Spot spot, NavigableMap<Integer, Complex> terms) {}

  final Candidates candidates;

  /**
   * The bits of each coefficient that are right. A number so much smaller than its neighbours is 0.
   */
  final int bits;

  private final Branch series;

  /** Those of a rational series, and else null. */
  private final @Nullable Poles rational;

  /** A bound on the order of any other series' poles. */
  private final int poles;

  /**
   * The bits that following the series needs, which do not depend on the digits that are wanted.
   */
  private final int rough;

  private double firstRadius = Double.NaN;

  Singularities(Branch series, boolean isNatural, int digits) {
    this.series = series;
    candidates = new Candidates(series.packed, isNatural);
    rational = series.degree() == 1 ? Poles.of(series, candidates.polynomial) : null;
    poles = rational == null ? greatestMultiplicity(series.packed.leading(Variable.A)) : 0;
    // The smallest coefficient that is not 0 goes with the size of the equation.
    rough = 160 + 2 * series.packed.bits() + 2 * series.packed.degree(Variable.X);
    bits = rough + digits * 10 / 3;
  }

  private static int greatestMultiplicity(Polynomial p) {
    Polynomial rest = Divisors.primitive(p);
    int order = 0;
    while (rest.has(Variable.X)) {
      rest = Divisors.gcd(rest, rest.derivative(Variable.X));
      order++;
    }
    return order;
  }

  /** Returns those in the upper half-plane. */
  List<Singularity> nearest() {
    List<Singularity> found = new ArrayList<>();
    while (found.isEmpty()) {
      List<Candidates.Spot> circle = candidates.next();
      if (circle.isEmpty()) {
        throw new NoLaw("no singularity was found");
      }
      addSingular(circle, found);
    }
    addSingular(candidates.beside(found.get(0).spot), found);
    return found;
  }

  private void addSingular(List<Candidates.Spot> spots, List<Singularity> found) {
    for (Candidates.Spot spot : spots) {
      NavigableMap<Integer, Complex> terms = null;
      for (int care = 1; terms == null; care *= 2) {
        terms =
            rational == null
                ? expansion(spot, care)
                : rational.expansion(spot, bits, care * (bits + rough));
      }
      if (!terms.isEmpty()) {
        found.add(new Singularity(spot, terms));
      }
    }
  }

  /**
   * Returns the singular terms, or none at a regular point; or null if the numbers were too short
   * to tell.
   */
  private @Nullable NavigableMap<Integer, Complex> expansion(Candidates.Spot spot, int care) {
    int inward = (int) Math.sqrt(bits / 2.0);
    Complex point = spot.point().apply(2 * rough);
    if (Double.isNaN(firstRadius)) {
      firstRadius = point.log2();
    }
    int depth =
        inward
            + (int)
                Math.ceil(
                    point.log2()
                        - room(point)
                        + Math.log(series.period() * (series.offset() + 1.0)) / Math.log(2));
    int spare = care * (rough + depth * (2 * poles + DEPTH + 6));
    Tracker tracker = new Tracker(series.packed, spare + rough);
    Tracker exact = new Tracker(series.packed, spare + care * bits);
    Complex centre = spot.point().apply(exact.bits);
    Complex one = Complex.of(1, exact.bits);
    // No step goes more than half of the way, since the root may change fast near the end.
    Tracker.Point start = start(tracker, centre);
    for (int near = 1; near <= depth; near++) {
      start =
          tracker.moved(
              start,
              centre
                  .times(one.minus(one.scaled(-near)).to(series.period()))
                  .withBits(tracker.bits));
    }
    Tracker.Point within = tracker.rootNear(centre.withBits(tracker.bits), start.y());
    // A root that goes to infinity leaves another one nearest, but far away.
    if (within != null
        && within.y().minus(start.y()).log2() < Math.min(start.gap(), start.y().log2()) - 4) {
      return new TreeMap<>();
    }
    int samples =
        care * ((bits + NOISE_BITS + depth * (DEPTH + 2)) / inward + poles + DEPTH + 2 * GUARDS);
    Complex turn = Complex.turn(1, samples, exact.bits);
    List<Complex> values = new ArrayList<>();
    Tracker.Point at = start;
    Complex away = one.scaled(-depth);
    do {
      for (int i = 0; i < samples; i++) {
        Complex x = centre.times(one.minus(away).to(series.period()));
        at = tracker.moved(at, x.withBits(tracker.bits));
        values.add(exact.polished(x, at.y()).times(one.minus(away).to(series.offset())));
        away = away.times(turn);
      }
      at = tracker.moved(at, start.x());
    } while (at.y().minus(start.y()).log2() > start.gap() - 1
        && values.size() <= series.degree() * samples);
    int turns = values.size() / samples;
    if (turns > series.degree() || UNIT % turns != 0) {
      throw new NoLaw("a singularity has a ramification that is not supported");
    }
    return transformed(values, turns, depth);
  }

  /** Returns log₂ of a distance from a candidate within which there is no other, and not 0. */
  private double room(Complex point) {
    int degree = candidates.polynomial.degree(Variable.X);
    Complex[] coefficients =
        Complex.coefficients(
            candidates.polynomial,
            Variable.X,
            point.bits + 4 * (candidates.polynomial.bits() + degree));
    int known = Math.min(degree, 24);
    Complex[] taylor = point.taylor(coefficients, known + 1);
    double room = Math.min(point.log2() - 1, Tracker.gap(taylor));
    if (known < degree) {
      // The k-th coefficient is at most the sum of the terms' sizes, times (degree/|point|)^k.
      double largest =
          IntStream.rangeClosed(0, degree)
              .mapToDouble(i -> coefficients[i].log2() + i * point.log2())
              .max()
              .orElseThrow();
      double logDegree = Math.log(degree + 1.0) / Math.log(2);
      room =
          Math.min(
              room,
              (taylor[1].log2() - largest - logDegree - (known + 1) * (logDegree - point.log2()))
                      / known
                  - 1);
    }
    return room;
  }

  /** Sums the series on the way to a point, well within the first circle. */
  private Tracker.Point start(Tracker tracker, Complex point) {
    int count = 48 + 2 * (series.headSize() + series.packed.degree(Variable.X));
    Complex[] terms =
        Complex.coefficients(Terms.series(series.packedTerms(count)), Variable.X, tracker.bits);
    Complex x =
        point
            .scaled((int) Math.floor(firstRadius - point.log2() + 1e-9) - 1)
            .withBits(tracker.bits);
    while (true) {
      Tracker.Point found = tracker.rootNear(x, x.taylor(terms, 1)[0]);
      if (found != null
          && found.y().minus(x.taylor(Arrays.copyOf(terms, terms.length * 3 / 4), 1)[0]).log2()
              < found.gap() - 4) {
        return found;
      }
      x = x.scaled(-1);
    }
  }

  private @Nullable NavigableMap<Integer, Complex> transformed(
      List<Complex> values, int turns, int depth) {
    Complex[] circle = new Complex[values.size()];
    Complex step = Complex.turn(-1, circle.length, values.get(0).bits);
    Arrays.setAll(circle, i -> i == 0 ? Complex.of(1, step.bits) : circle[i - 1].times(step));
    // Each is a coefficient times the radius to its power.
    IntFunction<Complex> wave =
        k -> {
          Complex sum = Complex.of(0, step.bits);
          for (int i = 0; i < circle.length; i++) {
            sum = sum.plus(values.get(i).times(circle[Math.floorMod(i * k, circle.length)]));
          }
          return sum.over(circle.length);
        };
    int lowest = -poles * turns;
    double noise = values.get(0).log2() - step.bits;
    for (int k = lowest - GUARDS * turns; k < lowest; k++) {
      noise = Math.max(noise, wave.apply(k).log2());
    }
    int first = lowest;
    int end = turns == 1 ? 0 : circle.length + lowest - (GUARDS + DEPTH) * turns;
    while (first < end
        && ((first >= 0 && first % turns == 0) || wave.apply(first).log2() < noise + NOISE_BITS)) {
      first++;
    }
    NavigableMap<Integer, Complex> terms = new TreeMap<>();
    if (first >= end) {
      return turns == 1 && noise + NOISE_BITS < values.get(0).log2() - bits ? terms : null;
    } else if (noise + NOISE_BITS > wave.apply(first).log2() - bits - depth * DEPTH) {
      return null;
    }
    Complex inverse = Complex.of(1, step.bits).scaled(depth).to(1, turns);
    for (int k = first; k <= first + DEPTH * turns; k++) {
      if (k < 0 || k % turns != 0) {
        terms.put(k * (UNIT / turns), wave.apply(k).times(inverse.to(k)));
      }
    }
    return terms;
  }
}
