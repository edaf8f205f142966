package org.dyck.series.rule.grammar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.series.rule.automaton.Edges;

/**
 * Remembers how many parses words have. Words whose letters the grammar cannot tell apart are
 * parsed once.
 */
final class ParseMemo {
  private final Network network;

  /** The letters at which some edge begins, or has just ended. */
  private final BitSet borders = new BitSet();

  private final Map<Integer, Integer> kindByBorder = new HashMap<>();
  private final Map<List<Integer>, Integer> kindByTargets = new HashMap<>();
  private final Map<List<Integer>, BigInteger> parses = new HashMap<>();

  ParseMemo(Network network) {
    this.network = network;
    for (Edges edges : network.letters) {
      for (int edge = 0; edge < edges.size(); edge++) {
        borders.set(edges.first(edge));
        borders.set(edges.last(edge) + 1);
      }
    }
  }

  BigInteger of(int[] word) {
    List<Integer> kinds = new ArrayList<>();
    for (int letter : word) {
      kinds.add(kindByBorder.computeIfAbsent(borders.previousSetBit(letter), this::kind));
    }
    return parses.computeIfAbsent(kinds, unseen -> Chart.parses(network, word));
  }

  private int kind(int letter) {
    return kindByTargets.computeIfAbsent(
        Arrays.stream(network.letters).map(edges -> edges.after(letter)).toList(),
        unseen -> letter);
  }
}
