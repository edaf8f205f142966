package org.dyck.text;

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
}
