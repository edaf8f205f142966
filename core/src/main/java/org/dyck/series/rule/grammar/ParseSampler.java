package org.dyck.series.rule.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.dyck.base.algebra.PowerSeries;
import org.dyck.series.family.Draw;
import org.dyck.series.rule.automaton.Edges;

/**
 * Draws uniform parses of a {@link Network}: each choice of an edge, and of how many letters a call
 * takes, goes by its counts. The shortest and longest calls come first, as they are the most
 * likely: Flajolet, Zimmermann and Van Cutsem, <i>A calculus for the random generation of labelled
 * combinatorial structures</i> (1994). Stored seeds depend on that order. Immutable.
 */
final class ParseSampler {
  /** Rounded shares are trusted up to this distance from a border. */
  private static final double MARGIN = 0x1p-29;

  private static final double[] HALVES = new double[128];

  static {
    Arrays.setAll(HALVES, i -> Math.scalb(1.0, 2 - i));
  }

  private final Network network;
  private final PowerSeries[] inside;

  /** Each count is about mantissa · 2^exponent, with a mantissa from 1/2 to 1, or 0. */
  private final double[][] mantissas;

  private final int[][] exponents;

  ParseSampler(Network network, ParseCounts counts) {
    this.network = network;
    inside = counts.inside;
    mantissas = new double[inside.length][];
    exponents = new int[inside.length][];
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
    for (int place = 0; place < length; ) {
      if (left == 0) {
        left = stack[--depth];
        state = stack[--depth];
      }
      long bits = choice.make(state, left, random);
      if (choice.callee < 0) {
        word[place++] =
            choice.first + (choice.width == 1 ? 0 : Draw.below(choice.width, bits, random));
        state = choice.target;
        left--;
        continue;
      } else if (choice.taken < left) {
        if (depth >= stack.length) {
          stack = Arrays.copyOf(stack, 2 * depth);
        }
        stack[depth++] = choice.target;
        stack[depth++] = left - choice.taken;
      }
      state = choice.callee;
      left = choice.taken;
    }
    return word;
  }

  /** Goes through the ways in which a state can begin so many letters. */
  private final class Choice {
    int callee;
    int target;
    int taken;
    int first;
    int width;
    private Edges letters = Edges.NONE;
    private Network.Call[] calls = {};
    private int left;
    private int edge;
    private int call;
    private int round;

    /** Moves to a way by its count, and returns the random bits that chose it. */
    long make(int state, int length, RandomGenerator random) {
      long bits = random.nextLong();
      double rest = Draw.leading(bits) * 0x1p-31 * mantissas[state][length];
      int scale = exponents[state][length];
      for (start(state, length); rest > MARGIN && next(); ) {
        double share = callee < 0 ? width : mantissas[callee][taken];
        int exponent =
            exponents[target][left - taken] + (callee < 0 ? 0 : exponents[callee][taken]);
        share *= mantissas[target][left - taken];
        rest -= share == 0 || scale - exponent > 100 ? 0 : share * HALVES[scale - exponent + 2];
        if (rest < -MARGIN) {
          return bits;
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
      return bits;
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
    return 12L * inside.length * inside[0].terms.length;
  }
}
