package org.dyck.ranking;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import org.dyck.arithmetic.Job;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * Unranks by arithmetic decoding, in the time of {@link SplitRank}.
 *
 * <p>The leading half of the bits of rank/count fixes the first letters. Their run is applied to
 * the whole fraction, and what is left of it fixes the rest. Where half the bits leave the next
 * letter open, the fraction is that near a border: one letter is decided with all the bits, and the
 * letters after it use those bits up, so border cases cost no more than others.
 */
final class SplitUnrank {
  /** Bits that doubles can decode, with room for their rounding. */
  private static final int LEAF_BITS = 46;

  /** Fewer bits than this are left to the caller, which has more. */
  private static final int USEFUL_BITS = 12;

  /** Applying a run wastes up to three bits, and the whole fraction meets under a hundred runs. */
  private static final int SPARE_BITS = Run.GUARD_BITS - 80;

  private final Cursor at;
  private final Job job;

  private SplitUnrank(int size, Job job) {
    this.at = new Cursor(new BitSet(2 * size), size);
    this.job = job;
  }

  static DyckWord unrank(int size, BigInteger rank, BigInteger count, DoubleConsumer progress) {
    Job job = new Job(2L * size, progress);
    return job.run(() -> new SplitUnrank(size, job).decodeAll(rank, count));
  }

  private DyckWord decodeAll(BigInteger rank, BigInteger count) {
    // Aim at the middle of the word's share, so that no border is ever hit exactly.
    Fraction x =
        new Fraction(
            rank.shiftLeft(1).setBit(0), count.shiftLeft(1), count.bitLength() + SPARE_BITS);
    while (at.opensLeft > 0) {
      int height = at.height();
      Run run = decodeHalf(x);
      if (run == null) {
        throw new AssertionError("the rank's bits ran out at letter " + at.offset());
      }
      x = x.after(run, height, at.height());
    }
    // One word is left, and any slip on the way would have moved the aim off its middle.
    if (x.accuracy() < 20 || Math.abs(x.toDouble() - 0.5) > 1e-6) {
      throw new AssertionError("the decoded word is not at its rank");
    }
    return DyckWord.of(at.openings);
  }

  /** Writes most of the letters that x makes certain. Returns their run, or null for none. */
  private @Nullable Run decode(Fraction x) {
    Cursor start = at.after(0);
    if (x.accuracy() <= LEAF_BITS) {
      at.writeCertain(x.toDouble(), Math.scalb(1.5, -x.accuracy()));
      return writtenSince(start);
    }
    Run first = decodeHalf(x);
    if (first == null || at.opensLeft == 0) {
      return first;
    }
    Fraction rest = x.after(first, start.height(), at.height());
    Run second = rest.accuracy() < USEFUL_BITS ? null : decode(rest);
    return second == null ? first : first.then(second, start.countBits());
  }

  /** Decodes with the leading half of x or, if that decides nothing, one letter with all of it. */
  private @Nullable Run decodeHalf(Fraction x) {
    Run run = decode(x.truncated(Math.max(LEAF_BITS, x.accuracy() / 2 + 4)));
    if (run != null) {
      return run;
    }
    Cursor start = at.after(0);
    int side = x.compareTo(at.openingShare(), at.wholeShare());
    if (side != 0) {
      at.write(side < 0);
    }
    return writtenSince(start);
  }

  private @Nullable Run writtenSince(Cursor start) {
    return start.left == at.left ? null : SplitRank.run(start, start.left - at.left, job);
  }
}
