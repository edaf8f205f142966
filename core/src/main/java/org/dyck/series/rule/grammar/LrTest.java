package org.dyck.series.rule.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.automaton.LetterClasses;
import org.dyck.series.rule.syntax.LetterSet;
import org.jspecify.annotations.Nullable;

/**
 * Proves a {@link Network} unambiguous by building its LR(1) parser and finding no conflict:
 * Borsotti, Breveglieri, Crespi Reghizzi and Morzenti, <i>Fast deterministic parsers for transition
 * networks</i> (2018). A state of the parser gives some states of the network their lookaheads.
 */
public final class LrTest {
  private static final long MAX_WORK = 2_000_000;

  private final Network network;
  private final int classes;

  /** The target of each state for each class of letters, and after those for each rule. */
  private final List<Map<Integer, Integer>> moves = new ArrayList<>();

  /** The classes with which the words of each state begin. */
  private final BitSet[] firsts;

  private long work;

  private LrTest(Network network) {
    this.network = network;
    Set<LetterSet> ranges = new HashSet<>();
    for (Edges edges : network.letters) {
      for (int e = 0; e < edges.size(); e++) {
        ranges.add(LetterSet.range(edges.first(e), edges.last(e)));
      }
    }
    LetterClasses letters = new LetterClasses(Edges.lettersOf(network.letters), ranges);
    classes = letters.size();
    firsts = new BitSet[network.order.length];
    for (int state = 0; state < firsts.length; state++) {
      firsts[state] = new BitSet();
      Map<Integer, Integer> own = new TreeMap<>();
      Edges edges = network.letters[state];
      for (int e = 0; e < edges.size(); e++) {
        for (int c : letters.within(LetterSet.range(edges.first(e), edges.last(e)))) {
          own.put(c, edges.target(e));
          firsts[state].set(c);
          work++;
        }
      }
      for (Network.Call call : network.calls[state]) {
        own.put(classes + 1 + call.rule(), call.after());
      }
      moves.add(work > MAX_WORK ? Map.of() : own);
    }
    for (boolean changed = true; changed && work < MAX_WORK; ) {
      changed = false;
      for (int state = firsts.length - 1; state >= 0; state--) {
        for (Network.Call call : network.calls[state]) {
          changed |= include(firsts[state], firsts[call.rule()]);
        }
      }
    }
  }

  /** Returns true only if no word has two parses. */
  public static boolean passes(Network network) {
    LrTest test = new LrTest(network);
    BitSet end = new BitSet();
    end.set(test.classes);
    Deque<Map<Integer, BitSet>> pending = new ArrayDeque<>(List.of(Map.of(0, end)));
    Set<Map<Integer, BitSet>> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Collection<Map<Integer, BitSet>> successors = test.successors(test.closure(pending.remove()));
      if (successors == null || test.work > MAX_WORK) {
        return false;
      }
      for (Map<Integer, BitSet> successor : successors) {
        if (seen.add(successor)) {
          pending.add(successor);
        }
      }
    }
    return true;
  }

  private boolean include(BitSet set, BitSet more) {
    work++;
    int before = set.cardinality();
    set.or(more);
    return set.cardinality() > before;
  }

  private Map<Integer, BitSet> closure(Map<Integer, BitSet> kernel) {
    Map<Integer, BitSet> items = new HashMap<>(kernel);
    Deque<Integer> pending = new ArrayDeque<>(kernel.keySet());
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (Network.Call call : network.calls[state]) {
        BitSet ahead = items.computeIfAbsent(call.rule(), unseen -> new BitSet());
        boolean grown = include(ahead, firsts[call.after()]);
        grown |=
            network.accepting.get(call.after()) && include(ahead, requireNonNull(items.get(state)));
        if (grown) {
          pending.add(call.rule());
        }
      }
    }
    return items;
  }

  /** Returns null if the parser could both end a rule and go on, or end two, or join two items. */
  private @Nullable Collection<Map<Integer, BitSet>> successors(Map<Integer, BitSet> items) {
    BitSet ends = new BitSet();
    Map<Integer, Map<Integer, BitSet>> successors = new TreeMap<>();
    for (Map.Entry<Integer, BitSet> item : items.entrySet()) {
      if (network.accepting.get(item.getKey()) && !addsApart(ends, item.getValue())) {
        return null;
      }
      for (Map.Entry<Integer, Integer> move : moves.get(item.getKey()).entrySet()) {
        Map<Integer, BitSet> successor =
            successors.computeIfAbsent(move.getKey(), unseen -> new TreeMap<>());
        if (!addsApart(
            successor.computeIfAbsent(move.getValue(), unseen -> new BitSet()), item.getValue())) {
          return null;
        }
      }
    }
    return successors.keySet().stream().anyMatch(ends::get) ? null : successors.values();
  }

  private boolean addsApart(BitSet set, BitSet more) {
    return !set.intersects(more) && include(set, more);
  }
}
