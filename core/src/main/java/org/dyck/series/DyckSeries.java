package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleConsumer;
import org.dyck.series.family.word.DyckWords;
import org.dyck.series.rule.Recipe;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * The Dyck series: {@code ()}, {@code (())}, {@code ()()}, {@code ((()))}, … in open-first order.
 *
 * <pre>{@code
 * DyckSeries series = DyckSeries.of(Order.OPEN_FIRST);
 * series.index(DyckWord.parse("((()(()())))"));  // 86
 * series.word(BigInteger.valueOf(1329));         // (()(())(()()))()
 * }</pre>
 *
 * <p>Index, word, rank and unrank take constant time up to 32 pairs, quadratic time up to a few
 * thousand, and O(n log³ n) beyond, on all cores and in linear memory. A count takes O(n log² n);
 * next, prev and random take linear time.
 *
 * <p>See G. Eremin, <i>Dynamics of balanced parentheses, lexicographic series and Dyck
 * polynomials</i> (2019), sections 2.2 and 4.
 */
public final class DyckSeries extends Series<DyckWord> {
  private final Order order;

  private DyckSeries(Order order, @Nullable DoubleConsumer progress) {
    super(Families.inOrder(Recipe.of("Dyck words", new DyckWords()), order), progress);
    this.order = order;
  }

  /** Returns the series in the given order. */
  public static DyckSeries of(Order order) {
    return new DyckSeries(requireNonNull(order), null);
  }

  /** Returns which bracket comes first. */
  public Order order() {
    return order;
  }

  /**
   * Shows how a word's index comes about, in quadratic time and memory.
   *
   * @throws IllegalArgumentException unless the word has 1 to {@link Explanation#MAX_SIZE} pairs
   */
  public Explanation explain(DyckWord word) {
    return new Explanation(this, word);
  }

  @Override
  public DyckWord parse(CharSequence text) {
    return DyckWord.parse(text);
  }

  @Override
  public DyckSeries withProgress(DoubleConsumer listener) {
    return new DyckSeries(order, requireNonNull(listener));
  }
}
