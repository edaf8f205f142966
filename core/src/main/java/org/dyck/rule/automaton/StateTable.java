package org.dyck.rule.automaton;

import java.util.Arrays;
import java.util.BitSet;
import org.dyck.rule.syntax.Ints;

/** A deterministic automaton with an edge for every state and class of letters. It starts at 0. */
final class StateTable {
  final int states;
  final int classes;
  final int[] next;
  final BitSet accepting;

  /** In a minimal table, the state from which no string is accepted, or -1. */
  final int dead;

  /** In a minimal table, the state from which every string is accepted, or -1. */
  final int settled;

  StateTable(int states, int classes, int[] next, BitSet accepting) {
    this.states = states;
    this.classes = classes;
    this.next = next;
    this.accepting = accepting;
    dead = trap(false);
    settled = trap(true);
  }

  int next(int state, int c) {
    return next[state * classes + c];
  }

  private int trap(boolean accepts) {
    for (int state = 0; state < states; state++) {
      int c = 0;
      while (c < classes && next(state, c) == state) {
        c++;
      }
      if (c == classes && accepting.get(state) == accepts) {
        return state;
      }
    }
    return -1;
  }

  /**
   * Merges the states that accept the same strings, in O(classes · n log n) time: Hopcroft, <i>An n
   * log n algorithm for minimizing states in a finite automaton</i> (1971).
   */
  StateTable minimal() {
    // The states that go to t by the class c are a linked list, which starts at t·classes + c.
    int[] firstSource = new int[next.length];
    int[] nextSource = new int[next.length];
    Arrays.fill(firstSource, -1);
    for (int edge = 0; edge < next.length; edge++) {
      int list = next[edge] * classes + edge % classes;
      nextSource[edge] = firstSource[list];
      firstSource[list] = edge;
    }
    Partition blocks = new Partition(states);
    for (int state = accepting.nextSetBit(0); state >= 0; state = accepting.nextSetBit(state + 1)) {
      blocks.mark(state);
    }
    blocks.split();
    // A new block is always the smaller half of an old one, and only that half need split others.
    for (int block = 1; block < blocks.count; block++) {
      int[] members = Arrays.copyOfRange(blocks.members, blocks.start[block], blocks.end[block]);
      for (int c = 0; c < classes; c++) {
        for (int target : members) {
          for (int edge = firstSource[target * classes + c]; edge >= 0; edge = nextSource[edge]) {
            blocks.mark(edge / classes);
          }
        }
        blocks.split();
      }
    }
    return merged(blocks);
  }

  /**
   * Numbers the blocks as a search from the start meets them, which depends on the strings alone.
   */
  private StateTable merged(Partition blocks) {
    int[] number = new int[blocks.count];
    Arrays.fill(number, -1);
    number[blocks.of[0]] = 0;
    Ints examples = new Ints().add(0);
    int[] merged = new int[blocks.count * classes];
    BitSet accepts = new BitSet();
    for (int state = 0; state < examples.size(); state++) {
      accepts.set(state, accepting.get(examples.get(state)));
      for (int c = 0; c < classes; c++) {
        int target = next(examples.get(state), c);
        if (number[blocks.of[target]] < 0) {
          number[blocks.of[target]] = examples.add(target).size() - 1;
        }
        merged[state * classes + c] = number[blocks.of[target]];
      }
    }
    return new StateTable(blocks.count, classes, merged, accepts);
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
