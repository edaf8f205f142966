package org.dyck.series.rule.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;

/**
 * The words of a {@link Network} that an {@link Automaton} accepts, as a network: Bar-Hillel,
 * Perles and Shamir, <i>On formal properties of simple phrase structure grammars</i> (1961).
 *
 * <p>A new state is a state of each, with the automaton's state in which the rule must end. Those
 * ends are found first, so that only states that have a word are made. A {@linkplain LetterSet#mark
 * mark} leaves the automaton where it is.
 */
public final class Intersection {
  private static final int MAX_PAIRS = 200_000;
  private static final long MAX_EDGES = 2_000_000;

  /** As an end, this stands for any state that accepts. */
  private static final int ACCEPTED = -1;

  private final Network network;
  private final Automaton automaton;
  private final Map<Long, Pair> pairs = new HashMap<>();
  private final Deque<Pair> changed = new ArrayDeque<>();
  private final List<Pair> madePairs = new ArrayList<>();
  private final Ints madeEnds = new Ints();
  private long work;

  /** A state of the network beside one of the automaton. */
  private static final class Pair {
    final int state;
    final int other;

    /** The states of the automaton in which the rule can end. */
    final Set<Integer> ends = new TreeSet<>();

    /** The pairs whose ends depend on these. */
    final Set<Pair> users = new LinkedHashSet<>();

    /** The new state for each end. */
    final Map<Integer, Integer> made = new HashMap<>();

    boolean queued;

    Pair(int state, int other) {
      this.state = state;
      this.other = other;
    }
  }

  /** A range of letters, and the pair that it leads to. */
  private record Read(int first, int last, Pair next) {}

  private Intersection(Network network, Automaton automaton) {
    this.network = network;
    this.automaton = automaton;
  }

  /**
   * A network, with what its states were made of.
   *
   * @param others the automaton's state for each
   * @param endsWord the states of the root, where a rule's end is that of the word
   */
  public record Product(Network network, Ints others, BitSet endsWord) {}

  public static Network of(Network network, Automaton automaton) {
    return product(network, automaton).network;
  }

  public static Product product(Network network, Automaton automaton) {
    Intersection product = new Intersection(network, automaton);
    Pair root = product.pair(0, 0);
    while (!product.changed.isEmpty()) {
      product.update(product.changed.removeLast());
    }
    Network built = product.build(root);
    Ints others = new Ints();
    BitSet endsWord = new BitSet();
    for (Pair pair : product.madePairs) {
      endsWord.set(others.size(), product.madeEnds.get(others.size()) == ACCEPTED);
      others.add(pair.other);
    }
    return new Product(built, others, endsWord);
  }

  private Pair pair(int state, int other) {
    Pair pair = pairs.get((long) state * automaton.states() + other);
    if (pair == null) {
      pair = new Pair(state, other);
      pairs.put((long) state * automaton.states() + other, pair);
      queue(pair);
    }
    return pair;
  }

  private void queue(Pair pair) {
    if (!pair.queued) {
      pair.queued = true;
      changed.addLast(pair);
    }
  }

  private void update(Pair pair) {
    Job.checkInterrupt();
    pair.queued = false;
    int before = pair.ends.size();
    if (network.accepting.get(pair.state)) {
      pair.ends.add(pair.other);
    }
    for (Read read : reads(pair)) {
      inherit(pair, read.next);
    }
    for (Network.Call call : network.calls[pair.state]) {
      Pair callee = pair(call.rule(), pair.other);
      count(callee.users.add(pair) ? 10 : 1);
      for (int middle : new ArrayList<>(callee.ends)) {
        inherit(pair, pair(call.after(), middle));
      }
    }
    if (pair.ends.size() > before) {
      pair.users.forEach(this::queue);
    }
  }

  private void inherit(Pair pair, Pair next) {
    int before = pair.ends.size();
    pair.ends.addAll(next.ends);
    count((next.users.add(pair) ? 10 : 1) + next.ends.size() + 10 * (pair.ends.size() - before));
  }

  /** Counts work in tenths of an edge that is kept. */
  private void count(int tenths) {
    work += tenths;
    if (work > 20 * MAX_EDGES || pairs.size() > MAX_PAIRS || madePairs.size() > MAX_PAIRS) {
      throw new LimitException(
          "the nested words and their rule together are past the limit of "
              + Quote.count(MAX_PAIRS)
              + " states, or have too many edges; give fewer places, or a shorter rule");
    }
  }

  /** Returns the ranges that both can read. */
  private List<Read> reads(Pair pair) {
    Edges own = network.letters[pair.state];
    Edges others = automaton.edges(pair.other);
    List<Read> both = new ArrayList<>();
    int j = 0;
    for (int i = 0; i < own.size(); i++) {
      if (LetterSet.markOf(own.first(i)) >= 0) {
        both.add(new Read(own.first(i), own.last(i), pair(own.target(i), pair.other)));
        continue;
      }
      while (j < others.size() && others.last(j) < own.first(i)) {
        j++;
      }
      for (int k = j; k < others.size() && others.first(k) <= own.last(i); k++) {
        both.add(
            new Read(
                Math.max(own.first(i), others.first(k)),
                Math.min(own.last(i), others.last(k)),
                pair(own.target(i), others.target(k))));
      }
    }
    return both;
  }

  private boolean canEnd(Pair pair, int end) {
    return end == ACCEPTED
        ? pair.ends.stream().anyMatch(automaton::accepts)
        : pair.ends.contains(end);
  }

  private int made(Pair pair, int end) {
    count(10);
    return pair.made.computeIfAbsent(
        end,
        unseen -> {
          madePairs.add(pair);
          return madeEnds.add(end).size() - 1;
        });
  }

  private Network build(Pair root) {
    List<Edges> letters = new ArrayList<>();
    List<Network.Call[]> calls = new ArrayList<>();
    List<String> names = new ArrayList<>();
    BitSet accepting = new BitSet();
    made(root, ACCEPTED);
    for (int state = 0; state < madePairs.size(); state++) {
      Pair pair = madePairs.get(state);
      int end = madeEnds.get(state);
      Edges.Builder edges = new Edges.Builder();
      for (Read read : reads(pair)) {
        if (canEnd(read.next, end)) {
          edges.add(read.first, read.last, made(read.next, end));
        }
      }
      List<Network.Call> called = new ArrayList<>();
      for (Network.Call call : network.calls[pair.state]) {
        Pair callee = pair(call.rule(), pair.other);
        for (int middle : callee.ends) {
          Pair next = pair(call.after(), middle);
          if (canEnd(next, end)) {
            called.add(new Network.Call(made(callee, middle), made(next, end)));
          }
        }
      }
      letters.add(edges.build());
      calls.add(called.toArray(new Network.Call[0]));
      names.add(network.names.get(pair.state));
      accepting.set(
          state,
          network.accepting.get(pair.state)
              && (end == ACCEPTED ? automaton.accepts(pair.other) : end == pair.other));
    }
    return new Network(letters, calls, accepting, names);
  }
}
