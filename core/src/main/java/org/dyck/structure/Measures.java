package org.dyck.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.walk.Walk;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.StepStatistic;
import org.dyck.structure.tally.StepwiseMeasure;
import org.dyck.structure.tally.TallyMethod;
import org.dyck.structure.tally.WatchedWalk;
import org.jspecify.annotations.Nullable;

/**
 * Some measures on the words of a series, and what the methods of tallying can make of them.
 *
 * @param <W> the type of a word
 */
record Measures<W>(Recipe<W> recipe, List<? extends Measure<? super W>> all) {
  /** Returns the best way to tally some sizes without listing, or null if there is none. */
  @Nullable TallyMethod recurrence(int first, int last) {
    List<StepRule> rules = dyckRules();
    TallyMethod formula = rules == null ? null : TallyMethod.formula(recipe, first, last, rules);
    List<StepStatistic> stepwise = allStepwise();
    if (formula != null || stepwise == null || all.isEmpty()) {
      return formula;
    }
    return TallyMethod.walk(recipe, first, last, stepwise, hasMarks());
  }

  /** Returns the walk that carries them if they all add up along a word, and else null. */
  @Nullable WatchedWalk additiveWalk() {
    List<StepStatistic> stepwise = allStepwise();
    if (stepwise == null || !stepwise.stream().allMatch(each -> each.rule().isAdditive())) {
      return null;
    }
    Walk walk = recipe.walk(StepStatistic.patterns(stepwise), hasMarks());
    return walk == null ? null : new WatchedWalk(walk, stepwise);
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

  private @Nullable List<StepStatistic> allStepwise() {
    List<StepStatistic> stepwise = new ArrayList<>();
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
      stepwise.add(own);
    }
    return stepwise;
  }

  private boolean hasMarks() {
    return all.stream()
        .anyMatch(measure -> measure instanceof StepwiseMeasure carried && carried.isMark());
  }
}
