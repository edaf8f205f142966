package org.dyck.base.text;

import java.math.BigInteger;
import java.util.Locale;

/** Short, safe, locale-free renderings of values for error messages. */
public final class Quote {
  private static final int EXCERPT = 40;
  private static final int SHOWN_BITS = 200;

  private Quote() {}

  /** Quotes one character. */
  public static String letter(int codePoint) {
    return excerpt(new String(Character.toChars(codePoint)), 0);
  }

  /** Quotes the part of a text around an offset. */
  public static String excerpt(CharSequence text, int offset) {
    int start = Math.max(0, Math.min(offset - EXCERPT / 2, text.length() - EXCERPT));
    int end = Math.min(text.length(), start + EXCERPT);
    return (start > 0 ? "'..." : "'")
        + escape(text.subSequence(start, end).toString().replace("\t", "\\t"))
        + (end < text.length() ? "...'" : "'");
  }

  /** Spells out control and invisible characters, so that they cannot act on a terminal. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (Character.getType(c)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.SURROGATE,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR -> {
          String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
          out.append("\\u").append("0".repeat(Math.max(0, 4 - hex.length()))).append(hex);
        }
        default -> out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /** Spells a constant as the command line does: {@code OPEN_FIRST} is {@code open-first}. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes a count with commas between thousands. */
  public static String count(long value) {
    StringBuilder text = new StringBuilder(Long.toString(value));
    for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Writes a count with its noun, as in "1 peak" and "2 peaks". */
  public static String plural(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Writes a number in full if it is short, else by its leading digits and its power of ten. */
  public static String number(BigInteger value) {
    if (value.bitLength() <= SHOWN_BITS) {
      return value.toString();
    }
    int dropped = value.bitLength() - 60;
    double log =
        Math.log10(value.abs().shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
    long exponent = (long) (log + 1e-4);
    double leading = Math.round(Math.pow(10, log - (double) exponent) * 1000) / 1000.0;
    return "about " + (value.signum() < 0 ? "-" : "") + leading + "e" + exponent;
  }
}
