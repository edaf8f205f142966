package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dyck.arithmetic.Job;
import org.dyck.text.Quote;
import org.dyck.text.Require;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * The words of one size, in alphabetical order, ranked from 0. Made by {@link Series#range}, whose
 * subclass or factory states the costs.
 *
 * @param <W> the type of a word
 */
public abstract class Range<W> {
  private final Series<W> series;
  private final int size;
  private volatile @Nullable BigInteger count;
  private volatile @Nullable BigInteger wordsBefore;

  Range(Series<W> series, int size) {
    this.series = series;
    this.size = size;
  }

  /**
   * Returns the size of the words: pairs of brackets, or letters for Motzkin words and numerals.
   */
  public final int size() {
    return size;
  }

  /** Returns the number of words. It is computed once. */
  public final BigInteger count() {
    BigInteger known = count;
    if (known == null) {
      known = computeCount();
      count = known;
    }
    return known;
  }

  /**
   * Returns the number of words before this one.
   *
   * @throws IllegalArgumentException if the word is not of this family and size
   */
  public final BigInteger rank(W word) {
    int found = series.sizeOf(word);
    if (found != size) {
      throw new IllegalArgumentException(
          "the word has size " + found + ", but the range has size " + size);
    }
    return rank(word, series.progress);
  }

  /**
   * Returns the word that has {@code rank} words before it.
   *
   * @throws IllegalArgumentException unless the rank is from 0 to {@code count() - 1}
   */
  public final W unrank(BigInteger rank) {
    return unrank(Require.rank(rank, count(), size), series.progress);
  }

  /**
   * Returns a word's place in this range, from 1: its rank plus one.
   *
   * @throws IllegalArgumentException if the word is not of this family and size
   */
  public final BigInteger relativeIndex(W word) {
    return rank(word).add(BigInteger.ONE);
  }

  /**
   * Returns the word at a place in this range, from 1.
   *
   * @throws IllegalArgumentException unless the relative index is from 1 to {@code count()}
   */
  public final W word(BigInteger relativeIndex) {
    if (relativeIndex.signum() <= 0 || relativeIndex.compareTo(count()) > 0) {
      throw Require.outsideRange("relative index", relativeIndex, 1, count(), size);
    }
    return unrank(relativeIndex.subtract(BigInteger.ONE), series.progress);
  }

  /**
   * Draws a word, each with exactly the same chance. Only {@link RandomGenerator#nextLong()} is
   * called, and the same longs give the same word in every release.
   *
   * @throws IllegalArgumentException if the range is empty
   */
  public abstract W random(RandomGenerator random);

  /**
   * Returns the index of this range's first word: one more than the words of the series before it.
   * It is computed once, at less than the cost of a rank.
   *
   * @throws IllegalArgumentException for size 0, which is not in the series
   */
  public final BigInteger firstIndex() {
    Require.within("for an index, size", size, 1, series.maxSize());
    return wordsBefore(series.progress).add(BigInteger.ONE);
  }

  /** Returns the ranks of all the words. */
  public final Ranks ranks() {
    return new Ranks(BigInteger.ZERO, count());
  }

  /**
   * Returns the ranks of the words that begin with a prefix, at the cost of two calls of {@link
   * #rank}.
   *
   * @throws MalformedWordException if no word does, with the position where the prefix goes astray
   */
  public final Ranks ranks(String prefix) {
    W first = prefix.isEmpty() ? null : extreme(prefix, true);
    if (first == null) {
      return ranks();
    }
    return new Ranks(rank(first), relativeIndex(requireNonNull(extreme(prefix, false))));
  }

  /** Streams all the words; see {@link #stream(Ranks)}. */
  public final Stream<W> stream() {
    return stream(ranks());
  }

  /**
   * Streams the words with the given ranks, lazily and in order. It takes one unranking to start,
   * then linear time a word and the memory of one word. A parallel stream splits by rank.
   *
   * @throws IllegalArgumentException if the ranks go past the range
   */
  public final Stream<W> stream(Ranks ranks) {
    if (ranks.end().compareTo(count()) > 0) {
      throw Require.outsideRange("rank", ranks.end().subtract(BigInteger.ONE), 0, count(), size);
    }
    return StreamSupport.stream(new RankSpliterator<>(this, ranks.start(), ranks.end()), false);
  }

  /** Returns the number of words of the series in smaller sizes. It is computed once. */
  final BigInteger wordsBefore(DoubleConsumer progress) {
    BigInteger known = wordsBefore;
    if (known == null) {
      known = computeWordsBefore(progress);
      wordsBefore = known;
    }
    return known;
  }

  /** Takes over what the search for an index has found out. */
  final Range<W> knowing(BigInteger count, BigInteger wordsBefore) {
    this.count = count;
    this.wordsBefore = wordsBefore;
    return this;
  }

  /** Passes on the words after {@code word}, which has the given rank. */
  void forEachAfter(W word, BigInteger rank, long words, Consumer<? super W> action) {
    W current = word;
    for (long i = 0; i < words; i++) {
      Job.checkInterrupt();
      current = requireNonNull(neighbour(current, true));
      action.accept(current);
    }
  }

  final MalformedWordException noWordBegins(String prefix, int offset) {
    return new MalformedWordException(
        "no word of size "
            + size
            + " begins with "
            + Quote.excerpt(prefix.substring(0, offset + 1), offset),
        offset + 1);
  }

  abstract BigInteger computeCount();

  abstract BigInteger computeWordsBefore(DoubleConsumer progress);

  /** Ranks a word that is known to be in the range. */
  abstract BigInteger rank(W word, DoubleConsumer progress);

  /** Unranks a rank that is known to be in the range. */
  abstract W unrank(BigInteger rank, DoubleConsumer progress);

  /** Returns the word after or before, or null at the end of the range. */
  abstract @Nullable W neighbour(W word, boolean after);

  /**
   * Returns the first or last word with a prefix, or null if the range is empty. Throws {@link
   * #noWordBegins} for a prefix that no word has.
   */
  abstract @Nullable W extreme(String prefix, boolean first);
}
