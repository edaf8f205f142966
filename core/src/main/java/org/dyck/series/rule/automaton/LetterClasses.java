package org.dyck.series.rule.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;

/**
 * Cuts an alphabet into the fewest classes such that each of some sets is a union of classes. They
 * are numbered in the order of their least letters.
 */
public final class LetterClasses {
  private static final long MAX_WORK = 100_000_000;

  /** Piece i has the letters from border i up to the next border. */
  private final int[] borders;

  /** The class of each piece, or -1 for one outside the alphabet. */
  private final int[] ofPiece;

  private final List<Ints> pieces = new ArrayList<>();

  public LetterClasses(LetterSet alphabet, Set<LetterSet> sets) {
    BitSet cuts = new BitSet();
    cut(cuts, alphabet);
    for (LetterSet set : sets) {
      cut(cuts, set);
    }
    borders = LetterSet.of(cuts).toArray();
    ofPiece = new int[Math.max(0, borders.length - 1)];
    // Each set moves its pieces of a class into a new class.
    int named = 1;
    long work = 0;
    for (LetterSet set : sets) {
      Map<Integer, Integer> renamed = new HashMap<>();
      for (int piece : piecesOf(set)) {
        renamed.putIfAbsent(ofPiece[piece], named + renamed.size());
        ofPiece[piece] = requireNonNull(renamed.get(ofPiece[piece]));
        if (++work > MAX_WORK) {
          throw new LimitException(
              "sorting the rule's letters into classes is past the limit of "
                  + Quote.count(MAX_WORK)
                  + " steps");
        }
      }
      named += renamed.size();
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int piece = 0; piece < ofPiece.length; piece++) {
      if (!alphabet.contains(borders[piece])) {
        ofPiece[piece] = -1;
        continue;
      } else if (numbers.putIfAbsent(ofPiece[piece], pieces.size()) == null) {
        pieces.add(new Ints());
      }
      ofPiece[piece] = requireNonNull(numbers.get(ofPiece[piece]));
      pieces.get(ofPiece[piece]).add(piece);
    }
  }

  private static void cut(BitSet cuts, LetterSet set) {
    for (int range = 0; range < set.ranges(); range++) {
      cuts.set(set.first(range));
      cuts.set(set.last(range) + 1);
    }
  }

  private int[] piecesOf(LetterSet set) {
    Ints found = new Ints();
    for (int range = 0; range < set.ranges(); range++) {
      int first = Arrays.binarySearch(borders, set.first(range));
      for (int piece = first; borders[piece] <= set.last(range); piece++) {
        found.add(piece);
      }
    }
    return found.toArray();
  }

  public int size() {
    return pieces.size();
  }

  /** Returns the classes that make up one of the sets, rising. */
  public int[] within(LetterSet set) {
    Ints classes = new Ints();
    for (int piece : piecesOf(set)) {
      if (ofPiece[piece] >= 0 && pieces.get(ofPiece[piece]).get(0) == piece) {
        classes.add(ofPiece[piece]);
      }
    }
    return classes.toArray();
  }

  /** Turns edges that read classes into edges that read their letters. */
  Edges spell(Edges byClass) {
    Ints read = new Ints();
    for (int e = 0; e < byClass.size(); e++) {
      for (int c = byClass.first(e); c <= byClass.last(e); c++) {
        for (int i = 0; i < pieces.get(c).size(); i++) {
          read.add(pieces.get(c).get(i));
        }
      }
    }
    int[] sorted = read.toArray();
    Arrays.sort(sorted);
    Edges.Builder edges = new Edges.Builder();
    for (int piece : sorted) {
      edges.join(borders[piece], borders[piece + 1] - 1, byClass.after(ofPiece[piece]));
    }
    return edges.build();
  }
}
