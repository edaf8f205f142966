package org.dyck.tree.newick;

import org.dyck.base.text.Characters;

/**
 * Finds the {@code ;} that ends a Newick tree whose text comes in pieces, such as lines. It knows
 * only brackets, quotes and comments, so it finds the end of a faulty tree too.
 */
public final class TreeEnd {
  /** The reason to give for a tree past {@link NewickTokens#MAX_CHARACTERS}. */
  public static final String TOO_LONG =
      "the tree goes on past the limit of 1,000,000,000 characters";

  private int depth;
  private int comments;
  private char quote;
  private boolean bracketed;
  private boolean wide;
  private boolean labelMayStart = true;

  /** Returns whether a text has only spaces and whole comments. */
  public static boolean isBlank(String text) {
    int at = Characters.skipSpaces(text, 0);
    while (at < text.length() && text.charAt(at) == '[') {
      at = NewickTokens.afterComment(text, at + 1, 1);
      if (at < 0) {
        return false;
      }
      at = Characters.skipSpaces(text, at);
    }
    return at == text.length();
  }

  /** Returns a finder in the same state. */
  public TreeEnd copy() {
    TreeEnd copy = new TreeEnd();
    copy.depth = depth;
    copy.comments = comments;
    copy.quote = quote;
    copy.bracketed = bracketed;
    copy.wide = wide;
    copy.labelMayStart = labelMayStart;
    return copy;
  }

  /** Returns the brackets that are open; below 0 if too many have closed. */
  public int depth() {
    return depth;
  }

  /** Returns the comments that are open. */
  public int comments() {
    return comments;
  }

  /** Returns whether a quoted label is open. */
  public boolean isQuoted() {
    return quote != 0;
  }

  /** Returns whether a bracket has been passed. */
  public boolean isBracketed() {
    return bracketed;
  }

  /** Passes over a piece from an offset on. Returns the offset after the next {@code ;}, or -1. */
  public int find(String piece, int from) {
    for (int at = from; at < piece.length(); ) {
      if (comments > 0) {
        at = NewickTokens.afterComment(piece, at, comments);
        comments = Math.max(0, -at);
      } else if (quote != 0) {
        at = NewickTokens.closingQuote(piece, at, quote) + 1;
        if (at != 0) {
          quote = 0;
        }
        if (at == 0) {
          at = -1;
        }
      } else {
        at = passPlain(piece, at);
        if (at > 0
            && NewickTokens.narrow(piece.charAt(at - 1)) == ';'
            && (wide || depth <= 0 || piece.charAt(at - 1) == ';')) {
          return at;
        }
      }
      if (at < 0) {
        break;
      }
    }
    return -1;
  }

  /**
   * Goes on to just after the next {@code ;}, the next opening of a comment or quote, or the end.
   */
  private int passPlain(String piece, int from) {
    for (int at = from; at < piece.length(); at++) {
      char c = piece.charAt(at);
      if (c > 0xFF00) {
        wide |= !bracketed && c == '（';
        if (wide || c == '；') {
          c = NewickTokens.narrow(c);
        }
      }
      if (c > ',' && c != ';' && c != '[') {
        labelMayStart &= c > '~' && Characters.isSpace(c);
      } else if (c == '(' || c == ')' || c == ',') {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        bracketed |= c != ',';
        labelMayStart = true;
      } else if (c == ';' || c == '[' || (labelMayStart && NewickTokens.isQuote(c))) {
        comments = c == '[' ? 1 : 0;
        quote = NewickTokens.isQuote(c) ? c : 0;
        labelMayStart &= quote == 0;
        return at + 1;
      } else {
        labelMayStart &= Characters.isSpace(c);
      }
    }
    return piece.length();
  }
}
