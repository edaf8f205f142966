package org.dyck.input.census;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.Window;
import org.dyck.tree.newick.ParsedTree;
import org.jspecify.annotations.Nullable;

/** A tree's weight, as an exact fraction. */
record Weight(BigInteger numerator, BigInteger denominator) {
  static final Weight ONE = new Weight(BigInteger.ONE, BigInteger.ONE);

  /** This is more than a double has, and keeps the sums short. */
  private static final int MAX_DIGITS = 400;

  /** Returns the length of an item's window, or else the weight that its text gives it, or null. */
  static @Nullable Weight of(Item item) {
    Window window = item.window();
    if (window != null && !window.scaffold().isEmpty()) {
      return new Weight(BigInteger.valueOf(window.length()), BigInteger.ONE);
    }
    ParsedTree tree = item.parsed();
    if (tree == null || tree.weight().isEmpty()) {
      return null;
    }
    String[] parts = tree.weight().split("/", 2);
    BigDecimal above = number(parts[0]);
    BigDecimal below = parts.length == 1 ? BigDecimal.ONE : number(parts[1]);
    if (above == null || below == null || above.signum() < 0 || below.signum() <= 0) {
      throw Problem.at(
          tree.weightPosition(),
          "found the weight "
              + Quote.excerpt(tree.weight(), 0)
              + " where a number from 0 up is needed, such as 0.25 or 1/4");
    }
    int scale = Math.max(above.scale(), below.scale());
    return new Weight(above.setScale(scale).unscaledValue(), below.setScale(scale).unscaledValue());
  }

  private static @Nullable BigDecimal number(String text) {
    try {
      BigDecimal number = text.length() > MAX_DIGITS ? null : new BigDecimal(text.strip());
      return number != null && number.scale() >= -MAX_DIGITS && number.scale() <= MAX_DIGITS
          ? number
          : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  double log2() {
    return Products.log2(numerator) - Products.log2(denominator);
  }
}
