package org.dyck.structure;

import org.dyck.series.PackedRange;
import org.dyck.word.DyckWord;

/**
 * The offsets of a word's opening brackets, which every {@link Statistic} is read from. One object
 * can be loaded again and again, so that a tally allocates nothing for it.
 */
final class Openings {
  private int[] offsets = {};
  private int size;

  Openings load(DyckWord word) {
    size = word.size();
    if (offsets.length < size) {
      offsets = new int[size];
    }
    if (size <= PackedRange.MAX_SIZE) {
      long rest = word.toLong();
      for (int i = size - 1; i >= 0; i--, rest &= rest - 1) {
        offsets[i] = 2 * size - 1 - Long.numberOfTrailingZeros(rest);
      }
    } else {
      for (int at = 0, i = 0; i < size; at++) {
        offsets[i] = at;
        i += word.isOpen(at) ? 1 : 0;
      }
    }
    return this;
  }

  int size() {
    return size;
  }

  int height() {
    int deepest = 0;
    for (int i = 0; i < size; i++) {
      deepest = Math.max(deepest, depth(i));
    }
    return deepest + 1;
  }

  long area() {
    long area = 0;
    for (int i = 0; i < size; i++) {
      area += depth(i);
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
    return offsets[pairs - 1] - (pairs - 1);
  }

  long dinv() {
    int[] openedAt = new int[size + 1];
    long dinv = 0;
    for (int i = 0; i < size; i++) {
      dinv += openedAt[depth(i)]++ + openedAt[depth(i) + 1];
    }
    return dinv;
  }

  long majorIndex() {
    long sum = 0;
    for (int i = 1; i < size; i++) {
      sum += descentAfter(i - 1) > 0 ? offsets[i] : 0;
    }
    return sum;
  }

  int valleys() {
    int valleys = 0;
    for (int i = 1; i < size; i++) {
      valleys += descentAfter(i - 1) > 0 ? 1 : 0;
    }
    return valleys;
  }

  int returns() {
    int returns = 0;
    for (int i = 0; i < size; i++) {
      returns += depth(i) == 0 ? 1 : 0;
    }
    return returns;
  }

  int firstReturn() {
    int pairs = 1;
    while (pairs < size && depth(pairs) > 0) {
      pairs++;
    }
    return pairs;
  }

  int initialRises() {
    int rises = 0;
    while (rises < size && offsets[rises] == rises) {
      rises++;
    }
    return rises;
  }

  int pyramidWeight() {
    int weight = 0;
    for (int i = 0, ascent = 1; i < size; i++) {
      weight += Math.min(ascent, descentAfter(i));
      ascent = descentAfter(i) > 0 ? 1 : ascent + 1;
    }
    return weight;
  }

  /**
   * Pairs close innermost first, each at the offset after the last; a centred one's offsets add up
   * to 2n − 1.
   */
  int centeredTunnels() {
    int[] open = new int[size];
    int tunnels = 0;
    for (int i = 0; i < size; i++) {
      open[depth(i)] = offsets[i];
      for (int closed = 0; closed < descentAfter(i); closed++) {
        tunnels += open[depth(i) - closed] + offsets[i] + 1 + closed == 2 * size - 1 ? 1 : 0;
      }
    }
    return tunnels;
  }

  /** The number of pairs around the i-th opening bracket: entry i of the area sequence. */
  private int depth(int i) {
    return 2 * i - offsets[i];
  }

  /** The number of closing brackets right after the i-th opening one. */
  private int descentAfter(int i) {
    return (i + 1 < size ? offsets[i + 1] : 2 * size) - offsets[i] - 1;
  }
}
