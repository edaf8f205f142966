package org.dyck.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dyck.base.arithmetic.Products;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Asymptotics} of some terms by Richardson's method: a quantity that settles like
 * a series in 1/√n is fitted by a polynomial in that, and read off at 0. A digit counts as settled
 * if the last terms and those half as far agree on it, and on the next.
 */
final class Extrapolation {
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
    BigDecimal shown() {
      BigDecimal rounded = value.round(new MathContext(Math.min(SHOWN, digits)));
      boolean isExact = digits >= 2 * SHOWN && agreeing(value, rounded) >= digits;
      BigDecimal shown =
          isExact
              ? rounded.stripTrailingZeros()
              : rounded.setScale(rounded.scale() + Math.min(SHOWN, digits) - rounded.precision());
      return isExact && shown.scale() < 0 && shown.scale() > -SHOWN ? shown.setScale(0) : shown;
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

  /** Returns null if not even the rate settles. */
  static @Nullable Asymptotics of(Terms terms) {
    BigInteger[] b = terms.packed();
    Map<Integer, BigDecimal> nodes = new HashMap<>();
    Extrapolation best = null;
    Estimate ratio = new Estimate(BigDecimal.ONE, LEAST_SHOWN - 1);
    for (int i = 0;
        i < STRIDES.length && b.length >= LEAST_TERMS && ratio.digits < 2 * SHOWN;
        i++) {
      Extrapolation tried = new Extrapolation(terms, b, STRIDES[i], nodes);
      Estimate own =
          Arrays.stream(b, b.length / 4 - STRIDES[i], b.length).anyMatch(term -> term.signum() == 0)
              ? ratio
              : tried.limit(tried::ratio);
      if (own.digits > ratio.digits && own.value.signum() > 0) {
        best = tried;
        ratio = own;
      }
    }
    return best == null ? null : best.asymptotics(ratio);
  }

  private Asymptotics asymptotics(Estimate ratio) {
    int step = stride * terms.period;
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
        constant = constant(rate, above, below);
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
    return new Asymptotics(
        rate.shown(), named, constant, terms.period, terms.offset % terms.period);
  }

  private Optional<BigDecimal> constant(Estimate rate, int above, int below) {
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
    return digits < LEAST_SHOWN
        ? Optional.empty()
        : Optional.of(new Estimate(found.value, digits).shown());
  }

  private BigDecimal size(int m) {
    return BigDecimal.valueOf(terms.offset + (long) terms.period * m);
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
