package org.dyck.rule.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyck.rule.syntax.Ints;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.syntax.Term;
import org.dyck.work.Job;

/**
 * Makes an {@link Nfa} deterministic by the subset construction of Rabin and Scott, <i>Finite
 * automata and their decision problems</i> (1959).
 *
 * <p>A state is a set of threads. A thread is a node with its duties: the lookaheads that it has
 * passed and that are not yet settled. Each lookahead has a minimal table of its own, and a duty is
 * a state of that table, which reads the same letters as the thread does.
 */
final class Subsets {
  /** A table is allowed more states than an automaton, since some of them will be merged. */
  private static final int MAX_STATES = 3 * Automaton.MAX_STATES;

  private static final long MAX_WORK = 150_000_000;
  private static final long MAX_INTS = 16_000_000;
  private static final int FAILED = -1;

  final LetterClasses classes;

  private final Nfa nfa;
  private final BitSet[] reads;
  private final int[] contextAfter;

  /** The tables of the lookaheads: one for each context. */
  private final List<StateTable> tables = new ArrayList<>();

  /** Each set of duties, as pairs of a table and its state. The first is empty. */
  private final Register duties = new Register();

  private final int[] visitedAt;
  private final int[] visitedWith;
  private int closures;
  private long work;
  private long ints;

  /** Gives each distinct list a number. */
  private final class Register {
    final List<Ints> lists = new ArrayList<>();
    final Map<Ints, Integer> numbers = new HashMap<>();

    /** Returns the number of a set of pairs. */
    int of(long[] pairs) {
      Arrays.sort(pairs);
      Ints list = new Ints();
      for (int i = 0; i < pairs.length; i++) {
        if (i == 0 || pairs[i] != pairs[i - 1]) {
          list.add((int) (pairs[i] >> 32)).add((int) pairs[i]);
        }
      }
      Integer known = numbers.putIfAbsent(list, lists.size());
      work += 20 + 4L * pairs.length;
      if (known == null) {
        lists.add(list);
        ints += list.size() + 16;
      }
      if (lists.size() > MAX_STATES || work > MAX_WORK || ints > MAX_INTS) {
        throw Automaton.tooLarge();
      }
      return known == null ? lists.size() - 1 : known;
    }
  }

  Subsets(Nfa nfa, LetterSet alphabet) {
    this.nfa = nfa;
    Set<LetterSet> sets = new HashSet<>(List.of(LetterSet.of('\r')));
    for (Nfa.Node node : nfa.nodes) {
      if (node.test() instanceof Term.Letter letter) {
        sets.add(letter.letters());
      }
    }
    classes = new LetterClasses(alphabet, sets);
    Map<LetterSet, BitSet> known = new HashMap<>();
    reads = new BitSet[nfa.nodes.size()];
    for (int i = 0; i < reads.length; i++) {
      if (nfa.nodes.get(i).test() instanceof Term.Letter letter) {
        reads[i] = known.computeIfAbsent(letter.letters(), classes::within);
      }
    }
    contextAfter = new int[classes.least.length];
    Arrays.setAll(contextAfter, c -> classes.least[c] == '\r' ? Nfa.AFTER_RETURN : Nfa.ELSEWHERE);
    visitedAt = new int[reads.length];
    visitedWith = new int[reads.length];
    duties.of(new long[0]);
    for (Nfa.Lookahead ahead : nfa.lookaheads) {
      StateTable first = table(ahead.start(), Nfa.START, ahead.wanted());
      tables.add(first);
      for (int context : new int[] {Nfa.AFTER_RETURN, Nfa.ELSEWHERE}) {
        boolean occurs = context == Nfa.ELSEWHERE || alphabet.contains('\r');
        tables.add(
            ahead.usesContext() && occurs ? table(ahead.start(), context, ahead.wanted()) : first);
      }
    }
  }

  /** Returns the minimal table of the strings that a node accepts, or of all others. */
  StateTable table(int node, int context, boolean wanted) {
    long before = ints;
    Register states = new Register();
    states.of(closure(new Ints().add(node).add(0), context));
    Ints next = new Ints();
    BitSet accepting = new BitSet();
    for (int state = 0; state < states.lists.size(); state++) {
      Job.checkInterrupt();
      Ints threads = states.lists.get(state);
      accepting.set(state, accepts(threads) == wanted);
      for (int c = 0; c < contextAfter.length; c++) {
        next.add(states.of(closure(step(threads, c), contextAfter[c])));
      }
      ints += contextAfter.length;
    }
    StateTable table =
        new StateTable(states.lists.size(), contextAfter.length, next.toArray(), accepting)
            .minimal();
    ints = before + table.next.length;
    return table;
  }

  private boolean accepts(Ints threads) {
    for (int i = 0; i < threads.size() && threads.get(i) == Nfa.ACCEPT; i += 2) {
      Ints owed = duties.lists.get(threads.get(i + 1));
      boolean met = true;
      for (int j = 0; j < owed.size(); j += 2) {
        met &= tables.get(owed.get(j)).accepting.get(owed.get(j + 1));
      }
      if (met) {
        return true;
      }
    }
    return false;
  }

  /** Moves the threads that can read a class of letters. */
  private Ints step(Ints threads, int c) {
    Ints moved = new Ints();
    work += threads.size() / 2;
    for (int i = 0; i < threads.size(); i += 2) {
      int node = threads.get(i);
      if (reads[node].get(c)) {
        int owed = threads.get(i + 1) == 0 ? 0 : changed(threads.get(i + 1), c, -1);
        if (owed != FAILED) {
          moved.add(nfa.nodes.get(node).next()).add(owed);
        }
      }
    }
    return moved;
  }

  /** Returns a set of duties after a class of letters, or with a table added. The other is -1. */
  private int changed(int set, int c, int added) {
    Ints owed = duties.lists.get(set);
    long[] open = new long[owed.size() / 2 + 1];
    int count = 0;
    for (int i = 0; i < owed.size() + (added < 0 ? 0 : 2); i += 2) {
      int index = i < owed.size() ? owed.get(i) : added;
      StateTable table = tables.get(index);
      int state = i == owed.size() ? 0 : c < 0 ? owed.get(i + 1) : table.next(owed.get(i + 1), c);
      if (state == table.dead) {
        return FAILED;
      } else if (state != table.settled) {
        open[count++] = (long) index << 32 | state;
      }
    }
    return duties.of(Arrays.copyOf(open, count));
  }

  /** Follows forks and tests from some threads, and returns those that wait for a letter. */
  private long[] closure(Ints pending, int context) {
    closures++;
    Set<Long> revisited = new HashSet<>();
    Ints waiting = new Ints();
    while (pending.size() > 0) {
      int owed = pending.removeLast();
      int at = pending.removeLast();
      if (owed == FAILED || !isNew(at, owed, revisited)) {
        continue;
      } else if (at == Nfa.MATCHED && owed == 0) {
        return new long[] {(long) Nfa.ACCEPT << 32, (long) Nfa.MATCHED << 32};
      }
      Nfa.Node node = nfa.nodes.get(at);
      if (node.test() == null) {
        pending.add(node.next()).add(owed).add(node.other()).add(owed);
      } else if (node.test() instanceof Term.Ahead) {
        pending.add(node.next()).add(changed(owed, -1, 3 * node.other() + context));
      } else if (node.test() instanceof Term.After after) {
        pending.add(node.next()).add((after.contexts() >> context & 1) == 1 ? owed : FAILED);
      } else {
        waiting.add(at).add(owed);
      }
    }
    long[] threads = new long[waiting.size() / 2];
    for (int i = 0; i < threads.length; i++) {
      threads[i] = (long) waiting.get(2 * i) << 32 | waiting.get(2 * i + 1);
    }
    return threads;
  }

  /** A node is mostly met with one set of duties, so only further ones need the hash set. */
  private boolean isNew(int node, int owed, Set<Long> revisited) {
    work++;
    if (visitedAt[node] != closures) {
      visitedAt[node] = closures;
      visitedWith[node] = owed;
      return true;
    }
    return visitedWith[node] != owed && revisited.add((long) node << 32 | owed);
  }
}
