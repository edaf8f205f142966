package org.dyck.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dyck.base.algebra.Sum;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.structure.tally.Tally;
import org.dyck.structure.tally.TallyRow;

/**
 * How many words of a range have each combination of values of some statistics. Exact and
 * immutable.
 *
 * <p>{@link #of} chooses the method. Statistics and marks that a walk can carry take polynomial
 * time, on paths and on the strings of an expression, however they are narrowed; the manual lists
 * them, with their limits. Anything else is listed on all cores, for ranges of up to 2^56 words,
 * which is 32 pairs. Progress and interrupts are those of the range's series.
 */
public final class Distribution {

  /**
   * The words that share their values.
   *
   * @param values one for each statistic
   * @param count the number of words
   */
  public record Row(List<Long> values, BigInteger count) {
    /** Copies the values. */
    public Row {
      values = List.copyOf(values);
    }
  }

  private final List<String> names;
  private final List<Row> rows;

  /** Takes rows that have their size before their values, and keeps that only if it is named. */
  Distribution(List<?> measures, boolean bySize, List<TallyRow> tallied) {
    List<String> named = new ArrayList<>(bySize ? List.of("size") : List.of());
    for (Object measure : measures) {
      named.add(measure.toString());
    }
    List<Row> sorted = new ArrayList<>();
    for (TallyRow row : tallied) {
      sorted.add(new Row(row.values().subList(bySize ? 0 : 1, row.values().size()), row.count()));
    }
    sorted.sort((first, second) -> Tally.compare(first.values, second.values));
    this.names = List.copyOf(named);
    this.rows = Collections.unmodifiableList(sorted);
  }

  /**
   * Counts all the words of a range.
   *
   * @throws IllegalArgumentException if the size is past the limit for these statistics, or one of
   *     them refuses a word
   */
  public static <W> Distribution of(Range<W> range, List<? extends Measure<? super W>> by) {
    Measures<W> measures = new Measures<>(Recipes.of(range), by, List.of());
    return new Distribution(
        by,
        false,
        Recipes.watch(range, () -> measures.tally(size -> range, range.size(), range.size(), 1)));
  }

  /**
   * Counts the words of the sizes from {@code first} to {@code last}, mostly in one pass. The first
   * value of each row is the size, so the rows are a triangle.
   *
   * <pre>{@code
   * Distribution.ofSizes(DyckSeries.of(Order.OPEN_FIRST), 1, 2, List.of(Statistic.PEAKS)).polynomial()  // q^2*t + q^2*t^2 + q*t
   * }</pre>
   *
   * @throws IllegalArgumentException as {@link #of} does, and unless 0 ≤ first ≤ last
   * @since 1.2
   */
  public static <W> Distribution ofSizes(
      Series<W> series, int first, int last, List<? extends Measure<? super W>> by) {
    return Counting.of(series).tally(first, last, by);
  }

  /**
   * Returns a measure's sum over all the words of each size from {@code first} to {@code last}. For
   * one that adds up along a word, that costs about as much as a count, and has no lower limit.
   *
   * <pre>{@code
   * Distribution.totals(DyckSeries.of(Order.OPEN_FIRST), 1, 4, Statistic.PEAKS)  // [1, 3, 10, 35]
   * }</pre>
   *
   * @throws IllegalArgumentException as {@link #ofSizes} does
   * @since 1.2
   */
  public static <W> List<BigInteger> totals(
      Series<W> series, int first, int last, Measure<? super W> measure) {
    return Counting.of(series).moments(first, last, measure, 1);
  }

  /**
   * Counts the words of one {@linkplain Ranks#shard shard}, by listing them. The counts of shards 1
   * to {@code shards} add up to those of the range.
   *
   * @throws IllegalArgumentException also unless 1 ≤ shard ≤ shards
   */
  public static <W> Distribution ofShard(
      Range<W> range, int shard, int shards, List<? extends Measure<? super W>> by) {
    Listing.require(range, 0);
    Measures<W> measures = new Measures<>(Recipes.of(range), by, List.of());
    return new Distribution(
        by, false, Recipes.watch(range, () -> Listing.rows(range, shard, shards, measures)));
  }

  /** Returns the names of the statistics, as they print. */
  public List<String> names() {
    return names;
  }

  /** Returns the rows that have words, in the order of their values. */
  public List<Row> rows() {
    return rows;
  }

  /**
   * Returns the generating polynomial in q, or in q and t, as Sage reads it: {@code q^3 + 2*q*t}.
   *
   * @throws IllegalArgumentException unless there are one or two statistics
   */
  public String polynomial() {
    Require.within("for a polynomial, the number of statistics", names.size(), 1, 2);
    List<Row> terms = new ArrayList<>(rows);
    terms.sort(Comparator.comparing(row -> row.values.get(0), Comparator.reverseOrder()));
    Sum sum = new Sum();
    for (Row term : terms) {
      sum.add(
          term.count,
          Sum.product(
              Sum.power("q", term.values.get(0)),
              Sum.power("t", names.size() > 1 ? term.values.get(1) : 0)));
    }
    return sum.toString();
  }

  /** Says by what it counts, and how many rows it has. */
  @Override
  public String toString() {
    return "distribution by "
        + String.join(", ", names)
        + " with "
        + Quote.plural(rows.size(), "row");
  }
}
