package org.dyck.series.rule.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;
import org.jspecify.annotations.Nullable;

/**
 * The edges of one state. Each reads a range of letters and leads to a target. They are in the
 * order of their letters, and do not overlap. Immutable.
 */
public final class Edges {
  public static final Edges NONE = new Edges(new int[0]);

  private final int[] triples;

  private Edges(int[] triples) {
    this.triples = triples;
  }

  /** Collects edges in the order of their letters. */
  public static final class Builder {
    private final Ints triples = new Ints();

    public Builder add(int first, int last, int target) {
      triples.add(first).add(last).add(target);
      return this;
    }

    /** Adds an edge, or widens the last one if that comes to the same. */
    public Builder join(int first, int last, int target) {
      int size = triples.size();
      if (size == 0 || triples.get(size - 1) != target || triples.get(size - 2) != first - 1) {
        return add(first, last, target);
      }
      triples.removeLast();
      triples.removeLast();
      triples.add(last).add(target);
      return this;
    }

    public Edges build() {
      return triples.size() == 0 ? NONE : new Edges(triples.toArray());
    }
  }

  public int size() {
    return triples.length / 3;
  }

  public int first(int edge) {
    return triples[3 * edge];
  }

  public int last(int edge) {
    return triples[3 * edge + 1];
  }

  /** Returns the number of letters that an edge reads. */
  public int letters(int edge) {
    return last(edge) - first(edge) + 1;
  }

  public int target(int edge) {
    return triples[3 * edge + 2];
  }

  /** Returns the target of a letter, or -1. */
  public int after(int letter) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (letter < first(middle)) {
        high = middle;
      } else if (letter > last(middle)) {
        low = middle + 1;
      } else {
        return target(middle);
      }
    }
    return -1;
  }

  /** Returns the letters that any of some states can read. */
  public static LetterSet lettersOf(Edges... states) {
    BitSet letters = new BitSet();
    Set<Long> wide = new HashSet<>();
    for (Edges edges : states) {
      for (int e = 0; e < edges.size(); e++) {
        if (edges.letters(e) < Long.SIZE || wide.add((long) edges.first(e) << 32 | edges.last(e))) {
          letters.set(edges.first(e), edges.last(e) + 1);
        }
      }
    }
    return LetterSet.of(letters);
  }

  /** Lists the edges, as in {@code 'a' to 'c' -> 2; 'x' -> 0}. */
  @Override
  public String toString() {
    List<String> edges = new ArrayList<>();
    for (int e = 0; e < size(); e++) {
      edges.add(LetterSet.range(first(e), last(e)) + " -> " + target(e));
    }
    return String.join("; ", edges);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edges edges && Arrays.equals(triples, edges.triples);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(triples);
  }
}
