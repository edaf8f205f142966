package org.dyck.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.dyck.structure.Bijection.Diagonal;
import org.dyck.structure.Bijection.Triangulation;
import org.dyck.word.DyckWord;

/**
 * Triangulations of a polygon. Their triangles are the inner nodes of the reversed word's binary
 * tree, and their sides, but for the root's, are its leaves.
 */
final class Triangulations {
  private static final String KIND = "a triangulation";

  private Triangulations() {}

  static Triangulation of(DyckWord word) {
    List<Diagonal> diagonals = new ArrayList<>();
    Deque<Integer> starts = new ArrayDeque<>();
    int[] corner = {0};
    Trees.walkBinary(
        WordMap.REVERSE.apply(word),
        () -> starts.push(corner[0]),
        () -> corner[0]++,
        () -> {},
        () -> {
          int start = starts.pop();
          if (!starts.isEmpty()) {
            diagonals.add(new Diagonal(start, corner[0]));
          }
        });
    diagonals.sort(Comparator.comparingInt(Diagonal::from).thenComparingInt(Diagonal::to));
    return new Triangulation(word.size(), diagonals);
  }

  static DyckWord toWord(Triangulation triangulation) {
    int n = Sequences.size(triangulation.size());
    List<Diagonal> diagonals = new ArrayList<>();
    for (Diagonal given : triangulation.diagonals()) {
      Diagonal diagonal =
          new Diagonal(Math.min(given.from(), given.to()), Math.max(given.from(), given.to()));
      int span = diagonal.to() - diagonal.from();
      if (diagonal.from() < 0 || diagonal.to() > n + 1 || span < 2 || span > n) {
        throw Sequences.refusal(
            KIND, show(given) + " is no diagonal of the polygon with the corners 0 to " + (n + 1));
      }
      diagonals.add(diagonal);
    }
    if (diagonals.size() != Math.max(0, n - 1)) {
      throw Sequences.refusal(
          KIND, n + " triangles need " + (n - 1) + " diagonals, not " + diagonals.size());
    }
    diagonals.sort(
        Comparator.comparingInt(Diagonal::from).thenComparingInt(diagonal -> -diagonal.to()));
    requireNested(diagonals);
    // In this order the diagonals are the inner nodes in preorder, after the root. Each opens a
    // pair, when as many leaves have closed one as its first corner says.
    BitSet openings = new BitSet();
    openings.set(0, n > 0);
    for (int i = 0; i < diagonals.size(); i++) {
      openings.set(1 + i + diagonals.get(i).from());
    }
    return WordMap.REVERSE.apply(DyckWord.of(openings));
  }

  private static void requireNested(List<Diagonal> sorted) {
    Deque<Diagonal> around = new ArrayDeque<>();
    for (Diagonal diagonal : sorted) {
      while (!around.isEmpty() && around.element().to() <= diagonal.from()) {
        around.pop();
      }
      Diagonal outer = around.peek();
      if (outer != null && (outer.equals(diagonal) || outer.to() < diagonal.to())) {
        throw Sequences.refusal(
            KIND,
            show(outer)
                + (outer.equals(diagonal) ? " appears twice" : " crosses " + show(diagonal)));
      }
      around.push(diagonal);
    }
  }

  private static String show(Diagonal diagonal) {
    return "[" + diagonal.from() + "," + diagonal.to() + "]";
  }
}
