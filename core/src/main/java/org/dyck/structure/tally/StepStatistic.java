package org.dyck.structure.tally;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * A statistic of paths or strings, defined by what each step does to its value, so that a walk can
 * carry it. Those that look at several steps are the occurrences of a pattern.
 *
 * <p>A pattern occurs once at each place at which some match ends. So an automaton of the words
 * that end with a match finds the occurrences.
 *
 * @param pattern what it counts, or null if it needs only the heights
 */
public record StepStatistic(StepRule rule, @Nullable Term pattern) {
  private static final Term NEVER = new Term.Letter(LetterSet.NONE);

  /** Returns the statistic of a pattern's occurrences. */
  public static StepStatistic mark(Term pattern) {
    return new StepStatistic(StepRule.MARK, pattern);
  }

  /** Returns a statistic's statistic on a plan's paths, or null if no walk can carry it there. */
  public static @Nullable StepStatistic of(StepRule rule, WalkPlan<?> plan) {
    if (plan.isFullTree() && rule != StepRule.END_HEIGHT && rule != StepRule.HEIGHT_SUM) {
      return ofFullTree(rule, plan);
    }
    Term up = steps(plan, 1);
    Term down = steps(plan, -1);
    return switch (rule) {
      case SIZE, HEIGHT, END_HEIGHT, HEIGHT_SUM, RETURNS -> new StepStatistic(rule, null);
      case PEAKS -> mark(Term.sequence(up, down));
      case VALLEYS -> mark(Term.sequence(down, up));
      case DOUBLE_RISES -> mark(Term.sequence(up, up));
      case INITIAL_RISES ->
          mark(Term.sequence(Term.start(), new Term.Repeat(up, 1, Term.ANY_NUMBER)));
      case AREA, RISES_OFF_THIRDS, FIRST_RETURN ->
          plan.isDyck() ? new StepStatistic(rule, null) : null;
      case MAJOR_INDEX -> plan.isDyck() ? new StepStatistic(rule, Term.sequence(down, up)) : null;
      case HILLS -> plan.isDyck() ? new StepStatistic(rule, Term.sequence(up, down)) : null;
      case MARK, BOUNCE, DINV, PYRAMID_WEIGHT, CENTERED_TUNNELS -> null;
    };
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
    return pattern == null ? null : mark(Expression.pattern(pattern, plan.signs(), true));
  }

  /** Returns the term for a step that rises, for the sign 1, or falls. */
  private static Term steps(WalkPlan<?> plan, int sign) {
    LetterSet letters = LetterSet.NONE;
    for (int letter = 0; letter < plan.steps().size(); letter++) {
      if (sign * plan.rise(letter) > 0) {
        letters = letters.or(LetterSet.of(plan.alphabet().letter(letter)));
      }
    }
    return new Term.Letter(letters);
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

  /**
   * Returns the value after a step. The size and the last height are left for the end.
   *
   * @param place the sum of the widths before it
   * @param height the height before it
   * @param occurs whether the pattern ends with it
   */
  long after(long value, int place, int height, int rise, boolean occurs) {
    return switch (rule) {
      case MARK -> value + (occurs ? 1 : 0);
      case MAJOR_INDEX -> value + (occurs ? place : 0);
      case HILLS -> value + (occurs && height == 1 ? 1 : 0);
      case RETURNS -> value + (rise != 0 && height + rise == 0 ? 1 : 0);
      case AREA -> value + (rise > 0 ? height : 0);
      case RISES_OFF_THIRDS -> value + (rise > 0 && height % 3 != 2 ? 1 : 0);
      case HEIGHT_SUM -> value + height + rise;
      case HEIGHT -> Math.max(value, height + rise);
      case FIRST_RETURN -> value == 0 && height + rise == 0 ? (place + 1) / 2 : value;
      default -> value;
    };
  }

  /** Returns the value of a whole word, given that after its last step. */
  long atEnd(long value, int size, int height, boolean occursLast) {
    return switch (rule) {
      case SIZE -> size;
      case END_HEIGHT -> height;
      default -> value + (occursLast ? 1 : 0);
    };
  }
}
