package org.dyck.series.rule.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyck.series.rule.syntax.Ints;

/**
 * Collects a deterministic automaton, state by state, and merges the states that accept the same
 * strings: Hopcroft, <i>An n log n algorithm for minimizing states in a finite automaton</i>
 * (1971). A letter that leads nowhere has no move, so m moves take O(m log n) time however many
 * letters there are.
 */
final class Minimizer {
  private final int letters;
  private final BitSet accepting = new BitSet();

  /** The moves of a state begin at its entry here. */
  private final Ints firstMove = new Ints();

  private final Ints letterOf = new Ints();
  private final Ints targetOf = new Ints();

  Minimizer(int letters) {
    this.letters = letters;
  }

  void addState(boolean accepts) {
    accepting.set(firstMove.size(), accepts);
    firstMove.add(letterOf.size());
  }

  /** Adds a move to the last state. Its letters must come in their order. */
  void addMove(int letter, int target) {
    letterOf.add(letter);
    targetOf.add(target);
  }

  int moves() {
    return letterOf.size();
  }

  Automaton minimal() {
    int states = firstMove.size();
    firstMove.add(moves());
    Sources sources = new Sources(states);
    BitSet live = sources.leadingTo(accepting);
    Partition blocks = new Partition(states);
    for (BitSet kind : List.of(live, accepting)) {
      for (int state = kind.nextSetBit(0); state >= 0; state = kind.nextSetBit(state + 1)) {
        blocks.mark(state);
      }
      blocks.split();
    }
    // A new block is always the smaller half of an old one, and only that half need split others.
    for (int block = 0; block < blocks.count; block++) {
      if (live.get(blocks.members[blocks.start[block]])) {
        sources.splitBy(block, blocks);
      }
    }
    return merged(blocks, live);
  }

  /**
   * Numbers the blocks as a search from the start meets them, which depends on the strings alone.
   */
  private Automaton merged(Partition blocks, BitSet live) {
    int[] number = new int[blocks.count];
    Arrays.fill(number, -1);
    number[blocks.of[0]] = 0;
    Ints examples = new Ints().add(0);
    List<Edges> edges = new ArrayList<>();
    BitSet accepts = new BitSet();
    for (int state = 0; state < examples.size(); state++) {
      int example = examples.get(state);
      accepts.set(state, accepting.get(example));
      Edges.Builder own = new Edges.Builder();
      for (int move = firstMove.get(example); move < firstMove.get(example + 1); move++) {
        int target = targetOf.get(move);
        if (live.get(target)) {
          if (number[blocks.of[target]] < 0) {
            number[blocks.of[target]] = examples.add(target).size() - 1;
          }
          own.join(letterOf.get(move), letterOf.get(move), number[blocks.of[target]]);
        }
      }
      edges.add(own.build());
    }
    return new Automaton(edges.toArray(new Edges[0]), accepts);
  }

  /** The moves once more, sorted by the state that they lead to. */
  private final class Sources {
    /** The moves into a state begin at its entry here. */
    private final int[] firstInto;

    private final int[] sourceOf = new int[moves()];
    private final int[] letterRead = new int[moves()];

    /** The moves of each letter into one block, as linked lists that end at -1. */
    private final int[] firstByLetter = new int[letters];

    private final int[] nextByLetter = new int[moves()];

    Sources(int states) {
      firstInto = new int[states + 1];
      Arrays.fill(firstByLetter, -1);
      for (int move = 0; move < moves(); move++) {
        firstInto[targetOf.get(move)]++;
      }
      for (int state = 0; state < states; state++) {
        firstInto[state + 1] += firstInto[state];
      }
      for (int state = 0; state < states; state++) {
        for (int move = firstMove.get(state); move < firstMove.get(state + 1); move++) {
          int place = --firstInto[targetOf.get(move)];
          sourceOf[place] = state;
          letterRead[place] = letterOf.get(move);
        }
      }
    }

    /** Returns the states from which one of some others can be reached. */
    BitSet leadingTo(BitSet goals) {
      BitSet found = new BitSet();
      Ints pending = new Ints();
      for (int goal = goals.nextSetBit(0); goal >= 0; goal = goals.nextSetBit(goal + 1)) {
        found.set(goal);
        pending.add(goal);
      }
      while (pending.size() > 0) {
        int state = pending.removeLast();
        for (int move = firstInto[state]; move < firstInto[state + 1]; move++) {
          if (!found.get(sourceOf[move])) {
            found.set(sourceOf[move]);
            pending.add(sourceOf[move]);
          }
        }
      }
      return found;
    }

    /** For each letter, parts the states that it takes into a block from those that it does not. */
    void splitBy(int block, Partition blocks) {
      Ints used = new Ints();
      for (int i = blocks.start[block]; i < blocks.end[block]; i++) {
        int state = blocks.members[i];
        for (int move = firstInto[state]; move < firstInto[state + 1]; move++) {
          int letter = letterRead[move];
          if (firstByLetter[letter] < 0) {
            used.add(letter);
          }
          nextByLetter[move] = firstByLetter[letter];
          firstByLetter[letter] = move;
        }
      }
      for (int letter : used.toArray()) {
        for (int move = firstByLetter[letter]; move >= 0; move = nextByLetter[move]) {
          blocks.mark(sourceOf[move]);
        }
        firstByLetter[letter] = -1;
        blocks.split();
      }
    }
  }

  /** Blocks of states. Each is a stretch of {@code members}, with its marked states first. */
  private static final class Partition {
    final int[] members;
    final int[] of;
    final int[] start;
    final int[] end;
    int count = 1;
    private final int[] place;
    private final int[] marked;
    private final Ints touched = new Ints();

    Partition(int states) {
      members = new int[states];
      Arrays.setAll(members, state -> state);
      place = members.clone();
      of = new int[states];
      start = new int[states];
      end = new int[states];
      marked = new int[states];
      end[0] = states;
    }

    void mark(int state) {
      int block = of[state];
      if (marked[block] == 0) {
        touched.add(block);
      }
      int front = start[block] + marked[block]++;
      members[place[state]] = members[front];
      place[members[front]] = place[state];
      members[front] = state;
      place[state] = front;
    }

    void split() {
      while (touched.size() > 0) {
        int block = touched.removeLast();
        int cut = start[block] + marked[block];
        marked[block] = 0;
        if (cut < end[block]) {
          boolean front = cut - start[block] <= end[block] - cut;
          start[count] = front ? start[block] : cut;
          end[count] = front ? cut : end[block];
          (front ? start : end)[block] = cut;
          for (int i = start[count]; i < end[count]; i++) {
            of[members[i]] = count;
          }
          count++;
        }
      }
    }
  }
}
