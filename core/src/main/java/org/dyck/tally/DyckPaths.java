package org.dyck.tally;

import org.dyck.family.Backwards;
import org.dyck.family.Numbering;
import org.dyck.family.word.DyckWords;
import org.dyck.family.word.PeakWords;
import org.dyck.family.word.ShallowWords;
import org.jspecify.annotations.Nullable;

/**
 * A range of Dyck words as the tallies see it.
 *
 * @param depth the greatest height, at most the size
 * @param peaks the number of peaks, or 0 for any
 * @param backwards whether the order is close-first
 */
public record DyckPaths(int size, int depth, int peaks, boolean backwards) {
  /** Returns the paths of a family's range, or null if it is not one of Dyck words. */
  public static @Nullable DyckPaths of(Numbering<?> numbering, int size) {
    Numbering<?> forward =
        numbering instanceof Backwards<?> reversed ? reversed.forward() : numbering;
    boolean backwards = numbering instanceof Backwards;
    if (forward instanceof DyckWords) {
      return new DyckPaths(size, size, 0, backwards);
    } else if (forward instanceof ShallowWords<?> shallow && forward.alphabet().equals("()")) {
      return new DyckPaths(size, Math.min(size, shallow.maxDepth()), 0, backwards);
    }
    return forward instanceof PeakWords words
        ? new DyckPaths(size, size, words.peaks(), backwards)
        : null;
  }

  boolean areAll() {
    return depth == size && peaks == 0;
  }
}
