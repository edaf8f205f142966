package org.dyck.series.rule.walk;

import java.util.random.RandomGenerator;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.dyck.series.family.Draw;
import org.dyck.series.rule.syntax.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Draws uniform words of one length from a {@link Walk}, with no table of long numbers. Safe to
 * share between threads.
 *
 * <p>A choice compares random bits with the leading bits of the shares. So each cell keeps only a
 * rounded count, whose error has a bound. Where that leaves a choice open, the exact counts are
 * made for it. The words are therefore those that exact counts would give.
 */
final class Sampler {
  private static final double MAX_TABLE_BYTES = 40 << 20;

  /** The memory that it holds. */
  final long bytes;

  private final Cells cells;

  /** Each count is about mantissa · 2^exponent, with a mantissa from 1 to 2. */
  private final double[][] mantissas;

  private final int[][] exponents;

  /** A share, in units of 2^-{@link Draw#BITS}, is off by less than this. */
  private final double margin;

  private final @Nullable DrawTable table;

  /**
   * Takes the cells of a length that has words, and how many times wider than need be the margin
   * is.
   */
  Sampler(Cells cells, long memory, double caution) {
    this.cells = cells;
    mantissas = new double[cells.length + 1][];
    exponents = new int[cells.length + 1][];
    Choice choice = new Choice();
    long edges = 0;
    long nodes = 0;
    int most = 0;
    for (int place = cells.length; place >= 0; place--) {
      Job.checkInterrupt();
      mantissas[place] = new double[cells.size(place)];
      exponents[place] = new int[cells.size(place)];
      for (int cell = 0; cell < cells.size(place); cell++) {
        choice.at(place, cell);
        double count = place == cells.length ? 1 : choice.sums[choice.edges - 1];
        int shift = Math.getExponent(count);
        mantissas[place][cell] = count * Choice.powerOfTwo(-shift);
        exponents[place][cell] = choice.exponent + shift;
        most = Math.max(most, choice.edges);
        edges += choice.edges;
      }
      nodes += cells.size(place);
    }
    // Each letter of a word adds a rounding for each edge. A share is a quotient of two such
    // counts.
    margin = caution * 4 * (cells.mostLetters() + 1.0) * (most + 2) * 0x1p-53 * (1L << Draw.BITS);
    long tableBytes = DrawTable.bytes(nodes, edges);
    boolean isSmall =
        (double) tableBytes <= Math.min((double) memory / 2, MAX_TABLE_BYTES) && margin < 0.4;
    table =
        isSmall && !cells.walk.isDeep() && Engine.DRAW_TABLE.isOn()
            ? new DrawTable(cells, choice)
            : null;
    bytes = 16 * nodes + (table == null ? 0 : tableBytes);
  }

  int[] draw(RandomGenerator random) {
    Choice choice = new Choice();
    if (table != null) {
      return table.draw(random, (place, cell, bits) -> choice.at(place, cell).edge(bits, random));
    }
    Ints word = new Ints(cells.length);
    int place = 0;
    int cell = cells.start();
    while (place < cells.length) {
      long bits = random.nextLong();
      int edge = choice.at(place, cell).edge(bits, random);
      word.add(choice.first(edge) + Draw.below(choice.letters(edge), bits, random));
      place += choice.width(edge);
      cell = choice.target(edge);
    }
    return word.toArray();
  }

  /** The edges of one cell after another, with their rounded shares. */
  final class Choice {
    private static final double[] POWERS = new double[256];

    static {
      for (int i = 0; i < POWERS.length; i++) {
        POWERS[i] = Math.scalb(1.0, -i);
      }
    }

    int edges;

    private final Moves moves = new Moves();
    private int place;
    private int cell;
    private int[] moveOf = new int[0];
    private int[] targets = moveOf;

    /** The words after each edge and those before it, over 2^exponent. */
    private double[] sums = new double[0];

    private int exponent;

    /** Takes an exponent up to 0. What is far below a double's last bit counts as 0. */
    static double powerOfTwo(int exponent) {
      return -exponent < POWERS.length ? POWERS[-exponent] : 0;
    }

    Choice at(int newPlace, int newCell) {
      place = newPlace;
      cell = newCell;
      cells.moves(place, cell, moves);
      if (sums.length < moves.size()) {
        sums = new double[2 * moves.size()];
        moveOf = new int[sums.length];
        targets = new int[sums.length];
      }
      edges = 0;
      exponent = 0;
      for (int move = 0; move < moves.size(); move++) {
        int target = cells.target(place, cell, moves, move);
        if (target >= 0) {
          exponent = Math.max(exponent, exponents[place + moves.width(move)][target]);
          moveOf[edges] = move;
          targets[edges++] = target;
        }
      }
      double sum = 0;
      for (int edge = 0; edge < edges; edge++) {
        int to = place + width(edge);
        sum +=
            letters(edge)
                * mantissas[to][targets[edge]]
                * powerOfTwo(exponents[to][targets[edge]] - exponent);
        sums[edge] = sum;
      }
      return this;
    }

    /**
     * Returns the part of the words that an edge and those before it take, in {@link Draw#BITS}
     * bits.
     */
    double share(int edge) {
      return sums[edge] / sums[edges - 1] * (1L << Draw.BITS);
    }

    int edge(long bits, RandomGenerator random) {
      int drawn = Draw.leading(bits);
      int edge = 0;
      while (edge < edges - 1 && share(edge) + margin < drawn) {
        edge++;
      }
      return edge == edges - 1 || share(edge) - margin > drawn + 1.0
          ? edge
          : Draw.among(Column.weights(cells, place, cell), bits, random);
    }

    int first(int edge) {
      return moves.first(moveOf[edge]);
    }

    int letters(int edge) {
      return moves.letters(moveOf[edge]);
    }

    int width(int edge) {
      return moves.width(moveOf[edge]);
    }

    int target(int edge) {
      return targets[edge];
    }
  }
}
