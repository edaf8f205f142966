package org.dyck.series;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.base.work.Progress;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.syntax.Doubt;
import org.dyck.word.MalformedWordException;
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
    Recipes.install(
        new Recipes.Access() {
          @Override
          public <W> Recipe<W> recipe(Series<W> series) {
            return series.recipe;
          }

          @Override
          public <W> Series<W> series(Range<W> range) {
            return range.series;
          }

          @Override
          public <T> T watch(Series<?> series, Supplier<T> work) {
            return series.watched(work);
          }
        });
  }

  final Recipe<W> recipe;
  private final @Nullable DoubleConsumer progress;

  /**
   * The ranges used last, by size modulo the length, since a range remembers its count. Their other
   * fields are final, so threads may share them without a lock.
   */
  private final List<@Nullable Range<W>> recent = new ArrayList<>(Collections.nCopies(64, null));

  Series(Recipe<W> recipe, @Nullable DoubleConsumer progress) {
    this.recipe = recipe;
    this.progress = progress;
  }

  /**
   * Reads a word written with the family's letters and nothing else, in linear time.
   *
   * @throws MalformedWordException with the rule that the text breaks, and where
   */
  public W parse(CharSequence text) {
    return numbering().parse(text);
  }

  /** Returns the letters, least first. */
  public String alphabet() {
    return numbering().alphabet();
  }

  /** Returns the largest size that this series handles. */
  public int maxSize() {
    return numbering().maxSize();
  }

  /**
   * Returns this series with a listener, which long computations call with the fraction done, from
   * 0 to 1. Calls may come from any thread, but one at a time for each computation.
   */
  public Series<W> withProgress(DoubleConsumer listener) {
    return new Series<>(recipe, requireNonNull(listener));
  }

  /**
   * Returns the series of those words that a regular expression matches in whole. It keeps this
   * series' order and unit of size, and is numbered afresh. See {@link Families#regex} for the
   * syntax.
   *
   * <pre>{@code
   * Families.natural().matching("[1-9]*").range(3).count()  // 729
   * }</pre>
   *
   * <p>Every series of words can be narrowed, but for a {@link Family} of your own. Nested words
   * then have up to 2,000 letters. The automaton is built on first use, so that is where one past
   * its limit is refused.
   *
   * @throws MalformedWordException if the expression is wrong or not supported, with the position
   * @throws IllegalArgumentException if this series cannot be narrowed
   */
  public final Series<W> matching(String regex) {
    return new Series<>(recipe.matching(regex), progress);
  }

  /**
   * Narrows the series as {@link #matching} does, to the words that a glob matches in whole. In a
   * glob, {@code ?} is any letter, {@code *} any letters, and a backslash escapes. On Dyck and
   * Motzkin words, {@code U}, {@code D} and {@code H} are the steps up, down and level, and RNA's
   * dot is a level step too.
   *
   * <pre>{@code
   * DyckSeries.of(Order.OPEN_FIRST).like("UD*").range(5).count()  // 14
   * }</pre>
   *
   * @throws MalformedWordException at a letter that the family cannot have
   */
  public final Series<W> like(String glob) {
    return new Series<>(recipe.like(glob), progress);
  }

  /**
   * Narrows the series as {@link #like} does, to the words of which no part matches a glob.
   *
   * <pre>{@code
   * DyckSeries.of(Order.OPEN_FIRST).avoiding("UUU").range(6).count()  // 51
   * }</pre>
   */
  public final Series<W> avoiding(String glob) {
    return new Series<>(recipe.avoiding(glob), progress);
  }

  /**
   * Narrows the series as {@link #matching} does, to the words in which a pattern does not occur. A
   * pattern is a regular expression for a part of a word, in the letters of {@link #like}. Between
   * its letters it may test the height there, as in {@code <0>}, {@code <2..>} or {@code <odd>}.
   *
   * <pre>{@code
   * DyckSeries.of(Order.OPEN_FIRST).forbidding("<0>UD").range(6).count()  // 57 have no hill
   * }</pre>
   *
   * @throws MalformedWordException if the pattern is wrong, or has a letter that the family lacks
   * @since 1.2
   */
  public final Series<W> forbidding(String pattern) {
    return new Series<>(recipe.forbidding(pattern), progress);
  }

  /**
   * Narrows the series as {@link #matching} does, to the words whose paths are at most so high.
   *
   * <pre>{@code
   * Families.motzkin().maxDepth(1).range(5).count()  // 16
   * }</pre>
   *
   * @throws IllegalArgumentException if the depth is negative, or the words have no heights
   * @since 1.2
   */
  public final Series<W> maxDepth(int depth) {
    return new Series<>(recipe.under(depth), progress);
  }

  /**
   * Returns the series over some letters: one character class, or {@code all} for every code point
   * but the surrogates. They replace the default letters of {@link Families#regex}, and narrow any
   * other series.
   *
   * <pre>{@code
   * Families.regex("[^b]{2}").over("[a-cα]").range(2).count()  // 9
   * }</pre>
   *
   * @throws MalformedWordException if the letters are not one class
   * @since 1.2
   */
  public final Series<W> over(String letters) {
    return new Series<>(recipe.over(letters), progress);
  }

  /**
   * Returns whether {@link #parse} reads a text. The empty word may be one, though it has no index.
   *
   * @since 1.2
   */
  public final boolean contains(CharSequence text) {
    try {
      parse(text);
      return true;
    } catch (MalformedWordException e) {
      return false;
    }
  }

  /**
   * Returns whether the series is known to end.
   *
   * @since 1.2
   */
  public final boolean isFinite() {
    return numbering().lastSize() != Numbering.ENDLESS;
  }

  /**
   * Returns false for an ambiguous grammar, whose words can be checked, listed and sampled, but
   * neither counted nor numbered.
   *
   * @since 1.2
   */
  public final boolean isCountable() {
    return numbering().isCountable();
  }

  /**
   * Returns a sentence for each place where a rule may have been meant otherwise than it is read,
   * such as {@code [[:digit:]]}, which is no POSIX class in Java.
   *
   * @since 1.2
   */
  public final List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Doubt doubt : recipe.doubts()) {
      notes.add(
          doubt.text()
              + switch (doubt.remedy()) {
                case NONE -> "";
                case LETTERS -> "Series.over";
                case FORBID -> "Series.forbidding";
                case SYNTAX -> "Productions.syntax";
                case START -> "Productions.start";
                case BETWEEN -> "Productions.between";
              });
    }
    return List.copyOf(notes);
  }

  /**
   * Streams the words of all sizes lazily, from index 1 on. Past {@link #maxSize}, a series that
   * goes on throws {@link LimitException}.
   *
   * <pre>{@code
   * Families.regex("a+b?").stream().limit(3).toList()  // [a, aa, ab]
   * }</pre>
   *
   * @since 1.2
   */
  public final Stream<W> stream() {
    return Stream.iterate(
        new Seeker<>(this).firstFrom(1),
        Objects::nonNull,
        word -> new Seeker<>(this).after(word, rangeOf(word).size()));
  }

  /**
   * Prepares to sample the words of the sizes from {@code first} to {@code last}.
   *
   * @throws IllegalArgumentException unless 0 ≤ first ≤ last ≤ {@link #maxSize}
   * @since 1.2
   */
  public final Sample<W> sample(int first, int last) {
    Require.within("the first size", first, 0, Require.limit("size", last, 0, maxSize()));
    return new Sample<>(this, first, last, "", false, false);
  }

  /**
   * Returns why the counts and ranks might be too high, which is only so for a grammar that could
   * be shown neither to be ambiguous nor not to be. The text says how far it was checked.
   */
  public final Optional<String> caveat() {
    return Optional.ofNullable(numbering().caveat());
  }

  /**
   * Returns the words of one size, in constant time.
   *
   * @throws IllegalArgumentException unless the size is from 0 to {@link #maxSize}
   */
  public final Range<W> range(int size) {
    int slot = Require.limit("size", size, 0, maxSize()) % recent.size();
    Range<W> range = recent.get(slot);
    if (range == null || range.size() != size) {
      range = new Range<>(this, size);
      recent.set(slot, range);
    }
    return range;
  }

  /** Returns the range that holds a word. */
  public final Range<W> rangeOf(W word) {
    return range(numbering().sizeOf(word));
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
          Range<W> range = Progress.part(0, 0.2, () -> new Seeker<>(this).rangeAt(index));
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
    W next = new Seeker<>(this).after(word, rangeInSeries(word).size());
    if (next == null) {
      throw new IllegalArgumentException(
          Quote.excerpt(word.toString(), 0)
              + " is the last word of the series; none comes after it");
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
    W prev = numbering().neighbour(word, range.size(), false);
    for (int size = range.size() - 1; prev == null; size--) {
      if (size < numbering().minSize()) {
        throw new IllegalArgumentException(
            Quote.excerpt(word.toString(), 0)
                + " is the first word of the series; none comes before it");
      }
      prev = numbering().extreme(size, "", false);
    }
    return prev;
  }

  /** Says which words these are. */
  @Override
  public String toString() {
    return recipe.toString();
  }

  final Numbering<W> numbering() {
    return recipe.numbering();
  }

  final <T> T watched(Supplier<T> work) {
    return Progress.watch(progress, work);
  }

  private Range<W> rangeInSeries(W word) {
    Range<W> range = rangeOf(word);
    if (range.size() == 0) {
      throw new IllegalArgumentException(
          "the empty word is not in the series; it has rank 0 but no index");
    }
    return range;
  }
}
