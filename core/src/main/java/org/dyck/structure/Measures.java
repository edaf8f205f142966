package org.dyck.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.walk.Walk;
import org.dyck.structure.tally.Carried;
import org.dyck.structure.tally.Gauge;
import org.dyck.structure.tally.MeteredWalk;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.TallyMethod;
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
    List<Gauge> gauges = gauges();
    if (formula != null || gauges == null || all.isEmpty()) {
      return formula;
    }
    return TallyMethod.walk(recipe, first, last, gauges, hasMarks());
  }

  /** Returns the walk that carries them if they all add up along a word, and else null. */
  @Nullable MeteredWalk additiveWalk() {
    List<Gauge> gauges = gauges();
    if (gauges == null || !gauges.stream().allMatch(gauge -> gauge.rule().isAdditive())) {
      return null;
    }
    Walk walk = recipe.walk(Gauge.patterns(gauges), hasMarks());
    return walk == null ? null : new MeteredWalk(walk, gauges);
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

  private @Nullable List<Gauge> gauges() {
    List<Gauge> gauges = new ArrayList<>();
    for (Measure<? super W> measure : all) {
      Statistic statistic = onDyckWords(measure);
      Gauge gauge = null;
      if (statistic != null) {
        gauge = Gauge.of(statistic.rule, requireNonNull(recipe.plan()));
      } else if (measure instanceof PathMeasure<?> path && path.suits(recipe)) {
        gauge = path.gauge();
      }
      if (gauge == null) {
        return null;
      }
      gauges.add(gauge);
    }
    return gauges;
  }

  private boolean hasMarks() {
    return all.stream().anyMatch(measure -> measure instanceof Carried carried && carried.isMark());
  }
}
