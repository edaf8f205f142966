package org.dyck.input.dialect;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.dyck.input.option.Common;
import org.dyck.input.option.Problem;
import org.dyck.series.family.Numbering;
import org.dyck.word.literal.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * The sizes that a command works on, from the first to the last.
 *
 * @param given how they were asked for
 */
public record Sizes(int first, int last, Sizes.Given given) {
  /** The ways to ask for sizes. */
  public enum Given {
    /** One number. */
    ONE,
    /** Two numbers, as in 8..16. */
    FROM_TO,
    /** None, for a series that ends. */
    ALL
  }

  /** Reads a size, or two with two points between. */
  public static Sizes parse(String text, Dialect<?> dialect) {
    List<BigInteger> ends = ends(text);
    int first = dialect.limited(ends.get(0));
    int last = dialect.limited(ends.get(ends.size() - 1));
    dialect.requireWritable(last);
    return new Sizes(first, last, ends.size() == 1 ? Given.ONE : Given.FROM_TO);
  }

  /** Returns the one or two numbers of such a text, whatever their size. */
  public static List<BigInteger> ends(String text) {
    List<BigInteger> ends = new ArrayList<>();
    int points = text.indexOf("..");
    for (String end :
        points < 0
            ? List.of(text)
            : List.of(text.substring(0, points), text.substring(points + 2))) {
      try {
        ends.add(new Numeral(end).atLeast());
      } catch (NumberFormatException e) {
        throw Problem.usage(Common.SIZE, ": " + e.getMessage());
      }
    }
    Problem.refuse(
        ends.get(ends.size() - 1).compareTo(ends.get(0)) < 0,
        Common.SIZE,
        " " + text + " runs backwards; write the smaller size first");
    return ends;
  }

  /**
   * Returns the sizes from the first word to the last, or null if the series goes past its limit.
   */
  public static @Nullable Sizes all(Numbering<?> numbering) {
    int last = numbering.lastSize();
    if (last > numbering.maxSize() || !numbering.hasWords(last)) {
      return last == 0 ? new Sizes(0, 0, Given.ALL) : null;
    }
    int first = 0;
    while (!numbering.hasWords(first)) {
      first++;
    }
    return new Sizes(first, last, Given.ALL);
  }

  /** Says that none of them has a word, and which sizes do. */
  public String noWords(Numbering<?> numbering) {
    return numbering.noWords(first, last, "");
  }
}
