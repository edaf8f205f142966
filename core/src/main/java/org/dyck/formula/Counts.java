package org.dyck.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dyck.base.algebra.Modulus;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.base.work.Progress;
import org.dyck.formula.fit.LinearRecurrence;
import org.dyck.formula.fit.Rational;
import org.dyck.formula.proof.Branch;
import org.dyck.formula.proof.FarTerms;
import org.dyck.limit.LimitException;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.walk.Unfolding;
import org.dyck.structure.Counting;
import org.jspecify.annotations.Nullable;

/**
 * The counts of a series, also past its largest size. A finite automaton, such as the strings of an
 * expression or paths between a floor and a ceiling, goes to 10^18: a far count takes time that
 * grows with its digits, and a remainder with those of the size. Any other series goes to 1,000,000
 * if {@link Formula} proves a recurrence for it. Safe to share between threads.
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

  private static final int MAX_BY_RECURRENCE = 1_000_000;
  private static final int MAX_STATES = 10_000;
  private static final long MAX_STEPS = 4_000_000_000L;

  private final Counting<?> counting;
  private final Later<Optional<Unfolding>> automaton;
  private final Later<FarTerms> recurrence;
  private final Map<Long, Rational> quotients = new ConcurrentHashMap<>();

  private Counts(Counting<?> counting) {
    this.counting = counting;
    automaton =
        new Later<>(
            () ->
                Optional.ofNullable(
                    counting.weights().isEmpty()
                        ? Question.of(counting, null, 0).automaton()
                        : null));
    recurrence = new Later<>(this::provedRecurrence);
  }

  /** Returns the counts of a series. */
  public static Counts of(Series<?> series) {
    return new Counts(Counting.of(series));
  }

  /**
   * Returns the counts with a stride and weights.
   *
   * @since 1.3
   */
  public static Counts ofCounting(Counting<?> counting) {
    return new Counts(requireNonNull(counting));
  }

  /**
   * Streams the counts of the sizes from {@code first} to {@code last}, lazily. A recurrence gives
   * them in one pass.
   *
   * @throws LimitException at once if the last is past the largest size
   * @since 1.3
   */
  public Stream<BigInteger> range(long first, long last) {
    if (first < 0 || first > last) {
      throw new IllegalArgumentException(
          "the first size " + first + " is out of range; allowed: 0 to " + last);
    } else if (isNear(last)) {
      return counting.counts((int) first, (int) last).stream();
    } else if (automaton.get().isPresent() && last > MAX_BY_RECURRENCE) {
      BigInteger atLast = exact(last);
      return LongStream.rangeClosed(first, last)
          .mapToObj(n -> n == last ? atLast : Progress.unwatched(() -> exact(n)));
    }
    Iterator<BigInteger> each = farTerms(last).from((int) first);
    return Stream.generate(() -> Progress.unwatched(each::next)).limit(last - first + 1);
  }

  /**
   * Returns the number of words of a size.
   *
   * @throws LimitException past the largest size, or past 12,041,200 digits
   */
  public BigInteger exact(long size) {
    return isNear(size) ? near(size) : far(size, null);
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
    BigInteger count = isNear(size) ? near(size) : far(size, new Modulus(modulus));
    return count.mod(BigInteger.valueOf(modulus)).longValue();
  }

  private boolean isNear(long size) {
    if (size < 0) {
      Require.within("size", BigInteger.valueOf(size), 0, counting.maxSize());
    }
    return size <= counting.maxSize();
  }

  /**
   * Returns whether the series is a finite automaton, whose sizes go to {@link #MAX_SIZE}.
   *
   * @since 1.3
   */
  public boolean isAutomaton() {
    return automaton.get().isPresent();
  }

  private BigInteger near(long size) {
    return counting.counts((int) size, (int) size).get(0);
  }

  private FarTerms farTerms(long size) {
    boolean hasRule = Recipes.of(counting.series()).hasLetters();
    Require.limit(
        "size",
        BigInteger.valueOf(size),
        0,
        hasRule ? Math.max(MAX_BY_RECURRENCE, counting.maxSize()) : counting.maxSize());
    try {
      return recurrence.get();
    } catch (LimitException e) {
      throw new LimitException(
          "size "
              + size
              + " is out of range; allowed: 0 to "
              + Quote.count(counting.maxSize())
              + ", as "
              + e.getMessage());
    }
  }

  private FarTerms provedRecurrence() {
    if (automaton.get().isPresent()) {
      Rational quotient = quotient(0);
      Polynomial equation = quotient.equation();
      LinearRecurrence linear = LinearRecurrence.of(equation);
      return new FarTerms(linear, Arrays.stream(terms(linear.from())).map(Polynomial::of).toList());
    }
    Question<?> question = Question.of(counting, null, 0);
    Theorem theorem = question.lackOfSystem() == null ? Theorem.of(question) : null;
    Branch series =
        theorem == null || theorem.caveat().isPresent() ? null : theorem.finding.series();
    FarTerms far = theorem == null || series == null ? null : theorem.recurrence().farTerms(series);
    if (far == null) {
      throw new LimitException("no recurrence is proved for this series");
    }
    return far;
  }

  private BigInteger far(long size, @Nullable Modulus modulus) {
    if (automaton.get().isEmpty()) {
      FarTerms far = farTerms(size);
      return Recipes.watch(counting.series(), () -> far.term((int) size));
    }
    Rational quotient = quotient(modulus != null && modulus.isPrime() ? modulus.value : 0);
    if (size > MAX_SIZE) {
      throw new LimitException("size " + Quote.count(size) + " is past the limit of 10^18");
    }
    return Recipes.watch(
        counting.series(),
        () -> quotient.term(size, modulus == null ? null : BigInteger.valueOf(modulus.value)));
  }

  /** Returns the generating function modulo a prime, or for 0 the exact one. */
  private Rational quotient(long prime) {
    return quotients.computeIfAbsent(prime, this::findQuotient);
  }

  private Rational findQuotient(long prime) {
    Unfolding finite = automaton.get().orElseThrow();
    long order = Math.min(finite.order(), finite.longest() + 1L);
    if (order > MAX_STATES || 2 * order * finite.arcs.size() * counting.stride() > MAX_STEPS) {
      throw new LimitException(
          "for sizes above "
              + Quote.count(counting.maxSize())
              + ", the automaton is past the limit of "
              + Quote.count(MAX_STATES)
              + " states, or of "
              + Quote.count(MAX_STEPS / 2)
              + " states times edges");
    }

    int terms = 2 * (int) order + 2;
    if (prime > 0) {
      return Rational.of(residues(finite, terms, unit(), new Modulus(prime)), new Modulus(prime));
    }
    return requireNonNull(Rational.of(terms(terms)));
  }

  /** Returns the width of one unit of size. */
  private int unit() {
    return Recipes.of(counting.series()).lettering().unit() * counting.stride();
  }

  private BigInteger[] terms(int count) {
    BigInteger[] byLength = automaton.get().orElseThrow().counts(count * unit());
    return IntStream.range(0, count).mapToObj(n -> byLength[n * unit()]).toArray(BigInteger[]::new);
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
