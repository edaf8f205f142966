package org.dyck.series.rule.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyck.base.work.Job;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;

/**
 * Makes an {@link Nfa} deterministic by the subset construction of Rabin and Scott, <i>Finite
 * automata and their decision problems</i> (1959). The letters here are the numbers of classes.
 *
 * <p>A state is a {@linkplain Contexts context}, followed by its threads. A thread is a node that
 * waits for a letter, and the set of its {@link Duties}.
 */
final class Subsets {
  /** The most ints of remembered moves. */
  private static final int MAX_REMEMBERED = 8_000_000;

  private final Nfa nfa;
  private final int classes;
  private final Budget budget;

  /** The classes that each node reads. */
  private final int[][] reads;

  private final BitSet looksBehind;
  private final Duties duties;

  /** The number that {@link #duties} has for a lookahead's body in a context. */
  private final Map<Long, Integer> lookaheads = new HashMap<>();

  private final int[] visitedAt;
  private final int[] visitedWith;
  private Contexts contexts = new Contexts(List.of());
  private int closures;

  Subsets(Nfa nfa, LetterClasses letters, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    classes = letters.size();
    duties = new Duties(classes, budget);
    looksBehind = nfa.lookingBehind();
    reads = new int[nfa.nodes.size()][];
    Map<LetterSet, int[]> known = new HashMap<>();
    for (int i = 0; i < reads.length; i++) {
      if (nfa.nodes.get(i).test() instanceof Term.Letter letter) {
        if (!known.containsKey(letter.letters())) {
          known.put(letter.letters(), letters.within(letter.letters()));
        }
        reads[i] = requireNonNull(known.get(letter.letters()));
      }
    }
    visitedAt = new int[reads.length];
    visitedWith = new int[reads.length];
  }

  /** Returns the minimal automaton of the whole term. */
  Automaton automaton() {
    List<Automaton> lookbehinds = new ArrayList<>();
    for (int first : nfa.lookbehinds.toArray()) {
      lookbehinds.add(from(first, 0));
      contexts = new Contexts(lookbehinds);
    }
    return from(nfa.start, 0);
  }

  /** Returns the minimal automaton of the strings that a node accepts in a context. */
  private Automaton from(int node, int context) {
    Register states = new Register();
    states.numberOf(closure(new Ints().add(context).add(node).add(Duties.NONE)));
    // Many moves end at the same few nodes, so the closure of those is taken only once.
    Register arrivals = new Register();
    Ints targets = new Ints();
    Ints[] after = new Ints[classes];
    Minimizer draft = new Minimizer(classes);
    for (int state = 0; state < states.size(); state++) {
      Job.checkInterrupt();
      draft.addState(accepts(states.get(state)));
      BitSet read = move(states.get(state), after);
      for (int letter = read.nextSetBit(0); letter >= 0; letter = read.nextSetBit(letter + 1)) {
        int arrival = arrivals.numberOf(after[letter]);
        if (arrival == targets.size()) {
          targets.add(states.numberOf(closure(after[letter])));
        }
        draft.addMove(letter, targets.get(arrival));
      }
      budget.requireDraft(states.size(), draft.moves(), states.ints());
      if (arrivals.ints() > MAX_REMEMBERED) {
        arrivals = new Register();
        targets.clear();
      }
    }
    return draft.minimal();
  }

  private boolean accepts(Ints state) {
    for (int i = 1; i < state.size() && state.get(i) == Nfa.ACCEPT; i += 2) {
      if (duties.areMet(state.get(i + 1))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the classes that some thread can read, and stores for each the context and the threads
   * after it.
   */
  private BitSet move(Ints state, Ints[] after) {
    BitSet read = new BitSet();
    for (int i = 1; i < state.size(); i += 2) {
      int node = state.get(i);
      int next = nfa.nodes.get(node).next();
      budget.addSteps(2L * reads[node].length);
      for (int letter : reads[node]) {
        int owed = duties.after(state.get(i + 1), letter);
        if (owed != Duties.FAILED) {
          if (!read.get(letter)) {
            read.set(letter);
            after[letter] = new Ints().add(contexts.after(state.get(0), letter));
          }
          after[letter].add(next).add(owed);
        }
      }
    }
    budget.addSteps(20L * read.cardinality());
    return read;
  }

  /**
   * Follows forks and tests from some threads, and returns the state of those that wait for a
   * letter.
   */
  private Ints closure(Ints arrival) {
    int context = arrival.get(0);
    int round = ++closures;
    Set<Long> revisited = new HashSet<>();
    Ints pending = new Ints();
    for (int i = 1; i < arrival.size(); i++) {
      pending.add(arrival.get(i));
    }
    Ints waiting = new Ints();
    boolean needsContext = false;
    while (pending.size() > 0) {
      int owed = pending.removeLast();
      int at = pending.removeLast();
      if (owed == Duties.FAILED || !isNew(at, owed, round, revisited)) {
        continue;
      } else if (at == Nfa.MATCHED && owed == Duties.NONE) {
        return new Ints().add(Contexts.ANY).add(Nfa.ACCEPT).add(owed).add(Nfa.MATCHED).add(owed);
      }
      Nfa.Node node = nfa.nodes.get(at);
      if (node.test() == null) {
        pending.add(node.next()).add(owed).add(node.other()).add(owed);
      } else if (node.test() instanceof Term.Ahead ahead) {
        pending
            .add(node.next())
            .add(duties.with(owed, lookahead(node.other(), ahead.wanted(), context)));
      } else if (node.test() instanceof Term.Behind behind) {
        boolean holds = contexts.endsWith(context, node.other()) == behind.wanted();
        pending.add(node.next()).add(holds ? owed : Duties.FAILED);
      } else {
        waiting.add(at).add(owed);
        needsContext |= looksBehind.get(at);
      }
    }
    budget.addSteps(2L * waiting.size());
    return Register.addSorted(new Ints().add(needsContext ? context : Contexts.ANY), waiting);
  }

  private int lookahead(int body, boolean wanted, int context) {
    int seen = looksBehind.get(body) ? context : Contexts.ANY;
    long key = (2L * body + (wanted ? 1 : 0)) << Integer.SIZE | (seen + 1);
    Integer number = lookaheads.get(key);
    if (number == null) {
      number = duties.register(from(body, seen), wanted);
      lookaheads.put(key, number);
    }
    return number;
  }

  /** A node is mostly met with one set of duties, so only further ones need the hash set. */
  private boolean isNew(int node, int owed, int round, Set<Long> revisited) {
    budget.addSteps(1);
    if (visitedAt[node] != round) {
      visitedAt[node] = round;
      visitedWith[node] = owed;
      return true;
    }
    return visitedWith[node] != owed && revisited.add((long) node << Integer.SIZE | owed);
  }
}
