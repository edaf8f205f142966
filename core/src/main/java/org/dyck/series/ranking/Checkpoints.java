package org.dyck.series.ranking;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.dyck.base.arithmetic.Divisor;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Wide;
import org.dyck.base.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Every m-th column of the triangle of one length, for ranking many words. Safe to share between
 * threads.
 *
 * <p>The m letters after a column skip G·t/q words, and q does not depend on them. So G/q is kept,
 * in fixed point, for each place in the column that a word has passed through. A block then costs
 * its short run and one product, with no long division and no tree above it. Random words stay near
 * the axis, so few places are ever met.
 */
final class Checkpoints {

  /**
   * The blocks are so long that the places of random words take about this much. No more is kept.
   */
  private static final long MAX_BYTES = 48 << 20;

  private static final int LEAST_BLOCK = 64;

  /** Bits after the point, beyond those of q. A sum of products falls short by under 2^-32. */
  private static final int GUARD = 64;

  /** A block may take this many more bits of a rank than it has letters. */
  private static final int SPARE_BITS = 96;

  private static final int PARALLEL_BLOCKS = 48;

  /** A place in a column, with G/q and with the leading bits of the words that go on from it. */
  private record Place(BigInteger quotient, BigInteger leadingWords, int dropped) {}

  private final int length;
  private final int block;
  private final int blocks;

  /** The bits after the point. */
  private final int point;

  private final Map<Long, Place> places = new ConcurrentHashMap<>();
  private final AtomicLong bytesLeft = new AtomicLong(MAX_BYTES);
  private final LongPredicate mayKeep;

  /** Takes also a way to ask the cache that holds it for so many more bytes. */
  Checkpoints(int length, LongPredicate mayKeep) {
    this.mayKeep = mayKeep;
    this.length = length;
    // A column has some √length places in use, of length/16 bytes on average.
    block = Math.max(LEAST_BLOCK, (int) (Math.pow(length, 2.5) / 12 / MAX_BYTES));
    blocks = length / block - 2;
    point = block * (Integer.SIZE - Integer.numberOfLeadingZeros(length)) + GUARD;
  }

  /** Returns a word's rank, or null if it has no choice left before the last column. */
  @Nullable BigInteger rank(RatioCursor start, byte[] word, BigInteger count) {
    RatioCursor[] at = new RatioCursor[blocks + 1];
    at[0] = start;
    for (int i = 0; i < blocks; i++) {
      at[i + 1] = at[i].copy();
      at[i + 1].pass(word, block);
    }
    if (at[blocks].isSettled()) {
      return null;
    }
    Place[] passed = new Place[blocks];
    IntFunction<Run> run = i -> pass(at[i].copy(), word);
    for (int i = 0; i < blocks; i++) {
      Place known = places.get(key(at[i]));
      passed[i] =
          known != null
              ? known
              : keep(
                  at[i],
                  run.apply(i),
                  i == 0 ? count : wordsAfter(passed[i - 1], run.apply(i - 1), at[i]));
    }
    BigInteger skipped =
        Parallel.halves(
            blocks >= PARALLEL_BLOCKS,
            half -> {
              BigInteger sum = BigInteger.ZERO;
              for (int i = blocks - 1 - half; i >= 0; i -= 2) {
                sum = sum.add(times(passed[i], run.apply(i).at(1, 0)));
              }
              return sum;
            },
            BigInteger::add);
    return whole(skipped)
        .add(
            Scan.rank(
                at[blocks],
                word,
                wordsAfter(passed[blocks - 1], run.apply(blocks - 1), at[blocks])));
  }

  /**
   * Returns the word of a rank, or null if that lies too near a border, or is a very unlikely word.
   */
  byte @Nullable [] unrank(RatioCursor start, BigInteger rank, BigInteger count) {
    byte[] word = new byte[length];
    RatioCursor at = start.copy();
    BigInteger rest = rank.shiftLeft(point);
    BigInteger words = count;
    Place place = places.get(key(at));
    for (int i = 1; i <= blocks; i++) {
      RatioCursor from = at.copy();
      int dropped = place != null ? place.dropped : dropped(words);
      BigInteger leading = place != null ? place.leadingWords : words.shiftRight(dropped);
      // The aim is the middle of the word's share, or of what the bits that are dropped leave open.
      Fraction x =
          new Fraction(
              rest.shiftRight(point + dropped).shiftLeft(1).setBit(0),
              new BigInteger[] {leading.shiftLeft(1)},
              block + SPARE_BITS - 3);
      RatioCursor ahead = at.copy();
      x.decode(ahead, word, at.left - block);
      if (ahead.left > at.left - block || ahead.isSettled()) {
        return null;
      }
      Run run = pass(at, word);
      Place passed = place != null ? place : keep(from, run, words);
      rest = rest.subtract(times(passed, run.at(1, 0)));
      place = places.get(key(at));
      if (place == null) {
        words = wordsAfter(passed, run, at);
      }
    }
    rest = whole(rest);
    if (rest.signum() < 0 || rest.compareTo(words) >= 0) {
      throw new AssertionError("the decoded word is not at its rank");
    }
    System.arraycopy(Scan.unrank(at, rest, words), 0, word, length - at.left, at.left);
    return word;
  }

  /** Passes a block and returns its run. */
  private Run pass(RatioCursor at, byte[] word) {
    RunBuilder run = new RunBuilder();
    at.read(word, at.left - block, run);
    return run.whole();
  }

  private int dropped(BigInteger words) {
    return Math.max(0, words.bitLength() - block - SPARE_BITS);
  }

  private Place keep(RatioCursor at, Run run, BigInteger words) {
    BigInteger quotient =
        Divisor.quotient(words.shiftLeft(point), run.q().times(at.weight()).toBigInteger());
    Place place = new Place(quotient, words.shiftRight(dropped(words)), dropped(words));
    long bytes = ((long) quotient.bitLength() + block) / Byte.SIZE + 240;
    if (bytesLeft.addAndGet(-bytes) > 0 && mayKeep.test(bytes)) {
      places.put(key(at), place);
    }
    return place;
  }

  private long key(RatioCursor at) {
    return at.key() * (length + 1) + at.left;
  }

  private BigInteger wordsAfter(Place place, Run run, RatioCursor end) {
    return whole(times(place, run.at(0, 0).times(end.weight())));
  }

  private static BigInteger times(Place place, Wide factor) {
    return Products.multiply(place.quotient, factor.toBigInteger());
  }

  /**
   * Rounds a number of words. That it is all but whole checks the computation: after any slip, the
   * bits behind the point are noise.
   */
  private BigInteger whole(BigInteger scaled) {
    BigInteger nearly = scaled.shiftRight(point - GUARD / 2).add(BigInteger.ONE);
    if (nearly.intValue() >>> 1 != 0) {
      throw new AssertionError("a number of words is not whole");
    }
    return nearly.shiftRight(GUARD / 2);
  }
}
