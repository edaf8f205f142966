package org.dyck.series.rule.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.dyck.series.rule.syntax.Ints;

/**
 * An automaton with some others that only watch: it accepts what the first does, and each of its
 * states knows where the watchers are.
 */
public final class Joint {
  public final Automaton automaton;

  private final Register states = new Register();

  /** An automaton that watches. */
  public static final class Watcher {
    public final Automaton automaton;
    private final int[] standIns;

    /**
     * Takes whether it is only asked if its next state accepts. States with the same edges are then
     * one.
     */
    public Watcher(Automaton automaton, boolean looksAhead) {
      this.automaton = automaton;
      standIns = new int[automaton.states()];
      Map<Edges, Integer> first = new HashMap<>();
      for (int state = 0; state < standIns.length; state++) {
        Integer alike = looksAhead ? first.putIfAbsent(automaton.edges(state), state) : null;
        standIns[state] = alike == null ? state : alike;
      }
    }

    private int standIn(int state) {
      return state < 0 ? state : standIns[state];
    }
  }

  /** Takes the watchers. No edge of the result has letters that one of them tells apart. */
  public Joint(Automaton main, List<Watcher> watchers) {
    Ints start = new Ints();
    for (int i = 0; i <= watchers.size(); i++) {
      start.add(0);
    }
    states.numberOf(start);
    Budget budget = new Budget(Automaton.MAX_STATES);
    List<Edges> edges = new ArrayList<>();
    BitSet accepting = new BitSet();
    long total = 0;
    for (int state = 0; state < states.size(); state++) {
      accepting.set(state, main.accepts(states.get(state).get(0)));
      edges.add(edges(states.get(state), main, watchers));
      total += edges.get(state).size();
      budget.requireKept(states.size(), total);
    }
    automaton = new Automaton(edges.toArray(new Edges[0]), accepting);
  }

  /** Returns the state of a watcher, or -1 if it has left its automaton. */
  public int stateOf(int watcher, int state) {
    return states.get(state).get(watcher + 1);
  }

  private Edges edges(Ints from, Automaton main, List<Watcher> watchers) {
    List<Edges> all = new ArrayList<>(List.of(main.edges(from.get(0))));
    for (int i = 0; i < watchers.size(); i++) {
      all.add(from.get(i + 1) < 0 ? Edges.NONE : watchers.get(i).automaton.edges(from.get(i + 1)));
    }
    Set<Integer> borders = new TreeSet<>();
    for (Edges edges : all) {
      for (int e = 0; e < edges.size(); e++) {
        Collections.addAll(borders, edges.first(e), edges.last(e) + 1);
      }
    }
    Edges.Builder joined = new Edges.Builder();
    int first = -1;
    for (int border : borders) {
      if (all.get(0).after(first) >= 0) {
        Ints target = new Ints().add(all.get(0).after(first));
        for (int i = 0; i < watchers.size(); i++) {
          target.add(watchers.get(i).standIn(all.get(i + 1).after(first)));
        }
        joined.add(first, border - 1, states.numberOf(target));
      }
      first = border;
    }
    return joined.build();
  }
}
