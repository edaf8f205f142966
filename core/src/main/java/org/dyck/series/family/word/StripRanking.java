package org.dyck.series.family.word;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Divisor;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.dyck.series.family.Letterwise;

/**
 * Ranks or unranks one word under a ceiling H by binary splitting, in O(M(nH) log n) time for
 * multiplication in M.
 *
 * <p>Each letter skips the words that have a lesser letter there. For a part of the word, a {@link
 * Strip} counts those by their height at the end of the part. Two parts join by taking the first
 * one's strip through the steps of the second, and the whole word's strip has the rank on its axis.
 *
 * <p>With b kinds of bracket, each opening bracket still to come multiplies a count by b. The
 * strips hold b times the true numbers, so that all of them are whole.
 */
final class StripRanking {
  /** Bits that are kept beyond those that a part of the word can use up. */
  private static final int GUARD_BITS = 64;

  private final int depth;
  private final int kinds;
  private final BigInteger base;
  private final int[] word;
  private final Leaps leaps;
  private final Job job;

  private StripRanking(int depth, int kinds, int[] word, Job job) {
    this.depth = depth;
    this.kinds = kinds;
    this.base = BigInteger.valueOf(kinds);
    this.word = word;
    this.leaps = new Leaps(depth, word.length - 1);
    this.job = job;
  }

  static BigInteger rank(int depth, int kinds, int[] word) {
    return Job.run(word.length, job -> new StripRanking(depth, kinds, word, job).rank());
  }

  static int[] unrank(int depth, int kinds, int size, BigInteger rank) {
    return Job.run(
        2L * size, job -> new StripRanking(depth, kinds, new int[2 * size], job).unrank(rank));
  }

  private BigInteger rank() {
    return skipped(start(), 0, word.length, true).at(0).divide(base);
  }

  /** Aims at the middle of the word's share, and checks the word by its rank. */
  private int[] unrank(BigInteger rank) {
    int point = precision(word.length);
    BigInteger aim =
        Divisor.quotient(
            rank.shiftLeft(1).setBit(0).shiftLeft(point - 1),
            Products.power(base, word.length / 2 - 1));
    Strip skipped = decode(start(), 0, word.length, aim, Strip.origin(depth).shiftRight(-point));
    if (!skipped.at(0).equals(rank.multiply(base))) {
      throw new AssertionError("the decoded word is not at its rank");
    }
    return word;
  }

  /** Returns the words that a part skips. The cursor is before the part, and stays there. */
  private Strip skipped(BracketCursor at, int from, int to, boolean report) {
    if (to - from <= Leaps.SHORTEST) {
      job.advance(report ? to - from : 0);
      return scan(at.copy(), from, to);
    }
    int middle = middle(from, to);
    BracketCursor there = after(at, from, middle);
    // The caller takes the longer piece. It cannot help a thread that it waits for, but an idle
    // thread can help it.
    return Parallel.halves(
        true,
        half -> half == 0 ? skipped(there, middle, to, report) : skipped(at, from, middle, report),
        (second, first) -> join(first, second, middle, to));
  }

  private Strip scan(BracketCursor at, int from, int to) {
    Strip skipped = new Strip(depth, at.height());
    for (int i = from; i < to; i++) {
      int letter = word[i];
      skipped =
          skipped
              .step()
              .plus(at.height() + 1, BigInteger.valueOf(BracketCursor.opensBefore(letter)))
              .plus(at.height() - 1, at.closesBefore(letter) ? base : ZERO)
              .times(letter % 2 == 0 ? base : ONE);
      at.append(letter);
    }
    return skipped;
  }

  private Strip join(Strip first, Strip second, int middle, int to) {
    return leaps.take(first, to - middle).times(colourings(middle, to)).plus(second);
  }

  /**
   * Writes a part, and returns the words that it skips. Only the leading bits of the numbers are
   * used, so near a border the part may be the neighbour of the right one. The caller has more
   * bits, and mends that.
   *
   * @param aim the rank among the words from here on, over b^(k − 1) for k opening brackets left
   * @param endings the paths from the end of the part to that of the word, in the aim's units
   */
  private Strip decode(BracketCursor at, int from, int to, BigInteger aim, Strip endings) {
    int dropped = Math.max(0, endings.bitLength() - precision(to - from));
    BigInteger x = aim.shiftRight(dropped);
    Strip end = endings.shiftRight(dropped);
    if (to - from <= Leaps.SHORTEST) {
      write(at.copy(), from, to, x, end);
      return skipped(at, from, to, true);
    }
    int middle = middle(from, to);
    Strip between = leaps.take(end, to - middle);
    for (Strip first = decode(at, from, middle, x, between); ; ) {
      BracketCursor there = after(at, from, middle);
      BigInteger rest = Products.multiply(x, colourings(from, middle)).subtract(first.dot(between));
      boolean beyond = rest.compareTo(between.at(there.height()).multiply(base)) >= 0;
      if ((rest.signum() >= 0 && !beyond)
          || !Letterwise.advance(at::copy, 2 * kinds, word, from, middle, beyond)) {
        return join(first, decode(there, middle, to, rest, end), middle, to);
      }
      first = skipped(at, from, middle, false);
    }
  }

  /** Decodes a short part, letter by letter. */
  private void write(BracketCursor at, int from, int to, BigInteger aim, Strip endings) {
    Strip[] columns = new Strip[to - from];
    for (int i = columns.length - 1; i >= 0; i--) {
      columns[i] = i == columns.length - 1 ? endings : columns[i + 1].step();
    }
    BigInteger rest = aim;
    for (int i = from; i < to; i++) {
      int letter = at.firstAllowed(2 * kinds - 1, -1, 2 * kinds);
      BigInteger skipped = before(at, letter, columns[i - from]);
      while (skipped.signum() > 0 && skipped.compareTo(rest) > 0) {
        letter = at.firstAllowed(letter - 1, -1, 2 * kinds);
        skipped = before(at, letter, columns[i - from]);
      }
      rest = rest.subtract(skipped).multiply(letter % 2 == 0 ? base : ONE);
      word[i] = letter;
      at.append(letter);
    }
  }

  /** Returns the words that one letter skips, given the paths after it. */
  private BigInteger before(BracketCursor at, int letter, Strip paths) {
    BigInteger opening =
        paths.at(at.height() + 1).multiply(BigInteger.valueOf(BracketCursor.opensBefore(letter)));
    return at.closesBefore(letter)
        ? opening.add(paths.at(at.height() - 1).multiply(base))
        : opening;
  }

  /**
   * Returns the bits that decide a part. A letter uses up one, and an opening one log₂ b more. The
   * numbers of a column that are not 0 are within a factor of 2^H of each other.
   */
  private int precision(int letters) {
    int opens = (letters + depth) / 2;
    return letters + (int) (opens * Math.log(kinds) / Math.log(2)) + depth + GUARD_BITS;
  }

  /** Cuts a part so that its second piece is one leap. */
  private static int middle(int from, int to) {
    return to - Integer.highestOneBit(to - from - 1);
  }

  /** Returns b to the power of a part's opening brackets. */
  private BigInteger colourings(int from, int to) {
    int opens = 0;
    for (int i = from; i < to; i++) {
      opens += 1 - word[i] % 2;
    }
    return Products.power(base, opens);
  }

  private BracketCursor start() {
    return new BracketCursor(kinds, depth, word.length / 2);
  }

  private BracketCursor after(BracketCursor at, int from, int to) {
    BracketCursor after = at.copy();
    for (int i = from; i < to; i++) {
      after.append(word[i]);
    }
    return after;
  }
}
