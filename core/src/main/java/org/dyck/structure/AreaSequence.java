package org.dyck.structure;

import org.dyck.series.PackedRange;
import org.dyck.word.DyckWord;

/** The depths of a word's opening brackets, which every {@link Statistic} is read from. */
final class AreaSequence {
  private final int[] depths;
  private final int size;

  AreaSequence(DyckWord word) {
    size = word.size();
    depths = new int[size];
    if (size <= PackedRange.MAX_SIZE) {
      long rest = word.toLong();
      for (int i = size - 1; i >= 0; i--, rest &= rest - 1) {
        depths[i] = 2 * (i - size) + 1 + Long.numberOfTrailingZeros(rest);
      }
    } else {
      for (int at = 0, i = 0; i < size; at++) {
        depths[i] = 2 * i - at;
        i += word.isOpen(at) ? 1 : 0;
      }
    }
  }

  int size() {
    return size;
  }

  int height() {
    int deepest = 0;
    for (int depth : depths) {
      deepest = Math.max(deepest, depth);
    }
    return deepest + 1;
  }

  long area() {
    long area = 0;
    for (int depth : depths) {
      area += depth;
    }
    return area;
  }

  long bounce() {
    long sum = 0;
    for (int touch = bounceFrom(size); touch > 0; touch = bounceFrom(touch)) {
      sum += touch;
    }
    return sum;
  }

  /** From y pairs, the ball lands on the number of closing brackets before the y-th opening one. */
  int bounceFrom(int pairs) {
    return pairs - 1 - depths[pairs - 1];
  }

  long dinv() {
    int[] openedAt = new int[size + 1];
    long dinv = 0;
    for (int depth : depths) {
      dinv += openedAt[depth]++ + openedAt[depth + 1];
    }
    return dinv;
  }

  long majorIndex() {
    long sum = 0;
    for (int i = 1; i < size; i++) {
      sum += depths[i] <= depths[i - 1] ? 2 * i - depths[i] : 0;
    }
    return sum;
  }

  int valleys() {
    int valleys = 0;
    for (int i = 1; i < size; i++) {
      valleys += depths[i] <= depths[i - 1] ? 1 : 0;
    }
    return valleys;
  }

  int returns() {
    int returns = 0;
    for (int depth : depths) {
      returns += depth == 0 ? 1 : 0;
    }
    return returns;
  }

  int firstReturn() {
    int pairs = 1;
    while (pairs < size && depths[pairs] > 0) {
      pairs++;
    }
    return pairs;
  }

  int initialRises() {
    int rises = 0;
    while (rises < size && depths[rises] == rises) {
      rises++;
    }
    return rises;
  }

  int pyramidWeight() {
    int weight = 0;
    for (int i = 0, ascent = 1; i < size; i++) {
      weight += Math.min(ascent, descentAfter(depths, i));
      ascent = descentAfter(depths, i) > 0 ? 1 : ascent + 1;
    }
    return weight;
  }

  int centeredTunnels() {
    return centeredTunnels(depths, new int[size]);
  }

  /** Pairs close innermost first, and a centred one's offsets add up to 2n − 1. */
  static int centeredTunnels(int[] depths, int[] open) {
    int tunnels = 0;
    for (int i = 0; i < depths.length; i++) {
      int offset = 2 * i - depths[i];
      open[depths[i]] = offset;
      for (int closed = 0; closed < descentAfter(depths, i); closed++) {
        tunnels += open[depths[i] - closed] + offset + 1 + closed == 2 * depths.length - 1 ? 1 : 0;
      }
    }
    return tunnels;
  }

  /** The number of closing brackets right after the i-th opening one. */
  private static int descentAfter(int[] depths, int i) {
    return depths[i] + 1 - (i + 1 < depths.length ? depths[i + 1] : 0);
  }
}
