package org.dyck.structure.tally;

import java.util.List;
import org.dyck.word.DyckWord;

/**
 * Lists Dyck words in open-first order with their statistics, and makes no object for a word. On
 * average the next word changes only the last few entries of the area sequence, and only those are
 * worked out again.
 */
public final class Odometer extends AreaWalk {
  private final DyckPaths paths;

  /** The valleys among the first i entries. */
  private final int[] valleys;

  /** Stands at a word that is not empty. */
  public Odometer(DyckPaths paths, DyckWord first, List<StepRule> by) {
    super(first, by);
    this.paths = paths;
    valleys = new int[n + 1];
    for (int i = 1; i < n; i++) {
      valleys[i + 1] = valleys[i] + (area[i] > area[i - 1] ? 0 : 1);
    }
  }

  /** Counts this word and those after it, so many in all. */
  public void count(long words, Tally tally) {
    for (long word = 0; word < words; word++) {
      if (word > 0) {
        advance();
      }
      for (int k = 0; k < tally.values.length; k++) {
        tally.values[k] = value(k);
      }
      tally.count();
    }
  }

  /** Lowers the last entry that can be lowered, and raises those after it as far as they go. */
  private void advance() {
    int i = n - 1;
    for (; area[i] == 0 || valleys[i] + 1 == paths.peaks(); i--) {
      opened[area[i]]--;
    }
    opened[area[i]]--;
    enter(i, area[i] - 1);
    valleys[i + 1] = valleys[i] + 1;
    for (i++; i < n; i++) {
      boolean rises = area[i - 1] + 1 < paths.depth() && valleys[i] + n - i >= paths.peaks();
      enter(i, area[i - 1] + (rises ? 1 : 0));
      valleys[i + 1] = valleys[i] + (rises ? 0 : 1);
    }
  }
}
