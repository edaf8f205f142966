package org.dyck.structure.tally;

import org.dyck.series.family.WalkPlan;
import org.dyck.series.family.word.PeakWords;
import org.dyck.series.rule.Recipe;
import org.jspecify.annotations.Nullable;

/**
 * A range of Dyck words that no rule narrows, as the special methods see it.
 *
 * @param depth the greatest height, at most the size
 * @param peaks the number of peaks, or 0 for any
 * @param backwards whether the order is close-first
 */
public record DyckPaths(int size, int depth, int peaks, boolean backwards) {
  /** Returns the paths of a range, or null if it is no such one. */
  public static @Nullable DyckPaths of(Recipe<?> recipe, int size) {
    WalkPlan<?> plan = recipe.plan();
    if (plan == null || !plan.isDyck() || recipe.plainFamily() == null || plan.ceiling() == 0) {
      return null;
    } else if (recipe.plainFamily() instanceof PeakWords words) {
      return plan.ceiling() < size
          ? null
          : new DyckPaths(size, size, words.peaks(), recipe.isBackwards());
    }
    return new DyckPaths(size, Math.min(size, plan.ceiling()), 0, recipe.isBackwards());
  }

  boolean areAll() {
    return depth == size && peaks == 0;
  }
}
