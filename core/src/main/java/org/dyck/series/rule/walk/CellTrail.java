package org.dyck.series.rule.walk;

import org.dyck.series.ranking.Trail;

/** A trail through the cells of one length. It remembers the edges of a few cells at each place. */
final class CellTrail extends Trail {
  private static final int REMEMBERED = 4;

  private final Cells cells;

  /** The place and the cell before each letter. */
  private final int[] placeBefore;

  private final int[] cellBefore;

  /** For each slot, one more than the cell whose edges it holds. */
  private final int[] owners;

  private final Exits[] remembered;

  CellTrail(Cells cells) {
    super(cells.mostLetters());
    this.cells = cells;
    placeBefore = new int[letters.length + 1];
    cellBefore = new int[letters.length + 1];
    cellBefore[0] = cells.start();
    owners = new int[REMEMBERED * cells.length];
    remembered = new Exits[owners.length];
  }

  @Override
  protected boolean endsAt(int letter) {
    return placeBefore[letter] == cells.length;
  }

  @Override
  protected long state(int letter) {
    return (long) placeBefore[letter] << Integer.SIZE | cellBefore[letter];
  }

  @Override
  protected int choose(int letter, int from, boolean up) {
    int place = placeBefore[letter];
    int cell = cellBefore[letter];
    int slot = REMEMBERED * place + cell % REMEMBERED;
    if (owners[slot] != cell + 1) {
      owners[slot] = cell + 1;
      remembered[slot] = new Exits(cells, place, cell, cell + 1);
    }
    Exits exits = remembered[slot];
    int edges = exits.start(1);
    for (int i = 0; i < edges; i++) {
      int edge = up ? i : edges - 1 - i;
      int last = exits.first(edge) + exits.letters(edge) - 1;
      if (up ? from <= last : from >= exits.first(edge)) {
        placeBefore[letter + 1] = place + exits.width(edge);
        cellBefore[letter + 1] = exits.target(edge);
        return up ? Math.max(from, exits.first(edge)) : Math.min(from, last);
      }
    }
    return -1;
  }
}
