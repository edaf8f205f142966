package org.dyck.formula.growth;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Equations;
import org.dyck.base.text.Quote;
import org.dyck.formula.proof.Branch;
import org.dyck.formula.proof.Certificate;
import org.dyck.formula.proof.Prover;
import org.jspecify.annotations.Nullable;

/**
 * Turns the nearest singularities of a series into a law for each class of n. A term (1 − x/ρ)^α
 * gives ρ^(−n)·n^(−α−1)/Γ(−α)·(1 + e₁/n + e₂/n² + …), and those of one circle add up. Where they
 * cancel, that class is taken as a series of its own, which has other singularities.
 */
public final class Tails {
  private static final int UNIT = Singularities.UNIT;
  private static final int MOST_SECTIONS_DEEP = 4;

  /** A series whose equation is proved, and whose classes can be had as series too. */
  public interface Source {
    /** Returns Σ a(remainder + period·m)·x^m, or null if its equation is out of reach. */
    @Nullable Branch section(int period, int remainder);
  }

  final List<Tail> all;

  /** Those of the whole series, and whether they account for every class. */
  final List<Singularities.Singularity> nearest;

  final boolean isWhole;

  private Tails(List<Tail> all, List<Singularities.Singularity> nearest, boolean isWhole) {
    this.all = all;
    this.nearest = nearest;
    this.isWhole = isWhole;
  }

  /** Returns the sections of a system's series. */
  public static Source sections(Equations system) {
    return (period, remainder) -> {
      Certificate proof = Prover.prove(system.section(period, remainder).simplified());
      return proof == null ? null : Branch.of(proof);
    };
  }

  /** Takes whether no term is negative. A class whose terms end is left out. */
  static Tails of(Branch series, Source source, boolean isNatural, int digits) {
    return of(series, source, isNatural, digits, 0);
  }

  private static Tails of(Branch series, Source source, boolean isNatural, int digits, int deep) {
    if (series.ends()) {
      return new Tails(List.of(), List.of(), true);
    }
    Singularities search = new Singularities(series, isNatural, digits);
    List<Singularities.Singularity> nearest = search.nearest();
    int first = nearest.stream().mapToInt(each -> each.terms().firstKey()).min().orElseThrow();
    List<Singularities.Singularity> regular =
        nearest.stream().filter(each -> each.spot().k() > 0).toList();
    int known = -first - UNIT - Singularities.DEPTH * UNIT;
    int order = 1;
    for (Singularities.Singularity each : nearest) {
      int top = -each.terms().firstKey() - UNIT;
      // One that is no turn by a root of unity adds a wave, and the law holds only above that.
      if (each.spot().k() == 0) {
        known = Math.max(known, top + 1);
      } else if (top >= known) {
        order *= each.spot().k() / Divisors.gcd(order, each.spot().k());
      }
      if (known > -first - UNIT || order > Candidates.MAX_ORDER) {
        throw new NoLaw(
            order > Candidates.MAX_ORDER
                ? "the terms fall into over " + Quote.count(Candidates.MAX_ORDER) + " classes of n"
                : "the terms oscillate with no period");
      }
    }
    int bits = search.bits + 32;
    Complex point = nearest.get(0).spot().point().apply(bits);
    Complex rate = point.times(point.conjugate()).real().to(-1, 2 * series.period());
    Complex factor = rate.to(-series.offset()).times(series.period());
    List<Map<Integer, Complex>> transfers =
        regular.stream().map(each -> transfer(each, bits)).toList();
    List<Tail> all = new ArrayList<>();
    boolean isWhole = true;
    int period = order * series.period();
    for (int m = 0; m < order; m++) {
      Powers powers = new Powers(known, search.bits - 40);
      for (int s = 0; s < regular.size(); s++) {
        Candidates.Spot spot = regular.get(s).spot();
        Complex phase =
            Complex.turn(-spot.j() * m, spot.k(), bits).times(factor).times(spot.k() > 2 ? 2 : 1);
        int top = -regular.get(s).terms().firstKey() - UNIT;
        double size = requireNonNull(transfers.get(s).get(top)).times(factor).log2();
        transfers
            .get(s)
            .forEach(
                (power, value) ->
                    powers.add(
                        power,
                        value.times(phase).real(),
                        Math.max(size, value.times(phase).log2())));
      }
      int remainder = (series.offset() + series.period() * m) % period;
      if (powers.isZero()) {
        List<Tail> own = ofSection(source, period, remainder, isNatural, digits, deep);
        isWhole &= own.isEmpty();
        all.addAll(own);
      } else {
        all.add(
            new Tail(
                period, remainder, rate, powers, search.candidates.polynomial, series.period()));
      }
    }
    return new Tails(all, nearest, isWhole);
  }

  /** Returns the coefficient of each power of n that a singularity gives. */
  private static Map<Integer, Complex> transfer(Singularities.Singularity singularity, int bits) {
    Map<Integer, Complex> powers = new HashMap<>();
    Map<Integer, Complex> gammas = new HashMap<>();
    singularity
        .terms()
        .forEach(
            (power, coefficient) -> {
              Complex a = Complex.of(power, bits).over(UNIT);
              Complex one = Complex.of(1, bits);
              Complex below = gammas.get(power - UNIT);
              Complex gamma =
                  below != null ? below.over(a.times(-1)) : Complex.gamma(-power, UNIT, bits);
              gammas.put(power, gamma);
              Complex e1 = a.times(a.plus(one)).scaled(-1);
              Complex e2 = e1.times(a.plus(one.times(2))).times(a.times(3).plus(one)).over(12);
              Complex e3 =
                  e1.times(e1).times(a.plus(one.times(2))).times(a.plus(one.times(3))).over(12);
              List<Complex> corrections = List.of(one, e1, e2, e3);
              for (int i = 0; i < corrections.size(); i++) {
                powers.merge(
                    -power - UNIT * (1 + i),
                    coefficient.over(gamma).times(corrections.get(i)),
                    Complex::plus);
              }
            });
    return powers;
  }

  /**
   * Finds the laws of one class as a series in m, where n = remainder + period·m, and writes them
   * in n.
   */
  private static List<Tail> ofSection(
      Source source, int period, int remainder, boolean isNatural, int digits, int deep) {
    Branch section = deep < MOST_SECTIONS_DEEP ? source.section(period, remainder) : null;
    if (section == null) {
      throw new NoLaw(
          "the equation of the class of n = " + remainder + " mod " + period + " is out of reach");
    }
    Source inner = (p, r) -> source.section(period * p, remainder + period * r);
    List<Tail> tails = new ArrayList<>();
    for (Tail tail : of(section, inner, isNatural, digits, deep + 1).all) {
      Complex rate = tail.rate().to(1, period);
      int top = tail.powers().top();
      Complex constant =
          tail.powers()
              .lead()
              .times(rate.to(-remainder))
              .times(Complex.of(period, rate.bits).to(-top, UNIT));
      Powers powers = new Powers(top, tail.powers().bits);
      powers.add(top, constant, constant.log2());
      tails.add(
          new Tail(
              period * tail.period(),
              remainder + period * tail.remainder(),
              rate,
              powers,
              tail.radii(),
              period * tail.stride()));
    }
    return tails;
  }

  /** Returns the least common multiple of the periods. */
  int period() {
    int period = 1;
    for (Tail tail : all) {
      period *= tail.period() / Divisors.gcd(period, tail.period());
    }
    return period;
  }

  /** Returns the law at an n, or null if its class ends. */
  @Nullable Tail at(int n) {
    return all.stream().filter(tail -> tail.holdsAt(n)).findFirst().orElse(null);
  }
}
