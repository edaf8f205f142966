package org.dyck.tally;

import java.util.List;
import org.dyck.word.DyckWord;

/**
 * Lists Dyck words in open-first order with their statistics, and makes no object for a word. A
 * word is its area sequence. The next one changes only the last few entries, on average, and each
 * statistic is kept for every prefix, so only those are worked out again.
 */
final class Odometer {
  private final DyckPaths paths;
  private final Statistic[] by;
  private final int n;

  /** The depth of each opening bracket. */
  private final int[] area;

  /** The opening brackets so far at each depth. */
  private final int[] opened;

  /** For the first i entries: the valleys, and the opening brackets since the last valley. */
  private final int[] valleys;

  private final int[] ascent;

  /** For each statistic and each i, its value on the first i entries. */
  private final long[][] values;

  private final int[] scratch;

  Odometer(DyckPaths paths, DyckWord first, List<Statistic> by) {
    this.paths = paths;
    this.by = by.toArray(new Statistic[0]);
    n = paths.size();
    area = Sequences.areaSequence(first);
    opened = new int[n + 1];
    valleys = new int[n + 1];
    ascent = new int[n + 1];
    scratch = new int[n];
    values = new long[by.size()][n + 1];
    for (int i = 0; i < n; i++) {
      enter(i, area[i]);
    }
  }

  /** Counts this word and those after it, so many in all. */
  void count(long words, Tally tally) {
    for (long word = 0; word < words; word++) {
      if (word > 0) {
        advance();
      }
      for (int k = 0; k < by.length; k++) {
        tally.values[k] = whole(k);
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
    for (i++; i < n; i++) {
      boolean rises = area[i - 1] + 1 < paths.depth() && valleys[i] + n - i >= paths.peaks();
      enter(i, area[i - 1] + (rises ? 1 : 0));
    }
  }

  private void enter(int i, int depth) {
    area[i] = depth;
    int descent = i == 0 ? 0 : area[i - 1] + 1 - depth;
    valleys[i + 1] = valleys[i] + (descent > 0 ? 1 : 0);
    ascent[i + 1] = descent > 0 ? 1 : ascent[i] + 1;
    for (int k = 0; k < by.length; k++) {
      long[] value = values[k];
      value[i + 1] =
          switch (by[k]) {
            case HEIGHT -> Math.max(value[i], depth + 1);
            case AREA -> value[i] + depth;
            // From here the ball lands on i − depth pairs, and goes on as it would from those.
            case BOUNCE -> i - depth + value[i - depth];
            case DINV -> value[i] + opened[depth] + opened[depth + 1];
            case MAJOR_INDEX -> value[i] + (descent > 0 ? 2L * i - depth : 0);
            case RETURNS -> value[i] + (depth == 0 ? 1 : 0);
            case FIRST_RETURN -> value[i] + (opened[0] + (depth == 0 ? 1 : 0) == 1 ? 1 : 0);
            case INITIAL_RISES -> value[i] + (depth == i ? 1 : 0);
            case PYRAMID_WEIGHT -> value[i] + Math.min(ascent[i], descent);
            case SIZE, PEAKS, VALLEYS, DOUBLE_RISES, CENTERED_TUNNELS -> 0;
          };
    }
    opened[depth]++;
  }

  private long whole(int k) {
    return switch (by[k]) {
      case SIZE -> n;
      case PEAKS -> valleys[n] + 1;
      case VALLEYS -> valleys[n];
      case DOUBLE_RISES -> n - 1 - valleys[n];
      case PYRAMID_WEIGHT -> values[k][n] + Math.min(ascent[n], area[n - 1] + 1);
      case CENTERED_TUNNELS -> AreaSequence.centeredTunnels(area, scratch);
      default -> values[k][n];
    };
  }
}
