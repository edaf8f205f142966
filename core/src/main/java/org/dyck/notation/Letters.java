package org.dyck.notation;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.series.Series;
import org.dyck.word.MalformedWordException;

/** Reads words as people type them: with spaces of any kind, and with full-width forms. */
public final class Letters {
  /** Stands for a character that is passed over. */
  static final int SKIP = -1;

  /** Stands for a character that is refused. */
  static final int FOREIGN = -2;

  private Letters() {}

  /**
   * Reads a word of any series. Spaces are passed over, and full-width forms are read as their
   * letters.
   *
   * @throws MalformedWordException with the position in the text as it was given
   */
  public static <W> W parse(CharSequence text, Series<W> series) {
    return read(text, series.alphabet(), series::parse);
  }

  /**
   * Reads any run of an alphabet's letters, such as a prefix, in the same way.
   *
   * @throws MalformedWordException at a character that is not in the alphabet
   */
  public static String parse(CharSequence text, String alphabet) {
    return read(text, alphabet, letters -> letters);
  }

  private static <W> W read(CharSequence text, String alphabet, Function<String, W> parser) {
    return read(
        text.toString(),
        letter -> alphabet.indexOf(letter) >= 0 ? letter : FOREIGN,
        "the letters " + Quote.excerpt(alphabet, 0),
        parser);
  }

  /**
   * Cleans a text and parses it. A fault is reported at its position in the text as typed.
   *
   * @param letters maps a character to its letter, {@link #SKIP} or {@link #FOREIGN}
   * @param allowed names the letters, for the message about a foreign one
   */
  static <W> W read(
      String text, IntUnaryOperator letters, String allowed, Function<String, W> parser) {
    StringBuilder clean = new StringBuilder(text.length());
    clean(text, letters, allowed, clean, Integer.MAX_VALUE);
    try {
      return parser.apply(clean.toString());
    } catch (MalformedWordException e) {
      clean.setLength(0);
      throw new MalformedWordException(
          e.reason(), clean(text, letters, allowed, clean, e.position()));
    }
  }

  /**
   * Appends letters until there are {@code most}, and returns the position in the text of the last.
   */
  private static int clean(
      String text, IntUnaryOperator letters, String allowed, StringBuilder clean, int most) {
    for (int at = 0; at < text.length(); ) {
      int typed = text.codePointAt(at);
      int letter = letters.applyAsInt(typed);
      if (letter == FOREIGN) {
        letter = Characters.isSpace(typed) ? SKIP : letters.applyAsInt(Characters.narrow(typed));
      }
      if (letter == FOREIGN) {
        throw new MalformedWordException(
            "found " + Quote.letter(typed) + "; only " + allowed + " are allowed", at + 1);
      }
      if (letter != SKIP && clean.appendCodePoint(letter).length() >= most) {
        return at + 1;
      }
      at += Character.charCount(typed);
    }
    return text.length() + 1;
  }
}
