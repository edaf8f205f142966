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
   * without listing the words.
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

  /**
   * Returns how often the parse of a string uses a rule of its grammar. A {@link Distribution}
   * counts by it without listing the strings.
   *
   * <pre>{@code
   * Measure.uses(Families.grammar("list = 1*item\nitem = 'a' / 'bb'"), "item").of("abba")  // 3
   * }</pre>
   *
   * @throws IllegalArgumentException if the series has no grammar, that does not use such a rule,
   *     or a word has two parses
   * @since 1.3
   */
  static Measure<String> uses(Series<String> series, String rule) {
    return PathMeasure.uses(rule, Recipes.of(series));
  }
}
