package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dyck.word.MalformedWordException;

/**
 * No letter, at a place where the height of a path passes any of some tests.
 *
 * @param odd whether every odd height passes
 * @param even whether every even height passes
 */
public record HeightTest(List<HeightTest.Span> spans, boolean odd, boolean even) implements Term {
  private static final int MAX_DIGITS = 7;

  /** A span with an open end has this bound, or its negative. */
  public static final int NO_BOUND = 100_000_000;

  /** The heights from one to another. */
  public record Span(int least, int most) {}

  /** Returns whether a height passes. */
  public boolean holds(int height) {
    for (Span span : spans) {
      if (span.least <= height && height <= span.most) {
        return true;
      }
    }
    return height % 2 == 0 ? even : odd;
  }

  /** Reads a test such as {@code <0,2..5,odd>}, from its {@code <} on. */
  static HeightTest read(RegexText text) {
    int start = text.at++;
    List<Span> spans = new ArrayList<>();
    boolean odd = false;
    boolean even = false;
    do {
      if (text.accept("odd")) {
        odd = true;
      } else if (text.accept("even")) {
        even = true;
      } else {
        spans.add(span(text));
      }
    } while (text.accept(","));
    if (!text.accept(">")) {
      throw text.peek(0) == RegexText.END
          ? text.fault(start, "this '<' is never closed; for the letter itself, write \\<")
          : misspelt(text);
    }
    return new HeightTest(spans, odd, even);
  }

  private static Span span(RegexText text) {
    int start = text.at;
    int least = height(text, -NO_BOUND);
    int most = text.accept("..") ? height(text, NO_BOUND) : least;
    if (least == -NO_BOUND && Math.abs(most) == NO_BOUND) {
      text.at = start;
      throw misspelt(text);
    } else if (most < least) {
      throw text.fault(start, "these heights run backwards; write the lower one first");
    }
    return new Span(least, most);
  }

  private static int height(RegexText text, int otherwise) {
    int sign = text.accept("-") ? -1 : 1;
    int digits = text.number(10, MAX_DIGITS);
    if (digits < 0 && sign < 0) {
      throw misspelt(text);
    }
    return digits < 0 ? otherwise : sign * digits;
  }

  private static MalformedWordException misspelt(RegexText text) {
    return text.fault(
        text.at,
        "a test of the height is <0>, <1..>, <..-1>, <2..5>, <odd> or <even>, or several with commas; for the letter '<', write \\<");
  }
}
