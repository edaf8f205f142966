package org.dyck.series;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dyck.series.family.SplitMix;
import org.dyck.word.MalformedWordException;

/**
 * A way to draw random words of some sizes, as {@code dyck random} does. Made by {@link
 * Series#sample}; immutable. Each word draws its size first, evenly among those that have a word
 * left, and is then uniform among the words of that size.
 *
 * <pre>{@code
 * Families.regex("[a-z]+").sample(3, 8).prefix("q").distinct().draw(100, 42).count()  // 100
 * }</pre>
 *
 * @param <W> the type of a word
 * @since 1.2
 */
public final class Sample<W> {
  final Series<W> series;
  final int first;
  final int last;
  final String prefix;
  final boolean distinct;
  final boolean pooled;

  Sample(Series<W> series, int first, int last, String prefix, boolean distinct, boolean pooled) {
    this.series = series;
    this.first = first;
    this.last = last;
    this.prefix = prefix;
    this.distinct = distinct;
    this.pooled = pooled;
  }

  /**
   * Draws only words that begin with some letters, which are typed as for {@link Series#like}.
   *
   * @throws MalformedWordException at a letter that the family cannot have
   */
  public Sample<W> prefix(String letters) {
    return new Sample<>(series, first, last, series.recipe.prefix(letters), distinct, pooled);
  }

  /** Draws no word twice. */
  public Sample<W> distinct() {
    return new Sample<>(series, first, last, prefix, true, pooled);
  }

  /**
   * Draws evenly from all the words of the sizes, so that a size with more words comes more often.
   */
  public Sample<W> pooled() {
    return new Sample<>(series, first, last, prefix, distinct, true);
  }

  /**
   * Streams so many words, lazily. A seed stands for the same words on every machine and in every
   * release. With one size and nothing else asked for, they are those of {@link Range#sample}.
   *
   * @throws IllegalArgumentException at once if there are not enough words
   */
  public Stream<W> draw(long count, long seed) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of words cannot be " + count);
    }
    Urn<W> urn = new Urn<>(this, count, new SplitMix(seed));
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(urn, Spliterator.ORDERED), false);
  }
}
