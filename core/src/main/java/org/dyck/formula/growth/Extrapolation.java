package org.dyck.formula.growth;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.arithmetic.Products;
import org.dyck.formula.fit.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the {@link GrowthLaws} of some terms by Richardson's method: a quantity that settles
 * like a series in 1/√n is fitted by a polynomial in that, and read off at 0. A digit counts as
 * settled if the last terms and those half as far agree on it, and on the next. Where the classes
 * of n differ, each gets its own estimate.
 */
public final class Extrapolation {
  private static final MathContext PRECISION = new MathContext(90);
  private static final int MOST_SETTLED = 40;
  private static final int SHOWN = 6;
  private static final int LEAST_SHOWN = 3;
  private static final int LEAST_TERMS = 60;
  private static final int MAX_DENOMINATOR = 12;
  private static final int[] ORDERS = {0, 6, 12, 20};

  /** Terms may take turns between several laws. So many of them are tried. */
  private static final int[] STRIDES = {1, 2, 3, 4, 6};

  private record Estimate(BigDecimal value, int digits) {
    /** A number is cut short only if the settled digits show that the rest are zeros. */
    BigDecimal shown(int wanted) {
      BigDecimal rounded = value.round(new MathContext(Math.min(wanted, digits)));
      boolean isExact =
          digits >= 2 * SHOWN
              && rounded.stripTrailingZeros().precision() <= digits / 2
              && agreeing(value, rounded) >= digits;
      return Law.padded(rounded, isExact ? 0 : Math.min(wanted, digits));
    }
  }

  private final Terms terms;
  private final BigInteger[] b;
  private final int stride;
  private final Map<Integer, BigDecimal> nodes;

  private Extrapolation(Terms terms, BigInteger[] b, int stride, Map<Integer, BigDecimal> nodes) {
    this.terms = terms;
    this.b = b;
    this.stride = stride;
    this.nodes = nodes;
  }

  private record Best(Extrapolation way, Estimate ratio) {}

  /** Returns laws that each hold on their own class of the terms, and between them on all. */
  public static GrowthLaws of(Terms terms, int digits) {
    Law whole = law(terms, STRIDES, digits);
    List<Law> laws = whole == null ? List.of() : List.of(whole);
    for (int stride : STRIDES) {
      if (stride > 1 && (laws.isEmpty() || laws.get(0).constant() == null)) {
        List<Law> own = new ArrayList<>();
        for (int first = 0; first < stride; first++) {
          Terms part =
              new Terms(
                  terms.all(),
                  terms.offset() + first * terms.period(),
                  stride * terms.period(),
                  terms.filled());
          Law law = part.offset() < terms.all().size() ? law(part, new int[] {1}, digits) : null;
          if (law != null && law.constant() != null) {
            own.add(law);
          }
        }
        if (own.size() == stride) {
          laws = own;
        }
      }
    }
    if (laws.isEmpty()) {
      return GrowthLaws.none("no rate has settled");
    }
    Law greatest =
        Collections.max(
            laws,
            Comparator.comparing(Law::rate)
                .thenComparing(Extrapolation::power)
                .thenComparing(
                    law -> Objects.requireNonNullElse(law.constant(), BigDecimal.ZERO).abs()));
    return new GrowthLaws(laws, laws.indexOf(greatest), null, "(estimated from the terms)");
  }

  private static double power(Law law) {
    String[] parts = (Objects.toString(law.power(), "0") + "/1").split("/", -1);
    return Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
  }

  /** Returns null if not even the rate settles. */
  private static @Nullable Law law(Terms terms, int[] strides, int digits) {
    BigInteger[] b =
        Arrays.stream(terms.packed()).map(Polynomial::number).toArray(BigInteger[]::new);
    Map<Integer, BigDecimal> nodes = new HashMap<>();
    Best best = null;
    for (int stride : strides) {
      int settled = best == null ? LEAST_SHOWN - 1 : best.ratio.digits;
      if (b.length >= LEAST_TERMS
          && settled < 2 * SHOWN
          && Arrays.stream(b, b.length / 4 - stride, b.length)
              .allMatch(term -> term.signum() != 0)) {
        Extrapolation tried = new Extrapolation(terms, b, stride, nodes);
        Estimate own = tried.limit(tried::ratio);
        if (own.digits > settled && own.value.signum() > 0) {
          best = new Best(tried, own);
        }
      }
    }
    return best == null ? null : best.way.law(best.ratio, digits);
  }

  private Law law(Estimate ratio, int digits) {
    int step = stride * terms.period();
    Estimate rate = new Estimate(root(ratio.value, step), ratio.digits);
    // The power may be 0, and then has no leading digit. With this added it has one.
    BigDecimal lift = BigDecimal.valueOf(1_000);
    Estimate lifted =
        limit(
            m ->
                ratio(m)
                    .divide(ratio.value, PRECISION)
                    .subtract(BigDecimal.ONE)
                    .multiply(size(m))
                    .divide(BigDecimal.valueOf(step), PRECISION)
                    .add(lift));
    int decimals = Math.min(lifted.digits - 4, ratio.digits - 4);
    double power = lifted.value.subtract(lift).doubleValue();
    Optional<String> named = Optional.empty();
    Optional<BigDecimal> constant = Optional.empty();
    for (int below = 1;
        below <= MAX_DENOMINATOR && decimals >= LEAST_SHOWN && named.isEmpty();
        below++) {
      int above = (int) Math.round(power * below);
      if (Math.abs(power - (double) above / below) < Math.pow(10, -Math.min(2 * SHOWN, decimals))) {
        named = Optional.of(below == 1 ? Integer.toString(above) : above + "/" + below);
        constant = constant(rate, above, below).map(found -> found.shown(digits));
      }
    }
    if (named.isEmpty() && decimals >= LEAST_SHOWN) {
      named =
          Optional.of(
              lifted
                  .value
                  .subtract(lift)
                  .setScale(Math.min(SHOWN - 1, decimals), RoundingMode.HALF_EVEN)
                  .toPlainString());
    }
    // Classes that share a rate and a power may still differ in their constants, so those are
    // stated only together.
    boolean isPlain = stride == 1 || constant.isPresent();
    return new Law(
        terms.period(),
        terms.offset() % terms.period(),
        rate.shown(digits),
        isPlain ? named.orElse(null) : null,
        constant.orElse(null));
  }

  private Optional<Estimate> constant(Estimate rate, int above, int below) {
    Estimate found =
        limit(
            m ->
                new BigDecimal(b[m])
                    .divide(
                        rate.value
                            .pow(size(m).intValue(), PRECISION)
                            .multiply(root(size(m), below).pow(above, PRECISION)),
                        PRECISION));
    // An error in the rate is multiplied by n.
    int digits = Math.min(found.digits, rate.digits - 4);
    return digits < LEAST_SHOWN ? Optional.empty() : Optional.of(new Estimate(found.value, digits));
  }

  private BigDecimal size(int m) {
    return BigDecimal.valueOf(terms.offset() + (long) terms.period() * m);
  }

  private BigDecimal ratio(int m) {
    return new BigDecimal(b[m], PRECISION)
        .divide(new BigDecimal(b[m - stride], PRECISION), PRECISION);
  }

  /** Returns the best estimate of a limit that all the laws share. */
  private Estimate limit(IntFunction<BigDecimal> quantity) {
    Map<Integer, BigDecimal> known = new HashMap<>();
    IntFunction<BigDecimal> kept = m -> known.computeIfAbsent(m, quantity::apply);
    Estimate best = new Estimate(BigDecimal.ONE, 0);
    int last = b.length - 1;
    for (int order : ORDERS) {
      if (order * stride <= last / 4 && best.digits < MOST_SETTLED - 1) {
        BigDecimal value = extrapolated(kept, last, order);
        int digits = agreeing(value, extrapolated(kept, last / 2, order));
        for (int law = 1; law < stride; law++) {
          digits = Math.min(digits, agreeing(value, extrapolated(kept, last - law, order)));
        }
        if (digits - 1 > best.digits) {
          best = new Estimate(value, digits - 1);
        }
      }
    }
    return best;
  }

  /** Neville's scheme, on terms that are spread over the last third up to one. */
  private BigDecimal extrapolated(IntFunction<BigDecimal> quantity, int last, int order) {
    int gap = stride * Math.max(1, last / 3 / Math.max(1, order) / stride);
    BigDecimal[] h = new BigDecimal[order + 1];
    BigDecimal[] values = new BigDecimal[order + 1];
    for (int k = 0; k <= order; k++) {
      int m = last - k * gap;
      h[k] = nodes.computeIfAbsent(m, unseen -> BigDecimal.ONE.divide(root(size(m), 2), PRECISION));
      values[k] = quantity.apply(m);
    }
    for (int span = 1; span <= order; span++) {
      for (int k = 0; k + span <= order; k++) {
        values[k] =
            values[k]
                .multiply(h[k + span])
                .subtract(values[k + 1].multiply(h[k]))
                .divide(h[k + span].subtract(h[k]), PRECISION);
      }
    }
    return values[0];
  }

  private static int agreeing(BigDecimal a, BigDecimal b) {
    if (a.signum() == 0) {
      return 0;
    }
    double error = Math.abs(a.subtract(b).divide(a, MathContext.DECIMAL32).doubleValue());
    return (int) Math.min(MOST_SETTLED, -Math.log10(error));
  }

  /** Each step of Newton's method doubles the fifteen right digits of a double. */
  private static BigDecimal root(BigDecimal value, int degree) {
    if (degree == 1) {
      return value;
    }
    double logarithm =
        (Products.log2(value.unscaledValue()) * Math.log(2) - value.scale() * Math.log(10))
            / degree;
    BigDecimal root = BigDecimal.valueOf(Math.exp(logarithm));
    for (int step = 0; step < 3; step++) {
      BigDecimal quotient = value.divide(root.pow(degree - 1, PRECISION), PRECISION);
      root =
          root.multiply(BigDecimal.valueOf(degree - 1))
              .add(quotient)
              .divide(BigDecimal.valueOf(degree), PRECISION);
    }
    return root;
  }
}
