package org.dyck.input.reader.feed;

import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.input.reader.TableLine;
import org.dyck.input.reader.WordOrTree;
import org.dyck.input.reader.tree.NewickReader;
import org.jspecify.annotations.Nullable;

/** One item a line. Where words may be followed by trees, the first tree hands the file over. */
public final class LineReader implements FormatReader {
  private final Source source;
  private final Lines lines;
  private final ItemSyntax syntax;
  private final @Nullable TableLine heading;
  private @Nullable NewickReader trees;
  private @Nullable String possibleCount;
  private boolean started;

  /** {@code heading} is the last title, cut into cells. */
  LineReader(Source source, @Nullable TableLine heading) {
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
    Item item = Items.of(lines.name, lines.number(), 0, line, syntax, false);
    if (heading != null && !heading.separator().equals(TableLine.BLANKS)) {
      TableLine row = TableLine.of(line, heading.separator());
      // A title with a comma has a blank after it, and a heading above 1,329 has none.
      if (row.filled() > 1 && row.width() == heading.width() && gap(row) == gap(heading)) {
        return Items.refuseColumns(item, row.cells().get(1).start() - cell.start(), heading);
      }
    }
    return item;
  }

  private static int gap(TableLine row) {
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
}
