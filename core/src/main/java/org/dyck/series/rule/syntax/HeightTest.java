package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dyck.word.MalformedWordException;

/**
 * No letter, at a place where the height of a path passes any of some tests.
 *
 * @param remainders the classes of heights that pass, besides the spans
 */
public record HeightTest(List<HeightTest.Span> spans, List<HeightTest.Remainder> remainders)
    implements Term {
  private static final int MAX_MODULUS = 100;

  private static final int MAX_DIGITS = 7;

  /** A span with an open end has this bound, or its negative. */
  public static final int NO_BOUND = 100_000_000;

  /** The heights from one to another. */
  public record Span(int least, int most) {}

  /** The heights that leave a remainder. */
  public record Remainder(int remainder, int modulus) {}

  /** Returns whether a height passes. */
  public boolean holds(int height) {
    for (Span span : spans) {
      if (span.least <= height && height <= span.most) {
        return true;
      }
    }
    for (Remainder each : remainders) {
      if (Math.floorMod(height, each.modulus) == each.remainder) {
        return true;
      }
    }
    return false;
  }

  /** Reads a test such as {@code <0,2..5,odd>}, from its {@code <} on. */
  static HeightTest read(RegexText text) {
    int start = text.at++;
    List<Span> spans = new ArrayList<>();
    List<Remainder> remainders = new ArrayList<>();
    do {
      if (text.accept("odd")) {
        remainders.add(new Remainder(1, 2));
      } else if (text.accept("even")) {
        remainders.add(new Remainder(0, 2));
      } else {
        int place = text.at;
        Span span = span(text);
        if (text.accept(" mod ") || text.accept("mod")) {
          remainders.add(remainder(text, span, place));
        } else {
          spans.add(span);
        }
      }
    } while (text.accept(","));
    if (!text.accept(">")) {
      throw text.peek(0) == RegexText.END
          ? text.fault(start, "this '<' is never closed; for the letter itself, write \\<")
          : misspelt(text);
    }
    return new HeightTest(spans, remainders);
  }

  private static Remainder remainder(RegexText text, Span before, int start) {
    int modulus = text.number(10, MAX_DIGITS);
    if (modulus < 1
        || modulus > MAX_MODULUS
        || before.least != before.most
        || before.least < 0
        || before.least >= modulus) {
      throw text.fault(
          start,
          "a remainder is written as in <1 mod 3>, from 0 to below the modulus, which is at most "
              + MAX_MODULUS);
    }
    return new Remainder(before.least, modulus);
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
        "a test of the height is <0>, <1..>, <..-1>, <2..5>, <odd>, <even> or <1 mod 3>, or several with commas; for the letter '<', write \\<");
  }
}
