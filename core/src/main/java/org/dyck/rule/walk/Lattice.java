package org.dyck.rule.walk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.dyck.family.Draw;
import org.dyck.rule.syntax.Ints;
import org.dyck.rule.words.Language;
import org.dyck.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * The paths of one length through a {@link Walk}, with their counts. Safe to share between threads.
 *
 * <ul>
 *   <li>A cell is a node at a place through which some word passes. No other pair is kept.
 *   <li>A cell's count is the sum, over its edges, of the letters times the target's count.
 *   <li>A word's rank is the sum of the counts after all the letters that it passes over.
 * </ul>
 *
 * <p>If the columns do not all fit in memory, only every √n-th is kept, and each word makes the
 * others again, a stretch at a time.
 */
final class Lattice {
  private static final double MAX_BYTES = 320 << 20;

  /** The memory that this lattice may come to hold. */
  final long bytes;

  private final Walk walk;
  private final int length;

  /** The node of each cell. */
  private final int[][] nodes;

  private final int stride;
  private final boolean fits;
  private volatile Column @Nullable [] kept;

  /** Finds the cells of a length that has words. They are counted when that is first needed. */
  Lattice(Walk walk, int length, long memory) {
    this.walk = walk;
    this.length = length;
    nodes = walk.reach(length);
    double all = 0;
    double widest = 0;
    long cells = 0;
    for (int place = length; place >= 0; place--) {
      Ints alive = new Ints();
      int edges = 0;
      for (int i = 0; i < nodes[place].length; i++) {
        int node = nodes[place][i];
        if (place == length ? walk.accepts(node) : goesOn(place, i)) {
          alive.add(node);
          edges += walk.edges(node).length / 3;
        }
      }
      nodes[place] = alive.toArray();
      double column =
          alive.size() * (walk.bitsALetter * (length - place) / Byte.SIZE + 12)
              + 16.0 * edges
              + 128;
      all += column;
      widest = Math.max(widest, column);
      cells += alive.size();
    }
    stride = all <= memory ? 1 : (int) Math.sqrt(all / widest) + 1;
    fits = stride == 1 || all / stride + stride * widest <= Math.max((double) memory, MAX_BYTES);
    bytes = (long) (all / stride) + Integer.BYTES * cells;
  }

  private boolean goesOn(int place, int cell) {
    int[] edges = walk.edges(nodes[place][cell]);
    for (int e = 0; e < edges.length; e += 3) {
      if (target(place, cell, edges, e) >= 0) {
        return true;
      }
    }
    return false;
  }

  private int target(int place, int cell, int[] edges, int e) {
    return Walk.find(
        nodes[place + 1], walk.follow(nodes[place][cell], edges, e, length - place - 1), cell);
  }

  /** Adds a cell's edges to a list, as a column has them. */
  private Ints edges(int place, int cell, Ints list) {
    int[] edges = walk.edges(nodes[place][cell]);
    for (int e = 0; e < edges.length; e += 3) {
      int target = target(place, cell, edges, e);
      if (target >= 0) {
        list.add(edges[e]).add(edges[e + 1] - edges[e] + 1).add(target).add(0);
      }
    }
    return list;
  }

  private Column column(int place, Column next) {
    Job.checkInterrupt();
    int[] first = new int[nodes[place].length + 1];
    Ints edges = new Ints();
    for (int cell = 0; cell < nodes[place].length; cell++) {
      first[cell + 1] = edges(place, cell, edges).size();
    }
    return new Column(first, edges.toArray(), next);
  }

  private synchronized Column[] count() {
    Column[] columns = kept;
    if (columns != null) {
      return columns;
    } else if (!fits) {
      throw Language.tooLong(length);
    }
    columns =
        Job.run(
            length,
            job -> {
              Column[] made = new Column[length + 1];
              Column column = new Column(nodes[length].length);
              made[length] = column;
              for (int place = length - 1; place >= 0; place--) {
                job.advance(1);
                column = column(place, column);
                if (place % stride == 0) {
                  made[place] = column;
                }
              }
              return made;
            });
    kept = columns;
    return columns;
  }

  /** Returns the columns for one pass from left to right, which calls {@link #at} for each. */
  private Column[] columns() {
    Column[] columns = kept;
    columns = columns != null ? columns : count();
    return stride == 1 ? columns : columns.clone();
  }

  private Column at(Column[] columns, int place) {
    return columns[place] != null ? columns[place] : makeAgain(columns, place);
  }

  private Column makeAgain(Column[] columns, int place) {
    Arrays.fill(columns, Math.max(0, place - stride), place, null);
    for (int i = Math.min(length, place - 1 + stride) - 1; i >= place; i--) {
      columns[i] = column(i, columns[i + 1]);
    }
    return columns[place];
  }

  BigInteger rank(int[] word) {
    Column[] columns = columns();
    Column column = columns[0];
    long[] rank = new long[column.longest];
    int cell = 0;
    for (int place = 0; place < length; place++) {
      Column next = at(columns, place + 1);
      int[] edges = column.edges;
      int e = column.firstEdge[cell];
      for (; word[place] >= edges[e] + edges[e + Column.WIDTH]; e += Column.EDGE) {
        next.addTo(rank, edges[e + Column.TARGET], edges[e + Column.WIDTH]);
      }
      cell = edges[e + Column.TARGET];
      next.addTo(rank, cell, word[place] - edges[e]);
      column = next;
      if (place % 512 == 511) {
        Column.passCarries(rank);
      }
    }
    return Column.value(rank);
  }

  int[] unrank(BigInteger rank) {
    Column[] columns = columns();
    Column column = columns[0];
    long[] rest = Column.limbs(rank, column.longest);
    int[] word = new int[length];
    int cell = 0;
    for (int place = 0; place < length; place++) {
      Column next = at(columns, place + 1);
      int[] edges = column.edges;
      for (int e = column.firstEdge[cell]; ; e += Column.EDGE) {
        cell = edges[e + Column.TARGET];
        int passed = next.takeFrom(rest, column.longest, cell, edges[e + Column.WIDTH]);
        if (passed < edges[e + Column.WIDTH]) {
          word[place] = edges[e] + passed;
          break;
        }
      }
      column = next;
    }
    return word;
  }

  int[] random(RandomGenerator random) {
    Column[] columns = columns();
    Column column = columns[0];
    int[] word = new int[length];
    int cell = 0;
    for (int place = 0; place < length; place++) {
      Column next = at(columns, place + 1);
      int[] edges = column.edges;
      long bits = random.nextLong();
      int drawn = Draw.leading(bits);
      int e = column.firstEdge[cell];
      // A rounded share is off by 1 at most. One edge mostly has nearly all the words, so these
      // branches are well predicted.
      int last = column.firstEdge[cell + 1] - Column.EDGE;
      while (e < last && edges[e + Column.SHARE] < drawn - 1) {
        e += Column.EDGE;
      }
      if (e < last && edges[e + Column.SHARE] - 1 <= drawn) {
        e = exactly(column, cell, next, bits, random);
      }
      word[place] = edges[e] + Draw.below(edges[e + Column.WIDTH], bits, random);
      cell = edges[e + Column.TARGET];
      column = next;
    }
    return word;
  }

  private static int exactly(
      Column column, int cell, Column next, long bits, RandomGenerator random) {
    List<BigInteger> weights = new ArrayList<>();
    for (int e = column.firstEdge[cell]; e < column.firstEdge[cell + 1]; e += Column.EDGE) {
      BigInteger letters = BigInteger.valueOf(column.edges[e + Column.WIDTH]);
      weights.add(next.count(column.edges[e + Column.TARGET]).multiply(letters));
    }
    return column.firstEdge[cell] + Column.EDGE * Draw.among(weights, bits, random);
  }

  /** Starts a trail, which needs no counts. It remembers the edges of a few cells at each place. */
  Language.Trail trail() {
    int[] cells = new int[length + 1];
    int[] owners = new int[4 * length];
    int[][] remembered = new int[owners.length][];
    return new Language.Trail() {
      @Override
      public int state(int place) {
        return cells[place];
      }

      @Override
      public int choose(int place, int from, boolean up) {
        int slot = 4 * place + (cells[place] & 3);
        if (owners[slot] != cells[place] + 1) {
          owners[slot] = cells[place] + 1;
          remembered[slot] = edges(place, cells[place], new Ints()).toArray();
        }
        int[] edges = remembered[slot];
        for (int i = 0; i < edges.length; i += Column.EDGE) {
          int e = up ? i : edges.length - Column.EDGE - i;
          int last = edges[e] + edges[e + Column.WIDTH] - 1;
          if (up ? from <= last : from >= edges[e]) {
            cells[place + 1] = edges[e + Column.TARGET];
            return up ? Math.max(from, edges[e]) : Math.min(from, last);
          }
        }
        return -1;
      }
    };
  }
}
