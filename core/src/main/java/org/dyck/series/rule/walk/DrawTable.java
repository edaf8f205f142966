package org.dyck.series.rule.walk;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.dyck.series.family.Draw;

/**
 * The edges of a small {@link Sampler} in one array, where an edge holds the offset of its target.
 * A random letter then waits for memory once, and not three times. It draws the words that the
 * sampler does. Immutable.
 */
final class DrawTable {
  /** A cell is its place and its index there, and then its edges. */
  private static final int HEAD = 2;

  /** An edge is its share, its target, its first letter and its number of letters. */
  private static final int EDGE = 4;

  /** Chooses among a cell's edges where the table's shares are too near the random bits. */
  interface Exact {
    int edge(int place, int cell, long bits);
  }

  private final int[] table;
  private final int length;

  /** The offset of the cells at which words end. */
  private final int end;

  DrawTable(Cells cells, Sampler.Choice choice) {
    length = cells.length;
    int[][] offsets = new int[length + 1][];
    int size = 0;
    for (int place = 0; place <= length; place++) {
      offsets[place] = new int[cells.size(place)];
      for (int cell = 0; cell < cells.size(place); cell++) {
        offsets[place][cell] = size;
        size += place == length ? 0 : HEAD + EDGE * choice.at(place, cell).edges;
      }
    }
    end = size;
    table = new int[end];
    for (int place = 0; place < length; place++) {
      for (int cell = 0; cell < cells.size(place); cell++) {
        int at = offsets[place][cell];
        table[at++] = place;
        table[at++] = cell;
        choice.at(place, cell);
        for (int edge = 0; edge < choice.edges; edge++) {
          table[at++] =
              edge + 1 == choice.edges
                  ? Integer.MAX_VALUE
                  : (int) Math.min(Integer.MAX_VALUE, choice.share(edge));
          table[at++] = offsets[place + choice.width(edge)][choice.target(edge)];
          table[at++] = choice.first(edge);
          table[at++] = choice.letters(edge);
        }
      }
    }
  }

  static long bytes(long cells, long edges) {
    return Integer.BYTES * (HEAD * cells + EDGE * edges);
  }

  int[] draw(RandomGenerator random, Exact exact) {
    int[] word = new int[length];
    int letters = 0;
    for (int cell = 0; cell < end; ) {
      long bits = random.nextLong();
      int drawn = Draw.leading(bits);
      int edge = cell + HEAD;
      while (table[edge] < drawn - 1) {
        edge += EDGE;
      }
      if (table[edge] - 1 <= drawn) {
        edge = cell + HEAD + EDGE * exact.edge(table[cell], table[cell + 1], bits);
      }
      word[letters++] =
          table[edge + 2] + (table[edge + 3] == 1 ? 0 : Draw.below(table[edge + 3], bits, random));
      cell = table[edge + 1];
    }
    return letters == length ? word : Arrays.copyOf(word, letters);
  }
}
