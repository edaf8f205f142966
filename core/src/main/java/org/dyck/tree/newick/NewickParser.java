package org.dyck.tree.newick;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/** Reads one Newick tree as programs and people really write it, in one pass and at any depth. */
public final class NewickParser {
  private static final char END = 0xFFFF;
  private static final String DELIMITERS = "(),:;[]";
  private static final boolean[] ENDS_WORD = wordEnds();

  private final String text;
  private final ParsedTree tree;

  /** The tags such as #H1 so far, each with whether a leaf had it. */
  private @Nullable Map<String, Boolean> tags;

  private int at;

  /** Whether the first bracket is full-width, so that such punctuation is Newick's. */
  private boolean wide;

  /** Whether the last length read was bare digits, as before a decimal comma. */
  private boolean afterWhole;

  /** Whether what is read belongs to an inner node that has just closed. */
  private boolean afterClose;

  private NewickParser(String text, ParsedTree tree) {
    this.text = text;
    this.tree = tree;
  }

  /**
   * Reads a text that holds one tree and nothing else into {@code tree}, and returns that.
   *
   * @param last whether nothing follows the text, so that its {@code ;} may be missing
   */
  public static ParsedTree parse(String text, ParsedTree tree, boolean last) {
    new NewickParser(text, tree).read(last);
    return tree;
  }

  private void read(boolean last) {
    for (at = Characters.skipSpaces(text, 0); peek() == '['; at = Characters.skipSpaces(text, at)) {
      comment();
    }
    if (at == text.length()) {
      throw unexpected("a tree");
    }
    wide = text.charAt(at) == '（';
    boolean bracketed = peek() == '(';
    subtrees();
    if (at == text.length() && tree.depth() == 0 && last && bracketed) {
      tree.doubts().add(ParsedTree.Doubt.NO_SEMICOLON);
      return;
    } else if (peek() != ';' || tree.depth() > 0) {
      throw misplaced();
    }
    at++;
    skipBlanks();
    if (at < text.length()) {
      throw unexpected("the end, after the tree's ';',");
    }
  }

  private void subtrees() {
    while (true) {
      for (; peek() == '('; skipBlanks()) {
        tree.open(++at);
        afterWhole = false;
      }
      annotation(true);
      while (peek() == ')' && tree.depth() > 0) {
        tree.close(++at);
        afterClose = true;
        annotation(false);
        afterClose = false;
      }
      if (peek() != ',' || tree.depth() == 0) {
        return;
      }
      tree.comma(++at);
      skipBlanks();
    }
  }

  /** Passes over a node's label and its length. Either may be missing. */
  private void annotation(boolean leaf) {
    skipBlanks();
    int start = at;
    boolean kept = tree.isDetailed() && (leaf || tree.wantsInnerLabel());
    String name = NewickTokens.isQuote(peek()) ? quotedLabel(kept) : plainLabel(leaf, kept);
    if (leaf) {
      tree.leaf(name, at > start);
    } else if (kept) {
      tree.innerLabel(name, start + 1);
    }
    skipBlanks();
    if (leaf && afterWhole && peek() != ':' && Characters.areDigits(text.substring(start, at))) {
      tree.doubts().add(ParsedTree.Doubt.DECIMAL_COMMA);
    }
    afterWhole = false;
    // Extended Newick adds support and probability after further colons.
    for (boolean isLength = true; peek() == ':'; skipBlanks()) {
      at++;
      skipBlanks();
      int from = at;
      length();
      if (leaf && tree.depth() == 1 && isZero(from)) {
        tree.zeroAtRoot();
      } else if (!leaf && isLength) {
        tree.innerLength(text, from, at);
      }
      isLength = false;
    }
    // PAML marks a branch after its length too.
    if ((peek() == '#' || peek() == '$') && isMark(text, at, at + 2)) {
      at++;
      length();
      skipBlanks();
      afterWhole = false;
    }
  }

  private boolean isZero(int from) {
    int end = from;
    while (end < at && (text.charAt(end) == '0' || text.charAt(end) == '.')) {
      end++;
    }
    return end > from && (end == at || (text.charAt(end) | ' ') == 'e');
  }

  /**
   * PAML marks a branch with #1 and a clade with $1, and BPP gives a population's size as #0.0011.
   */
  private static boolean isMark(String label, int from, int to) {
    return to <= label.length()
        && to > from + 1
        && "#$".indexOf(label.charAt(from)) >= 0
        && Characters.isDigit(label.charAt(from + 1))
        && label.substring(from + 1, to).chars().allMatch(c -> isOfNumber((char) c));
  }

  private String quotedLabel(boolean kept) {
    int open = at;
    int close = NewickTokens.closingQuote(text, open + 1, text.charAt(open));
    if (close < 0) {
      throw fault("this quoted label is never closed");
    }
    at = close + 1;
    return kept ? NewickTokens.unquote(text, open, close) : "";
  }

  private String plainLabel(boolean leaf, boolean kept) {
    int start = at;
    int end = start;
    while (end < text.length()
        && text.charAt(end) < ENDS_WORD.length
        && !ENDS_WORD[text.charAt(end)]) {
      end++;
    }
    at = end;
    char next = peek();
    if (next == ':' || next == ',' || next == ')' || next == END) {
      return kept ? text.substring(start, end) : "";
    }
    at = start;
    return oddLabel(leaf);
  }

  /** Spaces may stand inside a label, but a line break there is a comma that went missing. */
  private String oddLabel(boolean leaf) {
    boolean afterBlank = at > 0 && Characters.isSpace(text.charAt(at - 1));
    StringBuilder label = new StringBuilder();
    boolean lineEnded = false;
    for (char c; (c = peek()) != END && (c == '[' || DELIMITERS.indexOf(c) < 0); ) {
      lineEnded |= c == '\n' || c == '\r';
      if (c == '[') {
        comment();
      } else if (lineEnded && !Characters.isSpace(c)) {
        break;
      } else {
        label.append(Characters.isSpace(c) ? ' ' : c);
        at++;
      }
    }
    String name = label.toString().strip();
    int blank = name.lastIndexOf(' ');
    boolean marked = (blank > 0 || (afterBlank && !leaf)) && isMark(name, blank + 1, name.length());
    if (marked) {
      name = name.substring(0, blank + 1).strip();
    }
    int tag = name.indexOf('#');
    if (tag >= 0 && tag + 1 < name.length() && Character.isLetterOrDigit(name.charAt(tag + 1))) {
      if (tags == null) {
        tags = new HashMap<>();
      }
      Boolean onLeaf = tags.put(name.substring(tag), leaf);
      // A number on inner nodes alone is PAML's mark. A network repeats its node as a leaf.
      if (onLeaf != null && (onLeaf || leaf || Character.isLetter(name.charAt(tag + 1)))) {
        tree.doubts().add(ParsedTree.Doubt.NETWORK);
      }
    }
    if (leaf && name.indexOf(' ') >= 0) {
      tree.doubts().add(ParsedTree.Doubt.MISSING_COMMA);
    } else if (name.indexOf('，') >= 0) {
      tree.doubts().add(ParsedTree.Doubt.WIDE_COMMA);
    }
    return name;
  }

  private void length() {
    int start = at;
    // SIMMAP writes the states along a branch, with their lengths, in braces.
    if (peek() == '{' && text.indexOf('}', at) > 0) {
      at = text.indexOf('}', at) + 1;
      return;
    }
    accept('-', '+');
    if (at + 3 <= text.length() && (text.charAt(at) | ' ') >= 'i') {
      for (String word : List.of("nan", "infinity", "inf")) {
        if (text.regionMatches(true, at, word, 0, word.length())) {
          at += word.length();
          return;
        }
      }
    }
    int digits = digits();
    afterWhole = digits > 0;
    if (accept('.', '.')) {
      digits += digits();
      afterWhole = false;
    }
    boolean sound = digits > 0 || at == start;
    if (accept('e', 'E')) {
      accept('-', '+');
      sound = digits() > 0 && digits > 0;
      afterWhole = false;
    }
    char next = peek();
    if (!sound || (next != ',' && next != ')' && isOfNumber(next))) {
      while (isOfNumber(peek())) {
        at++;
      }
      throw new MalformedWordException(
          "found "
              + Quote.excerpt(text.substring(start, at), 0)
              + " where a length such as 1.5E-4 is needed; is a comma missing?",
          start + 1);
    }
  }

  private static boolean isOfNumber(char c) {
    return "0123456789+-.eE".indexOf(c) >= 0;
  }

  private int digits() {
    int start = at;
    int end = start;
    while (end < text.length() && Characters.isDigit(text.charAt(end))) {
      end++;
    }
    at = end;
    return end - start;
  }

  private boolean accept(char one, char other) {
    boolean found = at < text.length() && (text.charAt(at) == one || text.charAt(at) == other);
    at += found ? 1 : 0;
    return found;
  }

  private void skipBlanks() {
    for (char c; (c = peek()) == '[' || Characters.isSpace(c); ) {
      if (c == '[') {
        comment();
      } else {
        at++;
      }
    }
  }

  private void comment() {
    int end = NewickTokens.afterComment(text, at + 1, 1);
    if (end < 0) {
      throw fault("this comment is never closed; it needs a ']'");
    } else if (tree.depth() == 0) {
      tree.mark(text.substring(at, end), at + 1);
    }
    if (afterClose) {
      tree.innerComment(text, at, end);
    }
    at = end;
  }

  private char peek() {
    if (at >= text.length()) {
      return END;
    }
    char c = text.charAt(at);
    return c > 0xFF00 && (wide || (c == '；' && tree.depth() == 0)) ? NewickTokens.narrow(c) : c;
  }

  private MalformedWordException misplaced() {
    if (tree.depth() == 0) {
      return unexpected("the tree's closing ';'");
    } else if (at == text.length() || peek() == ';') {
      return unexpected("')'");
    }
    return fault("found " + found() + " where ',' or ')' is needed; is a comma missing?");
  }

  private MalformedWordException unexpected(String allowed) {
    return fault("found " + found() + " where " + allowed + " is needed");
  }

  private String found() {
    return at == text.length() ? "the end" : Quote.letter(text.codePointAt(at));
  }

  private MalformedWordException fault(String reason) {
    return new MalformedWordException(reason, at + 1);
  }

  private static boolean[] wordEnds() {
    boolean[] ends = new boolean[128];
    for (char c = 0; c < ends.length; c++) {
      ends[c] = c <= ' ' || c == '#' || DELIMITERS.indexOf(c) >= 0;
    }
    return ends;
  }
}
