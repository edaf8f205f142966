package org.dyck.input.census;

import java.math.BigDecimal;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Problem;
import org.dyck.notation.Numerals;

/**
 * How many items to leave out at the start of each file.
 *
 * @param amount a number of items, or of hundredths of them
 */
public record BurnIn(BigDecimal amount, boolean isPercentage) {

  /** Reads a number such as {@code 100} or a percentage such as {@code 25%}. */
  public static BurnIn parse(String typed) {
    String text = typed.strip();
    String wrong =
        "the burn-in needs a number of items, or a percentage up to 100 such as 25%, not "
            + Quote.excerpt(text, 0);
    if (text.matches("\\d{1,3}(\\.\\d{1,9})? ?%")) {
      BigDecimal percent = new BigDecimal(text.replace("%", "").strip());
      if (percent.compareTo(BigDecimal.valueOf(100)) > 0) {
        throw Problem.in(CensusOptions.BURN_IN.is(text), 0, wrong);
      }
      return new BurnIn(percent, true);
    }
    try {
      return new BurnIn(new BigDecimal(Numerals.parse(text, 18)), false);
    } catch (NumberFormatException e) {
      throw Problem.in(CensusOptions.BURN_IN.is(text), 0, wrong);
    }
  }

  /** Refuses a file of which nothing is left. */
  void requireRest(String name, long items) {
    if (items > 0 && of(items) >= items) {
      throw new IllegalArgumentException(
          name
              + ": the burn-in leaves none of its "
              + Quote.plural(items, "item")
              + "; it may be at most "
              + Quote.count(items - 1));
    }
  }

  /** Returns the items to leave out of a file that has so many, rounded down. */
  long of(long items) {
    return (isPercentage ? amount.multiply(BigDecimal.valueOf(items)).movePointLeft(2) : amount)
        .longValue();
  }

  @Override
  public String toString() {
    return amount.toPlainString() + (isPercentage ? "%" : "");
  }
}
