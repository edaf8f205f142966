package org.dyck.reader.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.reader.Cell;
import org.dyck.reader.FormatReader;
import org.dyck.reader.Item;
import org.dyck.reader.LineReader;
import org.dyck.reader.Lines;
import org.dyck.reader.Source;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/** One column of a table. The first row that has the column sets the separator. */
public final class TableReader implements FormatReader {
  /** A quoted cell may run over this many lines. */
  private static final int CELL_LINES = 100;

  /** A heading is looked for in this many lines under a title. */
  private static final int TITLE_LINES = 20;

  private final Source source;
  private final Lines lines;
  private final String column;
  private @Nullable Row first;
  private int place = -1;
  private boolean headed;

  /** Takes the column's number, from 1, or its name. */
  public TableReader(Source source, String column) {
    this.source = source;
    this.lines = source.lines();
    this.column = column;
  }

  @Override
  public @Nullable Item next() {
    for (String line; (line = lines.next()) != null; ) {
      if (Cell.of(line, source.syntax()) != null && (first != null || start(line))) {
        return item(line, requireNonNull(first));
      }
    }
    return null;
  }

  /** Takes a line before the first item, and returns whether it is that item. */
  private boolean start(String line) {
    Row row = Row.of(line, source.syntax());
    boolean numbered = column.length() < 10 && Characters.areDigits(column);
    place = numbered ? Integer.parseInt(column) - 1 : find(row);
    if (Character.isLetter(line.charAt(Characters.skipSpaces(line, 0)))
        && (numbered || place < 0)
        && isAbove(row, numbered)) {
      source.note("skipped the title " + Quote.excerpt(line, 0));
      return false;
    } else if (place < 0 || place >= row.cells().size()) {
      throw lines.fatal(
          lines.number(),
          "found no column " + Quote.excerpt(column, 0) + "; the columns are " + row.describe());
    }
    first = row;
    String cell = row.cells().get(place).text();
    headed = !numbered || (!cell.isEmpty() && source.syntax().isTitle(cell, cell));
    if (headed && numbered) {
      source.note("skipped the heading " + Quote.excerpt(line, 0));
    }
    return !headed;
  }

  /** Whether a row is a title above the table, whose heading or first row is soon to come. */
  private boolean isAbove(Row row, boolean numbered) {
    String next;
    for (int i = 0; !numbered && i < TITLE_LINES && (next = lines.peek(i)) != null; i++) {
      if (find(Row.of(next, source.syntax())) >= 0) {
        return true;
      }
    }
    next = row.separator().equals(Row.BLANKS) ? lines.peekFilled() : null;
    return next != null && !Row.of(next, source.syntax()).separator().equals(Row.BLANKS);
  }

  /** Case matters only among headings that differ by nothing else. */
  private int find(Row row) {
    List<String> names = row.cells().stream().map(Cell::text).toList();
    if (!names.contains(column)) {
      names = names.stream().map(name -> name.equalsIgnoreCase(column) ? column : name).toList();
    }
    if (names.indexOf(column) != names.lastIndexOf(column)) {
      throw lines.fatal(
          lines.number(),
          "found two columns named " + Quote.excerpt(column, 0) + "; give a number");
    }
    return names.indexOf(column);
  }

  private Item item(String firstLine, Row model) {
    long number = lines.number();
    String line = joinQuoted(firstLine, model);
    Row row = Row.of(line, model.separator());
    Cell cell = place < row.cells().size() ? row.cells().get(place) : new Cell("", line.length());
    if (cell.text().isEmpty()) {
      return new Item(lines.name, number, 1, line, Item.Kind.PLAIN)
          .refused("column " + Quote.excerpt(column, 0) + " is empty", cell.start() + 1);
    }
    Item item =
        LineReader.item(lines.name, number, cell.start(), cell.text(), source.syntax(), true);
    boolean ragged =
        row.width() > model.cells().size()
            || (headed
                && row.cells().size() < model.width()
                && model.separator().equals(Row.BLANKS));
    return ragged
        ? item.refused(
            "this row has " + row.width() + " columns, but the first has " + model.cells().size(),
            1)
        : item;
  }

  /** Takes in the lines of a quoted cell, if with them the row has its cells and no quote open. */
  private String joinQuoted(String line, Row model) {
    if (!hasOpenQuote(line)) {
      return line;
    }
    String joined = line;
    String next;
    for (int more = 0; more < CELL_LINES && (next = lines.peek(more)) != null; more++) {
      joined += "\n" + next;
      if (!hasOpenQuote(joined)) {
        if (Row.of(joined, model.separator()).cells().size() != model.cells().size()) {
          break;
        }
        for (int taken = 0; taken <= more; taken++) {
          lines.next();
        }
        return joined;
      }
    }
    return line;
  }

  private static boolean hasOpenQuote(String text) {
    return text.indexOf('"') >= 0 && text.chars().filter(c -> c == '"').count() % 2 == 1;
  }
}
