package org.dyck.series.family;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * What a family must know for its words to be numbered. {@code Series} and {@code Range} check all
 * arguments and derive the rest.
 *
 * <p><b>Laws.</b> For each size, {@link #rank} and {@link #unrank} are inverse bijections between
 * the words of that size and 0 to {@link #count} − 1. A count may be 0, also at size 0. A method
 * that has a default may be overridden only to be faster, but for {@link #random}, whose words are
 * frozen once released. An implementation is safe to share between threads.
 *
 * @param <W> the type of a word
 */
public interface Numbering<W> {
  /** The {@link #lastSize} of a series that does not end. */
  int ENDLESS = Integer.MAX_VALUE;

  /** Returns the largest size to accept. */
  int maxSize();

  /** Returns the letters, least first. */
  String alphabet();

  /** Reads a word as it prints, or throws {@link MalformedWordException}. */
  W parse(CharSequence text);

  /** Returns a word's size, or throws {@link MalformedWordException} if the family lacks it. */
  int sizeOf(W word);

  /** Returns the number of words of a size. */
  BigInteger count(int size);

  /** Returns the same number where a rank or a word is wanted next, whose tables may hold it. */
  default BigInteger countToNumber(int size) {
    return count(size);
  }

  /** Returns the number of words before this one among the {@code count} of its size. */
  BigInteger rank(W word, int size, BigInteger count);

  /** Returns the word that has {@code rank} words before it. */
  W unrank(int size, BigInteger rank, BigInteger count);

  /** Returns a size from 1 up, below which the series has no word. */
  default int minSize() {
    return 1;
  }

  /** Returns the size of the last word, or 0 if there is none, or {@link #ENDLESS}. */
  default int lastSize() {
    return ENDLESS;
  }

  /** Returns whether a size has a word, without counting if that can be done. */
  default boolean hasWords(int size) {
    return size == 0 ? count(0).signum() > 0 : size >= minSize();
  }

  /**
   * Returns those of some sizes that have words, rising. The last is tried first, so a limit is met
   * at once.
   */
  default int[] sizesWithWords(int first, int last) {
    boolean lastHas = hasWords(last);
    return IntStream.rangeClosed(first, last)
        .filter(size -> size == last ? lastHas : hasWords(size))
        .toArray();
  }

  /** Returns false if the words can be listed and drawn, but counts and ranks are refused. */
  default boolean isCountable() {
    return ambiguity() == null;
  }

  /** Describes a word that would be counted twice, or returns null if none is known. */
  default @Nullable String ambiguity() {
    return null;
  }

  /** Returns why the counts might be too high, or null if they are certain. */
  default @Nullable String caveat() {
    return null;
  }

  /** Returns the size up to which the counts are certain, whatever the {@link #caveat}. */
  default int certainTo() {
    return ENDLESS;
  }

  /** Returns which walk the family is, or null if it is none and so cannot be narrowed. */
  default @Nullable WalkPlan<W> plan() {
    return null;
  }

  /** Returns the family under a ceiling, if it has a faster way to number that than its walk. */
  default @Nullable Numbering<W> under(int depth) {
    return null;
  }

  /** Returns the counts of the sizes from {@code first} on. */
  default Iterator<BigInteger> counts(int first) {
    return Stream.iterate(first, size -> size + 1).map(this::count).iterator();
  }

  /** Returns the number of words of the sizes from 1 to {@code size - 1}, given its count. */
  default BigInteger countBefore(int size, BigInteger count) {
    return Job.run(
        size,
        job -> {
          Iterator<BigInteger> counts = counts(1);
          BigInteger before = ZERO;
          for (int smaller = 1; smaller < size; smaller++) {
            job.advance(1);
            before = before.add(counts.next());
          }
          return before;
        });
  }

  /**
   * Estimates, with no long arithmetic, the size of the word at an index. The search starts there,
   * and a limit below it refuses at once, so for sizes near any limit it must not be too high.
   */
  default int estimateSize(BigInteger index) {
    return 1;
  }

  /** Returns the word after or before this one in its size, or null at the end. */
  default @Nullable W neighbour(W word, int size, boolean after) {
    BigInteger count = count(size);
    BigInteger rank = rank(word, size, count).add(BigInteger.valueOf(after ? 1 : -1));
    return rank.signum() < 0 || rank.equals(count) ? null : unrank(size, rank, count);
  }

  /**
   * Returns the first or last word with a prefix, or null if the size has no words.
   *
   * @throws MalformedWordException for a prefix that no word has
   */
  default @Nullable W extreme(int size, String prefix, boolean first) {
    if (!prefix.isEmpty()) {
      throw new MalformedWordException(
          "trees are not numbered by their letters, so they have no prefixes", 1);
    }
    BigInteger count = count(size);
    return count.signum() == 0 ? null : unrank(size, first ? ZERO : count.subtract(ONE), count);
  }

  /** Draws a word of a size that has one. {@code byRank} unranks a uniform rank. */
  default W random(int size, RandomGenerator random, Supplier<W> byRank) {
    return byRank.get();
  }

  /** Passes on so many words from {@code first} on, in order. */
  default void forEach(W first, int size, long words, Consumer<? super W> action) {
    W word = first;
    for (long i = 0; i < words; i++) {
      Job.checkInterrupt();
      if (i != 0) {
        word = requireNonNull(neighbour(word, size, true));
      }
      action.accept(word);
    }
  }

  /**
   * Passes on the lines of so many words from {@code first} on, up or down the ranks, and returns
   * true; or returns false if that is no faster than printing them one by one.
   */
  default boolean writeLines(W first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    return false;
  }

  /** Returns the error for a prefix that goes astray at an offset. */
  static MalformedWordException noWordBegins(int size, String prefix, int offset) {
    return new MalformedWordException(
        "no word of size "
            + size
            + " begins with "
            + Quote.excerpt(prefix.substring(0, offset + 1), offset),
        offset + 1);
  }

  /**
   * Returns the end of a message about a size with no words, which names the nearest that have
   * some.
   */
  private String nearestSizes(int size) {
    List<String> nearest = new ArrayList<>();
    try {
      for (int step = -1; step <= 1; step += 2) {
        int other = step < 0 ? size - 1 : Math.max(size + 1, minSize());
        int last = step < 0 ? size : Math.min(maxSize(), lastSize());
        while (other >= 0 && other <= last && !hasWords(other)) {
          other += step;
        }
        if (other >= 0 && other <= last) {
          nearest.add(Integer.toString(other));
        }
      }
    } catch (LimitException e) {
      nearest.add("none above it within the limit");
    }
    return nearest.isEmpty()
        ? "; no size up to " + Quote.count(maxSize()) + " has any"
        : (nearest.size() == 1
                ? "; the nearest size that has some is "
                : "; the nearest sizes that have some are ")
            + String.join(" and ", nearest);
  }

  /** Says that some sizes have no words, and which do. */
  default String noWords(int first, int last, String purpose) {
    if (!hasWords(0) && lastSize() == 0) {
      return "there are no words at all"
          + purpose
          + "; a rule has to match a word in whole, not just a part of it";
    }
    return (first == last ? "size " + first + " has" : "sizes " + first + " to " + last + " have")
        + " no words"
        + purpose
        + nearestSizes(first);
  }
}
