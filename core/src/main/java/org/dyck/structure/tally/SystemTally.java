package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.base.algebra.WideExpansion;
import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.dyck.series.rule.Recipe;

/**
 * Tallies the words of a grammar, or of several kinds of bracket, by solving their system. Several
 * statistics share q, as the digits of its power.
 */
public final class SystemTally {
  private static final long MAX_POWER = 1_000_000;

  private SystemTally() {}

  /** Returns whether a system can give the tally. */
  public static boolean takes(Recipe<?> recipe, List<StepStatistic> by, List<Weight> weights) {
    return recipe.hasLetters()
        && by.stream().allMatch(Systems::takes)
        && weights.stream().allMatch(Weight::isConstant);
  }

  /**
   * Returns the rows of the sizes from {@code first} to {@code last}, each with its size before its
   * values.
   */
  static List<TallyRow> rows(
      Recipe<?> recipe, List<StepStatistic> by, List<Weight> weights, int first, int last) {
    requireOneValueAWord(recipe, by, last);
    int[] powers = new int[by.size()];
    long power = 1;
    for (int k = 0; k < powers.length; k++) {
      if (power > MAX_POWER) {
        throw new LimitException(
            "this tally is past the limit of "
                + Quote.count(MAX_POWER)
                + " combinations of values");
      }
      powers[k] = (int) power;
      if (k + 1 < powers.length) {
        power *=
            1
                + WideExpansion.degree(
                    Systems.of(recipe, List.of(by.get(k)), new int[] {1}, List.of(), 1), last);
      }
    }
    Polynomial[] terms =
        WideExpansion.terms(Systems.of(recipe, by, powers, weights, 1), first, last);
    List<TallyRow> rows = new ArrayList<>();
    for (int size = first; size <= last; size++) {
      BigInteger[] counts = terms[size - first].numbers(Variable.Q);
      for (int packed = 0; packed < counts.length; packed++) {
        List<Long> values = new ArrayList<>(List.of((long) size));
        for (int k = 0; k < powers.length; k++) {
          values.add((long) (k + 1 < powers.length ? packed % powers[k + 1] : packed) / powers[k]);
        }
        if (counts[packed].signum() != 0) {
          rows.add(new TallyRow(values, counts[packed]));
        }
      }
    }
    return rows;
  }

  /**
   * Returns the sums of a power of the one statistic, or of the weights for none, over the sizes up
   * to one.
   */
  public static BigInteger[] moments(
      Recipe<?> recipe, List<StepStatistic> by, List<Weight> weights, int order, int last) {
    requireOneValueAWord(recipe, by, last);
    Equations system =
        Systems.of(recipe, by, by.stream().mapToInt(each -> 1).toArray(), weights, 1);
    return numbers(system.moment(order).simplified(), last);
  }

  private static BigInteger[] numbers(Equations system, int last) {
    return Arrays.stream(WideExpansion.terms(system, 0, last))
        .map(Polynomial::number)
        .toArray(BigInteger[]::new);
  }

  /**
   * An automaton counts a word once, in however many ways its rules derive it. Where those ways use
   * a rule at different places, the word has no one value, and the marked words outnumber the
   * words.
   */
  public static void requireOneValueAWord(Recipe<?> recipe, List<StepStatistic> by, int last) {
    Numbering<?> numbering = recipe.numbering();
    numbering.count(0);
    List<StepStatistic> uses = by.stream().filter(statistic -> statistic.used() != null).toList();
    if (uses.isEmpty()) {
      return;
    }
    BigInteger[] marked =
        numbers(Systems.of(recipe, uses, new int[uses.size()], List.of(), 1), last);
    numbering.count(last);
    for (int size = 0; size <= last; size++) {
      if (!marked[size].equals(numbering.count(size))) {
        throw new IllegalArgumentException(
            "the grammar is ambiguous: a word of "
                + Quote.plural(size, "letter")
                + " has two parses, which differ in their uses of the rule");
      }
    }
  }
}
