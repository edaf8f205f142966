package org.dyck.structure;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.dyck.base.text.Require;
import org.dyck.base.work.Progress;
import org.dyck.series.Range;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.Recipe;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.StepStatistic;
import org.dyck.structure.tally.SystemTally;
import org.dyck.structure.tally.TallyMethod;
import org.dyck.structure.tally.TallyRow;
import org.dyck.structure.tally.WalkMoments;
import org.dyck.structure.tally.WatchedWalk;
import org.dyck.structure.tally.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Some measures and weights on the words of a series. This picks the way to tally them.
 *
 * @param <W> the type of a word
 */
record Measures<W>(Recipe<W> recipe, List<? extends Measure<? super W>> all, List<Weight> weights) {
  /**
   * Returns the rows of some sizes, each with its size before its values. Only those in a stride
   * are needed.
   */
  List<TallyRow> tally(IntFunction<Range<W>> ranges, int first, int last, int stride) {
    TallyMethod method = method(first, last);
    if (method != null && last <= method.limit()) {
      return method.rows().get();
    } else if (!weights.isEmpty()) {
      Require.limit(
          "for a tally with weights, size", last, 0, method == null ? last : method.limit());
      throw unweighted();
    }
    int[] sizes =
        Arrays.stream(recipe.numbering().sizesWithWords(first, last))
            .filter(size -> size % stride == 0)
            .toArray();
    for (int i = sizes.length - 1; i >= 0; i--) {
      Listing.require(ranges.apply(sizes[i]), method == null ? 0 : method.limit());
    }
    List<TallyRow> rows = new ArrayList<>();
    for (int size : sizes) {
      // The largest size has most of the words.
      Supplier<List<TallyRow>> listing = () -> Listing.rows(ranges.apply(size), 1, 1, this);
      rows.addAll(size == sizes[sizes.length - 1] ? listing.get() : Progress.unwatched(listing));
    }
    return rows;
  }

  private IllegalArgumentException unweighted() {
    return new IllegalArgumentException(
        weights.stream().allMatch(Weight::isConstant)
                || WatchedWalk.of(recipe, List.of(), weights) != null
            ? "a tally by these statistics has to list its words, and so takes no weights"
            : "on a grammar or several kinds of bracket, a weight must be a number, with no h and no i");
  }

  /** Returns the best way to tally some sizes without listing, or null if there is none. */
  @Nullable TallyMethod method(int first, int last) {
    List<StepRule> rules = weights.isEmpty() ? dyckRules() : null;
    TallyMethod formula = rules == null ? null : TallyMethod.formula(recipe, first, last, rules);
    List<StepStatistic> statistics = stepwise();
    if (formula != null || statistics == null || all.isEmpty()) {
      return formula;
    }
    return TallyMethod.of(recipe, first, last, statistics, weights);
  }

  /** Returns whether they all add up along a word, and a walk or a system can carry them. */
  boolean addsUp() {
    List<StepStatistic> statistics = stepwise();
    return statistics != null
        && statistics.stream().allMatch(statistic -> statistic.rule().isAdditive())
        && (WatchedWalk.of(recipe, statistics, weights) != null
            || (SystemTally.takes(recipe, statistics, weights)
                && recipe.numbering().isCountable()));
  }

  /**
   * Returns the sums of a power of the one measure, or of the weights for none, for the sizes up to
   * one.
   */
  BigInteger[] moments(int power, int last) {
    List<StepStatistic> statistics = requireNonNull(stepwise());
    WatchedWalk walk = WatchedWalk.of(recipe, statistics, weights);
    Require.limit("for the totals, size", last, 0, recipe.maxWalked());
    if (walk != null) {
      return WalkMoments.of(walk, power, last);
    } else if (!SystemTally.takes(recipe, statistics, weights)) {
      throw unweighted();
    }
    return SystemTally.moments(recipe, statistics, weights, power, last);
  }

  /** Returns their rules if they are all statistics of Dyck words, and else null. */
  @Nullable List<StepRule> dyckRules() {
    List<StepRule> rules = new ArrayList<>();
    for (Measure<? super W> measure : all) {
      Statistic statistic = onDyckWords(measure);
      if (statistic == null) {
        return null;
      }
      rules.add(statistic.rule);
    }
    return rules;
  }

  private @Nullable Statistic onDyckWords(Measure<?> measure) {
    WalkPlan<W> plan = recipe.plan();
    if (plan == null || !plan.isDyck()) {
      return null;
    } else if (measure instanceof PathMeasure<?> path && path.suits(recipe)) {
      return path.statistic();
    }
    return measure instanceof Statistic statistic ? statistic : null;
  }

  private @Nullable List<StepStatistic> stepwise() {
    List<StepStatistic> statistics = new ArrayList<>();
    for (Measure<? super W> measure : all) {
      Statistic statistic = onDyckWords(measure);
      StepStatistic own = null;
      if (statistic != null) {
        own = StepStatistic.of(statistic.rule, requireNonNull(recipe.plan()));
      } else if (measure instanceof PathMeasure<?> path && path.suits(recipe)) {
        own = path.stepwise();
      }
      if (own == null) {
        return null;
      }
      statistics.add(own);
    }
    return statistics;
  }
}
