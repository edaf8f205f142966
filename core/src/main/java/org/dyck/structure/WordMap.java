package org.dyck.structure;

import java.util.BitSet;
import org.dyck.base.text.Quote;
import org.dyck.tree.nodes.FlatTree;
import org.dyck.tree.nodes.SiblingSort;
import org.dyck.word.DyckWord;

/** A map from words to words of the same size. Each takes linear time, unless it says otherwise. */
public enum WordMap {
  /** Reads the word backwards and swaps the brackets: the mirror image of the tree. */
  REVERSE,
  /**
   * Sage's {@code area_dinv_to_bounce_area_map}, which turns area into bounce and dinv into area.
   * It is Haglund's zeta map followed by {@link #REVERSE}.
   */
  ZETA,
  /** Undoes {@link #ZETA}. */
  ZETA_INVERSE,
  /** The row of pyramids that a ball traces, bouncing under the path from its end. */
  BOUNCE_PATH,
  /** Turns each (A)B into (B)A, all the way down: the mirror image of the binary tree. */
  DECOMPOSITION_REVERSE,
  /**
   * Sorts siblings, in O(n log n) time. Ordered trees that differ only in child order all give the
   * first of their words in open-first order.
   */
  CANONICAL,
  /** The same for the word read as a binary tree, (left)right, whose children may be swapped. */
  CANONICAL_BINARY;

  /** Returns the image of a word. */
  public DyckWord apply(DyckWord word) {
    return switch (this) {
      case REVERSE -> reverse(word);
      case ZETA -> reverse(Zeta.of(word));
      case ZETA_INVERSE -> Zeta.inverse(reverse(word));
      case BOUNCE_PATH -> bouncePath(word);
      case DECOMPOSITION_REVERSE -> FlatTree.ofBinary(word).mirrored().toBinaryWord();
      case CANONICAL -> DyckWord.of(SiblingSort.sort(FlatTree.of(word)).openings());
      case CANONICAL_BINARY -> SiblingSort.sort(FlatTree.ofBinary(word)).toBinaryWord();
    };
  }

  /** Returns the name that the command line uses, such as {@code zeta-inverse}. */
  @Override
  public String toString() {
    return Quote.name(this);
  }

  private static DyckWord reverse(DyckWord word) {
    BitSet openings = new BitSet(word.length());
    for (int i = 0; i < word.length(); i++) {
      openings.set(i, !word.isOpen(word.length() - 1 - i));
    }
    return DyckWord.of(openings);
  }

  private static DyckWord bouncePath(DyckWord word) {
    BitSet openings = new BitSet(word.length());
    int[] area = Sequences.areaSequence(word);
    for (int size = word.size(), landing; size > 0; size = landing) {
      // The ball lands on the number of closing brackets before the last opening one.
      landing = size - 1 - area[size - 1];
      openings.set(2 * landing, landing + size);
    }
    return DyckWord.of(openings);
  }
}
