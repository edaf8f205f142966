package org.dyck.structure;

import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.grammar.Intersection;
import org.dyck.series.rule.grammar.Network;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.RuleGraph;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.words.Lettering;
import org.dyck.structure.tally.PatternFinder;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.StepStatistic;
import org.dyck.structure.tally.StepwiseMeasure;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * A measure that knows how a walk can carry it.
 *
 * @param statistic the statistic that it is, or null for a pattern's occurrences or a rule's uses
 * @param stepwise its stepwise, or null if it has none
 * @param plan the steps that it was made for, or null for strings
 * @param <W> the type of a word
 */
record PathMeasure<W>(
    String name,
    @Nullable Statistic statistic,
    @Nullable StepStatistic stepwise,
    @Nullable WalkPlan<?> plan,
    Measure<W> measure)
    implements Measure<W>, StepwiseMeasure {
  static <W> Measure<W> of(Statistic statistic, Recipe<W> recipe) {
    WalkPlan<W> plan = recipe.plan();
    if (statistic == Statistic.SIZE && (plan == null || !plan.isFullTree())) {
      return new PathMeasure<>(
          statistic.toString(),
          statistic,
          recipe.hasLetters() ? new StepStatistic(StepRule.SIZE, null, null) : null,
          plan,
          word -> recipe.numbering().sizeOf(word));
    } else if (plan == null || !plan.hasHeights()) {
      throw new IllegalArgumentException(
          "these words have no heights, so they have no " + statistic);
    }
    StepStatistic stepwise = StepStatistic.of(statistic.rule, plan);
    Measure<W> measure;
    if (plan.isDyck()) {
      measure =
          word ->
              statistic.of(word instanceof DyckWord dyck ? dyck : DyckWord.parse(word.toString()));
    } else if (stepwise != null) {
      measure = byFinder(stepwise, recipe);
    } else if (plan.isFullTree()) {
      measure = word -> statistic.of(orderedTree(plan.spelling().places(word), plan.unit()));
    } else {
      throw new IllegalArgumentException(statistic + " is only for Dyck words and trees");
    }
    return new PathMeasure<>(statistic.toString(), statistic, stepwise, plan, measure);
  }

  static <W> Measure<W> mark(String pattern, Recipe<W> recipe) {
    StepStatistic stepwise = StepStatistic.mark(recipe.pattern(pattern));
    return new PathMeasure<>(pattern, null, stepwise, recipe.plan(), byFinder(stepwise, recipe));
  }

  private static <W> Measure<W> byFinder(StepStatistic stepwise, Recipe<W> recipe) {
    PatternFinder finder = PatternFinder.of(stepwise, recipe.plan());
    WalkPlan<W> plan = recipe.plan();
    return word ->
        finder.measure(
            plan == null
                ? Lettering.TEXT.letters(word.toString())
                : plan.alphabet().places(word.toString()));
  }

  static Measure<String> uses(String rule, Recipe<String> recipe) {
    RuleGraph grammar = recipe.grammar();
    if (grammar == null) {
      throw new IllegalArgumentException("this series has no grammar, and so no rules");
    }
    recipe.numbering().count(0);
    String name = grammar.used(rule);
    Network marked = recipe.parses(List.of(), List.of(name)).network();
    return new PathMeasure<>(
        rule,
        null,
        new StepStatistic(StepRule.USES, null, name),
        null,
        word -> uses(marked, recipe.numbering().parse(word)));
  }

  /** The marked words that spell a word are longer than it by their uses of the rule. */
  private static long uses(Network marked, String word) {
    int[] letters = Lettering.TEXT.letters(word);
    Network own = Intersection.of(marked, Automaton.of(Term.string(letters), LetterSet.in(word)));
    if (own.shortest() != own.longest()) {
      throw new IllegalArgumentException(
          "the grammar is ambiguous: "
              + Quote.excerpt(word, 0)
              + " has two parses, which differ in their uses of the rule");
    }
    return (long) own.longest() - letters.length;
  }

  /**
   * Returns the Dyck word of a full tree, whose letters are 0 for an inner node and 1 for a leaf.
   */
  private static DyckWord orderedTree(int[] letters, int arity) {
    StringBuilder word = new StringBuilder();
    int[] missing = new int[letters.length + 1];
    int depth = 0;
    missing[0] = arity;
    // The root has no brackets, and the last leaf has no letter.
    for (int i = 1; i <= letters.length; i++) {
      word.append('(');
      missing[depth]--;
      missing[++depth] = i < letters.length && letters[i] == 0 ? arity : 0;
      while (depth > 0 && missing[depth] == 0) {
        word.append(')');
        depth--;
      }
    }
    return DyckWord.parse(word);
  }

  @Override
  public boolean suits(Recipe<?> recipe) {
    WalkPlan<?> other = recipe.plan();
    return plan == null
        ? recipe.isText()
        : other != null && plan.hasStepsOf(other) && plan.unit() == other.unit();
  }

  @Override
  public long of(W word) {
    return measure.of(word);
  }

  @Override
  public String toString() {
    return name;
  }
}
