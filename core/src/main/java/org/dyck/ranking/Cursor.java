package org.dyck.ranking;

import java.util.BitSet;
import org.dyck.arithmetic.Binomials;

/** A place in a word that is being read or written, from left to right. */
final class Cursor {
  /** Covers the rounding of one step in doubles: a few operations on numbers up to 1. */
  private static final double ROUNDING = 0x1p-50;

  final BitSet openings;
  private final int length;

  /** The r of the package's formulas. */
  int left;

  /** The k of the package's formulas. */
  int opensLeft;

  /** Stands before the first letter. */
  Cursor(BitSet openings, int size) {
    this(openings, 2 * size, 2 * size, size);
  }

  private Cursor(BitSet openings, int length, int left, int opensLeft) {
    this.openings = openings;
    this.length = length;
    this.left = left;
    this.opensLeft = opensLeft;
  }

  int offset() {
    return length - left;
  }

  int height() {
    return left - 2 * opensLeft;
  }

  /** An upper bound for the bits of the number of words that go on from here. */
  int countBits() {
    return Binomials.bitsOfChoose(left, opensLeft);
  }

  /** The numerator of the share of words that open next. */
  long openingShare() {
    return opensLeft * (height() + 2L);
  }

  /** The denominator of that share. */
  long wholeShare() {
    return left * (height() + 1L);
  }

  /** Returns a new cursor, the given number of written letters further on. */
  Cursor after(int letters) {
    int opens = letters == 0 ? 0 : openings.get(offset(), offset() + letters).cardinality();
    return new Cursor(openings, length, left - letters, opensLeft - opens);
  }

  void write(boolean open) {
    if (open) {
      openings.set(offset());
      opensLeft--;
    }
    left--;
  }

  /**
   * Writes the letters that are certain for a word that lies at {@code fraction}, give or take
   * {@code error}, of the way through those that go on from here.
   */
  void writeCertain(double fraction, double error) {
    // The interval of the words that begin as written so far is `width` long, and the fraction is
    // kept relative to its start. Nothing is rescaled, so errors only add up.
    double width = 1;
    while (opensLeft > 0) {
      boolean open = true;
      if (height() > 0) {
        double whole = (double) wholeShare();
        double opening = width * ((double) openingShare() / whole);
        error += width * ROUNDING;
        if (Math.abs(fraction - opening) <= error) {
          return;
        }
        open = fraction < opening;
        fraction -= open ? 0 : opening;
        width = open ? opening : width - opening;
      }
      write(open);
    }
  }
}
