package org.dyck.series.ranking;

import java.math.BigInteger;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.dyck.base.work.Progress;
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
  /** Up to so many bits are used up a double at a time, with no tree. */
  static final int BLOCK_BITS = 1_500;

  /** The same where the state is one number, which is worked on in place. */
  static final int IN_PLACE_BITS = 4_000;

  /** From so many bits on, two threads share a block. */
  static final int PARALLEL_BITS = 1_200;

  /** The percentage of a block that the other thread takes. It has no letters to decode. */
  private static final int SHARE = 55;

  /** The whole fraction goes in so many parts, since applying a run costs less than joining it. */
  private static final int TOP_PARTS = 8;

  /** Bits that doubles can decode, with room for their rounding. */
  static final int LEAF_BITS = 46;

  /** Fewer bits than this are left to the caller, which has more. */
  static final int USEFUL_BITS = 12;

  /**
   * Applying a run wastes up to three bits. Each of under a hundred parts needs up to three runs.
   */
  private static final int SPARE_BITS = Run.GUARD_BITS - 80;

  private final Cursor at;
  private final byte[] word;
  private final Job job;
  private final int blockBits;
  private final SplitRank runs;

  private SplitUnrank(Cursor start, Job job) {
    this.at = start.copy();
    this.word = new byte[start.left];
    this.job = job;
    this.blockBits = start instanceof RatioCursor ? IN_PLACE_BITS : BLOCK_BITS;
    this.runs = new SplitRank(start, word);
  }

  static byte[] unrank(Cursor start, BigInteger rank, BigInteger count) {
    // Aim at the middle of the word's share, so that no border is ever hit exactly.
    BigInteger[] state = Progress.part(0, 0, () -> start.state(count));
    Fraction x = new Fraction(rank.shiftLeft(1).setBit(0), state, start.precision() + SPARE_BITS);
    return Job.run(start.left, job -> new SplitUnrank(start, job).decodeAll(x));
  }

  private byte[] decodeAll(Fraction aim) {
    Fraction x = aim;
    while (!at.isSettled()) {
      long weight = at.weight();
      Run run = decodePart(x, x.accuracy / TOP_PARTS);
      if (run == null) {
        throw new AssertionError("the rank's bits ran out with " + at.left + " letters left");
      }
      x = x.after(run, weight, at.weight());
    }
    // One word is left, and any slip on the way would have moved the aim off its middle.
    if (x.accuracy < 20 || Math.abs(x.toDouble() - 0.5) > 1e-6) {
      throw new AssertionError("the decoded word is not at its rank");
    }
    at.finish(word);
    return word;
  }

  /** Writes most of the letters that x makes certain. Returns their run, or null for none. */
  private @Nullable Run decode(Fraction x) {
    Cursor start = at.copy();
    if (x.accuracy <= blockBits) {
      return decodeBlock(x);
    }
    Run first = decodePart(x, x.accuracy / 2);
    if (first == null || at.isSettled()) {
      return first;
    }
    Fraction rest = x.after(first, start.weight(), at.weight());
    Run second = rest.accuracy < USEFUL_BITS ? null : decode(rest);
    return join(start, first, second);
  }

  /**
   * Writes a block's first letters, and leaves their run to another thread while this one writes
   * the rest and builds theirs.
   */
  private @Nullable Run decodeBlock(Fraction x) {
    Cursor start = at.copy();
    Fraction rest = x;
    if (x.accuracy >= PARALLEL_BITS && at instanceof RatioCursor ratios) {
      long letters = (long) at.left * x.accuracy / Math.max(x.accuracy, at.countBits());
      rest = x.decode(ratios, word, at.left - (int) (letters * SHARE / 100));
    }
    Cursor middle = at.copy();
    Fraction later = rest;
    @Nullable Run[] halves = new Run[2];
    Parallel.each(
        2,
        start.left > middle.left,
        half -> {
          if (half == 0) {
            writeBlock(later);
            halves[1] = between(middle, at);
          } else {
            halves[0] = between(start, middle);
          }
        });
    return join(start, halves[0], halves[1]);
  }

  private static @Nullable Run join(Cursor start, @Nullable Run first, @Nullable Run second) {
    return first == null ? second : second == null ? first : first.then(second, start.precision());
  }

  /** Writes letters only. */
  private void writeBlock(Fraction block) {
    for (Fraction x = inPlace(block);
        x.accuracy >= USEFUL_BITS && !at.isSettled();
        x = inPlace(x)) {
      Cursor start = at.copy();
      double error = Math.scalb(1.5, -Math.min(LEAF_BITS, x.accuracy));
      at.writeCertain(word, x.toDouble(), x.ratio(), error);
      if (x.accuracy <= LEAF_BITS || at.isSettled() || (at.left == start.left && !writeLetter(x))) {
        return;
      }
      x = x.after(runs.run(start, start.left - at.left, null), start.weight(), at.weight());
    }
  }

  /** A state of one number needs the general steps only near a border. */
  private Fraction inPlace(Fraction x) {
    return at instanceof RatioCursor ratios ? x.decode(ratios, word, 0) : x;
  }

  /** Decodes with the leading bits of x or, if they decide nothing, one letter with all of it. */
  private @Nullable Run decodePart(Fraction x, int bits) {
    Run run = decode(x.truncated(Math.max(blockBits, bits + 4)));
    Cursor start = at.copy();
    return run == null && writeLetter(x) ? between(start, at) : run;
  }

  /** Writes one letter, unless all the bits of x leave it open. */
  private boolean writeLetter(Fraction x) {
    int letter = at.allowedBelow(at.letters);
    for (int lower; (lower = at.allowedBelow(letter)) >= 0; letter = lower) {
      word[word.length - at.left] = (byte) letter;
      int side = x.compareTo(at.copy().read(word, 1), at.weight());
      if (side == 0) {
        return false;
      } else if (side > 0) {
        break;
      }
    }
    at.write(word, letter);
    return true;
  }

  /** Returns the run of the letters that are written between two places, or null for none. */
  private @Nullable Run between(Cursor from, Cursor to) {
    return from.left == to.left ? null : runs.run(from, from.left - to.left, job);
  }
}
