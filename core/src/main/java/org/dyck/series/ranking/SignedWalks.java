package org.dyck.series.ranking;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;

/**
 * Ranks and unranks words whose number is a sum of terms with signs, where each term has short
 * ratios and the weight 1. A rank is then the same sum of the terms' ranks. All the terms allow the
 * same letters.
 */
public final class SignedWalks {
  /** The bits of a rank that are decoded before the terms are moved on exactly. */
  static final int BLOCK_BITS = 4096;

  /**
   * Each of under 2^17 terms loses under 1 at each of under 2^13 letters, and those losses add up
   * along a block.
   */
  private static final int ERROR_BITS = 17 + 2 * 13;

  private static final int MOST_LETTERS = (1 << 13) - 1;
  private static final int PARALLEL_LETTERS = 1024;

  private final RatioCursor[] terms;
  private final BigInteger[] values;

  /** Takes over the terms before the first letter, with their values there. */
  public SignedWalks(RatioCursor[] terms, BigInteger[] values) {
    this.terms = terms;
    this.values = values;
  }

  /** Returns a word's rank. */
  public BigInteger rank(byte[] word) {
    BigInteger[] ranks = new BigInteger[terms.length];

    return Job.run(
        terms.length,
        job -> {
          Parallel.each(
              terms.length,
              word.length >= PARALLEL_LETTERS,
              i -> {
                job.advance(1);
                ranks[i] = signed(i, SplitRank.rank(terms[i], word, values[i].abs()));
              });
          return sum(ranks);
        });
  }

  /**
   * Returns the word of a rank. The leading bits decide a block of letters, and then each term
   * passes that block.
   */
  public byte[] unrank(RatioCursor start, BigInteger rank) {
    byte[] word = new byte[start.left];
    return Job.run(
        (long) word.length * word.length / 2,
        job -> {
          BigInteger rest = rank;
          for (RatioCursor at = start.copy(); at.left > 0; ) {
            int left = at.left;
            decode(at, word, rest, Math.max(0, sum(values).bitLength() - BLOCK_BITS), MOST_LETTERS);
            if (at.left == left) {
              decode(at, word, rest, 0, 1);
            }
            if (at.left != 0) {
              rest = rest.subtract(pass(word, left - at.left));
            }
            job.advance((long) (left - at.left) * (left + at.left) / 2);
          }
          return word;
        });
  }

  /** Writes the letters that are certain when so many bits are dropped, which leaves few terms. */
  private void decode(RatioCursor at, byte[] word, BigInteger rank, int dropped, int most) {
    BigInteger rest = rank.shiftRight(dropped);
    int[] live =
        IntStream.range(0, terms.length)
            .filter(i -> values[i].abs().bitLength() > dropped)
            .toArray();
    RatioCursor[] cursors =
        Arrays.stream(live).mapToObj(i -> terms[i].copy()).toArray(RatioCursor[]::new);
    BigInteger[] parts =
        Arrays.stream(live).mapToObj(i -> values[i].shiftRight(dropped)).toArray(BigInteger[]::new);
    for (int end = Math.max(0, at.left - most); at.left > end; ) {
      int letter = at.allowedBelow(at.letters);
      for (int lower; (lower = at.allowedBelow(letter)) >= 0; letter = lower) {
        // All the terms have the same q, so the sum needs only one division.
        BigInteger skipped = BigInteger.ZERO;
        for (int i = 0; i < parts.length; i++) {
          cursors[i].step(letter);
          skipped = skipped.add(parts[i].multiply(BigInteger.valueOf(cursors[i].t)));
        }
        BigInteger gap = rest.subtract(skipped.divide(BigInteger.valueOf(cursors[0].q)));
        if (dropped > 0 && gap.bitLength() <= ERROR_BITS) {
          return;
        } else if (gap.signum() >= 0) {
          rest = gap;
          break;
        }
      }
      for (int i = 0; i < parts.length; i++) {
        cursors[i].step(letter);
        parts[i] =
            cursors[i].isSettled()
                ? BigInteger.ZERO
                : Binomials.scale(parts[i], cursors[i].p, cursors[i].q);
        cursors[i].append(letter);
      }
      at.write(word, letter);
    }
  }

  /** Moves the terms past some letters, and returns the words that those skip. */
  private BigInteger pass(byte[] word, int letters) {
    BigInteger[] skipped = new BigInteger[terms.length];
    Arrays.fill(skipped, BigInteger.ZERO);

    Parallel.each(
        terms.length,
        word.length >= PARALLEL_LETTERS,
        i -> {
          if (values[i].signum() != 0) {
            BigInteger[] both =
                new SplitRank(terms[i], word).run(terms[i], letters, null).apply(values[i].abs());
            skipped[i] = signed(i, both[0]);
            values[i] = signed(i, both[1]);
            terms[i].pass(word, letters);
          }
        });
    return sum(skipped);
  }

  private BigInteger signed(int term, BigInteger size) {
    return values[term].signum() < 0 ? size.negate() : size;
  }

  private static BigInteger sum(BigInteger[] numbers) {
    return Arrays.stream(numbers).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
