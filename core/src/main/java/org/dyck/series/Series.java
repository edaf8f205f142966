package org.dyck.series;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.dyck.family.Numbering;
import org.dyck.family.Numberings;
import org.dyck.limit.LimitException;
import org.dyck.rule.NarrowedWords;
import org.dyck.text.Quote;
import org.dyck.text.Require;
import org.dyck.word.MalformedWordException;
import org.dyck.work.Job;
import org.dyck.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * All the non-empty words of a family, by size and then in the family's order, numbered from 1.
 * Words are in alphabetical order, and trees as their factory says.
 *
 * <p>{@link DyckSeries} and {@link Families} give instances and state their costs. A method that
 * takes a word throws {@link MalformedWordException} if the family does not have it.
 *
 * @param <W> the type of a word
 */
public class Series<W> {
  static {
    Numberings.install(
        new Numberings.Access() {
          @Override
          public Numbering<?> of(Object holder) {
            return (holder instanceof Range<?> range ? range.series : (Series<?>) holder).numbering;
          }

          @Override
          public <T> T watch(Object range, Supplier<T> work) {
            return ((Range<?>) range).series.watched(work);
          }
        });
  }

  final Numbering<W> numbering;
  private final @Nullable DoubleConsumer progress;

  /**
   * The ranges used last, by size modulo the length, since a range remembers its count. Their other
   * fields are final, so threads may share them without a lock.
   */
  private final List<@Nullable Range<W>> recent = new ArrayList<>(Collections.nCopies(64, null));

  Series(Numbering<W> numbering, @Nullable DoubleConsumer progress) {
    this.numbering = numbering;
    this.progress = progress;
  }

  /**
   * Reads a word written with the family's letters and nothing else, in linear time.
   *
   * @throws MalformedWordException with the rule that the text breaks, and where
   */
  public W parse(CharSequence text) {
    return numbering.parse(text);
  }

  /** Returns the letters, least first. */
  public String alphabet() {
    return numbering.alphabet();
  }

  /** Returns the largest size that this series handles. */
  public int maxSize() {
    return numbering.maxSize();
  }

  /**
   * Returns this series with a listener, which long computations call with the fraction done, from
   * 0 to 1. Calls may come from any thread, but one at a time for each computation.
   */
  public Series<W> withProgress(DoubleConsumer listener) {
    return new Series<>(numbering, requireNonNull(listener));
  }

  /**
   * Returns the series of those words that a regular expression matches in whole. It keeps this
   * series' order and unit of size, and is numbered afresh. See {@link Families#regex} for the
   * syntax.
   *
   * <p>Every series of words can be narrowed, but for {@link Families#peaks} and a {@link Family}
   * of your own. Nested words then have up to 2,000 letters. The automaton is built on first use,
   * so that is where one past its limit is refused.
   *
   * @throws MalformedWordException if the expression is wrong or not supported, with the position
   * @throws IllegalArgumentException if this series cannot be narrowed
   */
  public final Series<W> matching(String regex) {
    return new Series<>(NarrowedWords.narrow(numbering, rules -> rules.matching(regex)), progress);
  }

  /**
   * Narrows the series as {@link #matching} does, to the words that a glob matches in whole. In a
   * glob, {@code ?} is any letter, {@code *} any letters, and a backslash escapes.
   */
  public final Series<W> like(String glob) {
    return new Series<>(NarrowedWords.narrow(numbering, rules -> rules.like(glob)), progress);
  }

  /** Narrows the series as {@link #like} does, to the words of which no part matches a glob. */
  public final Series<W> avoiding(String glob) {
    return new Series<>(NarrowedWords.narrow(numbering, rules -> rules.avoiding(glob)), progress);
  }

  /**
   * Returns why the counts and ranks might be too high, which is only so for a grammar that could
   * be shown neither to be ambiguous nor not to be. The text says how far it was checked.
   */
  public final Optional<String> caveat() {
    return Optional.ofNullable(numbering.caveat());
  }

  /**
   * Returns the words of one size, in constant time.
   *
   * @throws IllegalArgumentException unless the size is from 0 to {@link #maxSize}
   */
  public final Range<W> range(int size) {
    int slot = Require.within("size", size, 0, maxSize()) % recent.size();
    Range<W> range = recent.get(slot);
    if (range == null || range.size() != size) {
      range = new Range<>(this, size);
      recent.set(slot, range);
    }
    return range;
  }

  /** Returns the range that holds a word. */
  public final Range<W> rangeOf(W word) {
    return range(numbering.sizeOf(word));
  }

  /**
   * Returns a word's place in the series, from 1.
   *
   * @throws IllegalArgumentException if the word is empty
   */
  public final BigInteger index(W word) {
    Range<W> range = rangeInSeries(word);
    return watched(
        () -> {
          BigInteger before = Progress.part(0, 0.3, range::wordsBefore);
          return Progress.part(0.3, 1, () -> range.rankOf(word)).add(before).add(ONE);
        });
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
    return watched(
        () -> {
          Range<W> range = Progress.part(0, 0.2, () -> rangeAt(index));
          BigInteger rank = index.subtract(range.wordsBefore()).subtract(ONE);
          return Progress.part(0.2, 1, () -> range.wordAt(rank));
        });
  }

  /** Returns {@link #word(BigInteger)} for an index that a long holds. */
  public final W word(long index) {
    return word(BigInteger.valueOf(index));
  }

  /**
   * Returns the following word, which may be of the next size. That takes linear time, but for
   * shapes, which are ranked and unranked.
   *
   * @throws IllegalArgumentException if the word is empty, or the last of size {@link #maxSize}
   */
  public final W next(W word) {
    Range<W> range = rangeInSeries(word);
    W next = numbering.neighbour(word, range.size(), true);
    for (int size = range.size() + 1; next == null; size++) {
      if (size > maxSize() || (!numbering.hasWords(size) && size > numbering.lastSize())) {
        throw numbering.lastSize() > maxSize()
            ? pastLimit("the next word")
            : new IllegalArgumentException(
                Quote.excerpt(word.toString(), 0)
                    + " is the last word of the series; none comes after it");
      }
      next = numbering.extreme(size, "", true);
    }
    return next;
  }

  /**
   * Returns the preceding word, which may be of the size before, at the cost of {@link #next}.
   *
   * @throws IllegalArgumentException if the word is empty, or the first of the series
   */
  public final W prev(W word) {
    Range<W> range = rangeInSeries(word);
    W prev = numbering.neighbour(word, range.size(), false);
    for (int size = range.size() - 1; prev == null; size--) {
      if (size < numbering.minSize()) {
        throw new IllegalArgumentException(
            Quote.excerpt(word.toString(), 0)
                + " is the first word of the series; none comes before it");
      }
      prev = numbering.extreme(size, "", false);
    }
    return prev;
  }

  final <T> T watched(Supplier<T> work) {
    return Progress.watch(progress, work);
  }

  /** Returns the range that holds a positive index. */
  private Range<W> rangeAt(BigInteger index) {
    int size = numbering.estimateSize(index);
    if (size > maxSize()) {
      throw pastEnd(index);
    }
    Range<W> range = range(size);
    BigInteger before = range.wordsBefore();
    while (index.compareTo(before) <= 0) {
      range = range(--size);
      before = before.subtract(range.count());
    }
    Iterator<BigInteger> counts = null;
    BigInteger count = range.count();
    while (index.compareTo(before.add(count)) > 0) {
      if (size++ == maxSize() || (count.signum() == 0 && size > numbering.lastSize())) {
        throw pastEnd(index);
      }
      Job.checkInterrupt();
      counts = counts == null ? numbering.counts(size) : counts;
      before = before.add(count);
      count = counts.next();
    }
    return range(size).knowing(count, before);
  }

  private Range<W> rangeInSeries(W word) {
    Range<W> range = rangeOf(word);
    if (range.size() == 0) {
      throw new IllegalArgumentException(
          "the empty word is not in the series; it has rank 0 but no index");
    }
    return range;
  }

  private IllegalArgumentException pastEnd(BigInteger index) {
    if (numbering.lastSize() > maxSize()) {
      return pastLimit("index " + Quote.number(index));
    }
    Range<W> last = range(Math.max(1, numbering.lastSize()));
    return new IllegalArgumentException(
        "index "
            + Quote.number(index)
            + " is out of range; the series ends at "
            + Quote.number(last.wordsBefore().add(last.count())));
  }

  private IllegalArgumentException pastLimit(String what) {
    return new LimitException(
        what + " is past the limit; the largest size allowed is " + Quote.count(maxSize()));
  }
}
