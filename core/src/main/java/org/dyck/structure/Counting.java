package org.dyck.structure;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.text.Require;
import org.dyck.base.work.Progress;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.Recipe;
import org.dyck.structure.tally.TallyRow;
import org.dyck.structure.tally.Weight;
import org.dyck.word.MalformedWordException;

/**
 * The words of a series, counted as a paper counts them: by semilength or another stride, and with
 * weights. Immutable.
 *
 * <pre>{@code
 * Counting.of(Steps.of("U=2,D=-3").series()).stride(5).counts(0, 4)  // [1, 2, 23, 377, 7229]
 * Counting.of(DyckSeries.of(Order.OPEN_FIRST)).weight("UD", "h+1").counts(3, 5)  // [12, 58, 321]
 * }</pre>
 *
 * @param <W> the type of a word
 * @since 1.3
 */
public final class Counting<W> {
  /** The highest power for {@link #moments}. */
  public static final int MAX_MOMENT = 8;

  private static final int MAX_STRIDE = 1_000;

  private final Series<W> series;
  private final int stride;
  private final List<Map.Entry<String, String>> texts;
  private final List<Weight> weights;

  private Counting(
      Series<W> series, int stride, List<Map.Entry<String, String>> texts, List<Weight> weights) {
    this.series = series;
    this.stride = stride;
    this.texts = texts;
    this.weights = weights;
  }

  /** Counts each word of a series once, at its own size. */
  public static <W> Counting<W> of(Series<W> series) {
    return new Counting<>(requireNonNull(series), 1, List.of(), List.of());
  }

  /**
   * Keeps the sizes that are multiples of K, and calls the size K·n just n.
   *
   * @throws IllegalArgumentException unless K is from 1 to 1,000
   */
  public Counting<W> stride(int k) {
    return new Counting<>(series, Require.within("the stride", k, 1, MAX_STRIDE), texts, weights);
  }

  /**
   * Multiplies a word's weight by a value at each {@linkplain Measure#occurrences occurrence} of a
   * pattern. The value is a polynomial with whole coefficients in h and i: the height and the place
   * at which the occurrence ends.
   *
   * @throws MalformedWordException with the position of a fault in the text {@code pattern=value}
   */
  public Counting<W> weight(String pattern, String value) {
    Weight weight = Weight.of(Recipes.of(series), pattern, value);
    return new Counting<>(
        series,
        stride,
        Stream.concat(texts.stream(), Stream.of(Map.entry(pattern, value))).toList(),
        Stream.concat(weights.stream(), Stream.of(weight)).toList());
  }

  /** Returns the series. */
  public Series<W> series() {
    return series;
  }

  /** Returns the stride, which is 1 unless one was given. */
  public int stride() {
    return stride;
  }

  /** Returns each weight's pattern and value. */
  public List<Map.Entry<String, String>> weights() {
    return texts;
  }

  /** Returns the largest n for which the series has the size. */
  public int maxSize() {
    Recipe<W> recipe = Recipes.of(series);
    int most =
        weights.isEmpty() ? series.maxSize() : Math.min(series.maxSize(), recipe.maxWalked());
    return most / stride;
  }

  /**
   * Returns the number of words, or the sum of their weights, for each n from {@code first} to
   * {@code last}.
   *
   * @throws IllegalArgumentException unless 0 ≤ first ≤ last ≤ {@link #maxSize}
   */
  public List<BigInteger> counts(int first, int last) {
    requireSizes(first, last);
    if (!weights.isEmpty()) {
      return strided(
          Recipes.watch(series, () -> measures(List.of()).moments(0, last * stride)), first);
    }
    // The last size comes first, since the table of a rule serves all the sizes below it.
    List<BigInteger> counts = new ArrayList<>();
    BigInteger atLast = series.range(last * stride).count();
    Iterator<BigInteger> each = Recipes.numbering(series).counts(first * stride);
    for (int size = first * stride; size < last * stride; size++) {
      BigInteger count = Progress.unwatched(each::next);
      if (size % stride == 0) {
        counts.add(count);
      }
    }
    counts.add(atLast);
    return List.copyOf(counts);
  }

  /**
   * Returns the sum of a power of a measure over all the words, with their weights, for each n from
   * {@code first} to {@code last}. The power 1 gives the {@linkplain Distribution#totals totals},
   * and the others reach the same sizes.
   *
   * @throws IllegalArgumentException as {@link #counts} does, and unless the power is from 1 to
   *     {@link #MAX_MOMENT}
   */
  public List<BigInteger> moments(int first, int last, Measure<? super W> measure, int power) {
    Require.within("the moment", power, 1, MAX_MOMENT);
    requireSizes(first, last);
    Measures<W> by = measures(List.of(measure));
    if (by.addsUp()) {
      return strided(Recipes.watch(series, () -> by.moments(power, last * stride)), first);
    }
    List<BigInteger> sums = new ArrayList<>(Collections.nCopies(last - first + 1, BigInteger.ZERO));
    for (Distribution.Row row : tally(first, last, List.of(measure)).rows()) {
      int place = row.values().get(0).intValue() - first;
      sums.set(
          place,
          sums.get(place)
              .add(row.count().multiply(BigInteger.valueOf(row.values().get(1)).pow(power))));
    }
    return List.copyOf(sums);
  }

  /**
   * Returns {@link Distribution#ofSizes} for each n from {@code first} to {@code last}, with n as
   * the first value of a row. A row's count is the sum of its words' weights, and is not 0.
   *
   * @throws IllegalArgumentException as that does, and for weights with a tally that has to list
   *     its words
   */
  public Distribution tally(int first, int last, List<? extends Measure<? super W>> by) {
    return new Distribution(by, true, rows(first, last, by));
  }

  /** Returns the same for one n, whose rows have only the values of the measures. */
  public Distribution tally(int n, List<? extends Measure<? super W>> by) {
    return new Distribution(by, false, rows(n, n, by));
  }

  private List<TallyRow> rows(int first, int last, List<? extends Measure<? super W>> by) {
    requireSizes(first, last);
    List<TallyRow> rows = new ArrayList<>();
    for (TallyRow row :
        Recipes.watch(
            series,
            () -> measures(by).tally(series::range, first * stride, last * stride, stride))) {
      List<Long> values = row.values();
      if (values.get(0) % stride == 0) {
        rows.add(
            new TallyRow(values.subList(1, values.size()), row.count())
                .ofSize(values.get(0).intValue() / stride));
      }
    }
    return rows;
  }

  private Measures<W> measures(List<? extends Measure<? super W>> by) {
    return new Measures<>(Recipes.of(series), by, weights);
  }

  private void requireSizes(int first, int last) {
    String name =
        stride > 1
            ? "in a stride of " + stride + ", size"
            : weights.isEmpty() ? "size" : "with weights, size";
    Require.within("the first size", first, 0, Require.limit(name, last, 0, maxSize()));
  }

  private List<BigInteger> strided(BigInteger[] bySize, int first) {
    return IntStream.rangeClosed(first, (bySize.length - 1) / stride)
        .mapToObj(n -> bySize[n * stride])
        .toList();
  }

  /** Says which words these are, and how they are counted. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(series.toString());
    for (Map.Entry<String, String> weight : texts) {
      text.append(", with the weight ")
          .append(weight.getValue())
          .append(" for ")
          .append(weight.getKey());
    }
    return text + (stride == 1 ? "" : ", in a stride of " + stride);
  }
}
