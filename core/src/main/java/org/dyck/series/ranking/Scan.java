package org.dyck.series.ranking;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Limbs;

/**
 * Algorithms 4.1 and 4.3 of the paper, in quadratic time and linear memory. No triangle is stored:
 * one label walks along with the word, several letters at a step.
 */
final class Scan {
  private static final double FRACTION_ERROR = 0x1p-49;

  private final RatioCursor at;
  private final byte[] word;

  /** The words that go on from the cursor. */
  private final Limbs count;

  private final Limbs rank;

  private Scan(RatioCursor start, byte[] word, BigInteger count, BigInteger rank) {
    this.at = start.copy();
    this.word = word;
    this.count = new Limbs(count, count.bitLength());
    this.rank = new Limbs(rank, count.bitLength());
  }

  static BigInteger rank(RatioCursor start, byte[] word, BigInteger count) {
    Scan scan = new Scan(start, word, count, ZERO);
    scan.moveTo(start.left - start.unsettled(word), 1);
    return scan.rank.toBigInteger();
  }

  static byte[] unrank(RatioCursor start, BigInteger rank, BigInteger count) {
    byte[] word = new byte[start.left];
    Scan scan = new Scan(start, word, count, rank);
    RatioCursor ahead = start.copy();
    while (!ahead.isSettled()) {
      ahead.writeCertain(word, scan.rank.fractionOf(scan.count), 1, FRACTION_ERROR);
      if (ahead.left == scan.at.left) {
        ahead.write(word, scan.nextLetter());
      }
      scan.moveTo(ahead.left, -1);
    }
    ahead.finish(word);
    return word;
  }

  /** Passes letters until so many are left, adding their jumps to the rank or taking them off. */
  private void moveTo(int endLeft, int sign) {
    while (at.left > endLeft) {
      long from = at.weight();
      at.readShort(word, endLeft);
      count.apportion(at.p * at.weight(), at.q * from, sign * at.t, rank);
    }
  }

  /** Decides exactly, for a rank too near a border for doubles. */
  private int nextLetter() {
    BigInteger words = count.toBigInteger();
    BigInteger sought = rank.toBigInteger();
    int letter = at.allowedBelow(at.letters);
    while (at.skipped(words, letter).compareTo(sought) > 0) {
      letter = at.allowedBelow(letter);
    }
    return letter;
  }
}
