package org.dyck.series.family;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/**
 * The ways to type a family's letters one for one, as in a prefix, a glob or a pattern.
 *
 * @param alphabet the family's own letters
 * @param aliases pairs of another sign and the letter that it stands for
 */
public record Signs(String alphabet, String aliases) {
  private static final int NAMED_LETTERS = 30;

  /** Returns the letter that a sign stands for, or -1. A full-width form is its plain sign. */
  public int letterOf(int sign) {
    if (alphabet.indexOf(sign) >= 0) {
      return sign;
    }
    int plain = Characters.narrow(sign);
    for (int i = 0; i < aliases.length(); i += 2) {
      if (aliases.charAt(i) == plain) {
        return aliases.charAt(i + 1);
      }
    }
    return alphabet.indexOf(plain) >= 0 ? plain : -1;
  }

  /** Returns the letters for some signs, with the spaces left out, and refuses any other sign. */
  public String read(String typed) {
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < typed.length(); at += Character.charCount(typed.codePointAt(at))) {
      int sign = typed.codePointAt(at);
      if (letterOf(sign) >= 0) {
        letters.appendCodePoint(letterOf(sign));
      } else if (!Characters.isSpace(sign)) {
        throw new MalformedWordException(refusal(sign), at + 1);
      }
    }
    return letters.toString();
  }

  /** Says that a sign stands for no letter. */
  public String refusal(int sign) {
    return "found "
        + Quote.letter(sign)
        + "; only the letters "
        + Quote.excerpt(alphabet, 0)
        + " are allowed";
  }

  /** Says the same for a pattern, in which a bracket is no letter as it stands. */
  public String refusalInPattern(int sign) {
    List<String> letters = new ArrayList<>();
    for (int i = 0; i < aliases.length(); i += 2) {
      if (Character.isUpperCase(aliases.charAt(i))) {
        letters.add(aliases.substring(i, i + 1));
      }
    }
    alphabet.codePoints().limit(NAMED_LETTERS).forEach(letter -> letters.add(inExpression(letter)));
    return "found "
        + Quote.letter(sign)
        + "; a pattern has only the letters "
        + String.join(" ", letters)
        + (alphabet.length() > NAMED_LETTERS ? " ..." : "");
  }

  /** Returns a letter as an expression has to write it. */
  public static String inExpression(int letter) {
    return ("\\.[](){}<*+?^$|".indexOf(letter) >= 0 ? "\\" : "")
        + new String(Character.toChars(letter));
  }
}
