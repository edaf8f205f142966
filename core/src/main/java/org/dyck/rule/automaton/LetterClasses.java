package org.dyck.rule.automaton;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.dyck.rule.syntax.Ints;
import org.dyck.rule.syntax.LetterSet;

/** Cuts an alphabet into the fewest classes such that each of some sets is a union of classes. */
public final class LetterClasses {
  private static final long MAX_WORK = 200_000_000;

  /** Piece i has the letters from border i up to the next border. */
  final int[] borders;

  /** The class of each piece, or -1 for one outside the alphabet. */
  final int[] ofPiece;

  /** The least letter of each class, rising. */
  public final int[] least;

  public LetterClasses(LetterSet alphabet, Set<LetterSet> sets) {
    BitSet cuts = new BitSet();
    for (int border : alphabet.borders) {
      cuts.set(border);
    }
    for (LetterSet set : sets) {
      for (int border : set.and(alphabet).borders) {
        cuts.set(border);
      }
    }
    borders = LetterSet.of(cuts).toArray();
    if ((long) borders.length * sets.size() > MAX_WORK / 10) {
      throw Automaton.tooLarge();
    }
    ofPiece = new int[Math.max(0, borders.length - 1)];
    Map<BitSet, Integer> classes = new HashMap<>();
    Ints firsts = new Ints();
    for (int piece = 0; piece < ofPiece.length; piece++) {
      int letter = borders[piece];
      BitSet members = new BitSet();
      int i = 0;
      for (LetterSet set : sets) {
        members.set(i++, set.contains(letter));
      }
      ofPiece[piece] =
          alphabet.contains(letter)
              ? classes.computeIfAbsent(members, unseen -> firsts.add(letter).size() - 1)
              : -1;
    }
    least = firsts.toArray();
  }

  /** Returns the classes that make up a set. */
  BitSet within(LetterSet set) {
    BitSet classes = new BitSet();
    for (int c = 0; c < least.length; c++) {
      classes.set(c, set.contains(least[c]));
    }
    return classes;
  }
}
