package org.dyck.tree.newick;

import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/** Reads one tree in TNT's parenthetical notation, which has blanks where Newick has commas. */
public final class TntParser {
  /** What to tell the user of a tree that is read in this way. */
  public static final String NOTE = "read as TNT, where blanks stand for commas";

  private TntParser() {}

  /**
   * Returns whether a tree is plainly in this notation: it has no comma, colon, quote or comment,
   * and somewhere two names and a closing bracket follow each other with a blank after each name,
   * or a name stands before an opening bracket with a blank between.
   */
  public static boolean recognises(String text) {
    if (text.indexOf(',') >= 0 || !text.startsWith("(")) {
      return false;
    }
    boolean plain = false;
    int names = 0;
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean afterBlank = Characters.isSpace(text.charAt(i - 1));
      if (":'\"[.，".indexOf(c) >= 0 && !(c == '.' && Character.isLetter(text.charAt(i - 1)))) {
        return false;
      } else if (c == '(' || c == ')') {
        plain |= afterBlank && names >= (c == '(' ? 1 : 2);
        names = 0;
      } else if (Character.isLetterOrDigit(c) && (afterBlank || text.charAt(i - 1) == '(')) {
        names++;
      }
    }
    return plain;
  }

  /**
   * Reads a text that holds one tree, and perhaps its {@code *} or {@code ;}, into {@code tree}.
   */
  public static ParsedTree parse(String text, ParsedTree tree) {
    int at = Characters.skipSpaces(text, 0);
    boolean sibling = false;
    do {
      char c = at < text.length() ? text.charAt(at) : ';';
      if (c == ')' && sibling) {
        tree.close(++at);
      } else if (c == '=' && sibling) {
        // A tag of the branch before it, such as a support value.
        at = nameEnd(text, at + 1);
      } else if ("),;*=".indexOf(c) >= 0) {
        throw unexpected(text, at, sibling ? "a name, '(' or ')'" : "a name or '('");
      } else {
        if (sibling) {
          tree.comma(at);
        }
        sibling = c != '(';
        int start = at;
        at = sibling ? nameEnd(text, at) : at + 1;
        if (!sibling) {
          tree.open(at);
        } else {
          tree.leaf(text.substring(start, at), true);
        }
      }
      at = Characters.skipSpaces(text, at);
    } while (tree.depth() > 0);
    if (at < text.length() && (text.charAt(at) == ';' || text.charAt(at) == '*')) {
      at = Characters.skipSpaces(text, at + 1);
    }
    if (at < text.length()) {
      throw unexpected(text, at, "the tree's closing '*' or ';'");
    }
    return tree;
  }

  private static int nameEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && "(),;*=".indexOf(text.charAt(at)) < 0
        && !Characters.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static MalformedWordException unexpected(String text, int at, String allowed) {
    String found = at < text.length() ? Quote.letter(text.codePointAt(at)) : "the end";
    return new MalformedWordException("found " + found + " where TNT needs " + allowed, at + 1);
  }
}
