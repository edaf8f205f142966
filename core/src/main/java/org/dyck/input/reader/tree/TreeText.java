package org.dyck.input.reader.tree;

import java.util.function.Predicate;
import org.dyck.base.text.Characters;
import org.dyck.input.reader.Lines;
import org.dyck.tree.newick.NewickTokens;
import org.dyck.tree.newick.TreeEnd;

/**
 * A place in a file of trees, from which the text of one Newick tree can be cut. A faulty tree ends
 * at its {@code ;}, or else where the next one plainly starts, so that it takes no other with it.
 */
final class TreeText {
  /** A comment may hide whole trees for this many characters before it counts as never closed. */
  private static final int COMMENT_CHARACTERS = 20_000_000;

  private final Lines lines;

  /** The current line, and the offset in it. */
  String line = "";

  int at;

  /** Whether the last cut ran into the end of the file. */
  boolean unfinished;

  /** Up to this line, a long look for a comment's end has failed, and is not made again. */
  private long unclosedUntil;

  TreeText(Lines lines) {
    this.lines = lines;
  }

  /** Moves to the start of the next line, and returns false if there is none. */
  boolean nextLine() {
    String next = lines.next();
    line = next == null ? "" : next;
    at = 0;
    return next != null;
  }

  /**
   * Cuts out the tree that starts here.
   *
   * @param startsNext whether a line starts something else, whatever is open before it
   */
  String cut(Predicate<String> startsNext) {
    unfinished = false;
    if (isRestOfLine()) {
      String tree = line.substring(at);
      at = line.length();
      return tree;
    }
    StringBuilder text = new StringBuilder();
    TreeEnd finder = new TreeEnd();
    for (int start = at; ; start = 0) {
      int end = finder.find(line, at);
      while (end >= 0 && finder.depth() > 0 && goesOn(finder, end, !text.isEmpty())) {
        end = finder.find(line, end);
      }
      at = end < 0 ? line.length() : end;
      if (text.append(line, start, at).length() > NewickTokens.MAX_CHARACTERS) {
        throw lines.fatal(lines.number(), TreeEnd.TOO_LONG);
      } else if (end >= 0 || endsWithLine(finder, startsNext)) {
        return text.toString();
      }
      nextLine();
      text.append('\n');
    }
  }

  /**
   * The usual tree: the rest of the line, with one {@code ;} at its end and no quote or comment.
   */
  private boolean isRestOfLine() {
    int bracket = line.indexOf('(', at);
    return at < 1000
        && bracket >= 0
        && line.indexOf(';', at) == line.length() - 1
        && line.charAt(line.length() - 2) != ','
        && line.lastIndexOf(']', bracket) >= line.lastIndexOf('[', bracket)
        && line.indexOf('[', bracket) < 0
        && line.indexOf('\'', at) < 0
        && line.indexOf('"', at) < 0
        && line.indexOf('；', at) < 0
        && line.lastIndexOf(')') > line.lastIndexOf(',');
  }

  /** Whether a {@code ;} inside brackets is a slip, in that the text after it closes them. */
  private boolean goesOn(TreeEnd finder, int from, boolean severalLines) {
    int next = Characters.skipSpaces(line, from);
    if (next < line.length() && "([#/".indexOf(line.charAt(next)) < 0) {
      return true;
    }
    TreeEnd ahead = finder.copy();
    int end = ahead.find(line, from);
    String more = severalLines || next == line.length() ? lines.peek(0) : null;
    for (int i = 1; end < 0 && more != null && i < Lines.LOOK_AHEAD; i++) {
      end = ahead.find(more, 0);
      if (end < 0) {
        more = lines.peek(i);
      }
    }
    return end >= 0 && ahead.depth() <= 0;
  }

  private boolean endsWithLine(TreeEnd finder, Predicate<String> startsNext) {
    boolean terminated = Characters.lastVisible(line) == ';';
    if (finder.isQuoted() && terminated) {
      return true;
    }
    String next = lines.peekFilled();
    if (next == null) {
      lines.requireIntact();
      unfinished = true;
      return true;
    } else if (finder.comments() > 0) {
      return terminated && !commentCloses(finder.comments());
    } else if (finder.isQuoted()) {
      return false;
    }
    boolean opens = Characters.narrow(next.strip().isEmpty() ? 0 : next.strip().charAt(0)) == '(';
    // A line of no brackets is an item of its own, and does not join the lines below it.
    boolean alien = !finder.isBracketed() && !next.strip().startsWith(";");
    if (startsNext.test(next)
        || ((opens || alien)
            && finder.depth() <= 0
            && !TreeEnd.isBlank(line)
            && Characters.lastVisible(line) != ']'
            && Characters.lastVisible(line) != ',')) {
      return true;
    }
    // No tree's last line is a whole tree.
    TreeEnd alone = new TreeEnd();
    return finder.isBracketed()
        && alone.find(next, 0) >= 0
        && alone.isBracketed()
        && alone.depth() == 0
        && Characters.lastVisible(next) == ';'
        && (opens || next.strip().startsWith("["));
  }

  private boolean commentCloses(int nesting) {
    long most = lines.number() < unclosedUntil ? 10_000 : COMMENT_CHARACTERS;
    int open = nesting;
    int distance = 0;
    for (String next; most > 0 && (next = lines.peek(distance)) != null; distance++) {
      open = -NewickTokens.afterComment(next, 0, open);
      if (open <= 0) {
        return true;
      }
      most -= next.length() + 50;
    }
    unclosedUntil = Math.max(unclosedUntil, lines.number() + distance);
    return false;
  }
}
