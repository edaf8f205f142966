package org.dyck.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyck.series.Families;
import org.dyck.series.Series;
import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;

/** RNA secondary structures, such as {@code ((..))}, as Motzkin words, such as {@code ((00))}. */
public final class DotBracket {
  /**
   * A folding program's energy, as in {@code (-19.40)}, {@code ( -8.20)} or a bare {@code -8.20}.
   */
  private static final Pattern ENERGY =
      Pattern.compile(
          "(\\s\\(\\s{0,8}[-+]?\\d{1,9}\\.\\d{1,9}\\s?\\)|\\(\\s{0,8}-\\d{1,9}\\.\\d{1,9}\\)|\\s-\\d{1,9}\\.\\d{1,9})$");

  /** An energy fits this many characters. */
  private static final int TAIL = 40;

  private DotBracket() {}

  /**
   * Reads a structure line. Spaces and a trailing energy are dropped, and {@code 0} reads as a dot.
   *
   * @param series {@link Families#motzkin} or {@link Families#truncatedMotzkin}
   * @throws MalformedWordException if the structure has a pseudoknot or a second strand, or is not
   *     a word of the series
   */
  public static String parse(CharSequence line, Series<String> series) {
    String text = line.toString().stripTrailing();
    int tail = Math.max(0, text.length() - TAIL);
    Matcher energy = ENERGY.matcher(text.substring(tail));
    if (energy.find()) {
      text = text.substring(0, tail + energy.start());
    }
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '&' || letter == '+') {
        throw new MalformedWordException(
            "found "
                + Quote.letter(letter)
                + ", which starts a second strand; only single strands are allowed",
            i + 1);
      }
      boolean letterPair =
          letter >= 'A' && letter <= 'D' && text.indexOf(letter - 'A' + 'a', i) > 0;
      if (letterPair || "[]{}<>".indexOf(letter) >= 0) {
        throw new MalformedWordException(
            "found "
                + Quote.letter(letter)
                + ", which marks a pseudoknot; only nested ( and ) are allowed",
            i + 1);
      }
    }
    return Letters.read(
        text,
        letter -> letter == '.' ? '0' : "0()".indexOf(letter) >= 0 ? letter : Letters.FOREIGN,
        "0 or ., ( and )",
        series::parse);
  }

  /** Writes a Motzkin word with dots for its zeros. */
  public static String format(String word) {
    return word.replace('0', '.');
  }
}
