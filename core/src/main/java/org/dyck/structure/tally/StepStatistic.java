package org.dyck.structure.tally;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.dyck.series.family.Signs;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Slope;
import org.dyck.series.rule.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * A {@link StepRule} in the letters of one family, so that a walk or a system can carry it.
 *
 * <p>A pattern occurs once at each place at which some match ends. So an automaton of the words
 * that end with a match finds the occurrences.
 *
 * @param pattern what it counts, or null if it needs only the heights
 * @param used the grammar's rule whose uses it counts, or null
 */
public record StepStatistic(StepRule rule, @Nullable Term pattern, @Nullable String used) {
  private static final Term NEVER = new Term.Letter(LetterSet.NONE);

  /** Returns the statistic of a pattern's occurrences. */
  public static StepStatistic mark(Term pattern) {
    return new StepStatistic(StepRule.MARK, pattern, null);
  }

  /** Returns a statistic's statistic on a plan's paths, or null if no walk can carry it there. */
  public static @Nullable StepStatistic of(StepRule rule, WalkPlan<?> plan) {
    if (plan.isFullTree() && rule != StepRule.END_HEIGHT && rule != StepRule.HEIGHT_SUM) {
      return ofFullTree(rule, plan);
    }
    if (!rule.isLocal() || (rule.scope == StepRule.Scope.DYCK && !plan.isDyck())) {
      return null;
    } else if (rule.pattern.isEmpty()) {
      return new StepStatistic(rule, null, null);
    }
    Term written = Expression.pattern(rule.pattern, new Signs("UD", ""), true).term();
    return new StepStatistic(
        rule,
        Term.replace(
            written,
            piece ->
                piece instanceof Term.Letter letter && letter.letters().size() == 1
                    ? new Slope(letter.letters().contains('U') ? 1 : -1)
                    : null),
        null);
  }

  /**
   * A full tree's statistics are those of its ordered tree, where U is an inner node and D a leaf
   * but the last.
   */
  private static @Nullable StepStatistic ofFullTree(StepRule rule, WalkPlan<?> plan) {
    String pattern =
        switch (rule) {
          case SIZE -> ".";
          case PEAKS -> "D|^U";
          case VALLEYS -> "D";
          case DOUBLE_RISES -> ".U";
          case RETURNS -> "^.{1," + plan.unit() + "}";
          case INITIAL_RISES -> "^U+";
          default -> null;
        };
    return pattern == null ? null : mark(Expression.pattern(pattern, plan.signs(), true).term());
  }

  /** Returns the patterns of some statistics. */
  public static List<Term> patterns(List<StepStatistic> statistics) {
    return statistics.stream().map(StepStatistic::pattern).filter(Objects::nonNull).toList();
  }

  /** Returns the words that end with a match which does not need the word to end there. */
  Term endingWithin() {
    return Term.sequence(Term.anything(), within());
  }

  /**
   * Returns the words that end with a match only because they end, or null if the pattern has no
   * {@code $}.
   */
  @Nullable Term endingLast() {
    Term whole = Term.replace(requireNonNull(pattern), piece -> null);
    return whole.equals(within())
        ? null
        : Term.sequence(Term.whole(endingWithin(), false), Term.anything(), whole);
  }

  private Term within() {
    return Term.replace(requireNonNull(pattern), piece -> piece.equals(Term.end()) ? NEVER : null);
  }
}
