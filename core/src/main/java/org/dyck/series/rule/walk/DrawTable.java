package org.dyck.series.rule.walk;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.dyck.series.family.Draw;

/**
 * The {@link Exits} of a small lattice in one array, where an edge holds the offset of its target.
 * A random letter then waits for memory once, and not three times. It draws the words that {@link
 * Lattice} does. Immutable.
 */
final class DrawTable {
  /** A cell is its place and its index there, and then its edges. */
  private static final int HEAD = 2;

  /** An edge is its share, its target, its first letter and its number of letters. */
  private static final int EDGE = 4;

  /** Chooses among a cell's edges by their exact counts. */
  interface Exact {
    int edge(int place, int cell, long bits);
  }

  private final int[] table;
  private final int length;

  /** The offset of the cells at which words end. */
  private final int end;

  DrawTable(Column[] columns) {
    length = columns.length - 1;
    int[] offsets = new int[length + 1];
    for (int place = 0; place < length; place++) {
      offsets[place + 1] =
          offsets[place] + offset(columns[place].exits, columns[place].exits.cells());
    }
    end = offsets[length];
    table = new int[end];
    for (int place = 0, at = 0; place < length; place++) {
      Exits exits = columns[place].exits;
      for (int cell = 0; cell < exits.cells(); cell++) {
        table[at++] = place;
        table[at++] = cell;
        for (int edge = exits.start(cell); edge < exits.start(cell + 1); edge++) {
          int to = place + exits.width(edge);
          table[at++] = edge + 1 == exits.start(cell + 1) ? Integer.MAX_VALUE : exits.share(edge);
          table[at++] = offsets[to] + offset(columns[to].exits, exits.target(edge));
          table[at++] = exits.first(edge);
          table[at++] = exits.letters(edge);
        }
      }
    }
  }

  private static int offset(Exits exits, int cell) {
    return HEAD * cell + EDGE * exits.start(cell);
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
