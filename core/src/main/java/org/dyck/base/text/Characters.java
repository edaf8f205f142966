package org.dyck.base.text;

/** Classes of characters, with the variants that keyboards and word processors produce. */
public final class Characters {
  private Characters() {}

  /**
   * Returns whether a character is a space of any width, a line break or a stray byte-order mark.
   */
  public static boolean isSpace(int c) {
    if (c <= '~') {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  /** Returns the first offset from {@code from} on that holds no space, or the text's length. */
  public static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the last character that is no space, or 0. */
  public static char lastVisible(String text) {
    int end = text.length();
    while (end > 0 && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end == 0 ? 0 : text.charAt(end - 1);
  }

  /** Returns whether a character is an ASCII digit. */
  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the ASCII character for its full-width form, and any other as it is. */
  public static int narrow(int c) {
    return c >= 0xFF01 && c <= 0xFF5E ? c - 0xFF01 + '!' : c;
  }

  /** Returns whether a text has round brackets and nothing else. */
  public static boolean areRoundBrackets(String text) {
    int foreign = 0;
    for (int i = 0; i < text.length(); i++) {
      foreign |= text.charAt(i) ^ '(';
    }
    return foreign <= 1;
  }

  /** Returns whether a text has one or more ASCII digits and nothing else. */
  public static boolean areDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /**
   * Returns whether a text has a control letter, such as a tab, which would break a row of a table
   * or act on a terminal.
   */
  public static boolean breaksRow(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a text begins with a word, in any case. */
  public static boolean begins(String text, String word) {
    return text.regionMatches(true, 0, word, 0, word.length());
  }
}
