package org.dyck.formula.growth;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Sum;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Effort;
import org.dyck.formula.proof.Branch;
import org.dyck.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * The mean and the variance of a statistic over the words of size n, as n grows, and whether its
 * law is normal.
 *
 * <p>With E(k) for the sum of the statistic's k-th powers, the mean is E(1)/E(0), and the variance
 * (E(2)·E(0) − E(1)²)/E(0)². Each sum has a system of its own, whose {@link Tails} go far enough
 * for the leading terms to cancel.
 */
public record Moments(Moments.Limit mean, Moments.Limit variance, boolean isNormal) {
  private static final Variable X = Variable.X;
  private static final Variable Q = Variable.Q;

  /**
   * How a moment goes as constant·n^power. The two are null unless one such law holds for all n.
   *
   * @param text the law for each class of n, or why there is none
   */
  public record Limit(@Nullable String constant, @Nullable String power, String text) {
    static Limit unknown(String reason) {
      return new Limit(null, null, "not found; " + reason);
    }
  }

  /**
   * A leading term, of which so many bits are right. The constant 0 stands for anything that tends
   * to 0.
   */
  private record Leading(Complex constant, int power, int bits) {
    static Leading vanishing(Powers beside) {
      return new Leading(Complex.of(0, beside.bits), 0, beside.bits);
    }

    boolean isLike(Leading other) {
      return power == other.power && constant.isNear(other.constant, Math.min(bits, other.bits));
    }
  }

  /**
   * Takes a system with no negative coefficient, and the proved equation of its series in x and q.
   */
  public static Moments of(Equations system, Polynomial equation, int digits) {
    List<Tails> sums = new ArrayList<>();
    String reason = "";
    try {
      for (int order = 0; order <= 2; order++) {
        Equations own = system.moment(order).simplified();
        Branch series = Tails.sections(own).section(1, 0);
        if (series == null) {
          throw new NoLaw("the equation of the statistic's totals is out of reach");
        }
        sums.add(
            Effort.within(
                GrowthLaws.MAX_WORK,
                () -> Tails.of(series, Tails.sections(own), own.isNatural(), digits)));
        if (order == 0 && series.ends()) {
          throw new NoLaw("the terms end");
        }
      }
    } catch (NoLaw | LimitException e) {
      reason = String.valueOf(e.getMessage());
    } catch (Effort.Exhausted e) {
      reason = "that is past the limit of " + Quote.count(GrowthLaws.MAX_WORK) + " steps";
    }
    List<Law.OnClass<Leading>> means = sums.size() < 2 ? null : byClass(sums, n -> mean(sums, n));
    List<Law.OnClass<Leading>> variances =
        sums.size() < 3 ? null : byClass(sums, n -> variance(sums, n));
    String why = reason.isEmpty() ? "the leading terms cancel beyond those that are known" : reason;
    boolean isNormal =
        isLinear(variances)
            && means != null
            && variances != null
            && isNormal(system, equation, sums.get(0), variances.get(0).value());
    return new Moments(limit(means, digits, why), limit(variances, digits, why), isNormal);
  }

  /** Returns null if some class that has words has no value. */
  private static @Nullable List<Law.OnClass<Leading>> byClass(
      List<Tails> sums, IntFunction<@Nullable Leading> value) {
    int period = 1;
    for (Tails sum : sums) {
      period *= sum.period() / Divisors.gcd(period, sum.period());
    }
    Tails counts = sums.get(0);
    List<@Nullable Leading> values = new ArrayList<>();
    for (int n = 0; n < period; n++) {
      values.add(counts.at(n) == null ? null : value.apply(n));
      if (counts.at(n) != null && values.get(n) == null) {
        return null;
      }
    }
    List<Law.OnClass<Leading>> joined = Law.joined(period, values::get, Leading::isLike);
    Leading first = joined.get(0).value();
    // A size with no words has no mean, so one law may stand for all sizes.
    return joined.stream().allMatch(each -> each.value().isLike(first))
        ? List.of(new Law.OnClass<>(1, 0, first))
        : joined;
  }

  /**
   * Returns a sum's powers at the rate of the counts. One that has a smaller rate, or ends, is 0
   * beside them.
   */
  private static Powers beside(Tail count, @Nullable Tail sum) {
    boolean isAsFast =
        sum != null
            && sum.rate().isNear(count.rate(), Math.min(count.powers().bits, sum.powers().bits));
    return sum != null && isAsFast
        ? sum.powers()
        : new Powers(Integer.MIN_VALUE / 4, count.powers().bits);
  }

  private static Leading mean(List<Tails> sums, int n) {
    Tail count = requireNonNull(sums.get(0).at(n));
    Powers total = beside(count, sums.get(1).at(n));
    return total.isZero()
        ? Leading.vanishing(total)
        : new Leading(
            total.lead().over(count.powers().lead()),
            total.top() - count.powers().top(),
            Math.min(total.bits, count.powers().bits));
  }

  private static @Nullable Leading variance(List<Tails> sums, int n) {
    Tail count = requireNonNull(sums.get(0).at(n));
    Powers total = beside(count, sums.get(1).at(n));
    Powers spread = Powers.crossed(beside(count, sums.get(2).at(n)), count.powers(), total, total);
    int power = spread.top() - 2 * count.powers().top();
    if (spread.isZero()) {
      return power < 0 ? Leading.vanishing(spread) : null;
    }
    return new Leading(spread.lead().over(count.powers().lead().to(2)), power, spread.bits - 24);
  }

  private static Limit limit(
      @Nullable List<Law.OnClass<Leading>> classes, int digits, String reason) {
    if (classes == null) {
      return Limit.unknown(reason);
    }
    List<Limit> limits = new ArrayList<>();
    for (Law.OnClass<Leading> each : classes) {
      Leading law = each.value();
      BigInteger[] fraction =
          law.constant.isZero()
              ? new BigInteger[] {BigInteger.ZERO, BigInteger.ONE}
              : law.constant.fraction(law.bits);
      String constant =
          fraction != null
              ? Sum.quotient(fraction[0].toString(), fraction[1].toString())
              : Law.shown(law.constant, law.bits, digits).toPlainString();
      String power = Law.exponent(law.power);
      String factor =
          law.power == 0
              ? ""
              : power.equals("1")
                  ? " * n"
                  : power.matches("\\d+") ? " * n^" + power : " * n^(" + power + ")";
      limits.add(
          new Limit(
              constant,
              power,
              (law.constant.isZero() ? "-> 0" : "~ " + constant + factor)
                  + Law.where(each.period(), each.remainder())));
    }
    return limits.size() == 1
        ? limits.get(0)
        : new Limit(null, null, limits.stream().map(Limit::text).collect(Collectors.joining("; ")));
  }

  private static boolean isLinear(@Nullable List<Law.OnClass<Leading>> classes) {
    return classes != null
        && classes.size() == 1
        && classes.get(0).value().power == Singularities.UNIT;
  }

  /**
   * The law is normal if each nearest singularity moves along one smooth curve R(x, q) = 0 as q
   * leaves 1, with no other curve through it, and that motion accounts for the whole variance:
   * Hwang's theorem on quasi-powers.
   */
  private static boolean isNormal(
      Equations system, Polynomial equation, Tails counts, Leading variance) {
    Polynomial curve;
    try {
      curve =
          Effort.within(
              GrowthLaws.MAX_WORK / 10, () -> Divisors.squarefree(Candidates.critical(equation)));
    } catch (Effort.Exhausted e) {
      return false;
    }
    int bits = variance.bits;
    int stride = counts.all.get(0).stride();
    boolean isNormal = counts.isWhole && system.isNatural();
    for (Singularities.Singularity singularity : counts.nearest) {
      Candidates.Spot spot = singularity.spot();
      Complex radius = Complex.of(1, 2 * bits).over(counts.all.get(0).rate());
      for (int turn = 0; isNormal && turn < stride; turn++) {
        Complex x =
            radius.times(Complex.turn(spot.j() + turn * spot.k(), spot.k() * stride, 2 * bits));
        Function<Polynomial, Complex> at =
            p -> x.taylor(Complex.coefficients(p.with(Q, Polynomial.ONE), X, 2 * bits), 1)[0];
        Complex slope = at.apply(curve.theta(X));
        if (slope.log2() < curve.bits() - bits / 2.0) {
          return false;
        }
        // With x = ρ·e^(−μs − σ²s²/2) and q = e^s, the terms of R in s and in s² are 0.
        Complex mean = at.apply(curve.theta(Q)).over(slope);
        Complex bend =
            at.apply(curve.theta(X).theta(X))
                .times(mean)
                .minus(at.apply(curve.theta(X).theta(Q)).times(2));
        isNormal =
            variance.constant.isNear(
                bend.times(mean).plus(at.apply(curve.theta(Q).theta(Q))).over(slope), bits / 3.0);
      }
    }
    return isNormal;
  }
}
