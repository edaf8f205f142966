package org.dyck.structure.tally;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Progress;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.family.word.PeakWords;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A way to count words by some statistics without listing them. This is where it is chosen.
 *
 * @param limit the largest size, which takes under a minute and a gigabyte
 * @param rows gives the rows of the sizes that were asked for, each with its size before its values
 */
public record TallyMethod(int limit, Supplier<List<TallyRow>> rows) {
  /**
   * The length up to which Dyck words are walked, by the degree, in the size, of the number of
   * rows.
   */
  private static final int[] WALK_LIMITS = {1_000, 1_000, 400, 200, 100, 56};

  /**
   * A walk may take this many times the work of Dyck words at each cell before its limit falls, by
   * the same degree.
   */
  private static final int[] SLACK = {64, 16, 1, 1, 1, 1};

  /** So few peaks add little to a walk, as prefixes with more are dropped. */
  private static final int FEW_PEAKS = 8;

  /** A walk with no heights has about this many times fewer cells. */
  private static final int FLAT_SAVING = 32;

  private static final int MAX_MAJOR_INDEX = 400;

  /** With weights, the greatest length is this many times less. */
  private static final double WEIGHTED_SHORTER = 2.5;

  /**
   * So few words are listed sooner than their system is solved, and a listing sees each word's
   * parses.
   */
  private static final int LISTED_BITS = 12;

  /** Returns the formula for some statistics of Dyck words, or null if there is none. */
  public static @Nullable TallyMethod formula(
      Recipe<?> recipe, int first, int last, List<StepRule> by) {
    DyckPaths paths = DyckPaths.of(recipe, last);
    if (paths == null || !Engine.TALLY_FORMULAS.isOn()) {
      return null;
    } else if (paths.areAll() && by.equals(List.of(StepRule.MAJOR_INDEX))) {
      return sizeBySize(MAX_MAJOR_INDEX, first, last, by, QCatalan::byMajorIndex);
    } else if (paths.areAll()
        && by.size() == 2
        && by.contains(StepRule.AREA)
        && (by.contains(StepRule.BOUNCE) || by.contains(StepRule.DINV))) {
      return sizeBySize(QtCatalan.MAX_SIZE, first, last, by, QtCatalan::rows);
    } else if (paths.peaks() == 0
        && first == last
        && by.size() == 2
        && by.contains(StepRule.FIRST_RETURN)
        && by.contains(StepRule.HEIGHT)) {
      return sizeBySize(
          FirstBlocks.MAX_SIZE,
          first,
          last,
          by,
          size -> FirstBlocks.rows(paths, by.get(0) == StepRule.HEIGHT));
    }
    StepStatistic alike =
        paths.areAll() && by.size() == 1 && !by.get(0).isLocal()
            ? StepStatistic.of(by.get(0).equidistributed(), requireNonNull(recipe.plan()))
            : null;
    return alike == null ? null : of(recipe, first, last, List.of(alike), List.of());
  }

  private static TallyMethod sizeBySize(
      int limit, int first, int last, List<StepRule> by, IntFunction<List<TallyRow>> formula) {
    return new TallyMethod(
        limit,
        () -> {
          List<TallyRow> rows = new ArrayList<>();
          for (int size = first; size <= last; size++) {
            int n = size;
            double share = 1.0 / (last - first + 1);
            List<TallyRow> own =
                n == 0
                    ? List.of(new TallyRow(Collections.nCopies(by.size(), 0L), BigInteger.ONE))
                    : Progress.part(
                        (n - first) * share, (n - first + 1) * share, () -> formula.apply(n));
            for (TallyRow row : own) {
              rows.add(row.ofSize(n));
            }
          }
          return rows;
        });
  }

  /**
   * Returns the walk over all words at once, or else their system; or null if neither carries the
   * statistics.
   */
  public static @Nullable TallyMethod of(
      Recipe<?> recipe, int first, int last, List<StepStatistic> by, List<Weight> weights) {
    int peaks = recipe.plainFamily() instanceof PeakWords words ? words.peaks() : 0;
    int degree = degree(by) + (peaks > FEW_PEAKS ? 1 : 0);
    WatchedWalk walk = degree < WALK_LIMITS.length ? WatchedWalk.of(recipe, by, weights) : null;
    if (walk == null) {
      // The words of an ambiguous grammar can still be listed, but not by their parses.
      boolean listsAsWell =
          weights.isEmpty() && by.stream().allMatch(statistic -> statistic.used() == null);
      boolean isSystem =
          degree < WALK_LIMITS.length
              && SystemTally.takes(recipe, by, weights)
              && (!listsAsWell
                  || (recipe.numbering().isCountable()
                      && recipe.numbering().count(last).bitLength() > LISTED_BITS));
      return isSystem
          ? new TallyMethod(
              recipe.maxWalked(), () -> SystemTally.rows(recipe, by, weights, first, last))
          : null;
    }
    boolean byLetters = by.stream().anyMatch(statistic -> statistic.rule() == StepRule.MARK);
    // Dyck words by their own statistics set the scale, whatever their peaks and depth.
    boolean isScale = DyckPaths.of(recipe, last) != null && !byLetters;
    double excess = isScale ? 1 : Math.max(1, weight(walk) / SLACK[degree]);
    // The work grows with the length as the rows do, and with the places, the heights and the
    // digits.
    double length = WALK_LIMITS[degree] / Math.pow(excess, 1.0 / (degree + 3));
    return weights.isEmpty()
        ? new TallyMethod(
            (int) Math.min(walk.walk.limit(), length) / walk.unit,
            () -> WalkTally.rows(walk, first, last))
        : new TallyMethod(
            (int) Math.min(walk.walk.limit(), length / WEIGHTED_SHORTER) / walk.unit,
            () -> WeightedTally.rows(walk, first, last));
  }

  /** Returns the degree, in the size, of the number of rows. */
  static int degree(List<StepStatistic> by) {
    int degree = 0;
    for (StepStatistic statistic : by) {
      degree += statistic.rule().degree;
    }
    return degree;
  }

  /** Returns about how many times the work of Dyck words a walk of the same length takes. */
  private static double weight(WatchedWalk watched) {
    Walk walk = watched.walk;
    double edges = 0;
    for (int state = 0; state < walk.automaton.states(); state++) {
      edges += walk.plan == null ? walk.automaton.edges(state).size() : walk.plan.steps().size();
    }
    double weight = edges / 4 * Math.max(1, walk.bitsALetter);
    WalkPlan<?> plan = walk.plan;
    if (plan == null || !plan.hasHeights()) {
      return weight / FLAT_SAVING;
    }
    double steepness =
        Math.max(
            1,
            Math.min(
                plan.phases() > 0 ? 4 : plan.steepest(1),
                plan.end() == WalkPlan.ANY_END || plan.phases() > 0
                    ? Integer.MAX_VALUE
                    : 2 * plan.steepest(-1)));
    // Half the heights of a Dyck word are ruled out by its place, and half by its end; a floor
    // rules out as many.
    weight *=
        steepness
            * (plan.isDyck() ? 1 : 2)
            * (plan.end() == WalkPlan.ANY_END ? 2 : 1)
            * (plan.floor() == 0 ? 1 : 2);
    for (StepStatistic statistic : watched.statistics) {
      if (statistic.rule() == StepRule.HEIGHT || statistic.rule() == StepRule.HEIGHT_SUM) {
        weight *= steepness;
      }
    }
    return weight;
  }
}
