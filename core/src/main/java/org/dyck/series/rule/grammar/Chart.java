package org.dyck.series.rule.grammar;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dyck.base.work.Job;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.syntax.LetterSet;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Network} can be doing after some letters: one set of Earley's parser, <i>An
 * efficient context-free parsing algorithm</i> (1970). It counts the parses as it goes. A chart
 * does not change once it is made, so several words can go on from it.
 */
final class Chart {
  /** A rule that began at a place, and the items that go on when it ends. */
  static final class Frame {
    final int rule;
    final int origin;
    final List<Item> waiting = new ArrayList<>();

    /** What may follow the rule. {@link ParseCounts} fills this in. */
    ParseCounts.@Nullable Outside outside;

    Frame(int rule, int origin) {
      this.rule = rule;
      this.origin = origin;
    }
  }

  /** A stretch of letters that a rule can begin with in two ways. */
  record Fork(String rule, int from, int to) {}

  /** A state within a frame, with the ways to get there from the frame's start. */
  record Item(int state, Frame frame, BigInteger ways, @Nullable Fork fork) {}

  final int place;
  final List<Item> items = new ArrayList<>();

  /** The frames that begin here. */
  final List<Frame> frames = new ArrayList<>();

  /** The parses of the letters so far as a whole word, or null. */
  @Nullable Item parses;

  private final Network network;

  /** Makes the chart before the first letter. */
  Chart(Network network) {
    this.network = network;
    place = 0;
    items.add(new Item(0, new Frame(0, -1), BigInteger.ONE, null));
    parses = network.accepting.get(0) ? items.get(0) : null;
    predict();
  }

  /** Makes the chart after one more letter. It has no items if no word goes on so. */
  Chart(Chart before, int letter) {
    network = before.network;
    place = before.place + 1;
    Map<Long, Item> found = new LinkedHashMap<>();
    TreeMap<Long, Item> ended = new TreeMap<>();
    for (Item item : before.items) {
      int target = network.letters[item.state].after(letter);
      if (target >= 0) {
        add(new Item(target, item.frame, item.ways, item.fork), found, ended);
      }
    }
    // The frames end from the innermost out, so that each has all its parses by its turn.
    while (!ended.isEmpty()) {
      Item end = requireNonNull(ended.remove(ended.firstKey()));
      parses = end.frame.origin < 0 ? end : null;
      for (Item next : end.frame.waiting) {
        Fork fork = end.fork != null ? end.fork : next.fork;
        add(new Item(next.state, next.frame, times(next.ways, end.ways), fork), found, ended);
      }
    }
    items.addAll(found.values());
    predict();
  }

  /** Returns the last chart of a word that has any items. */
  static Chart parse(Network network, int[] word) {
    Chart chart = new Chart(network);
    for (int letter : word) {
      Job.checkInterrupt();
      Chart next = new Chart(chart, letter);
      if (next.items.isEmpty()) {
        break;
      }
      chart = next;
    }
    return chart;
  }

  /** Returns the number of parses of a word of the grammar. */
  static BigInteger parses(Network network, int[] word) {
    return requireNonNull(parse(network, word).parses).ways;
  }

  /** Returns the letters that can come next. */
  LetterSet nextLetters() {
    return Edges.lettersOf(
        items.stream().map(item -> network.letters[item.state]).toArray(Edges[]::new));
  }

  private static BigInteger times(BigInteger a, BigInteger b) {
    return a.bitLength() == 1 ? b : a.multiply(b);
  }

  private void add(Item item, Map<Long, Item> found, Map<Long, Item> ended) {
    long states = network.order.length;
    long frame = (place - item.frame.origin) * states + network.place[item.frame.rule];
    found.merge(frame * states + item.state, item, this::sum);
    if (network.accepting.get(item.state)) {
      ended.merge(frame, item, this::sum);
    }
  }

  private Item sum(Item a, Item b) {
    Fork fork = a.fork != null ? a.fork : b.fork;
    return new Item(
        a.state,
        a.frame,
        a.ways.add(b.ways),
        fork != null
            ? fork
            : new Fork(network.names.get(a.state), Math.max(0, a.frame.origin), place));
  }

  private void predict() {
    Map<Integer, Frame> begun = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      for (Network.Call call : network.calls[item.state]) {
        Frame frame = begun.get(call.rule());
        if (frame == null) {
          frame = new Frame(call.rule(), place);
          begun.put(call.rule(), frame);
          frames.add(frame);
          items.add(new Item(call.rule(), frame, BigInteger.ONE, null));
        }
        frame.waiting.add(new Item(call.after(), item.frame, item.ways, item.fork));
      }
    }
  }
}
