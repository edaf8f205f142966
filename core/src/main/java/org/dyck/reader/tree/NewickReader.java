package org.dyck.reader.tree;

import org.dyck.newick.TreeEnd;
import org.dyck.reader.Cell;
import org.dyck.reader.FormatReader;
import org.dyck.reader.Item;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.Items;
import org.dyck.reader.Lines;
import org.dyck.reader.Source;
import org.dyck.reader.WordOrTree;
import org.dyck.text.Characters;
import org.jspecify.annotations.Nullable;

/** Newick trees, laid out in any way, with what tree programs write between them. */
public final class NewickReader implements FormatReader {
  private static final int NAME_LENGTH = 200;

  private final Source source;
  private final Lines lines;
  private final TreeText text;
  private final boolean simulated;
  private boolean noted;

  /** The name before the tree that starts on the current line. */
  private String name = "";

  /** With {@code simulated}, the file is from ms or the like, and only its trees are wanted. */
  public NewickReader(Source source, boolean simulated) {
    this.source = source;
    this.lines = source.lines();
    this.text = new TreeText(lines);
    this.simulated = simulated;
  }

  /** Starts with a line that has been taken already. */
  public NewickReader from(String line) {
    text.line = unquoted(line);
    text.at = Items.afterName(text.line);
    name = text.at == 0 ? "" : text.line.substring(0, text.line.indexOf(':')).strip();
    return this;
  }

  /** Whether a line is the command that ms and its successors print first. */
  public static boolean isSimulatorCommand(String line) {
    return line.length() < 10_000
        && line.contains(" -")
        && line.matches("(\\S*[/\\\\])?(ms|msms|mspms|msHOT|scrm)(\\.\\w+)? .*");
  }

  @Override
  public @Nullable Item next() {
    while (true) {
      if (isSpent()) {
        if (!text.nextLine()) {
          return null;
        }
        Item whole = wholeLine(text.line);
        if (whole != null) {
          text.at = text.line.length();
          return whole;
        }
        continue;
      }
      text.at = Characters.skipSpaces(text.line, text.at);
      long line = lines.number();
      int column = text.at + 1;
      String tree =
          text.cut(next -> Items.afterName(next) > 0 || next.startsWith("//") || isEnd(next));
      if (isEnd(tree)) {
        source.note("skipped the closing 'end;'");
      } else if (!TreeEnd.isBlank(tree)) {
        Item item = Items.tree(lines.name, line, column, tree, text.unfinished).named(name);
        name = "";
        return item;
      }
    }
  }

  /** Looks at a line on which no tree is open. Returns its item, if it is no tree with brackets. */
  private @Nullable Item wholeLine(String line) {
    boolean words = source.syntax().kind() == ItemSyntax.Kind.WORDS_OR_TREES;
    if (simulated && !line.startsWith("(") && !line.startsWith("[")) {
      if (!noted) {
        source.note("skipped the simulator's command, and every other line that is no tree");
      }
      noted = true;
      text.at = line.length();
    } else if (line.length() < NAME_LENGTH && line.strip().equals(";")) {
      Item empty = lines.item(0, line, Item.Kind.NEWICK);
      return words
          ? empty.note(NewickReader.class, "a lone ';' is read as the tree of one node")
          : empty;
    } else if (Cell.of(line, source.syntax()) == null) {
      text.at = line.length();
    } else if ((words && WordOrTree.isWord(line) && !line.strip().startsWith("["))
        || isList(line, words)
        || (line.length() < NAME_LENGTH
            && source.syntax().isMissing(line.replace('"', ' ').strip()))) {
      return Items.of(lines.name, lines.number(), 0, line, source.syntax(), false);
    } else {
      from(line);
    }
    return null;
  }

  /** A line such as {@code [1,0]} is a word, but {@code [12]} a comment before a tree. */
  private static boolean isList(String line, boolean words) {
    return words && line.indexOf('(') < 0 && line.indexOf(',') > 0 && WordOrTree.isWord(line);
  }

  /** Whether the rest of the line has only what may trail an item. */
  private boolean isSpent() {
    String line = text.line;
    int next = text.at;
    while (next < line.length() && Cell.isPadding(line.charAt(next), source.syntax())) {
      next++;
    }
    return next >= line.length()
        // After a tree's ';' may come a comment, or the number of species that BPP has found.
        || (text.at > 0
            && (line.charAt(next) == '#'
                || (Characters.isDigit(line.charAt(next))
                    && Characters.areDigits(line.substring(next).strip()))))
        || line.startsWith("//", next);
  }

  private static boolean isEnd(String text) {
    return text.length() < NAME_LENGTH && text.strip().equalsIgnoreCase("end;");
  }

  /** Takes off the quotes that a spreadsheet puts around a cell with commas in it. */
  private static String unquoted(String line) {
    int end = line.startsWith("\"") ? line.lastIndexOf(";\"") : -1;
    return end > 0 && Cell.of(line.substring(end + 2), ItemSyntax.TREES) == null
        ? " " + line.substring(1, end + 1).replace("\"\"", "\"")
        : line;
  }
}
