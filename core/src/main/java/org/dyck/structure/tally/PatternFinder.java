package org.dyck.structure.tally;

import java.util.List;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.walk.Symbols;
import org.jspecify.annotations.Nullable;

/** A {@link StepStatistic} with the automata that find its pattern. Immutable. */
public final class PatternFinder {
  final StepStatistic statistic;

  /** These accept the words that end with an occurrence: anywhere, and only at a word's end. */
  final @Nullable Automaton within;

  final @Nullable Automaton last;
  private final Symbols symbols;
  private final @Nullable WalkPlan<?> plan;

  PatternFinder(StepStatistic statistic, Symbols symbols, @Nullable WalkPlan<?> plan) {
    this.statistic = statistic;
    this.symbols = symbols;
    this.plan = plan;
    Term endingLast = statistic.pattern() == null ? null : statistic.endingLast();
    within = statistic.pattern() == null ? null : symbols.automaton(statistic.endingWithin());
    last = endingLast == null ? null : symbols.automaton(endingLast);
  }

  /** Prepares to measure single words: paths of a plan, or strings for null. */
  public static PatternFinder of(StepStatistic statistic, @Nullable WalkPlan<?> plan) {
    Symbols symbols =
        plan == null
            ? new Symbols(LetterSet.UNICODE)
            : new Symbols(plan, StepStatistic.patterns(List.of(statistic)));
    return new PatternFinder(statistic, symbols, plan);
  }

  /**
   * Returns whether the pattern occurs before the first step, as one that matches nothing at all
   * does.
   */
  boolean occursFirst() {
    return within != null && within.accepts(0);
  }

  /**
   * Returns the value of a word, from the code points of a string or the places of a path's
   * letters.
   */
  public long measure(int[] letters) {
    long value = occursFirst() ? 1 : 0;
    int state = 0;
    int lastState = 0;
    int place = 0;
    int height = 0;
    for (int i = 0; i < letters.length; i++) {
      int letter = letters[i];
      if (plan != null && letter == plan.landing()) {
        continue;
      }
      int rise = plan == null ? 0 : plan.riseAt(letters, i);
      int symbol = symbols.of(letter, rise, height + rise);
      state = within == null ? 0 : within.next(state, symbol);
      lastState = last == null ? 0 : last.next(lastState, symbol);
      value =
          statistic
              .rule()
              .after(value, place, height + rise, within != null && within.accepts(state));
      place += plan == null ? 1 : plan.width(letter);
      height += rise;
    }
    return statistic
        .rule()
        .atEnd(
            value,
            plan == null ? place : place / plan.unit(),
            height,
            last != null && last.accepts(lastState));
  }
}
