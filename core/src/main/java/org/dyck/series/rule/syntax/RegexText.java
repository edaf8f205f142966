package org.dyck.series.rule.syntax;

import org.dyck.word.MalformedWordException;

/**
 * The text of a regular expression, with a place in it. A letter between {@code \Q} and {@code \E}
 * is marked, so that it equals no sign of the syntax.
 */
final class RegexText {
  static final int END = -1;

  private static final int QUOTED = 1 << 30;

  private final Ints letters = new Ints();
  private final Ints offsets = new Ints();

  /** The place of the next letter. */
  int at;

  /** The flags that are on, by their letters. */
  String flags = "";

  RegexText(String text) {
    boolean quoting = false;
    boolean escaped = false;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (!escaped && text.startsWith(quoting ? "\\E" : "\\Q", i)) {
        quoting = !quoting;
        i++;
      } else {
        letters.add(text.codePointAt(i) | (quoting ? QUOTED : 0));
        offsets.add(i);
        escaped = !escaped && !quoting && text.charAt(i) == '\\';
      }
    }
    offsets.add(text.length());
  }

  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  /** Under the flag x, passes over blanks and comments. */
  void skipBlanks() {
    while (has('x') && (peek(0) == '#' || " \t\n\013\f\r".indexOf(peek(0)) >= 0)) {
      if (take() == '#') {
        while (peek(0) != END && !Anchors.lineEnds(has('d')).contains(peek(0))) {
          at++;
        }
      }
    }
  }

  /** Returns the text from a place up to here. */
  String since(int place) {
    StringBuilder text = new StringBuilder();
    for (int i = place; i < at; i++) {
      text.appendCodePoint(letters.get(i) & ~QUOTED);
    }
    return text.toString();
  }

  int peek(int ahead) {
    return at + ahead < letters.size() ? letters.get(at + ahead) : END;
  }

  /** Takes the next letter, whether it is quoted or not. */
  int take() {
    if (peek(0) == END) {
      throw fault(at, "the expression ends too soon");
    }
    return letters.get(at++) & ~QUOTED;
  }

  /** Takes some signs if they come next. */
  boolean accept(String signs) {
    for (int i = 0; i < signs.length(); i++) {
      if (peek(i) != signs.charAt(i)) {
        return false;
      }
    }
    at += signs.length();
    return true;
  }

  /** Takes up to so many ASCII digits and returns their value, or -1 if none comes. */
  int number(int radix, int mostDigits) {
    long value = -1;
    for (int i = 0; i < mostDigits && peek(0) > 0 && peek(0) < 128; i++) {
      int digit = Character.digit((char) peek(0), radix);
      if (digit < 0) {
        break;
      }
      value = Math.min(Integer.MAX_VALUE - 1, Math.max(0, value) * radix + digit);
      at++;
    }
    return (int) value;
  }

  MalformedWordException fault(int place, String reason) {
    return new MalformedWordException(reason, offsets.get(place) + 1);
  }

  MalformedWordException unsupported(int place, String what) {
    return fault(place, what + " is not supported");
  }

  /** Returns whether two signs stand side by side somewhere from here on. */
  boolean isAhead(String pair) {
    for (int ahead = 0; peek(ahead) != END; ahead++) {
      if (peek(ahead) == pair.charAt(0) && peek(ahead + 1) == pair.charAt(1)) {
        return true;
      }
    }
    return false;
  }
}
