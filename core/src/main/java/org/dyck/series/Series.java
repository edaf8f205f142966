package org.dyck.series;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import org.dyck.arithmetic.Job;
import org.dyck.text.Quote;
import org.dyck.text.Require;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * All the non-empty words of a family, by size and then alphabetically, numbered from 1.
 *
 * <p>{@link DyckSeries} and {@link Families} give instances and state their costs. A method that
 * takes a word throws {@link MalformedWordException} if the family does not have it.
 *
 * @param <W> the type of a word
 */
public abstract class Series<W> {
  final DoubleConsumer progress;

  /** Words tend to come in runs of one size, and a range remembers its count. */
  private volatile @Nullable Range<W> lastRange;

  Series(DoubleConsumer progress) {
    this.progress = progress;
  }

  /**
   * Reads a word written with the family's letters and nothing else, in linear time.
   *
   * @throws MalformedWordException with the rule that the text breaks, and where
   */
  public abstract W parse(CharSequence text);

  /** Returns the letters, least first. */
  public abstract String alphabet();

  /** Returns the largest size that this series handles. */
  public abstract int maxSize();

  /**
   * Returns this series with a listener, which long computations call with the fraction done, from
   * 0 to 1. Calls may come from any thread, but one at a time for each computation.
   */
  public abstract Series<W> withProgress(DoubleConsumer listener);

  /**
   * Returns the words of one size, in constant time.
   *
   * @throws IllegalArgumentException unless the size is from 0 to {@link #maxSize}
   */
  public final Range<W> range(int size) {
    Range<W> range = lastRange;
    if (range == null || range.size() != size) {
      range = newRange(Require.within("size", size, 0, maxSize()));
      lastRange = range;
    }
    return range;
  }

  /** Returns the range that holds a word. */
  public final Range<W> rangeOf(W word) {
    return range(sizeOf(word));
  }

  /**
   * Returns a word's place in the series, from 1.
   *
   * @throws IllegalArgumentException if the word is empty
   */
  public final BigInteger index(W word) {
    Range<W> range = rangeInSeries(word);
    BigInteger before = range.wordsBefore(phase(0, 0.3));
    return range.rank(word, phase(0.3, 1)).add(before).add(BigInteger.ONE);
  }

  /**
   * Returns the word at a place in the series, from 1.
   *
   * @throws IllegalArgumentException if the index is below 1, or its word is past {@link #maxSize}
   */
  public final W word(BigInteger index) {
    if (index.signum() <= 0) {
      throw new IllegalArgumentException(
          "index "
              + Quote.number(index)
              + " is out of range; indices start at 1, and unrank counts from 0");
    }
    Range<W> range = rangeAt(index, phase(0, 0.2));
    if (range == null) {
      throw pastLimit("index " + Quote.number(index));
    }
    lastRange = range;
    BigInteger rank = index.subtract(range.wordsBefore(Job.UNWATCHED)).subtract(BigInteger.ONE);
    return range.unrank(rank, phase(0.2, 1));
  }

  /**
   * Returns the following word, which may be of the next size, in linear time.
   *
   * @throws IllegalArgumentException if the word is empty, or the last of size {@link #maxSize}
   */
  public final W next(W word) {
    Range<W> range = rangeInSeries(word);
    W next = range.neighbour(word, true);
    for (int size = range.size() + 1; next == null; size++) {
      if (size > maxSize()) {
        throw pastLimit("the next word");
      }
      next = range(size).extreme("", true);
    }
    return next;
  }

  /**
   * Returns the preceding word, which may be of the size before, in linear time.
   *
   * @throws IllegalArgumentException if the word is empty, or the first of the series
   */
  public final W prev(W word) {
    Range<W> range = rangeInSeries(word);
    W prev = range.neighbour(word, false);
    for (int size = range.size() - 1; prev == null; size--) {
      if (size == 0) {
        throw new IllegalArgumentException(
            Quote.excerpt(word.toString(), 0)
                + " is the first word of the series; none comes before it");
      }
      prev = range(size).extreme("", false);
    }
    return prev;
  }

  abstract Range<W> newRange(int size);

  /** Checks that the word belongs to the family, and returns its size. */
  abstract int sizeOf(W word);

  /** Returns the range that holds a positive index, or null if it is past the limit. */
  abstract @Nullable Range<W> rangeAt(BigInteger index, DoubleConsumer progress);

  private Range<W> rangeInSeries(W word) {
    Range<W> range = rangeOf(word);
    if (range.size() == 0) {
      throw new IllegalArgumentException(
          "the empty word is not in the series; it has rank 0 but no index");
    }
    return range;
  }

  private IllegalArgumentException pastLimit(String what) {
    return new IllegalArgumentException(
        what + " is past the limit; the largest size allowed is " + Quote.count(maxSize()));
  }

  private DoubleConsumer phase(double from, double to) {
    return progress == Job.UNWATCHED
        ? progress
        : fraction -> progress.accept(fraction == 1 ? to : from + fraction * (to - from));
  }
}
