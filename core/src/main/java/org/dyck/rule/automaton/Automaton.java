package org.dyck.rule.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.dyck.family.Alphabet;
import org.dyck.limit.LimitException;
import org.dyck.rule.grammar.Network;
import org.dyck.rule.syntax.Ints;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.syntax.Term;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * A minimal deterministic automaton whose edges are ranges of letters. Immutable.
 *
 * <ul>
 *   <li>It starts at state 0, and every state can be reached from there.
 *   <li>From every state an accepting one can be reached, unless there is no word at all.
 *   <li>A state's edges are triples: a first letter, a last letter and a target. They are in the
 *       order of their letters, and do not overlap. So each word has one path.
 * </ul>
 */
public final class Automaton {
  public static final int MAX_STATES = 100_000;

  private static final int MAX_EDGES = 4_000_000;
  private static final int ASCII = 128;
  private static final int TABLED_STATES = 128;

  public final int[][] edges;

  private final BitSet accepting;

  /** The state after each ASCII letter, which a small automaton keeps for checking words. */
  private final short[] asciiNext;

  private Automaton(int[][] edges, BitSet accepting) {
    this.edges = edges;
    this.accepting = accepting;
    asciiNext = new short[edges.length <= TABLED_STATES ? ASCII * edges.length : 0];
    for (int i = 0; i < asciiNext.length; i++) {
      asciiNext[i] = (short) next(i / ASCII, i % ASCII);
    }
  }

  /** Returns the automaton of a term's strings over an alphabet. */
  public static Automaton of(Term term, LetterSet alphabet) {
    Nfa nfa = new Nfa(term);
    Subsets subsets = new Subsets(nfa, alphabet);
    StateTable table = subsets.table(nfa.start, Nfa.START, true);
    if (table.dead == 0) {
      return new Automaton(new int[1][0], new BitSet());
    }
    int dead = table.dead < 0 ? table.states : table.dead;
    int[][] edges = new int[table.dead < 0 ? table.states : table.states - 1][];
    BitSet accepting = new BitSet();
    LetterClasses classes = subsets.classes;
    long total = 0;
    for (int state = 0; state < edges.length; state++) {
      int row = state < dead ? state : state + 1;
      Ints ranges = new Ints();
      for (int piece = 0; piece < classes.ofPiece.length; piece++) {
        int target = classes.ofPiece[piece] < 0 ? dead : table.next(row, classes.ofPiece[piece]);
        if (target != dead) {
          int last = classes.borders[piece + 1] - 1;
          append(ranges, classes.borders[piece], last, target < dead ? target : target - 1);
        }
      }
      edges[state] = ranges.toArray();
      accepting.set(state, table.accepting.get(row));
      total += ranges.size() / 3;
      if (state == MAX_STATES || total > MAX_EDGES) {
        throw tooLarge();
      }
    }
    return new Automaton(edges, accepting);
  }

  /** Adds an edge, or widens the last one if that comes to the same. */
  private static void append(Ints edges, int first, int last, int target) {
    int size = edges.size();
    if (size > 0 && edges.get(size - 1) == target && edges.get(size - 2) == first - 1) {
      edges.removeLast();
      edges.removeLast();
    } else {
      edges.add(first);
    }
    edges.add(last).add(target);
  }

  public static LimitException tooLarge() {
    return new LimitException(
        "the rule's automaton is past the limit of "
            + Quote.count(MAX_STATES)
            + " states, or too large to build; a long counted repetition is the usual cause");
  }

  public boolean accepts(int state) {
    return accepting.get(state);
  }

  /** Returns the state after a letter, or -1. */
  public int next(int state, int letter) {
    int[] row = edges[state];
    for (int e = 0; e < row.length && row[e] <= letter; e += 3) {
      if (letter <= row[e + 1]) {
        return row[e + 2];
      }
    }
    return -1;
  }

  /** Returns the length of the longest word, as a network with no calls measures it. */
  public int longest() {
    List<int[]> noCalls = Collections.nCopies(edges.length, new int[0]);
    return new Network(Arrays.asList(edges), noCalls, accepting, List.of()).longest[0];
  }

  /** Returns where a word leaves the automaton, or null if it is accepted. */
  public @Nullable Departure departure(int[] word) {
    int state = 0;
    for (int place = 0; place <= word.length; place++) {
      int next =
          place == word.length
              ? (accepts(state) ? 0 : -1)
              : word[place] < ASCII && asciiNext.length > 0
                  ? asciiNext[state * ASCII + word[place]]
                  : next(state, word[place]);
      if (next < 0) {
        return new Departure(place, LetterSet.ofEdges(edges[state]), accepts(state));
      }
      state = next;
    }
    return null;
  }

  /** Returns this automaton over the places of an alphabet, with one edge for each letter. */
  public Automaton over(Alphabet alphabet) {
    int[][] placed = new int[edges.length][];
    for (int state = 0; state < placed.length; state++) {
      Ints row = new Ints();
      for (int place = 0; place < alphabet.size(); place++) {
        int target = next(state, alphabet.letter(place));
        if (target >= 0) {
          row.add(place).add(place).add(target);
        }
      }
      placed[state] = row.toArray();
    }
    return new Automaton(placed, accepting);
  }
}
