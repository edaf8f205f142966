package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.work.Progress;
import org.dyck.limit.LimitException;
import org.dyck.series.Series;
import org.dyck.series.family.Numbering;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.walk.Counter;
import org.dyck.series.rule.walk.Unfolding;
import org.dyck.series.rule.walk.Walk;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.StepStatistic;
import org.dyck.structure.tally.StepwiseMeasure;
import org.dyck.structure.tally.WatchedWalk;
import org.jspecify.annotations.Nullable;

/**
 * A source of terms: the counts of a series, or its polynomials or totals for a statistic.
 *
 * @param upTo gives the terms up to a size
 * @param largest the largest size to ask for
 * @param memory the size below which the rule may not have shown all that it does
 * @param order if it is not 0, the terms are those of a quotient of polynomials of at most this
 *     degree in x
 */
record Sequence(IntFunction<Terms> upTo, int largest, long order, int memory, boolean hasQ) {
  /** No size above this is counted for a formula. */
  private static final int LARGEST = 10_000;

  private static final int PROBE = 24;

  /**
   * The rows of a statistic that grows with the square of the size are dear, and have no algebraic
   * equation.
   */
  private static final int LARGEST_FOR_AREAS = 60;

  static Sequence ofCounts(Series<?> series) {
    Numbering<?> numbering = Recipes.numbering(series);
    Walk walk = Recipes.of(series).walk(List.of(), false);
    long order = order(walk);
    if (walk == null && numbering.lastSize() <= series.maxSize()) {
      order = numbering.lastSize() + 1L;
    }
    int last = order > 0 ? numbering.lastSize() : Numbering.ENDLESS;
    int unit = Recipes.of(series).lettering().unit();
    IntFunction<Terms> upTo =
        size -> {
          int counted = Math.min(size, last);
          List<BigInteger> counts = new ArrayList<>();
          if (walk != null && counted > series.maxSize()) {
            BigInteger[] byLength = Counter.counts(walk, counted * unit);
            IntStream.rangeClosed(0, counted).forEach(n -> counts.add(byLength[n * unit]));
          } else {
            // The last size comes first, since the table of a rule serves all the sizes below it.
            numbering.count(counted);
            Iterator<BigInteger> each = numbering.counts(0);
            while (counts.size() <= counted) {
              counts.add(Progress.unwatched(each::next));
            }
          }
          counts.addAll(Collections.nCopies(size - counted, BigInteger.ZERO));
          return Terms.of(counts);
        };
    return new Sequence(
        upTo,
        order > 0 ? LARGEST : Math.min(LARGEST, series.maxSize()),
        order,
        memory(walk),
        false);
  }

  static <W> Sequence ofTotals(Series<W> series, Measure<? super W> measure) {
    WatchedWalk walk = walk(series, measure);
    // A total is a derivative in q, which squares the denominator.
    return new Sequence(
        size -> Terms.of(Distribution.totals(series, 0, size, measure)),
        Math.min(series.maxSize(), walk.maxSize()),
        2 * order(walk),
        memory(walk.walk),
        false);
  }

  static <W> Sequence ofPolynomials(Series<W> series, Measure<? super W> measure) {
    WatchedWalk walk = walk(series, measure);
    IntFunction<Terms> upTo =
        size -> {
          List<SortedMap<Integer, BigInteger>> all =
              Stream.<SortedMap<Integer, BigInteger>>generate(TreeMap::new)
                  .limit(size + 1L)
                  .toList();
          for (Distribution.Row row :
              Distribution.ofSizes(series, 0, size, List.of(measure)).rows()) {
            all.get(row.values().get(0).intValue())
                .put(row.values().get(1).intValue(), row.count());
          }
          return new Terms(all);
        };
    int largest = walk.statistic().rule().isQuadratic() ? LARGEST_FOR_AREAS : LARGEST;
    return new Sequence(
        upTo, Math.min(series.maxSize(), largest), order(walk), memory(walk.walk), true);
  }

  private static <W> WatchedWalk walk(Series<W> series, Measure<? super W> measure) {
    Recipe<W> recipe = Recipes.of(series);
    if (!recipe.hasLetters()) {
      throw new IllegalArgumentException(
          "these trees can only be tallied by listing them, which gives too few terms for a formula");
    }
    Object own = measure instanceof Statistic statistic ? statistic.on(series) : measure;
    StepStatistic gauge =
        own instanceof StepwiseMeasure carried && carried.suits(recipe) ? carried.stepwise() : null;
    if (gauge == null || !gauge.rule().isAdditive()) {
      throw new IllegalArgumentException(
          measure
              + " does not add up along a word, as a mark or a number of peaks does, so it has no such formula");
    }
    Walk walk =
        recipe.walk(StepStatistic.patterns(List.of(gauge)), ((StepwiseMeasure) own).isMark());
    if (walk == null) {
      throw new IllegalArgumentException(
          "these words can only be tallied by listing them, which gives too few terms for a formula");
    }
    return new WatchedWalk(walk, List.of(gauge));
  }

  /**
   * A rule may look at as many steps as it has states, or at a high place, and the path has yet to
   * come back from there.
   */
  private static int memory(@Nullable Walk walk) {
    return walk == null || walk.plan == null
        ? 0
        : 3
            * (walk.automaton.states() + walk.symbols.settledFrom())
            * walk.widest()
            / walk.plan.unit();
  }

  /** What the major index adds depends on the place, which no automaton knows. */
  private static long order(WatchedWalk metered) {
    return metered.statistic().rule() == StepRule.MAJOR_INDEX ? 0 : order(metered.walk);
  }

  private static long order(@Nullable Walk walk) {
    Unfolding finite = walk == null ? null : Unfolding.of(walk);
    return finite == null ? 0 : Math.min(finite.order(), finite.longest() + 1L);
  }

  /**
   * Returns terms of which so many may be other than 0, and enough for a proof; or as many as the
   * limits allow.
   */
  Terms fetch(int count) {
    int size = Math.min(largest, PROBE);
    Terms terms = Progress.unwatched(() -> upTo.apply(Math.min(largest, PROBE)));
    while (terms.filled < 4 && size < largest && (order == 0 || size <= 2 * order)) {
      size = Math.min(largest, 2 * size);
      terms = upTo.apply(size);
    }
    long forProof = order > 0 && 2 * order + 2 <= largest ? 2 * order + 2 : memory;
    int wanted =
        (int) Math.min(largest, Math.max(forProof, terms.offset + (long) terms.period * count - 1));
    for (; wanted > size; wanted = wanted * 2 / 3) {
      try {
        return upTo.apply(wanted);
      } catch (LimitException e) {
        // Fewer terms may do.
      }
    }
    return terms;
  }
}
