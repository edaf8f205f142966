package org.dyck.structure.tally;

import java.util.List;
import org.dyck.word.DyckWord;

/**
 * A Dyck word as its area sequence, with some statistics of each of its prefixes. For the rules
 * that a {@link StepRule} defines step by step, this is the tuned form: it goes once for each
 * opening bracket, and has no automaton.
 */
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
            default -> value[i] + gain(by[k], value[i], i, depth, i > 0 && descent == 0);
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

  /** Returns one statistic of a word. */
  static long of(StepRule rule, DyckWord word) {
    if (!rule.isLocal()) {
      return word.size() == 0 ? 0 : new AreaWalk(word, List.of(rule)).value(0);
    }
    long value = 0;
    int at = -1;
    for (int i = 0; i < word.size(); i++) {
      int before = at;
      do {
        at++;
      } while (!word.isOpen(at));
      value += gain(rule, value, i, 2 * i - at, i > 0 && at == before + 1);
    }
    return value;
  }

  /**
   * Returns what an opening bracket adds. This stays under 325 bytes of code, past which the JVM
   * would not inline it in a loop.
   *
   * @param i the opening brackets before it
   * @param depth those of them that are still open
   * @param rising whether it comes right after one of them
   */
  private static long gain(StepRule rule, long value, int i, int depth, boolean rising) {
    return switch (rule) {
      case SIZE -> 1;
      case AREA -> depth;
      case MAJOR_INDEX -> rising ? 0 : 2 * i - depth;
      case PEAKS -> rising ? 0 : 1;
      case VALLEYS -> rising || i == 0 ? 0 : 1;
      case DOUBLE_RISES -> rising ? 1 : 0;
      case RETURNS -> depth == 0 ? 1 : 0;
      case INITIAL_RISES -> depth == i ? 1 : 0;
      case HEIGHT -> Math.max(0, depth + 1 - value);
      // The value keeps up with i for as long as the first block lasts.
      case FIRST_RETURN -> value == i && (depth > 0 || i == 0) ? 1 : 0;
      // The pair adds the height after it opens, and the one after it closes.
      case HEIGHT_SUM -> 2 * depth + 1;
      default -> 0;
    };
  }
}
