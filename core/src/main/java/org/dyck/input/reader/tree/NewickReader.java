package org.dyck.input.reader.tree;

import static java.util.Objects.requireNonNull;

import org.dyck.base.text.Characters;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.input.reader.TableLine;
import org.dyck.input.reader.WordOrTree;
import org.dyck.tree.newick.TreeEnd;
import org.jspecify.annotations.Nullable;

/** Newick trees, laid out in any way, with what tree programs write between them. */
public final class NewickReader implements FormatReader {
  private static final int NAME_LENGTH = 200;

  private final Source source;
  private final Lines lines;
  private final TreeText text;
  private final boolean simulated;
  private boolean noted;
  private @Nullable TableLine heading;

  /** The name before the tree that starts on the current line. */
  private String name = "";

  /** With {@code simulated}, the file is from ms or the like, and only its trees are wanted. */
  public NewickReader(Source source, boolean simulated) {
    this.source = source;
    this.lines = source.lines();
    this.text = new TreeText(lines);
    this.simulated = simulated;
  }

  /** Takes the title above the trees, which may be a table's heading. Returns this reader. */
  public NewickReader under(@Nullable TableLine title) {
    heading = title;
    return this;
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
    } else if (isTableRow(line)) {
      TableLine row = TableLine.of(line, source.syntax());
      boolean headed = heading != null && heading.width() == row.width();
      return Items.refuseColumns(
          lines.item(0, line, Item.Kind.PLAIN),
          row.cells().get(1).start() + 1,
          headed ? requireNonNull(heading) : row);
    } else {
      from(line);
    }
    return null;
  }

  /** Whether a line has a whole tree in one column, and other things in other columns. */
  private boolean isTableRow(String line) {
    int tree = line.indexOf('(');
    int end = line.lastIndexOf(';');
    if (tree < 0
        || end < tree
        || (tree == 0 && end == line.length() - 1)
        || Items.afterName(line) > 0) {
      return false;
    }
    String before = line.substring(0, tree).replace('"', ' ').strip();
    String after = line.substring(end + 1).replace('"', ' ').replace(',', ' ').strip();
    boolean leads = !before.isEmpty() && !before.contains("[") && !before.contains(";");
    boolean trails =
        !after.isEmpty()
            && "([#/".indexOf(after.charAt(0)) < 0
            && !Characters.areDigits(after)
            && line.indexOf(';') == end
            && "\t,\"".indexOf(line.charAt(end + 1)) >= 0;
    return (leads || trails) && hasColumns(TableLine.of(line, source.syntax()));
  }

  /** Blanks make columns only under a heading. */
  private boolean hasColumns(TableLine row) {
    return row.filled() > 1
        && (!row.separator().equals(TableLine.BLANKS)
            || (heading != null && heading.width() == row.width()));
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
