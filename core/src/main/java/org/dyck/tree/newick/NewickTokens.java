package org.dyck.tree.newick;

import org.dyck.base.text.Characters;

/** Where Newick's quotes and comments end. The parser and the file readers must agree on it. */
public final class NewickTokens {
  /** The most characters in one tree, so that an endless comment or label ends too. */
  public static final int MAX_CHARACTERS = 1_000_000_000;

  private NewickTokens() {}

  /** Returns whether a character opens a quoted label, if a label starts there. */
  public static boolean isQuote(int c) {
    return c == '\'' || c == '"';
  }

  /**
   * Returns the ASCII form of Newick's full-width punctuation, and any other character as it is.
   */
  public static char narrow(char c) {
    return c > 0xFF00 && "（），：；".indexOf(c) >= 0 ? (char) Characters.narrow(c) : c;
  }

  /**
   * Returns the offset of the quote that closes a label, or -1. A doubled quote stands for one. So
   * does one after a backslash, as Biopython writes it, unless the label can only end there.
   */
  public static int closingQuote(String text, int from, char quote) {
    for (int at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
      boolean escaped = at > from && text.charAt(at - 1) == '\\';
      if (at + 1 < text.length() && text.charAt(at + 1) == quote) {
        at++;
        if (escaped && endsLabel(text, at + 1)) {
          return at;
        }
      } else if (!escaped || endsLabel(text, at + 1)) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the text between the quotes at two offsets, with its own quotes single. */
  public static String unquote(String text, int open, int close) {
    String quote = text.substring(open, open + 1);
    return text.substring(open + 1, close)
        .replace(quote + quote, quote)
        .replace("\\" + quote, quote);
  }

  /**
   * Passes over text inside {@code nesting} comments. Returns the offset after the last of them
   * closes or, if so many are still open at the end, minus that number.
   */
  public static int afterComment(String text, int from, int nesting) {
    int open = nesting;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '[') {
        open++;
      } else if (c == ']' && --open == 0) {
        return at + 1;
      }
    }
    return -open;
  }

  private static boolean endsLabel(String text, int from) {
    int at = Characters.skipSpaces(text, from);
    return at == text.length() || ",):;[".indexOf(text.charAt(at)) >= 0;
  }
}
