package org.dyck.structure.tally;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The arrays that one thread has just finished with. They are still in the processor's cache, so
 * they are faster to fill than new ones.
 */
final class Spares {
  private static final int MOST = 8;

  private final Deque<long[]> arrays = new ArrayDeque<>();

  /**
   * Returns an array that begins with so many zeros. A new one has room for later, longer lines.
   */
  long[] take(int length) {
    while (!arrays.isEmpty()) {
      long[] spare = arrays.pop();
      if (spare.length >= length && spare.length / 2 <= length) {
        Arrays.fill(spare, 0, length, 0);
        return spare;
      }
    }
    return new long[Math.addExact(length, length / 8)];
  }

  void give(long[] array) {
    if (arrays.size() < MOST) {
      arrays.push(array);
    }
  }
}
