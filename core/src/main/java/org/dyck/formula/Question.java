package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.formula.fit.Terms;
import org.dyck.limit.LimitException;
import org.dyck.series.Series;
import org.dyck.series.family.Numbering;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.walk.Unfolding;
import org.dyck.structure.Counting;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.StepStatistic;
import org.dyck.structure.tally.StepwiseMeasure;
import org.dyck.structure.tally.SystemTally;
import org.dyck.structure.tally.Systems;
import org.dyck.structure.tally.WatchedWalk;
import org.dyck.structure.tally.Weight;
import org.jspecify.annotations.Nullable;

/**
 * What a formula is asked of: the counts of a series, its polynomials in q for a statistic, or the
 * sums of a power of that statistic.
 *
 * @param power 0 for polynomials or counts
 * @param <W> the type of a word
 */
record Question<W>(
    Counting<W> counting,
    @Nullable Measure<? super W> measure,
    List<StepStatistic> statistics,
    List<Weight> weights,
    int power) {
  /** No size above this is counted for a formula. */
  private static final int LARGEST = 10_000;

  /**
   * The rows of a statistic that grows with the square of the size are dear, and have no algebraic
   * equation.
   */
  private static final int LARGEST_FOR_AREAS = 60;

  static <W> Question<W> of(Counting<W> counting, @Nullable Measure<? super W> measure, int power) {
    Recipe<W> recipe = Recipes.of(counting.series());
    counting.counts(0, 0);
    List<Weight> weights =
        counting.weights().stream()
            .map(each -> Weight.of(recipe, each.getKey(), each.getValue()))
            .toList();
    Question<W> question =
        new Question<>(
            counting,
            measure,
            measure == null ? List.of() : List.of(stepwise(counting.series(), measure)),
            weights,
            power);
    if (measure != null
        && question.walk() == null
        && !SystemTally.takes(recipe, question.statistics, weights)) {
      throw new IllegalArgumentException(
          "these words can only be tallied by listing them, which gives too few terms for a formula");
    }
    return question;
  }

  private static <W> StepStatistic stepwise(Series<W> series, Measure<? super W> measure) {
    Recipe<W> recipe = Recipes.of(series);
    if (!recipe.hasLetters()) {
      throw new IllegalArgumentException(
          "these trees can only be tallied by listing them, which gives too few terms for a formula");
    }
    Object own = measure instanceof Statistic statistic ? statistic.on(series) : measure;
    StepStatistic statistic =
        own instanceof StepwiseMeasure stepwise && stepwise.suits(recipe)
            ? stepwise.stepwise()
            : null;
    if (statistic == null || !statistic.rule().isAdditive()) {
      throw new IllegalArgumentException(
          measure
              + " does not add up along a word, as a mark or a number of peaks does, so dyck cannot find a formula for it");
    }
    return statistic;
  }

  Recipe<W> recipe() {
    return Recipes.of(counting.series());
  }

  boolean hasQ() {
    return measure != null && power == 0;
  }

  private @Nullable WatchedWalk walk() {
    return recipe().hasLetters() ? WatchedWalk.of(recipe(), statistics, weights) : null;
  }

  /**
   * Returns the walk as a finite automaton, or null if it is none, or what a step adds depends on
   * its place.
   */
  @Nullable Unfolding automaton() {
    boolean hasPlaces =
        weights.stream().anyMatch(Weight::hasPlace)
            || statistics.stream().anyMatch(each -> each.rule() == StepRule.MAJOR_INDEX);
    WatchedWalk walk = hasPlaces || !recipe().holdsForAllSizes() ? null : walk();
    return walk == null ? null : Unfolding.of(walk.walk);
  }

  /**
   * Returns a bound on the degrees in x of the series as a quotient of polynomials, or 0 if none is
   * known.
   */
  long order(@Nullable Unfolding automaton) {
    if (automaton != null) {
      // Each derivative in q multiplies the denominator in once more.
      return (power + 1L) * Math.min(automaton.order(), automaton.longest() + 1L);
    }
    int last =
        measure == null && weights.isEmpty() && walk() == null
            ? recipe().numbering().lastSize()
            : Numbering.ENDLESS;
    return last <= counting.series().maxSize() ? last + 1L : 0;
  }

  /** Returns the largest n whose term may be asked for. */
  int largest(@Nullable Unfolding automaton, long order) {
    if (order > 0 && measure == null && weights.isEmpty()) {
      return automaton == null ? LARGEST : Math.max(1, LARGEST / counting.stride());
    }
    int largest = hasQ() && statistics.get(0).rule().isQuadratic() ? LARGEST_FOR_AREAS : LARGEST;
    return Math.min(
        largest,
        measure == null
            ? counting.maxSize()
            : Math.min(counting.maxSize(), recipe().maxWalked() / counting.stride()));
  }

  /** Returns the terms up to an n, as the series itself counts them. */
  Terms upTo(int last, @Nullable Unfolding automaton) {
    List<Polynomial> terms = new ArrayList<>(Collections.nCopies(last + 1, Polynomial.ZERO));
    if (measure != null && power == 0) {
      for (Distribution.Row row : counting.tally(0, last, List.of(measure)).rows()) {
        int n = row.values().get(0).intValue();
        terms.set(
            n,
            terms
                .get(n)
                .plus(
                    Variable.Q.to(row.values().get(1).intValue())
                        .times(Polynomial.of(row.count()))));
      }
    } else if (automaton != null && measure == null && weights.isEmpty()) {
      int unit = recipe().lettering().unit() * counting.stride();
      BigInteger[] byLength = automaton.counts(Math.min(last * unit, automaton.longest()));
      for (int n = 0; n * unit < byLength.length; n++) {
        terms.set(n, Polynomial.of(byLength[n * unit]));
      }
    } else {
      List<BigInteger> numbers =
          measure == null
              ? counting.counts(0, Math.min(last, counting.maxSize()))
              : counting.moments(0, last, measure, power);
      for (int n = 0; n < numbers.size(); n++) {
        terms.set(n, Polynomial.of(numbers.get(n)));
      }
    }
    return Terms.of(terms);
  }

  /** Says why the rule has no system, or returns null if it has one. */
  @Nullable String lackOfSystem() {
    if (!recipe().hasLetters()) {
      return "this family is not stated by a rule";
    } else if (!statistics.stream().allMatch(Systems::takes)) {
      return measure + " does not count steps";
    }
    return weights.stream().allMatch(Weight::isConstant)
        ? null
        : "a weight depends on the height or the place";
  }

  /** Returns the system of the series that is asked of, or throws {@link LimitException}. */
  Equations system() {
    Equations system =
        Systems.of(
            recipe(),
            statistics,
            statistics.stream().mapToInt(each -> 1).toArray(),
            weights,
            counting.stride());
    return power == 0 ? system : system.moment(power).simplified();
  }

  /** Returns a system that tells apart all that the rule does, where it has none of its own. */
  Equations likeness() {
    List<StepStatistic> marks =
        new ArrayList<>(statistics.stream().filter(Systems::takes).toList());
    weights.forEach(weight -> marks.add(weight.occurrence));
    return Systems.of(
        recipe(),
        marks,
        marks.stream().mapToInt(each -> 1).toArray(),
        List.of(),
        counting.stride());
  }

  /**
   * Returns a system that is 0 just if each word has one value of the statistic; or null if that is
   * plain.
   */
  @Nullable Equations surplus() {
    if (statistics.isEmpty() || statistics.get(0).used() == null) {
      return null;
    }
    Equations marked = Systems.of(recipe(), statistics, new int[1], List.of(), 1);
    return marked.minus(Systems.of(recipe(), List.of(), new int[0], List.of(), 1)).simplified();
  }

  @Override
  public String toString() {
    String by =
        power == 0
            ? ", where q marks "
            : power == 1 ? ", as the totals of " : ", as the sums of the power " + power + " of ";
    return counting + (measure == null ? "" : by + measure);
  }
}
