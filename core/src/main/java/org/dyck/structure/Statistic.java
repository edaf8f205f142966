package org.dyck.structure;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collector;
import org.dyck.base.text.Quote;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.Tally;
import org.dyck.word.DyckWord;

/** A number that describes a word. Each takes linear time, and is 0 for the empty word. */
public enum Statistic implements Measure<DyckWord> {
  /** The number of pairs. */
  SIZE,
  /** The greatest depth of nesting. */
  HEIGHT,
  /** The sum of the depths at which brackets open: the full cells between path and axis. */
  AREA,
  /**
   * The sum of the sizes before each inner return of the {@linkplain WordMap#BOUNCE_PATH bounce
   * path}. This is Sage's bounce, which is Haglund's of the reversed word.
   */
  BOUNCE,
  /** The pairs i &lt; j of the area sequence with a(i) − a(j) equal to 0 or 1. */
  DINV,
  /** The sum of the positions, from 1, of the {@code )} in each {@code )(}. */
  MAJOR_INDEX,
  /** The number of {@code ()}: the leaves of the tree. */
  PEAKS,
  /** The number of {@code )(}. */
  VALLEYS,
  /** The number of blocks. */
  RETURNS,
  /** The size of the first block. */
  FIRST_RETURN,
  /** The number of opening brackets at the start. */
  INITIAL_RISES,
  /** The number of {@code ((}. */
  DOUBLE_RISES,
  /** The total size of the largest factors of the form {@code ((…))} around each peak. */
  PYRAMID_WEIGHT,
  /** The number of matching pairs that lie symmetrically about the word's middle. */
  CENTERED_TUNNELS,
  /**
   * The height after the last step, which is 0 for a Dyck word.
   *
   * @since 1.2
   */
  END_HEIGHT,
  /**
   * The sum of the heights after each step.
   *
   * @since 1.2
   */
  HEIGHT_SUM;

  final StepRule rule = StepRule.valueOf(name());

  /** Returns this statistic of a word. */
  @Override
  public long of(DyckWord word) {
    return rule.of(word);
  }

  /**
   * Returns this statistic for the words of any family of paths. There a peak, a valley or a double
   * rise is a rise or fall right after a rise or fall, and a return is a step that reaches 0 from
   * another height. The statistics of {@code Families.arity} are those of its trees, but for the
   * two heights that are new in 1.2.
   *
   * <pre>{@code
   * Statistic.HEIGHT.on(Families.motzkin()).of("(0())")  // 2
   * }</pre>
   *
   * @throws IllegalArgumentException if the words are no paths, or this statistic is only for Dyck
   *     words
   * @since 1.2
   */
  public <W> Measure<W> on(Series<W> series) {
    return PathMeasure.of(this, Recipes.of(series));
  }

  /**
   * Returns a collector that counts words by their values of some statistics, sorted by those
   * values. It suits parallel streams, and its memory grows only with the number of distinct
   * values.
   */
  public static Collector<DyckWord, ?, SortedMap<List<Long>, Long>> tally(Statistic... statistics) {
    List<Statistic> by = List.of(statistics);
    return Collector.of(
        () -> new Tally(by.size()),
        (tally, word) -> tally.add(k -> by.get(k).of(word)),
        Tally::merge,
        tally -> Collections.unmodifiableSortedMap(tally.sorted()),
        Collector.Characteristics.UNORDERED);
  }

  /** Returns the name that the command line uses, such as {@code major-index}. */
  @Override
  public String toString() {
    return Quote.name(this);
  }
}
