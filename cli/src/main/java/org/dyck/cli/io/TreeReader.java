package org.dyck.cli.io;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Consumer;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/** Recognises Newick trees among lines, and reads them however they are spread over the lines. */
final class TreeReader {
  /** How far to look for a {@code ;} before taking a long run of lines for a tree anyway. */
  private static final int LOOK_AHEAD_LINES = 1_000;

  private final Lines lines;
  private final Grammar grammar;
  private final Terminal terminal;
  private boolean seenTree;
  private String line = "";
  private int at;
  private int lastRead;

  TreeReader(Lines lines, Grammar grammar, Terminal terminal) {
    this.lines = lines;
    this.grammar = grammar;
    this.terminal = terminal;
  }

  /** Whether an argument is a tree rather than a word with a separator after it. */
  static boolean isWholeTree(String text) {
    return Notation.detect(text) == Notation.NEWICK && (text.strip().equals(";") || !isWord(text));
  }

  /** A lone {@code ;} is a tree of one node among trees, and else a spreadsheet's empty row. */
  boolean isSingleNode(String text) {
    return grammar.isNewick() && text.strip().equals(";");
  }

  boolean startsTree(String text, Cell cell) throws IOException {
    if (grammar.kind() != Grammar.Kind.WORDS_OR_TREES) {
      return grammar.isNewick();
    }
    String item = cell.text();
    if (isWord(text)) {
      return false;
    }
    int first = Characters.narrow(item.charAt(0));
    if (seenTree || (first != '(' && first != '[')) {
      return seenTree;
    }
    if (has(text, ';') || (first == '(' && has(item, ','))) {
      return true;
    }
    int[] seen = {0};
    String decisive =
        lines.peek(next -> isWord(next) || has(next, ';') || ++seen[0] > LOOK_AHEAD_LINES);
    return decisive != null && !isWord(decisive) && (first == '(' || has(decisive, ';'));
  }

  private static boolean has(String text, char punctuation) {
    return text.chars().anyMatch(c -> Characters.narrow(c) == punctuation);
  }

  /**
   * Whether a line's first column is in the letters of a word. {@code (());} is both a word with a
   * trailing separator and a tree, but then both have the same word.
   */
  private static boolean isWord(String text) {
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
        closed |= c != ',';
      } else if (!Characters.isSpace(c) && c != '"' && c != '\'') {
        return false;
      }
    }
    return closed;
  }

  /** Reads the trees that start on this line, and those that start where one of them ends. */
  void read(String first, Consumer<Item> action, Consumer<BadItem> onFault) throws IOException {
    seenTree = true;
    line = unquoted(first);
    at = 0;
    do {
      while (at < line.length() && Characters.isSpace(line.charAt(at))) {
        at++;
      }
      readTree(action, onFault);
    } while (!isSpent());
  }

  /** Whether the rest of the line has only what may trail an item. */
  private boolean isSpent() {
    int next = at;
    while (next < line.length() && Cell.isPadding(line.charAt(next), grammar)) {
      next++;
    }
    return next >= line.length() || line.charAt(next) == '#';
  }

  private void readTree(Consumer<Item> action, Consumer<BadItem> onFault) throws IOException {
    long startLine = lines.number();
    int startColumn = at + 1;
    Rest reader = new Rest();
    Optional<DyckWord> tree;
    try {
      tree =
          grammar.kind() == Grammar.Kind.BINARY_TREES
              ? Newick.readBinary(reader)
              : Newick.read(reader);
    } catch (MalformedWordException e) {
      int column = Math.min(line.length() + 1, at - (reader.count - e.position()));
      // A fault can lie behind the reader, as an unclosed quote does; off this line, name the
      // tree's start.
      boolean here = reader.count - e.position() < at;
      onFault.accept(
          here
              ? new BadItem(
                  lines.name(), lines.number(), column, e.reason(), Quote.excerpt(line, column - 1))
              : new BadItem(
                  lines.name(),
                  startLine,
                  startColumn,
                  "in the tree that starts here, " + e.reason(),
                  ""));
      while (lastRead != ';' && lastRead >= 0) {
        reader.read();
      }
      return;
    }
    if (tree.isPresent()
        && tree.get().size() == 0
        && line.regionMatches(true, at - 4, "end;", 0, 4)) {
      terminal.report(lines.name() + ":" + lines.number() + ": note: skipped the closing 'end;'");
    } else {
      tree.ifPresent(word -> action.accept(new Item("", word, startLine, startColumn)));
    }
  }

  /** Takes off the quotes that a spreadsheet puts around a cell with commas in it. */
  private static String unquoted(String text) {
    int end = text.lastIndexOf(";\"");
    return text.startsWith("\"") && end > 0 && text.substring(end + 2).matches("[\\s,;]*")
        ? " " + text.substring(1, end + 1).replace("\"\"", "\"")
        : text;
  }

  /** The rest of the lines, one character at a time. */
  private final class Rest extends Reader {
    int count;

    @Override
    public int read() throws IOException {
      if (at > line.length()) {
        String next = lines.next();
        if (next == null) {
          lastRead = -1;
          return lastRead;
        }
        line = next;
        at = 0;
      }
      count++;
      lastRead = at < line.length() ? line.charAt(at) : '\n';
      at++;
      return lastRead;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int next = read();
      buffer[offset] = (char) next;
      return next < 0 ? -1 : 1;
    }

    @Override
    public void close() {}
  }
}
