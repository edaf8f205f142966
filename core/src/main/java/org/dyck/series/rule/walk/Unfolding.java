package org.dyck.series.rule.walk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.work.Job;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.syntax.Ints;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Walk} that can reach only so many nodes that it is a finite automaton, with its widths.
 * Only the nodes through which some word passes are kept, and the start is node 0.
 */
public final class Unfolding {
  private static final int MAX_NODES = 200_000;
  private static final int MAX_HEIGHT = 20_000_000;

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
   * Returns a walk's finite automaton for words of all sizes, or null if its heights have no bound
   * or its nodes are too many.
   */
  public static @Nullable Unfolding of(Walk limited) {
    Walk walk = widened(limited);
    if (walk == null) {
      return null;
    }
    Ints found = new Ints().add(walk.start());
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(walk.start(), 0));
    List<List<Arc>> into = new ArrayList<>(List.of(new ArrayList<>()));
    BitSet ends = new BitSet();
    Moves moves = new Moves();
    long withinSteps = 0;
    for (int from = 0; from < found.size(); from++) {
      if (found.size() > MAX_NODES
          || withinSteps > 10 * MAX_NODES
          || walk.isAtBrink(found.get(from))) {
        return null;
      }
      ends.set(from, walk.accepts(found.get(from)));
      // Each depth of a step gets an arc of its own.
      Ints open = new Ints().add(found.get(from));
      while (open.size() > 0) {
        walk.moves(open.removeLast(), Integer.MAX_VALUE, moves);
        for (int move = 0; move < moves.size(); move++) {
          if (moves.width(move) == 0) {
            open.add(moves.target(move));
            withinSteps++;
            continue;
          }
          Integer to = numbers.putIfAbsent(moves.target(move), found.size());
          if (to == null) {
            to = found.size();
            found.add(moves.target(move));
            into.add(new ArrayList<>());
          }
          into.get(to).add(new Arc(from, to, moves.letters(move), moves.width(move)));
        }
      }
    }
    return new Unfolding(into, ends);
  }

  /**
   * Returns the walk with all the heights that a finite automaton could have. A path that gets
   * farther has repeated a state beyond every height that the rule names, and so can go on for
   * good.
   */
  private static @Nullable Walk widened(Walk walk) {
    WalkPlan<?> plan = walk.plan;
    if (plan == null || !plan.hasHeights()) {
      return walk;
    }
    long named = Math.max(walk.symbols.settledFrom(), -walk.symbols.settledTo());
    for (int bound : new int[] {plan.floor(), plan.ceiling(), plan.end()}) {
      if (bound != Integer.MIN_VALUE && bound != Integer.MAX_VALUE) {
        named = Math.max(named, Math.abs(bound));
      }
    }
    long states = walk.automaton.states();
    long farthest =
        named
            + (states * walk.symbols.period() + 2)
                * Math.max(1, Math.max(plan.steepest(1), plan.steepest(-1)));
    long most = Math.min(MAX_HEIGHT, Integer.MAX_VALUE / 4 / states / (plan.phases() + 1));
    return most < 1
        ? null
        : new Walk(walk.automaton, walk.symbols, plan, (int) Math.min(farthest, most));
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

  /**
   * Returns the exact counts of the lengths up to one. Row i holds the paths of the width i, modulo
   * the number of rows.
   */
  public BigInteger[] counts(int length) {
    BigInteger[][] rows =
        new BigInteger[arcs.stream().mapToInt(Arc::width).max().orElse(1) + 1][nodes];
    for (BigInteger[] row : rows) {
      Arrays.fill(row, BigInteger.ZERO);
    }
    rows[0][0] = BigInteger.ONE;
    BigInteger[] counts = new BigInteger[length + 1];
    return Job.run(
        (long) length * length / 2,
        job -> {
          for (int place = 0; place <= length; place++) {
            job.advance(place);
            BigInteger[] here = rows[place % rows.length];
            counts[place] =
                accepting.stream()
                    .mapToObj(node -> here[node])
                    .reduce(BigInteger.ZERO, BigInteger::add);
            for (Arc arc : arcs) {
              BigInteger[] ahead = rows[(place + arc.width) % rows.length];
              ahead[arc.to] =
                  ahead[arc.to].add(
                      arc.letters == 1
                          ? here[arc.from]
                          : here[arc.from].multiply(BigInteger.valueOf(arc.letters)));
            }
            Arrays.fill(here, BigInteger.ZERO);
          }
          return counts;
        });
  }
}
