package org.dyck.ranking;

import java.math.BigInteger;
import java.util.BitSet;
import org.dyck.arithmetic.Binomials;
import org.dyck.arithmetic.Limbs;
import org.dyck.word.DyckWord;

/**
 * Algorithms 4.1 and 4.3 of the paper, in quadratic time and linear memory. No triangle is stored:
 * one label walks along with the word, several letters at a step.
 */
final class Scan {
  private static final double FRACTION_ERROR = 0x1p-49;

  private final ShortRun run = new ShortRun();

  /** The words that go on from the cursor. */
  private final Limbs count;

  private final Limbs rank;
  private final Cursor at;

  private Scan(Cursor at, BigInteger count, BigInteger rank) {
    this.at = at;
    this.count = new Limbs(count, count.bitLength());
    this.rank = new Limbs(rank, count.bitLength());
  }

  static BigInteger rank(DyckWord word, BigInteger count) {
    Scan scan = new Scan(new Cursor(word.toBitSet(), word.size()), count, BigInteger.ZERO);
    scan.moveTo(scan.at.openings.length(), 1);
    return scan.rank.toBigInteger();
  }

  static DyckWord unrank(int size, BigInteger rank, BigInteger count) {
    Cursor ahead = new Cursor(new BitSet(2 * size), size);
    Scan scan = new Scan(ahead.after(0), count, rank);
    while (ahead.opensLeft > 0) {
      ahead.writeCertain(scan.rank.fractionOf(scan.count), FRACTION_ERROR);
      if (ahead.left == scan.at.left) {
        ahead.write(scan.opensNext());
      }
      scan.moveTo(ahead.offset(), -1);
    }
    return DyckWord.of(ahead.openings);
  }

  /** Passes the letters before {@code end}, adding their jumps to the rank or taking them off. */
  private void moveTo(int end, int sign) {
    while (at.offset() < end) {
      long from = at.height() + 1L;
      run.read(at, end);
      count.apportion(run.p * (at.height() + 1), run.q * from, sign * run.t, rank);
    }
  }

  /** Decides exactly, for a rank too near the border for doubles. */
  private boolean opensNext() {
    BigInteger opening = Binomials.opening(count.toBigInteger(), at.left, at.height());
    return rank.toBigInteger().compareTo(opening) < 0;
  }
}
