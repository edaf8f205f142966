package org.dyck.tally;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A way to count paths by some statistics without listing them.
 *
 * @param limit the largest size, which takes under a minute and a gigabyte
 */
public record Recurrence(int limit, Supplier<List<TallyRow>> rows) {
  /** A walk's limit by the degree, in the size, of its number of rows of values. */
  private static final int[] WALK_LIMITS = {500, 500, 200, 100, 50, 28};

  /** So few peaks add little to a walk, as prefixes with more are dropped. */
  private static final int FEW_PEAKS = 8;

  private static final int MAX_MAJOR_INDEX = 400;

  /** Returns the best recurrence, or null if there is none. */
  public static @Nullable Recurrence of(DyckPaths paths, List<StepRule> by) {
    if (by.isEmpty() || paths.size() == 0) {
      return null;
    } else if (paths.areAll() && by.equals(List.of(StepRule.MAJOR_INDEX))) {
      return new Recurrence(MAX_MAJOR_INDEX, () -> QCatalan.byMajorIndex(paths.size()));
    } else if (paths.areAll()
        && by.size() == 2
        && by.contains(StepRule.AREA)
        && (by.contains(StepRule.BOUNCE) || by.contains(StepRule.DINV))) {
      return new Recurrence(QtCatalan.MAX_SIZE, () -> QtCatalan.rows(paths.size()));
    }
    if (paths.peaks() == 0
        && by.size() == 2
        && by.contains(StepRule.FIRST_RETURN)
        && by.contains(StepRule.HEIGHT)) {
      return new Recurrence(
          FirstBlocks.MAX_SIZE, () -> FirstBlocks.rows(paths, by.get(0) == StepRule.HEIGHT));
    }
    List<StepRule> carried =
        paths.areAll() && by.size() == 1 ? List.of(by.get(0).equidistributed()) : by;
    if (!carried.stream().allMatch(StepRule::isLocal)) {
      return null;
    }
    int degree =
        carried.stream().mapToInt(rule -> rule.degree).sum() + (paths.peaks() > FEW_PEAKS ? 1 : 0);
    return degree >= WALK_LIMITS.length
        ? null
        : new Recurrence(WALK_LIMITS[degree], () -> new WalkTally(paths, carried).rows());
  }
}
