package org.dyck.series.rule.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.series.family.Numbering;
import org.dyck.series.rule.syntax.Ints;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Walk} that can reach only so many nodes that it is a finite automaton, with its widths.
 * Only the nodes through which some word passes are kept, and the start is node 0.
 */
public final class Unfolding {
  private static final int MAX_NODES = 200_000;

  /** Some letters of one width that lead from one node to another. */
  public record Arc(int from, int to, int letters, int width) {}

  public final List<Arc> arcs = new ArrayList<>();
  public final BitSet accepting = new BitSet();
  public final int nodes;

  private Unfolding(List<List<Arc>> into, BitSet ends) {
    int[] number = new int[into.size()];
    BitSet useful = (BitSet) ends.clone();
    Ints pending = new Ints();
    ends.stream().forEach(pending::add);
    while (pending.size() > 0) {
      for (Arc arc : into.get(pending.removeLast())) {
        if (!useful.get(arc.from)) {
          useful.set(arc.from);
          pending.add(arc.from);
        }
      }
    }
    int kept = 0;
    for (int node = 0; node < number.length; node++) {
      number[node] = useful.get(node) ? kept++ : -1;
    }
    nodes = Math.max(1, kept);
    for (int node = useful.nextSetBit(0); node >= 0; node = useful.nextSetBit(node + 1)) {
      accepting.set(number[node], ends.get(node));
      for (Arc arc : into.get(node)) {
        arcs.add(new Arc(number[arc.from], number[node], arc.letters, arc.width));
      }
    }
  }

  /**
   * Returns a walk's finite automaton, or null if its heights have no bound or its nodes are too
   * many.
   */
  public static @Nullable Unfolding of(Walk walk) {
    Ints found = new Ints().add(walk.start());
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(walk.start(), 0));
    List<List<Arc>> into = new ArrayList<>(List.of(new ArrayList<>()));
    BitSet ends = new BitSet();
    Moves moves = new Moves();
    for (int from = 0; from < found.size(); from++) {
      if (found.size() > MAX_NODES || walk.isAtBrink(found.get(from))) {
        return null;
      }
      ends.set(from, walk.accepts(found.get(from)));
      walk.moves(found.get(from), Integer.MAX_VALUE, moves);
      for (int move = 0; move < moves.size(); move++) {
        Integer to = numbers.putIfAbsent(moves.target(move), found.size());
        if (to == null) {
          to = found.size();
          found.add(moves.target(move));
          into.add(new ArrayList<>());
        }
        into.get(to).add(new Arc(from, to, moves.letters(move), moves.width(move)));
      }
    }
    return new Unfolding(into, ends);
  }

  /**
   * Returns the states of an automaton that reads a unit of width at a time. No recurrence of the
   * counts needs more terms.
   */
  public long order() {
    int[] widest = new int[nodes];
    for (Arc arc : arcs) {
      widest[arc.from] = Math.max(widest[arc.from], arc.width);
    }
    return Arrays.stream(widest).mapToLong(width -> Math.max(1, width)).sum();
  }

  /** Returns the length of the longest word, or {@link Numbering#ENDLESS} if there is a cycle. */
  public int longest() {
    List<List<Arc>> leaving = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      leaving.add(new ArrayList<>());
    }
    int[] waiting = new int[nodes];
    for (Arc arc : arcs) {
      leaving.get(arc.from).add(arc);
      waiting[arc.to]++;
    }
    // A node gets its greatest distance from the start once all its sources have theirs.
    int[] distance = new int[nodes];
    int longest = 0;
    Ints ready = waiting[0] == 0 ? new Ints().add(0) : new Ints();
    for (int i = 0; i < ready.size(); i++) {
      for (Arc arc : leaving.get(ready.get(i))) {
        distance[arc.to] = Math.max(distance[arc.to], distance[arc.from] + arc.width);
        longest = Math.max(longest, distance[arc.to]);
        if (--waiting[arc.to] == 0) {
          ready.add(arc.to);
        }
      }
    }
    return ready.size() < nodes ? Numbering.ENDLESS : longest;
  }
}
