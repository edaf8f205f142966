package org.dyck.series.rule.walk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyck.base.work.Job;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.words.RuleWords;

/**
 * The nodes that a {@link Walk} can be at, for each place up to a length. A cell is a node at a
 * place, and is known by its index there. Finding them takes no long arithmetic, so this is also
 * where too large a table is refused.
 */
public final class Cells {
  private static final long MAX_CELLS = 25_000_000;
  private static final double MAX_LIMB_STEPS = 2e10;
  private static final double MAX_COLUMN_BITS = 1e9;

  final Walk walk;
  final int length;

  /** The nodes at each place, rising. */
  private final int[][] nodes;

  /** Finds the cells that can be reached from the start. */
  public Cells(Walk walk, int length) {
    this(walk, length, walk.bitsALetter);
  }

  /** The same for values that grow by so many bits a letter. */
  public Cells(Walk walk, int length, double bitsALetter) {
    this.walk = walk;
    this.length = length;
    nodes = new int[length + 1][];
    BitSet[] ahead = new BitSet[walk.widest() + 1];
    Arrays.setAll(ahead, slot -> new BitSet());
    ahead[0].set(walk.start() - walk.leastNode(0));
    Moves moves = new Moves();
    double bits = bitsALetter * length;
    long cells = 0;
    double limbSteps = 0;
    for (int place = 0; place <= length; place++) {
      Job.checkInterrupt();
      BitSet here = ahead[place % ahead.length];
      int least = walk.leastNode(place);
      // A move of width 0 leads to a smaller node of the same place, which is then still to come.
      for (int bit = here.length() - 1;
          bit >= 0 && cells <= MAX_CELLS;
          bit = here.previousSetBit(bit - 1)) {
        cells++;
        walk.moves(bit + least, length - place, moves);
        limbSteps += moves.size() * (bits / 2 / Integer.SIZE + 40);
        for (int move = 0; move < moves.size(); move++) {
          int to = place + moves.width(move);
          ahead[to % ahead.length].set(moves.target(move) - walk.leastNode(to));
        }
      }
      nodes[place] = takeAll(here, least);
      if (cells > MAX_CELLS || limbSteps > MAX_LIMB_STEPS || size(place) * bits > MAX_COLUMN_BITS) {
        throw RuleWords.tooLong(length);
      }
    }
  }

  private static int[] takeAll(BitSet found, int offset) {
    int[] nodes = new int[found.cardinality()];
    int bit = -1;
    for (int i = 0; i < nodes.length; i++) {
      bit = found.nextSetBit(bit + 1);
      nodes[i] = bit + offset;
    }
    found.clear();
    return nodes;
  }

  /** Drops the cells through which no word of at least this length passes, and returns the rest. */
  public Cells leadingToWords(int shortest) {
    Moves moves = new Moves();
    for (int place = length; place >= 0; place--) {
      Ints alive = new Ints();
      BitSet living = new BitSet();
      for (int cell = 0; cell < size(place); cell++) {
        boolean lives = place >= shortest && walk.accepts(nodes[place][cell]);
        moves(place, cell, moves);
        for (int move = 0; move < moves.size() && !lives; move++) {
          int target = target(place, cell, moves, move);
          lives = target >= 0 && (moves.width(move) > 0 || living.get(target));
        }
        if (lives) {
          alive.add(nodes[place][cell]);
          living.set(cell);
        }
      }
      nodes[place] = alive.toArray();
    }
    return this;
  }

  /** Returns the cell at which words start. */
  int start() {
    return size(0) - 1;
  }

  /**
   * Returns a bound on the letters of a word. Within a step, each leads to another cell of its
   * place.
   */
  int mostLetters() {
    int letters = length;
    for (int place = 0; walk.isDeep() && place < length; place++) {
      letters += size(place);
    }
    return letters;
  }

  /** Returns the number of cells at a place. */
  int size(int place) {
    return nodes[place].length;
  }

  void moves(int place, int cell, Moves moves) {
    walk.moves(nodes[place][cell], length - place, moves);
  }

  /**
   * Returns the cell that a move leads to, or a negative number. An automaton's nodes at a place
   * mostly have no gaps. Beside a height, a cell's index is mostly close to its source's.
   */
  int target(int place, int cell, Moves moves, int move) {
    int[] there = nodes[place + moves.width(move)];
    int node = moves.target(move);
    int ifNoGaps = there.length == 0 ? -1 : node - there[0];
    if (ifNoGaps >= 0 && ifNoGaps < there.length && there[ifNoGaps] == node) {
      return ifNoGaps;
    }
    int from = Math.max(0, cell - 8);
    int to = Math.min(there.length, cell + 9);
    return from < to && there[from] <= node && node <= there[to - 1]
        ? Arrays.binarySearch(there, from, to, node)
        : Arrays.binarySearch(there, node);
  }

  /** Returns which lengths have words. */
  public BitSet lengths() {
    BitSet lengths = new BitSet();
    for (int place = 0; place <= length; place++) {
      for (int cell = 0; cell < size(place) && !lengths.get(place); cell++) {
        lengths.set(place, walk.accepts(nodes[place][cell]));
      }
    }
    return lengths;
  }

  /** Carries values from the start to every cell, place by place. */
  public <T> void sweep(CellValues<T> carried) {
    long work = 0;
    for (int place = 0; place <= length; place++) {
      work += size(place) * carried.work(place);
    }
    if (size(0) > 0) {
      Job.run(work, job -> sweep(carried, job));
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Each cell is filled before its place comes.
  private <T> Cells sweep(CellValues<T> carried, Job job) {
    T[][] values = (T[][]) new Object[length + 1][];
    values[0] = (T[]) new Object[size(0)];
    values[0][start()] = carried.start();
    Moves moves = new Moves();
    for (int place = 0; place <= length; place++) {
      T[] here = values[place];
      int withinSteps = 0;
      while (withinSteps < size(place) && walk.isWithinStep(nodes[place][withinSteps])) {
        withinSteps++;
      }
      if (here != null) {
        carried.settle(Arrays.asList(here).subList(withinSteps, here.length), place);
      }
      for (int cell = size(place) - 1; cell >= 0; cell--) {
        int node = nodes[place][cell];
        if (cell < withinSteps) {
          carried.settle(List.of(here[cell]), place);
        }
        if (walk.accepts(node)) {
          carried.finish(here[cell], place, node);
        }
        moves(place, cell, moves);
        for (int move = 0; move < moves.size(); move++) {
          int to = place + moves.width(move);
          int target = target(place, cell, moves, move);
          if (target >= 0) {
            if (values[to] == null) {
              values[to] = (T[]) new Object[size(to)];
            }
            values[to][target] =
                carried.push(values[to][target], here[cell], place, node, moves, move);
          }
        }
      }
      values[place] = null;
      job.advance(size(place) * carried.work(place));
    }
    return this;
  }
}
