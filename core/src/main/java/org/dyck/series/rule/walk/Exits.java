package org.dyck.series.rule.walk;

import org.dyck.series.rule.syntax.Ints;

/**
 * The edges that leave some cells of one place, cell after cell and in the order of their letters.
 * An edge reads one of a range of letters, and leads to a cell that is its width further on.
 */
final class Exits {
  private static final int FIELDS = 4;

  /** A cell of a path mostly has no more edges: up, level and down. */
  private static final int USUAL_EDGES = 3;

  /** About the memory of an edge. */
  static final int BYTES = FIELDS * Integer.BYTES;

  private final int[] starts;
  private final int[] fields;

  /** Finds the edges of the cells from {@code first} up to {@code end}, which count from 0 here. */
  Exits(Cells cells, int place, int first, int end) {
    starts = new int[end - first + 1];
    Ints found = new Ints(FIELDS * USUAL_EDGES * (end - first));
    Moves moves = new Moves();
    for (int cell = first; cell < end; cell++) {
      cells.moves(place, cell, moves);
      for (int move = 0; move < moves.size(); move++) {
        int target = cells.target(place, cell, moves, move);
        if (target >= 0) {
          found.add(moves.first(move)).add(moves.letters(move)).add(moves.width(move)).add(target);
        }
      }
      starts[cell - first + 1] = found.size() / FIELDS;
    }
    fields = found.toArray();
  }

  int cells() {
    return starts.length - 1;
  }

  /** Returns a cell's first edge. Its last one stands before the first of the next cell. */
  int start(int cell) {
    return starts[cell];
  }

  int first(int edge) {
    return fields[FIELDS * edge];
  }

  int letters(int edge) {
    return fields[FIELDS * edge + 1];
  }

  int width(int edge) {
    return fields[FIELDS * edge + 2];
  }

  int target(int edge) {
    return fields[FIELDS * edge + 3];
  }
}
