package org.dyck.series.rule.walk;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.work.Job;
import org.dyck.base.work.Notice;
import org.dyck.series.ranking.Trail;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * The paths of one length through a {@link Walk}, with their counts. Safe to share between threads.
 *
 * <ul>
 *   <li>Only the cells through which some word passes are kept.
 *   <li>A cell's count is the sum, over its edges, of the letters times the target's count.
 *   <li>A word's rank is the sum of the counts after all the letters that it passes over.
 * </ul>
 *
 * <p>If the columns do not all fit in memory, they are cut into about √n stretches. Only the first
 * few of each are kept, as many as the widest letter spans, and each word makes the others again.
 */
final class Lattice {
  private static final double MAX_BYTES = 320 << 20;

  /** The memory that this lattice may come to hold. */
  final long bytes;

  private final Cells cells;
  private final int length;
  private final int span;
  private final int stride;
  private final boolean fits;

  private volatile Column @Nullable [] kept;

  /** Takes the cells of a length that has words. They are counted when that is first needed. */
  Lattice(Cells cells, long memory) {
    this.cells = cells;
    length = cells.length;
    Walk walk = cells.walk;
    span = walk.widest();
    Moves moves = new Moves();
    double all = 0;
    double largest = 0;
    long nodes = 0;
    for (int place = 0; place <= length; place++) {
      double column =
          128 + cells.size(place) * (walk.bitsALetter * (length - place) / Byte.SIZE + 12);
      for (int cell = 0; cell < cells.size(place); cell++) {
        cells.moves(place, cell, moves);
        column += moves.size() * Exits.BYTES;
      }
      all += column;
      largest = Math.max(largest, column);
      nodes += cells.size(place);
    }
    stride = all <= memory ? span : Math.max(span, (int) Math.sqrt(all * span / largest) + 1);
    double held = all * span / stride;
    fits = held + (stride - span) * largest <= Math.max((double) memory, MAX_BYTES);
    bytes = (long) held + Integer.BYTES * nodes;
  }

  private synchronized Column[] count() {
    Column[] columns = kept;
    if (columns != null) {
      return columns;
    } else if (!fits) {
      throw RuleWords.tooLong(length);
    } else if (stride > span) {
      Notice.TABLE_IN_PARTS.give();
    }
    columns =
        Job.run(
            length,
            job -> {
              Column[] made = new Column[length + 1];
              for (int place = length; place >= 0; place--) {
                job.advance(1);
                made[place] = Column.of(cells, made, place);
                if (place % stride == 0) {
                  forget(made, place);
                }
              }
              return made;
            });
    kept = columns;
    return columns;
  }

  /** Drops the columns of the stretch that begins at a place, but for its first few. */
  private void forget(Column[] columns, int start) {
    Arrays.fill(
        columns, Math.min(length + 1, start + span), Math.min(length + 1, start + stride), null);
  }

  /** Returns the columns for one pass from left to right, which calls {@link #at} for each. */
  private Column[] columns() {
    Column[] columns = kept;
    if (columns == null) {
      columns = count();
    }
    return stride == span ? columns : columns.clone();
  }

  private Column at(Column[] columns, int place) {
    return columns[place] != null ? columns[place] : makeAgain(columns, place);
  }

  private Column makeAgain(Column[] columns, int place) {
    int start = place - place % stride;
    if (start > 0) {
      forget(columns, start - stride);
    }
    for (int i = Math.min(length, start + stride - 1); i >= start + span; i--) {
      columns[i] = Column.of(cells, columns, i);
    }
    return columns[place];
  }

  BigInteger words() {
    return cells.size(0) == 0 ? BigInteger.ZERO : columns()[0].count(cells.start());
  }

  BigInteger rank(int[] word) {
    Column[] columns = columns();
    long[] rank = new long[columns[0].longest];
    int place = 0;
    int cell = cells.start();
    for (int i = 0; i < word.length; i++) {
      Exits exits = at(columns, place).exits;
      int edge = exits.start(cell);
      while (word[i] >= exits.first(edge) + exits.letters(edge)) {
        at(columns, place + exits.width(edge)).addTo(rank, exits.target(edge), exits.letters(edge));
        edge++;
      }
      place += exits.width(edge);
      cell = exits.target(edge);
      at(columns, place).addTo(rank, cell, word[i] - exits.first(edge));
      if (i % 512 == 511) {
        Column.passCarries(rank);
      }
    }
    return Column.value(rank);
  }

  int[] unrank(BigInteger rank) {
    Column[] columns = columns();
    long[] rest = Column.limbs(rank, columns[0].longest);
    Ints word = new Ints(length);
    int place = 0;
    int cell = cells.start();
    while (place < length) {
      Column column = at(columns, place);
      Exits exits = column.exits;
      for (int edge = exits.start(cell); ; edge++) {
        Column next = at(columns, place + exits.width(edge));
        int passed = next.takeFrom(rest, column.longest, exits.target(edge), exits.letters(edge));
        if (passed < exits.letters(edge)) {
          word.add(exits.first(edge) + passed);
          place += exits.width(edge);
          cell = exits.target(edge);
          break;
        }
      }
    }
    return word.toArray();
  }

  /** Starts a trail, which needs no counts. */
  Trail trail() {
    return new CellTrail(cells);
  }
}
