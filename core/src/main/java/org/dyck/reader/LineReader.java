package org.dyck.reader;

import java.util.Objects;
import org.dyck.notation.Notation;
import org.dyck.option.Common;
import org.dyck.option.Message;
import org.dyck.reader.item.RnaLine;
import org.dyck.reader.table.Row;
import org.dyck.reader.tree.NewickReader;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/** One item a line. Where words may be followed by trees, the first tree hands the file over. */
public final class LineReader implements FormatReader {
  private final Source source;
  private final Lines lines;
  private final ItemSyntax syntax;
  private final @Nullable Row heading;
  private @Nullable NewickReader trees;
  private @Nullable String possibleCount;
  private boolean started;

  /** {@code heading} is the last title, cut into cells. */
  LineReader(Source source, @Nullable Row heading) {
    this.source = source;
    this.lines = source.lines();
    this.syntax = source.syntax();
    this.heading = heading;
  }

  /** Whether a coming line of the items' own letters is an item that needs no note. */
  boolean isPlain() {
    return trees == null && possibleCount == null;
  }

  @Override
  public @Nullable Item next() {
    for (String line; trees == null && (line = lines.next()) != null; ) {
      Item item = read(line);
      if (item != null) {
        noteCount(item);
        return item;
      }
    }
    return trees == null ? null : trees.next();
  }

  private @Nullable Item read(String line) {
    // Nearly every line is just a word or a number, and needs none of the care below.
    if (!line.isEmpty()
        && (Characters.areRoundBrackets(line) ? line.endsWith(")") : Characters.areDigits(line))) {
      return lines.item(0, line, Item.Kind.PLAIN);
    }
    Cell cell = Cell.of(line, syntax);
    if (cell == null) {
      return null;
    } else if (started && WordOrTree.startsTree(source, line, 0, false)) {
      if (possibleCount != null) {
        source.note(countNote(possibleCount));
      }
      trees = new NewickReader(source, false).from(line);
      return null;
    }
    Item item = item(lines.name, lines.number(), 0, line, syntax, false);
    if (heading != null && !heading.separator().equals(Row.BLANKS)) {
      Row row = Row.of(line, heading.separator());
      // A title with a comma has a blank after it, and a heading above 1,329 has none.
      if (row.filled() > 1 && row.width() == heading.width() && gap(row) == gap(heading)) {
        return refuseColumns(item, row.cells().get(1).start() - cell.start(), heading);
      }
    }
    return item;
  }

  private static int gap(Row row) {
    Cell first = row.cells().get(0);
    int quotes = first.start() > 0 ? 2 : 0;
    return row.cells().get(1).start() - first.start() - first.text().length() - quotes;
  }

  private void noteCount(Item item) {
    String text = item.rawText();
    if (possibleCount != null && !Characters.areDigits(text.replace(" ", ""))) {
      item.note(LineReader.class, countNote(possibleCount));
    }
    possibleCount = !started && syntax.has('(') && WordOrTree.isCount(text) ? text : null;
    started = true;
  }

  private static String countNote(String first) {
    return "the first line, "
        + Quote.excerpt(first, 0)
        + ", is read as a word; remove it if it is a count";
  }

  /**
   * Returns the item in a line, a cell or an argument.
   *
   * @param offset where the text starts in its line
   * @param whole whether the text is all there is of the item, and so may be a whole tree
   */
  public static Item item(
      String name, long line, int offset, String text, ItemSyntax syntax, boolean whole) {
    if (syntax.kind() == ItemSyntax.Kind.BRACKETS) {
      return new Item(name, line, offset + 1, text, Item.Kind.PLAIN);
    } else if (whole
        && syntax.takesTrees()
        && !syntax.isMissing(text.strip())
        && isTree(text, syntax)) {
      return NewickReader.item(name, line, offset + 1, text, true);
    }
    Cell cell = Objects.requireNonNullElse(Cell.of(text, syntax), new Cell(text, 0));
    Item item = new Item(name, line, offset + cell.start() + 1, cell.text(), Item.Kind.PLAIN);
    String content = cell.text();
    if (syntax.isMissing(content)) {
      return item.refused("found a missing value where an item is needed", 1);
    }
    if (syntax.kind() == ItemSyntax.Kind.RNA) {
      content = content.substring(0, RnaLine.structureEnd(content));
    }
    int separator = separator(content, syntax);
    if (separator >= 0) {
      return refuseColumns(item, separator + 1, Row.of(content, syntax));
    } else if (syntax.kind() == ItemSyntax.Kind.NUMBERS && isTwoGroups(content)) {
      item.note(
          Row.class,
          Quote.excerpt(content, 0)
              + " is read as one number; if it is two columns, pick one with ",
          Common.COLUMN);
    }
    return item;
  }

  private static boolean isTree(String text, ItemSyntax syntax) {
    if (syntax.kind() == ItemSyntax.Kind.TREES || text.strip().equals(";")) {
      return true;
    }
    return !WordOrTree.isWord(text)
        && (Notation.detect(text) == Notation.NEWICK
            || (text.strip().startsWith("(")
                && text.chars().anyMatch(Character::isLetterOrDigit)
                && text.contains(",")));
  }

  private static boolean isTwoGroups(String number) {
    int blank = number.indexOf(' ');
    return blank > 0
        && blank <= 3
        && number.length() == blank + 4
        && Characters.areDigits(number.substring(blank + 1));
  }

  /** Returns the offset of a separator outside all brackets, or -1. */
  private static int separator(String text, ItemSyntax syntax) {
    boolean commas =
        syntax.has(',')
            || (syntax.kind() == ItemSyntax.Kind.NUMBERS && text.indexOf('"') < 0)
            || (syntax.kind() == ItemSyntax.Kind.LISTS
                && text.chars().allMatch(c -> Characters.isDigit(c) || c == ',' || c == ' '));
    for (int i = 0, depth = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean arrow = c == '=' && text.startsWith("=>", i);
      if (depth <= 0 && (c == ',' ? !commas : (c == ';' || c == '\t' || arrow) && !syntax.has(c))) {
        return i;
      }
      depth +=
          c == '(' || c == '[' || c == '{' || c == '<'
              ? 1
              : c == ')' || c == ']' || c == '}' || c == '>' ? -1 : 0;
    }
    return -1;
  }

  private static Item refuseColumns(Item item, int position, Row columns) {
    return item.refused(
        Message.of(
            "found several filled columns (" + columns.describe() + "); pick one with ",
            Common.COLUMN),
        Math.max(1, position));
  }
}
