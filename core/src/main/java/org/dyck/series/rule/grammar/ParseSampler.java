package org.dyck.series.rule.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.dyck.base.algebra.PowerSeries;
import org.dyck.base.work.Engine;
import org.dyck.series.family.Draw;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.syntax.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Draws uniform parses of a {@link Network}: each choice of an edge, and of how many letters a call
 * takes, goes by its counts. The shortest and longest calls come first, as they are the most
 * likely: Flajolet, Zimmermann and Van Cutsem, <i>A calculus for the random generation of labelled
 * combinatorial structures</i> (1994). Stored seeds depend on that order. Safe to share between
 * threads.
 */
final class ParseSampler {
  /** Rounded shares are trusted up to this distance from a border. */
  private static final double MARGIN = 0x1p-29;

  /** The same distance in units of the leading random bits, with a unit for rounding. */
  private static final int MENU_MARGIN = 9;

  /** At most so many pairs of a state and a length get a menu, each of at most so many ways. */
  private static final int MOST_MENUS = 8_000;

  private static final int MOST_WAYS = 48;

  /**
   * A way to begin some letters.
   *
   * @param callee the rule that it calls, or -1 for a letter
   * @param taken the number of letters that it takes
   * @param first the first of the {@code width} letters that it may write
   */
  private record Way(int callee, int target, int taken, int first, int width) {}

  /** The first ways that have any parses, and the leading random bits at which each ends. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
  private record Menu(Way[] ways, int[] borders) {
    /** Returns null near a border, and past the last. */
    @Nullable Way pick(int leading) {
      for (int i = 0; i < borders.length; i++) {
        if (leading - MENU_MARGIN <= borders[i]) {
          return leading > MENU_MARGIN && leading < borders[i] - MENU_MARGIN ? ways[i] : null;
        }
      }
      return null;
    }
  }

  private static final double[] HALVES = new double[128];

  static {
    Arrays.setAll(HALVES, i -> Math.scalb(1.0, 2 - i));
  }

  private final Network network;
  private final PowerSeries[] inside;

  /** Each count is about mantissa · 2^exponent, with a mantissa from 1/2 to 1, or 0. */
  private final double[][] mantissas;

  private final int[][] exponents;

  /** Those of the short lengths, made when they are first needed. Two threads may both make one. */
  private final @Nullable Menu[][] menus;

  ParseSampler(Network network, ParseCounts counts) {
    this.network = network;
    inside = counts.inside;
    mantissas = new double[inside.length][];
    exponents = new int[inside.length][];
    menus = new Menu[inside.length][Math.min(inside[0].terms.length, MOST_MENUS / inside.length)];
    for (int state = 0; state < inside.length; state++) {
      mantissas[state] = new double[inside[state].high + 1];
      exponents[state] = new int[inside[state].high + 1];
      for (int n = 0; n <= inside[state].high; n++) {
        BigInteger count = inside[state].terms[n];
        exponents[state][n] = count.bitLength();
        mantissas[state][n] =
            (double) count.shiftRight(count.bitLength() - 62).longValue() * 0x1p-62;
      }
    }
  }

  int[] draw(int length, RandomGenerator random) {
    int[] word = new int[length];
    // What is left of each rule that has made a call: a state and its number of letters.
    int[] stack = new int[32];
    int depth = 0;
    Choice choice = new Choice();
    int state = 0;
    int left = length;
    int listed = Engine.DRAW_TABLE.isOn() ? menus[0].length : 0;
    for (int place = 0; place < length; ) {
      if (left == 0) {
        left = stack[--depth];
        state = stack[--depth];
      }
      long bits = random.nextLong();
      Way way = left < listed ? menu(state, left).pick(Draw.leading(bits)) : null;
      if (way == null) {
        way = choice.make(state, left, bits, random);
      }
      if (way.callee < 0) {
        word[place++] = way.first + (way.width == 1 ? 0 : Draw.below(way.width, bits, random));
        state = way.target;
        left--;
        continue;
      } else if (way.taken < left) {
        if (depth >= stack.length) {
          stack = Arrays.copyOf(stack, 2 * depth);
        }
        stack[depth++] = way.target;
        stack[depth++] = left - way.taken;
      }
      state = way.callee;
      left = way.taken;
    }
    return word;
  }

  private Menu menu(int state, int length) {
    Menu menu = menus[state][length];
    if (menu == null) {
      menu = new Choice().menu(state, length);
      menus[state][length] = menu;
    }
    return menu;
  }

  /** Goes through the ways in which a state can begin so many letters. */
  private final class Choice {
    private int callee;
    private int target;
    private int taken;
    private int first;
    private int width;
    private Edges letters = Edges.NONE;
    private Network.Call[] calls = {};
    private int left;
    private int edge;
    private int call;
    private int round;

    Menu menu(int state, int length) {
      List<Way> ways = new ArrayList<>();
      Ints borders = new Ints();
      double sum = 0;
      start(state, length);
      while (ways.size() < MOST_WAYS && next()) {
        double share = share(exponents[state][length]);
        if (share > 0) {
          sum += share;
          ways.add(way());
          borders.add((int) (sum / mantissas[state][length] * 0x1p31));
        }
      }
      return new Menu(ways.toArray(new Way[0]), borders.toArray());
    }

    /** Picks a way by its count. Only near a border does that take more than the given bits. */
    Way make(int state, int length, long bits, RandomGenerator random) {
      double rest = Draw.leading(bits) * 0x1p-31 * mantissas[state][length];
      start(state, length);
      while (rest > MARGIN && next()) {
        rest -= share(exponents[state][length]);
        if (rest < -MARGIN) {
          return way();
        }
      }
      List<BigInteger> weights = new ArrayList<>();
      for (start(state, length); next(); ) {
        BigInteger head = callee < 0 ? BigInteger.valueOf(width) : inside[callee].terms[taken];
        weights.add(head.multiply(inside[target].terms[left - taken]));
      }
      start(state, length);
      for (int i = Draw.among(weights, bits, random); i >= 0; i--) {
        next();
      }
      return way();
    }

    private Way way() {
      return new Way(callee, target, taken, first, width);
    }

    /** Returns about the count of this way over 2^scale, or 0 if that is far below the margin. */
    private double share(int scale) {
      double share =
          (callee < 0 ? width : mantissas[callee][taken]) * mantissas[target][left - taken];
      int exponent = exponents[target][left - taken] + (callee < 0 ? 0 : exponents[callee][taken]);
      return share == 0 || scale - exponent > 100 ? 0 : share * HALVES[scale - exponent + 2];
    }

    private void start(int state, int length) {
      letters = network.letters[state];
      calls = network.calls[state];
      left = length;
      edge = 0;
      call = 0;
      round = 0;
    }

    /**
     * The letters come first. Then each round gives every call one length, from its ends in turn.
     */
    private boolean next() {
      while (edge < letters.size()) {
        callee = -1;
        taken = 1;
        first = letters.first(edge);
        width = letters.letters(edge);
        target = letters.target(edge);
        edge++;
        if (left - 1 <= inside[target].high) {
          return true;
        }
      }
      while (calls.length > 0 && round < left) {
        callee = calls[call].rule();
        target = calls[call].after();
        taken = round % 2 == 0 ? left - round / 2 : 1 + round / 2;
        call = call + 1 == calls.length ? 0 : call + 1;
        round += call == 0 ? 1 : 0;
        if (taken <= inside[callee].high && left - taken <= inside[target].high) {
          return true;
        }
      }
      return false;
    }
  }

  /** Returns about the memory that it takes beside the counts. */
  long bytes() {
    return 12L * inside.length * inside[0].terms.length
        + 40L * MOST_WAYS * menus.length * menus[0].length;
  }
}
