package org.dyck.input.reader.tree;

import java.util.Objects;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.input.reader.WordOrTree;
import org.dyck.tree.newick.TntParser;
import org.jspecify.annotations.Nullable;

/**
 * TNT's tree files: {@code tread}, a quoted title, and trees between {@code *} up to a {@code ;}.
 */
public final class TntReader implements FormatReader {

  private final Source source;
  private final Lines lines;
  private final TreeText text;
  private boolean reading;

  public TntReader(Source source) {
    this.source = source;
    this.lines = source.lines();
    this.text = new TreeText(lines);
  }

  /** Whether a line is the command, or a bare tree that is followed by another. */
  public static boolean starts(String line) {
    String text = line.strip();
    return isCommand(text, 0) || (text.endsWith("*") && TntParser.recognises(text));
  }

  private static boolean isCommand(String line, int at) {
    return line.regionMatches(true, at, "tread", 0, 5)
        && (at + 5 == line.length() || " \t'(".indexOf(line.charAt(at + 5)) >= 0);
  }

  @Override
  public @Nullable Item next() {
    while (true) {
      text.at = Characters.skipSpaces(text.line, text.at);
      String line = text.line;
      if (text.at == line.length()) {
        if (!text.nextLine()) {
          return null;
        }
      } else if (isCommand(line, text.at)) {
        reading = true;
        text.at += 5;
        skipTitle();
      } else if (line.charAt(text.at) == ';') {
        reading = false;
        text.at++;
      } else if (line.charAt(text.at) == '(' || (reading && !isClosing(line.substring(text.at)))) {
        return tree();
      } else {
        if (!isClosing(line.substring(text.at))) {
          source.note("skipped the TNT command " + Quote.excerpt(line.substring(text.at), 0));
        }
        skipCommand();
      }
    }
  }

  private static boolean isClosing(String line) {
    return Characters.begins(line.strip(), "proc");
  }

  private void skipTitle() {
    text.at = Characters.skipSpaces(text.line, text.at);
    if (text.at == text.line.length() && Objects.toString(lines.peek(0), "").startsWith("'")) {
      text.nextLine();
    }
    if (text.line.startsWith("'", text.at)) {
      text.at++;
      skipPast('\'');
    }
  }

  private void skipCommand() {
    reading = false;
    skipPast(';');
  }

  private void skipPast(char end) {
    long start = lines.number();
    while (text.line.indexOf(end, text.at) < 0) {
      if (!text.nextLine() && end == '\'') {
        throw lines.fatal(start, "the title after 'tread' is never closed");
      } else if (text.line.isEmpty() && lines.peek(0) == null) {
        return;
      }
    }
    text.at = text.line.indexOf(end, text.at) + 1;
  }

  /** Cuts a tree at its {@code *} or {@code ;}, or where a line after it starts anew. */
  private Item tree() {
    long line = lines.number();
    int column = text.at + 1;
    StringBuilder tree = new StringBuilder();
    for (int depth = 0; ; tree.append('\n')) {
      int start = text.at;
      for (; text.at < text.line.length(); text.at++) {
        char c = text.line.charAt(text.at);
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if ((c == '*' || c == ';') && (depth <= 0 || !closesLater(depth))) {
          reading = c == '*';
          return new Item(
              lines.name,
              line,
              column,
              tree.append(text.line, start, ++text.at).toString(),
              Item.Kind.TNT);
        }
      }
      tree.append(text.line, start, text.at);
      String next = lines.peekFilled();
      if (next == null
          || depth <= 0
          || isClosing(next)
          || (next.startsWith("(")
              && WordOrTree.depth(next) == 0
              && "*;".indexOf(Characters.lastVisible(next)) >= 0)) {
        if (next == null) {
          lines.requireIntact();
        }
        skipSeparator(next);
        return new Item(lines.name, line, column, tree.toString(), Item.Kind.TNT);
      }
      text.nextLine();
    }
  }

  /** Whether the rest of the line closes the open brackets, so that a separator here is a slip. */
  private boolean closesLater(int depth) {
    int open = depth;
    for (int i = text.at + 1;
        i < text.line.length() && open > 0 && "*;".indexOf(text.line.charAt(i)) < 0;
        i++) {
      open += text.line.charAt(i) == '(' ? 1 : text.line.charAt(i) == ')' ? -1 : 0;
    }
    return open == 0;
  }

  private void skipSeparator(@Nullable String next) {
    if (next != null && next.strip().startsWith("*")) {
      skipPast('*');
    }
  }
}
