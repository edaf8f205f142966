package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.word.MalformedWordException;

/** The text of a grammar, with a place in it. Its faults give their line and column. */
public final class GrammarText {

  static final int END = -1;

  private static final int MAX_LENGTH = 300_000;

  final String text;
  final Form form;
  int at;

  /** The offset of the line {@code @terminals}, or -1. */
  int terminalsFrom = -1;

  /** Whether a line {@code @pass} says that something may stand between tokens. */
  boolean hasPass;

  /** The other ways in which the text may have been meant. */
  final List<Doubt> doubts = new ArrayList<>();

  private final Set<String> doubted = new HashSet<>();

  private final String name;

  /** Takes the name that its faults begin with, which may be empty. */
  GrammarText(String name, String text, Form form) {
    this.name = name;
    this.form = form;
    this.text = text;
    if (text.length() > MAX_LENGTH) {
      throw new LimitException(
          "the grammar is past the limit of " + Quote.count(MAX_LENGTH) + " letters");
    }
  }

  int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  /** Takes some signs, in either case, if they come next. */
  boolean accept(String signs) {
    boolean found = text.regionMatches(true, at, signs, 0, signs.length());
    at += found ? signs.length() : 0;
    return found;
  }

  /**
   * Passes over spaces, comments, and the lines that end and begin the pages of an RFC or a draft.
   */
  void skip() {
    while (at < text.length()) {
      if (startsRemark()) {
        at = lineEnd();
      } else if (form == Form.EBNF && text.startsWith("/*", at)) {
        skipBlock();
      } else if (Characters.isSpace(peek())) {
        at++;
      } else {
        return;
      }
    }
  }

  /** Passes over a comment between slashes and stars. */
  void skipBlock() {
    int end = text.indexOf("*/", at + 2);
    if (end < 0) {
      throw fault(at, "this comment is never closed");
    }
    at = end + 2;
  }

  void requireNesting(int depth) {
    if (depth > Term.MAX_NESTING) {
      throw fault(at - 1, "nesting deeper than " + Term.MAX_NESTING + " is not supported");
    }
  }

  /**
   * Refuses points that stand for the letters between two others. Elsewhere GBNF's point is any
   * letter.
   */
  void refuseDots() {
    if (!text.startsWith("..", at) && peek() != '…') {
      return;
    }
    String before = text.substring(Math.max(0, at - 8), at).stripTrailing();
    String after = text.substring(at, Math.min(text.length(), at + 12));
    if ((before.matches("(?s).*[\"']\\w[\"']") && after.matches("(?s)[.…]+ *[\"']\\w[\"'].*"))
        || (form == Form.BNF && (before.endsWith("|") || after.matches("(?s)[.…]+ *\\w.*")))) {
      throw fault(
          at,
          "a range with points, as in \"0\"...\"9\", is not supported; write "
              + (form == Form.BNF ? "each letter out" : "a class, as in [0-9]"));
    }
  }

  /** Notes another way in which something may have been meant, where it stands first. */
  void doubt(int offset, String reason) {
    if (doubted.add(reason)) {
      doubts.add(new Doubt(fault(offset, reason).reason()));
    }
  }

  /** Returns a sentence about the whole text. */
  String about(String reason) {
    return (name.isEmpty() ? "" : name + ": ") + reason;
  }

  private boolean startsRemark() {
    return switch (form) {
      case ABNF, BNF -> peek() == ';' || (isLineStart() && isPageLine());
      case GBNF -> peek() == '#';
      case EBNF ->
          peek() == '#' && !Form.isCode(text, at) && (isFirstOnLine() || text.startsWith("# ", at));
    };
  }

  /** Returns the key under which a rule's name is found. In ABNF, names match in any case. */
  String key(String rule) {
    return form.isLikeAbnf() ? rule.toLowerCase(Locale.ROOT) : rule;
  }

  /** Says what stands here, and what is needed. */
  String found() {
    return "found " + (peek() == END ? "the end" : Quote.letter(text.codePointAt(at)));
  }

  private boolean isLineStart() {
    return at == 0 || "\n\r\f".indexOf(text.charAt(at - 1)) >= 0;
  }

  private boolean isPageLine() {
    String line = text.substring(at, lineEnd());
    return Character.isLetter(peek())
        && line.indexOf('=') < 0
        && (line.startsWith("RFC ")
            || Characters.begins(line, "Internet-Draft ")
            || (line.contains("  [Page ") && line.strip().endsWith("]")));
  }

  /** Returns whether only spaces stand before this place on its line. */
  boolean isFirstOnLine() {
    int before = at - 1;
    while (before >= 0
        && Characters.isSpace(text.charAt(before))
        && "\n\r".indexOf(text.charAt(before)) < 0) {
      before--;
    }
    return before < 0 || Characters.isSpace(text.charAt(before));
  }

  int lineEnd() {
    int end = at;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** Takes an opening sign, and returns the text from there up to a closing one on its line. */
  String enclosed(char closing) {
    int end = text.indexOf(closing, at + 1);
    if (end < 0 || end > lineEnd()) {
      throw fault(at, "this " + Quote.letter(peek()) + " is not closed on its line");
    }
    String inside = text.substring(at + 1, end);
    at = end + 1;
    return inside;
  }

  /** Takes ASCII digits and returns their value, or -1 if none comes. */
  int number(int radix) {
    long value = -1;
    for (; peek() > 0 && peek() < 128 && Character.digit((char) peek(), radix) >= 0; at++) {
      value =
          Math.min(
              Integer.MAX_VALUE - 1,
              Math.max(0, value) * radix + Character.digit((char) peek(), radix));
    }
    return (int) value;
  }

  MalformedWordException fault(int offset, String reason) {
    int line = 1;
    int start = 0;
    for (int i = 0; i < offset; i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        start = i + 1;
      }
    }
    return new MalformedWordException(
        (name.isEmpty() ? "" : name + ": ")
            + "line "
            + line
            + ", column "
            + (offset - start + 1)
            + ": "
            + reason,
        offset + 1);
  }
}
