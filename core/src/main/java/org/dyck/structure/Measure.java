package org.dyck.structure;

import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.word.MalformedWordException;

/**
 * A number that describes a word or a tree: a {@link Statistic}, a {@link Balance}, or your own.
 *
 * @param <W> the type of a word
 */
@FunctionalInterface
public interface Measure<W> {
  /** Returns the number for a word. It may be called from several threads at once. */
  long of(W word);

  /**
   * Returns a measure with a name, which is how it prints and how a {@link Distribution} calls it.
   */
  static <W> Measure<W> named(String name, Measure<? super W> measure) {
    return new Measure<>() {
      @Override
      public long of(W word) {
        return measure.of(word);
      }

      @Override
      public String toString() {
        return name;
      }
    };
  }

  /**
   * Returns the number of places in a word at which a match of a pattern ends, so occurrences may
   * overlap. See {@link Series#forbidding} for patterns. A {@link Distribution} counts by it
   * without listing the words, but for those of a grammar and of several kinds of bracket.
   *
   * <pre>{@code
   * Measure.occurrences(Families.motzkin(), "<odd>H").of("0(00)")  // 2
   * }</pre>
   *
   * @throws MalformedWordException if the pattern is wrong, or has a letter that the family lacks
   * @since 1.2
   */
  static <W> Measure<W> occurrences(Series<W> series, String pattern) {
    return PathMeasure.mark(pattern, Recipes.of(series));
  }
}
