package org.dyck.input.reader;

import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.notation.Notation;
import org.dyck.word.MalformedWordException;

/** Tells words, trees and counts apart where they are written with the same characters. */
public final class WordOrTree {
  private WordOrTree() {}

  /**
   * Whether a tree starts on a line.
   *
   * @param following the look-ahead distance of the line after it
   * @param first whether no item came before it; after words, only a {@code ;} makes a tree
   */
  public static boolean startsTree(Source source, String line, int following, boolean first) {
    Cell cell = Cell.of(line, source.syntax());
    if (source.syntax().kind() != ItemSyntax.Kind.WORDS_OR_TREES || cell == null) {
      return source.syntax().kind() == ItemSyntax.Kind.TREES
          || (source.syntax().takesTrees() && line.strip().equals(";"));
    }
    String text = cell.text();
    int start = Characters.narrow(text.charAt(0));
    if (Items.afterName(line) > 0) {
      return true;
    } else if (isWord(line) || (start != '(' && start != '[')) {
      return false;
    } else if (has(line, ';')) {
      return true;
    } else if (!first && start == '(' && depth(text) <= 0) {
      return false;
    }
    boolean commas = start == '(' && has(text, ',');
    for (int i = 0; i < Lines.LOOK_AHEAD; i++) {
      String next = source.lines().peek(following + i);
      if (next == null) {
        break;
      } else if (isWord(next) || has(next, ';')) {
        return !isWord(next);
      }
      commas |= start == '(' && has(next, ',');
    }
    return commas && (first || depth(text) > 0);
  }

  /**
   * Whether a line's first column is in the letters of a word. {@code (());} is both a word with a
   * trailing separator and a tree, but then both have the same word.
   */
  public static boolean isWord(String text) {
    int depth = 0;
    boolean brackets = false;
    boolean opened = false;
    boolean closed = false;
    for (int i = 0; i < text.length(); i++) {
      int c = Characters.narrow(text.charAt(i));
      if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
        brackets = true;
        opened |= c == '(';
        closed |= c == ')' && opened;
      } else if (c == ';' || c == '#' || (c == ',' && depth <= 0 && closed)) {
        if (brackets || closed) {
          break;
        }
      } else if (!brackets && "0123456789UDud[],".indexOf(c) >= 0) {
        closed |= c != ',' && c != '[';
      } else if (!Characters.isSpace(c) && c != '"' && c != '\'') {
        return text.indexOf(';') < 0 && isTuple(text);
      }
    }
    return closed;
  }

  /** Whether a text is one or two numbers of up to nine digits. */
  public static boolean isCount(String text) {
    if (text.length() > 40 || !Characters.isDigit(text.charAt(0))) {
      return false;
    }
    List<Cell> cells = TableLine.of(text, TableLine.BLANKS).cells();
    return cells.size() <= 2
        && cells.stream()
            .allMatch(cell -> cell.text().length() < 10 && Characters.areDigits(cell.text()));
  }

  /** Whether some digits are a Dyck word. */
  public static boolean isDigitWord(String text) {
    try {
      return Notation.detect(text).parse(text).size() >= 0;
    } catch (MalformedWordException e) {
      return false;
    }
  }

  private static boolean isTuple(String text) {
    String item = text.replace('"', ' ').strip();
    item = item.substring(0, item.lastIndexOf(')') + 1);
    return item.startsWith("(") && Notation.detect(item) == Notation.BINARY;
  }

  /** Returns a text's opening round brackets less its closing ones. */
  public static int depth(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      int c = Characters.narrow(text.charAt(i));
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return depth;
  }

  private static boolean has(String text, char punctuation) {
    return text.indexOf(punctuation) >= 0 || text.indexOf(punctuation - '!' + 0xFF01) >= 0;
  }
}
