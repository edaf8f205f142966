package org.dyck.structure;

import java.util.function.IntConsumer;
import org.dyck.word.DyckWord;

/** The scans behind {@link Statistic}. */
final class Measures {
  private Measures() {}

  static int height(DyckWord word) {
    int highest = 0;
    for (int i = 0, height = 0; i < word.length(); i++) {
      height += step(word, i);
      highest = Math.max(highest, height);
    }
    return highest;
  }

  static long area(DyckWord word) {
    // The heights of all the path's points add up to twice the area, plus one for each pair.
    long sum = 0;
    for (int i = 0, height = 0; i < word.length(); i++) {
      height += step(word, i);
      sum += height;
    }
    return (sum - word.size()) / 2;
  }

  /**
   * Bounces from the word's end: from size y to the number of closing brackets before the y-th
   * opening one. Reports each size that it lands on, the last being 0, and returns their sum.
   */
  static long bounce(DyckWord word, IntConsumer touches) {
    long sum = 0;
    int target = word.size();
    for (int i = word.length() - 1, opens = word.size(); target > 0; i--) {
      if (word.isOpen(i) && opens-- == target) {
        target = i - opens;
        touches.accept(target);
        sum += target;
      }
    }
    return sum;
  }

  static long dinv(DyckWord word) {
    int[] openedAt = new int[word.size() + 1];
    long dinv = 0;
    for (int i = 0, height = 0; i < word.length(); height += step(word, i++)) {
      if (word.isOpen(i)) {
        dinv += openedAt[height]++ + openedAt[height + 1];
      }
    }
    return dinv;
  }

  static long majorIndex(DyckWord word) {
    long sum = 0;
    for (int i = 1; i < word.length(); i++) {
      sum += !word.isOpen(i - 1) && word.isOpen(i) ? i : 0;
    }
    return sum;
  }

  static int peaks(DyckWord word) {
    int peaks = 0;
    for (int i = 1; i < word.length(); i++) {
      peaks += word.isOpen(i - 1) && !word.isOpen(i) ? 1 : 0;
    }
    return peaks;
  }

  static int returns(DyckWord word) {
    int returns = 0;
    for (int i = 0, height = 0; i < word.length(); i++) {
      height += step(word, i);
      returns += height == 0 ? 1 : 0;
    }
    return returns;
  }

  static int pyramidWeight(DyckWord word) {
    int weight = 0;
    // The opening brackets of the latest ascent that its descent has not yet closed.
    int rising = 0;
    for (int i = 0; i < word.length(); i++) {
      if (word.isOpen(i)) {
        rising = i > 0 && word.isOpen(i - 1) ? rising + 1 : 1;
      } else if (rising > 0) {
        rising--;
        weight++;
      }
    }
    return weight;
  }

  /** Widens a window from the middle: its ends match when both are level and below all between. */
  static int centeredTunnels(DyckWord word) {
    int tunnels = 0;
    int left = 0;
    int right = 0;
    int lowest = 0;
    for (int reach = 0; reach < word.size(); reach++) {
      left -= step(word, word.size() - 1 - reach);
      right += step(word, word.size() + reach);
      tunnels += left == right && left < lowest ? 1 : 0;
      lowest = Math.min(lowest, Math.min(left, right));
    }
    return tunnels;
  }

  private static int step(DyckWord word, int offset) {
    return word.isOpen(offset) ? 1 : -1;
  }
}
