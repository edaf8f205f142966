package org.dyck.cases;

import java.util.BitSet;
import java.util.List;

/**
 * How a string comes from a {@link Blueprint}.
 *
 * @param pieces a piece comes before those within it
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
record Derivation(int[] letters, List<Derivation.Piece> pieces) {
  /**
   * The letters that an element has given, and the alternative, the count or the letter that it
   * took.
   */
  record Piece(Element element, int from, int to, int option) {
    int length() {
      return to - from;
    }
  }

  String text() {
    return new String(letters, 0, letters.length);
  }

  /** Returns the string with some letters in the place of others. */
  String with(int from, int to, int... instead) {
    return new String(letters, 0, from)
        + new String(instead, 0, instead.length)
        + new String(letters, to, letters.length - to);
  }

  /** Returns the parts that it uses. */
  BitSet parts() {
    BitSet parts = new BitSet();
    for (Piece piece : pieces) {
      int part = piece.element.partOf(piece.option);
      if (part >= 0) {
        parts.set(part);
      }
    }
    return parts;
  }
}
