package org.dyck.series;

import static java.util.Objects.requireNonNull;

/**
 * The series that come with the library besides {@link DyckSeries}. Their words are strings.
 *
 * <p>Index, word, rank, unrank, count and random take quadratic time and linear memory, both times
 * the depth where that is bounded. Next and prev take linear time.
 */
public final class Families {
  private Families() {}

  /** Returns 1, 2, 3, … as decimal numerals, each its own index. Up to 50,000 digits. */
  public static Series<String> natural() {
    return new NaturalFamily().series();
  }

  /**
   * Returns the Motzkin words: balanced brackets with zeros anywhere, where {@code 0} &lt; {@code
   * (} &lt; {@code )}. Up to 50,000 letters.
   */
  public static Series<String> motzkin() {
    return new MotzkinFamily(false).series();
  }

  /**
   * Returns the word {@code 0} and the Motzkin words with no leading zero. Up to 50,000 letters.
   */
  public static Series<String> truncatedMotzkin() {
    return new MotzkinFamily(true).series();
  }

  /**
   * Returns the balanced words over several kinds of bracket. Up to 50,000 pairs.
   *
   * @param pairs each opening letter followed by its closing one, such as {@code ()[]}; this is
   *     also their alphabetical order
   * @throws IllegalArgumentException unless there are 1 to 64 pairs with no letter repeated
   */
  public static Series<String> brackets(String pairs) {
    return brackets(pairs, Integer.MAX_VALUE);
  }

  /**
   * Returns the words of {@link #brackets(String)} that are nested at most {@code maxDepth} deep.
   * Up to 20,000 pairs for depths up to 250; for deeper bounds {@link Series#maxSize} tells.
   *
   * @throws IllegalArgumentException if the depth is below 1, or the pairs are malformed
   */
  public static Series<String> brackets(String pairs, int maxDepth) {
    return new BracketFamily(pairs, maxDepth, Order.OPEN_FIRST).series();
  }

  /**
   * Returns the Dyck words that are nested at most {@code maxDepth} deep, in either order, with the
   * limits of {@link #brackets(String, int)}.
   *
   * @throws IllegalArgumentException if the depth is below 1
   */
  public static Series<String> boundedDepth(int maxDepth, Order order) {
    return new BracketFamily("()", maxDepth, requireNonNull(order)).series();
  }
}
