package org.dyck.series;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.base.work.Progress;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.SplitMix;
import org.dyck.series.family.Uniform;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * The words of one size, in the order of their series, ranked from 0. Made by {@link Series#range},
 * whose subclass or factory states the costs.
 *
 * @param <W> the type of a word
 */
public class Range<W> {
  /** The part of a computation's progress that is given to its count. */
  private static final double COUNTING = 0.15;

  private static final int MOST_EXPLAINED = 2_000;

  final Series<W> series;
  private final Numbering<W> numbering;
  private final int size;
  private volatile @Nullable BigInteger count;
  private volatile @Nullable BigInteger wordsBefore;

  Range(Series<W> series, int size) {
    this.series = series;
    this.numbering = series.numbering();
    this.size = size;
  }

  /** Returns the size of the words, in the unit that the series' factory names. */
  public final int size() {
    return size;
  }

  /** Returns the number of words. It is computed once. */
  public final BigInteger count() {
    BigInteger known = count;
    if (known == null) {
      known = series.watched(() -> numbering.count(size));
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
    int found = numbering.sizeOf(word);
    if (found != size) {
      throw new IllegalArgumentException(
          "the word has size " + found + ", but the range has size " + size);
    }
    return series.watched(() -> rankOf(word));
  }

  /**
   * Returns the word that has {@code rank} words before it.
   *
   * @throws IllegalArgumentException unless the rank is from 0 to {@code count() - 1}
   */
  public final W unrank(BigInteger rank) {
    return series.watched(() -> wordAt(Require.rank(rank, requireWords(""), size)));
  }

  /** Returns {@link #unrank(BigInteger)} for a rank that a long holds. */
  public final W unrank(long rank) {
    return unrank(BigInteger.valueOf(rank));
  }

  /** Returns {@link #word(BigInteger)} for a relative index that a long holds. */
  public final W word(long relativeIndex) {
    return word(BigInteger.valueOf(relativeIndex));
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
    return series.watched(
        () -> {
          if (relativeIndex.signum() <= 0 || relativeIndex.compareTo(countFirst()) > 0) {
            throw Require.outsideRange("relative index", relativeIndex, 1, count(), size);
          }
          return wordAt(relativeIndex.subtract(ONE));
        });
  }

  /**
   * Draws a word, each with exactly the same chance. Only {@link RandomGenerator#nextLong()} is
   * called, and the same longs give the same word in every release.
   *
   * @throws IllegalArgumentException if the range is empty
   */
  public W random(RandomGenerator random) {
    if (!numbering.hasWords(size)) {
      requireWords(" to draw from");
    }
    return series.watched(
        () -> numbering.random(size, random, () -> wordAt(Uniform.below(countFirst(), random))));
  }

  /**
   * Streams the endless uniform sample that a seed stands for: the words of {@code dyck random
   * --seed}, on every machine and in every release.
   */
  public final Stream<W> sample(long seed) {
    RandomGenerator random = new SplitMix(seed);
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<W>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super W> action) {
            action.accept(random(random));
            return true;
          }
        },
        false);
  }

  /**
   * Returns the index of this range's first word: one more than the words of the series before it.
   * It is computed once, at less than the cost of a rank.
   *
   * @throws IllegalArgumentException for size 0, which is not in the series
   */
  public final BigInteger firstIndex() {
    Require.limit("for an index, size", size, 1, series.maxSize());
    return series.watched(this::wordsBefore).add(BigInteger.ONE);
  }

  /** Returns the ranks of all the words. */
  public final Ranks ranks() {
    return new Ranks(BigInteger.ZERO, count());
  }

  /**
   * Returns the ranks of the words that begin with a prefix, at the cost of two calls of {@link
   * #rank}. It may be typed in the letters of {@link Series#like}.
   *
   * @throws MalformedWordException if no word does, with the position where the prefix goes astray
   */
  public final Ranks ranks(String typed) {
    String prefix = series.recipe.prefix(typed);
    W first = prefix.isEmpty() ? null : numbering.extreme(size, prefix, true);
    if (first == null) {
      return ranks();
    }
    W last = requireNonNull(numbering.extreme(size, prefix, false));
    return series.watched(
        () ->
            new Ranks(
                Progress.part(0, 0.5, () -> rankOf(first)),
                Progress.part(0.5, 1, () -> rankOf(last)).add(ONE)));
  }

  /** Streams all the words; see {@link #stream(Ranks)}. */
  public final Stream<W> stream() {
    return numbering.isCountable()
        ? stream(ranks())
        : Stream.iterate(
            numbering.extreme(size, "", true),
            Objects::nonNull,
            word -> numbering.neighbour(word, size, true));
  }

  /**
   * Streams the words with the given ranks, lazily and in order. It takes one unranking to start,
   * then at most the cost of {@link Series#next} a word, and the memory of one word. A parallel
   * stream splits by rank.
   *
   * @throws IllegalArgumentException if the ranks go past the range
   */
  public final Stream<W> stream(Ranks ranks) {
    if (ranks.end().compareTo(count()) > 0) {
      throw Require.outsideRange("rank", ranks.end().subtract(BigInteger.ONE), 0, count(), size);
    }
    return StreamSupport.stream(new RankSpliterator<>(this, ranks.start(), ranks.end()), false);
  }

  /**
   * Returns, for each letter of a word, the number of words that begin as it does and have an
   * earlier letter there. These add up to its rank, and each costs as much as that.
   *
   * @throws IllegalArgumentException if the word is not of this family and size, has over 2,000
   *     letters, or is a tree
   * @since 1.2
   */
  public final List<BigInteger> skipped(W word) {
    String text = word.toString();
    int letters =
        Require.limit(
            "to explain a word, the number of letters",
            text.codePointCount(0, text.length()),
            0,
            MOST_EXPLAINED);
    rank(word);
    List<BigInteger> skipped = new ArrayList<>();
    return series.watched(
        () ->
            Job.run(
                letters,
                job -> {
                  W first = numbering.extreme(size, "", true);
                  BigInteger before = BigInteger.ZERO;
                  for (int i = 1; i <= letters; i++) {
                    job.advance(1);
                    String prefix = text.substring(0, text.offsetByCodePoints(0, i));
                    W earliest = requireNonNull(numbering.extreme(size, prefix, true));
                    BigInteger rank = earliest.equals(first) ? before : rankOf(earliest);
                    skipped.add(rank.subtract(before));
                    first = earliest;
                    before = rank;
                  }
                  return List.copyOf(skipped);
                }));
  }

  /** Says which words these are. */
  @Override
  public String toString() {
    return series + ", size " + size;
  }

  /** Returns the number of words of the series in smaller sizes. It is computed once. */
  final BigInteger wordsBefore() {
    BigInteger known = wordsBefore;
    if (known == null) {
      BigInteger words = countFirst();
      known = Progress.part(COUNTING, 1, () -> numbering.countBefore(size, words));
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

  /** Ranks a word that is known to be in the range. */
  final BigInteger rankOf(W word) {
    BigInteger words = countFirst();
    return Progress.part(COUNTING, 1, () -> numbering.rank(word, size, words));
  }

  /** Unranks a rank that is known to be in the range. */
  final W wordAt(BigInteger rank) {
    BigInteger words = countFirst();
    return Progress.part(COUNTING, 1, () -> numbering.unrank(size, rank, words));
  }

  /** Returns the count, as the first stage of some longer work. */
  private BigInteger countFirst() {
    BigInteger known = count;
    if (known == null) {
      known = Progress.part(0, COUNTING, () -> numbering.countToNumber(size));
      count = known;
    }
    return known;
  }

  private BigInteger requireWords(String purpose) {
    if ((!numbering.isCountable() && !numbering.hasWords(size)) || countFirst().signum() == 0) {
      throw new IllegalArgumentException(numbering.noWords(size, size, purpose));
    }
    return count();
  }
}
