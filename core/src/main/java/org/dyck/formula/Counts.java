package org.dyck.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Modulus;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.walk.Counter;
import org.dyck.series.rule.walk.Unfolding;
import org.dyck.series.rule.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * The counts of a series, also past its largest size where it is a finite automaton: the strings of
 * an expression, or paths between a floor and a ceiling. A far count takes time that grows with its
 * digits, and a remainder with those of the size. Safe to share between threads.
 *
 * <pre>{@code
 * Counts.of(Families.regex("(a|bb)*")).modulo(1_000_000_000_000_000_000L, 1_000_000_007)  // 680057396
 * }</pre>
 *
 * @since 1.2
 */
public final class Counts {
  /** The largest size for a finite automaton. */
  public static final long MAX_SIZE = 1_000_000_000_000_000_000L;

  private static final int MAX_STATES = 10_000;
  private static final long MAX_STEPS = 4_000_000_000L;

  private final Series<?> series;
  private final Map<Long, Rational> quotients = new ConcurrentHashMap<>();

  private Counts(Series<?> series) {
    this.series = series;
  }

  /** Returns the counts of a series. */
  public static Counts of(Series<?> series) {
    return new Counts(requireNonNull(series));
  }

  /**
   * Returns the number of words of a size.
   *
   * @throws LimitException past the largest size, or past 12,041,200 digits
   */
  public BigInteger exact(long size) {
    return isNear(size) ? series.range((int) size).count() : far(size, null);
  }

  /**
   * Returns that number modulo another.
   *
   * @throws IllegalArgumentException unless the modulus is from 2 to 2^62
   * @throws LimitException past the largest size
   */
  public long modulo(long size, long modulus) {
    if (modulus < 2 || modulus > Modulus.MOST) {
      throw new IllegalArgumentException(
          "the modulus " + modulus + " is out of range; allowed: 2 to 2^62");
    }
    BigInteger count =
        isNear(size) ? series.range((int) size).count() : far(size, new Modulus(modulus));
    return count.mod(BigInteger.valueOf(modulus)).longValue();
  }

  private boolean isNear(long size) {
    if (size < 0) {
      Require.within("size", BigInteger.valueOf(size), 0, series.maxSize());
    }
    return size <= series.maxSize();
  }

  private BigInteger far(long size, @Nullable Modulus modulus) {
    long prime = modulus != null && modulus.isPrime() ? modulus.value : 0;
    Rational quotient = quotients.get(prime);
    if (quotient == null) {
      quotient = quotient(size, prime);
      quotients.put(prime, quotient);
    }
    if (size > MAX_SIZE) {
      throw new LimitException("size " + Quote.count(size) + " is past the limit of 10^18");
    }
    Rational known = quotient;
    return Recipes.watch(
        series, () -> known.term(size, modulus == null ? null : BigInteger.valueOf(modulus.value)));
  }

  /** Returns the generating function modulo a prime, or for 0 the exact one. */
  private Rational quotient(long size, long prime) {
    Recipe<?> recipe = Recipes.of(series);
    Walk walk = recipe.walk(List.of(), false);
    Unfolding finite = walk == null ? null : Unfolding.of(walk);
    if (walk == null || finite == null) {
      Require.limit("size", BigInteger.valueOf(size), 0, series.maxSize());
      throw new AssertionError("a far size was within the limit");
    }
    long order = Math.min(finite.order(), finite.longest() + 1L);
    if (order > MAX_STATES || 2 * order * finite.arcs.size() > MAX_STEPS) {
      throw new LimitException(
          "for sizes above "
              + Quote.count(series.maxSize())
              + ", the automaton is past the limit of "
              + Quote.count(MAX_STATES)
              + " states, or of "
              + Quote.count(MAX_STEPS / 2)
              + " states times edges");
    }
    int unit = recipe.lettering().unit();
    int terms = 2 * (int) order + 2;
    if (prime > 0) {
      return Rational.of(residues(finite, terms, unit, new Modulus(prime)), new Modulus(prime));
    }
    BigInteger[] byLength = Counter.counts(walk, terms * unit);
    return requireNonNull(
        Rational.of(
            IntStream.range(0, terms)
                .mapToObj(n -> byLength[n * unit])
                .toArray(BigInteger[]::new)));
  }

  /**
   * Returns the first counts modulo a number. Row i holds the paths of the width i, modulo the
   * number of rows.
   */
  private static long[] residues(Unfolding finite, int count, int unit, Modulus modulus) {
    Unfolding.Arc[] arcs = finite.arcs.toArray(new Unfolding.Arc[0]);
    long[][] rows =
        new long[Arrays.stream(arcs).mapToInt(Unfolding.Arc::width).max().orElse(1) + 1]
            [finite.nodes];
    rows[0][0] = 1;
    long[] counts = new long[count];
    for (int place = 0; place < count * unit; place++) {
      Job.checkInterrupt();
      long[] here = rows[place % rows.length];
      for (int node = finite.accepting.nextSetBit(0);
          node >= 0;
          node = finite.accepting.nextSetBit(node + 1)) {
        counts[place / unit] = modulus.plus(counts[place / unit], here[node]);
      }
      long[][] ahead = new long[rows.length][];
      for (int width = 1; width < rows.length; width++) {
        ahead[width] = rows[(place + width) % rows.length];
      }
      for (Unfolding.Arc arc : arcs) {
        long paths =
            arc.letters() == 1
                ? here[arc.from()]
                : modulus.times(here[arc.from()], arc.letters() % modulus.value);
        ahead[arc.width()][arc.to()] = modulus.plus(ahead[arc.width()][arc.to()], paths);
      }
      Arrays.fill(here, 0);
    }
    return counts;
  }
}
