package org.dyck.rule.walk;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.dyck.rule.automaton.Automaton;
import org.dyck.rule.words.Language;
import org.dyck.work.Job;

/**
 * An automaton beside a height, which each letter changes and which must end at 0. That narrows the
 * paper's triangle by a rule. If no letter changes the height, it is just the automaton.
 *
 * <p>A node is height · states + state.
 */
public final class Walk {
  private static final long MAX_NODES = 25_000_000;
  private static final double MAX_LIMB_STEPS = 2e10;
  private static final double MAX_COLUMN_BITS = 1e9;

  public final Automaton automaton;

  /** No count grows by more bits than this for each letter. */
  final double bitsALetter;

  private final int states;
  private final int[] steps;
  private final int maxHeight;

  /** Takes the change of height for each letter, or none. An edge then has just one letter. */
  public Walk(Automaton automaton, int[] steps, int maxHeight) {
    this.automaton = automaton;
    this.states = automaton.edges.length;
    this.steps = steps;
    this.maxHeight = maxHeight;
    int widest = 1;
    for (int[] edges : automaton.edges) {
      int letters = 0;
      for (int e = 0; e < edges.length; e += 3) {
        letters += edges[e + 1] - edges[e] + 1;
      }
      widest = Math.max(widest, letters);
    }
    bitsALetter = Math.log(widest) / Math.log(2);
  }

  int[] edges(int node) {
    return automaton.edges[node % states];
  }

  /**
   * Returns the node after an edge, or -1 if the height could not come down in the letters left.
   */
  int follow(int node, int[] edges, int e, int left) {
    if (steps.length == 0) {
      return edges[e + 2];
    }
    int height = node / states + steps[edges[e]];
    return height < 0 || height > Math.min(left, maxHeight) ? -1 : height * states + edges[e + 2];
  }

  boolean accepts(int node) {
    return node < states && automaton.accepts(node);
  }

  /**
   * Returns the nodes that can be reached at each place up to a length, rising. This takes no long
   * arithmetic, so it is also where too large a table is refused.
   */
  int[][] reach(int length) {
    int[][] nodes = new int[length + 1][];
    nodes[0] = new int[] {0};
    BitSet next = new BitSet();
    long total = 0;
    double limbSteps = 0;
    double bits = bitsALetter * length;
    for (int place = 0; place < length; place++) {
      Job.checkInterrupt();
      for (int node : nodes[place]) {
        int[] edges = edges(node);
        limbSteps += edges.length * (bits / 2 / Integer.SIZE + 40) / 3;
        for (int e = 0; e < edges.length; e += 3) {
          int target = follow(node, edges, e, length - place - 1);
          if (target >= 0) {
            next.set(target);
          }
        }
      }
      int[] found = new int[next.cardinality()];
      for (int i = 0; i < found.length; i++) {
        found[i] = next.nextSetBit(i == 0 ? 0 : found[i - 1] + 1);
      }
      next.clear();
      nodes[place + 1] = found;
      total += found.length;
      if (total > MAX_NODES
          || limbSteps > MAX_LIMB_STEPS
          || found.length * bits > MAX_COLUMN_BITS) {
        throw Language.tooLong(length);
      }
    }
    return nodes;
  }

  /** Returns which lengths up to a bound have words. */
  public BitSet lengths(int bound) {
    int[][] nodes = reach(bound);
    BitSet lengths = new BitSet();
    for (int place = 0; place <= bound; place++) {
      for (int i = 0; i < nodes[place].length && nodes[place][i] < states; i++) {
        if (accepts(nodes[place][i])) {
          lengths.set(place);
        }
      }
    }
    return lengths;
  }

  /** Returns the number of words of each length up to a bound, in one pass from the start. */
  BigInteger[] counts(int bound) {
    int[][] nodes = reach(bound);
    return Job.run(
        (long) bound * bound / 2,
        job -> {
          BigInteger[] counts = new BigInteger[bound + 1];
          Arrays.fill(counts, BigInteger.ZERO);
          BigInteger[] ways = {BigInteger.ONE};
          for (int place = 0; place <= bound; place++) {
            job.advance(place);
            for (int i = 0; i < ways.length; i++) {
              counts[place] = accepts(nodes[place][i]) ? counts[place].add(ways[i]) : counts[place];
            }
            ways =
                place == bound
                    ? ways
                    : step(ways, nodes[place], nodes[place + 1], bound - place - 1);
          }
          return counts;
        });
  }

  private BigInteger[] step(BigInteger[] ways, int[] from, int[] to, int left) {
    BigInteger[] next = new BigInteger[to.length];
    Arrays.fill(next, BigInteger.ZERO);
    for (int i = 0; i < from.length; i++) {
      int[] edges = edges(from[i]);
      for (int e = 0; e < edges.length; e += 3) {
        int j = find(to, follow(from[i], edges, e, left), i);
        int letters = edges[e + 1] - edges[e] + 1;
        if (j >= 0) {
          next[j] =
              next[j].add(letters == 1 ? ways[i] : ways[i].multiply(BigInteger.valueOf(letters)));
        }
      }
    }
    return next;
  }

  /** Returns a node's index among some, or a negative number. It is mostly close to a guess. */
  static int find(int[] nodes, int node, int guess) {
    int from = Math.max(0, guess - 8);
    int to = Math.min(nodes.length, guess + 9);
    return from < to && nodes[from] <= node && node <= nodes[to - 1]
        ? Arrays.binarySearch(nodes, from, to, node)
        : Arrays.binarySearch(nodes, node);
  }
}
