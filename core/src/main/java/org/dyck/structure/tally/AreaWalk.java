package org.dyck.structure.tally;

import java.util.List;
import org.dyck.word.DyckWord;

/** A word as its area sequence, with some statistics of each of its prefixes. */
class AreaWalk {
  final int n;

  /** The depth of each opening bracket. */
  final int[] area;

  /** The opening brackets so far at each depth. */
  final int[] opened;

  private final StepRule[] by;

  /** For each statistic and each i, its value on the first i entries. */
  private final long[][] values;

  /**
   * For the first i entries, the opening brackets since the last valley, if a statistic needs them.
   */
  private final int[] ascent;

  private final int[] openOffsets;

  AreaWalk(DyckWord word, List<StepRule> by) {
    this.by = by.toArray(new StepRule[0]);
    n = word.size();
    area = new int[n];
    opened = new int[n + 1];
    values = new long[by.size()][n + 1];
    ascent = new int[by.contains(StepRule.PYRAMID_WEIGHT) ? n + 1 : 0];
    openOffsets = new int[by.contains(StepRule.CENTERED_TUNNELS) ? n : 0];
    for (int at = 0, i = 0; i < n; at++) {
      if (word.isOpen(at)) {
        enter(i, 2 * i - at);
        i++;
      }
    }
  }

  /** Sets entry i, when those before it are set. */
  final void enter(int i, int depth) {
    area[i] = depth;
    int descent = i == 0 ? 0 : area[i - 1] + 1 - depth;
    for (int k = 0; k < by.length; k++) {
      long[] value = values[k];
      value[i + 1] =
          switch (by[k]) {
            // From here the ball lands on i − depth pairs, and goes on as it would from those.
            case BOUNCE -> i - depth + value[i - depth];
            case DINV -> value[i] + opened[depth] + opened[depth + 1];
            case PYRAMID_WEIGHT -> {
              ascent[i + 1] = descent > 0 ? 1 : ascent[i] + 1;
              yield value[i] + Math.min(ascent[i], descent);
            }
            default -> by[k].after(value[i], i, depth, i > 0 && descent == 0);
          };
    }
    opened[depth]++;
  }

  /** Returns the k-th statistic of the whole word. As a switch, it would be too long to inline. */
  final long value(int k) {
    return by[k] == StepRule.CENTERED_TUNNELS
        ? centeredTunnels()
        : values[k][n] + (by[k] == StepRule.PYRAMID_WEIGHT ? lastPyramid() : 0);
  }

  private int lastPyramid() {
    return Math.min(ascent[n], area[n - 1] + 1);
  }

  /** Pairs close innermost first, and a centred one's offsets add up to 2n − 1. */
  private int centeredTunnels() {
    int tunnels = 0;
    for (int i = 0; i < n; i++) {
      int offset = 2 * i - area[i];
      openOffsets[area[i]] = offset;
      int descent = area[i] + 1 - (i + 1 < n ? area[i + 1] : 0);
      for (int closed = 0; closed < descent; closed++) {
        tunnels += openOffsets[area[i] - closed] + offset + 1 + closed == 2 * n - 1 ? 1 : 0;
      }
    }
    return tunnels;
  }
}
