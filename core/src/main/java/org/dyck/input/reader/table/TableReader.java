package org.dyck.input.reader.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.input.reader.TableLine;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, read by RFC 4180. The first record that has the column sets the separator.
 */
public final class TableReader implements FormatReader {
  /** A heading is looked for in this many lines under a title. */
  private static final int TITLE_LINES = 20;

  /** Stands for a number of columns that is not known. */
  private static final int ANY = Integer.MAX_VALUE;

  /** A record's text, and the number of lines after its first that it takes up. */
  private record Joined(String text, int more) {}

  private final Source source;
  private final Lines lines;
  private final String column;
  private final boolean numbered;
  private @Nullable TableLine first;
  private @Nullable TableLine title;
  private int place = -1;
  private boolean headed;

  /** Takes the column's number, from 1, or its name. */
  public TableReader(Source source, String column) {
    this.source = source;
    this.lines = source.lines();
    this.column = column;
    numbered = column.length() < 10 && Characters.areDigits(column);
  }

  @Override
  public @Nullable Item next() {
    for (String line; (line = lines.next()) != null; ) {
      if ((Cell.of(line, source.syntax()) != null || isRowThoughMarked(line))
          && (first != null || start(line))) {
        return item(line, requireNonNull(first));
      }
    }
    return null;
  }

  /**
   * Whether a line that looks like a comment is a row with the heading's columns, or the heading
   * itself.
   */
  private boolean isRowThoughMarked(String line) {
    if (line.indexOf('#') < 0) {
      return false;
    } else if (first != null) {
      int columns = first.cells().size();
      return headed
          && !first.separator().equals(TableLine.BLANKS)
          && TableLine.fitting(
                      joined(line, first.separator(), columns).text, first.separator(), columns)
                  .cells()
                  .size()
              == columns;
    }
    TableLine row = heading(line, true);
    return !numbered
        && !row.separator().equals(TableLine.BLANKS)
        && find(row) >= 0
        && !headingComes(joined(line, row.separator(), ANY).more);
  }

  /** Takes a line before the first item, and returns whether it is that item. */
  private boolean start(String line) {
    TableLine row = heading(line, true);
    place = numbered ? Integer.parseInt(column) - 1 : find(row);
    if (Character.isLetter(line.charAt(Characters.skipSpaces(line, 0)))
        && (numbered || place < 0)
        && isAbove(row)) {
      source.note("skipped the title " + Quote.excerpt(line, 0));
      title = row;
      return false;
    } else if (place < 0 || place >= row.cells().size()) {
      throw lines.fatal(
          lines.number(),
          "found no column "
              + Quote.excerpt(column, 0)
              + "; the columns are "
              + namesOf(row, line).describe());
    }
    first = row;
    String cell = row.cells().get(place).text();
    headed = !numbered || (!cell.isEmpty() && source.syntax().isTitle(cell, cell));
    if (headed && numbered) {
      source.note("skipped the heading " + Quote.excerpt(line, 0));
    }
    if (headed) {
      take(joined(line, row.separator(), row.cells().size()));
    }
    return !headed;
  }

  /** What was taken for a title is the heading, if it has as many columns as the row below. */
  private TableLine namesOf(TableLine row, String line) {
    boolean fits =
        title != null
            && title.width() > 1
            && TableLine.of(line, title.separator()).width() == title.width();
    return fits ? requireNonNull(title) : row;
  }

  /**
   * Cuts what may be the first record. A heading may hold the other separators, so the one to take
   * is the first that gives the named column and as many cells in the record below.
   *
   * @param current whether the line is the current one, so that the lines after it are at hand
   */
  private TableLine heading(String line, boolean current) {
    TableLine named = null;
    TableLine several = null;
    for (String separator : TableLine.SEPARATORS) {
      Joined joined = current ? joined(line, separator, ANY) : new Joined(line, 0);
      if (source.syntax().has(separator.charAt(0)) || !joined.text.contains(separator)) {
        continue;
      }
      TableLine row = TableLine.of(joined.text, separator);
      if (several == null && row.width() > 1) {
        several = row;
      }
      if (!numbered) {
        String below = current ? lines.peek(joined.more) : null;
        int columns = TableLine.strict(joined.text, separator).cells().size();
        TableLine under =
            below == null
                ? row
                : TableLine.strict(
                    joinedAt(below, joined.more + 1, separator, columns).text, separator);
        row =
            TableLine.fitting(
                joined.text, separator, below == null ? columns : under.cells().size());
        under =
            under.cells().size() == row.cells().size() || below == null
                ? under
                : TableLine.fitting(below, separator, row.cells().size());
        if (find(row) >= 0 && under.cells().size() == row.cells().size()) {
          return row;
        }
        if (named == null && find(row) >= 0) {
          named = row;
        }
      }
    }
    if (named != null || several != null) {
      return named != null ? named : requireNonNull(several);
    }
    // A table of one column has no separator in its heading, which may have a blank.
    TableLine whole = TableLine.of(line, "\t");
    return !numbered && line.strip().contains(" ") && find(whole) >= 0
        ? whole
        : TableLine.of(line, TableLine.BLANKS);
  }

  /** Whether a row is a title above the table, whose heading or first row is soon to come. */
  private boolean isAbove(TableLine row) {
    if (!numbered && headingComes(0)) {
      return true;
    }
    String next = row.separator().equals(TableLine.BLANKS) ? lines.peekFilled() : null;
    return next != null
        && !TableLine.of(next, source.syntax()).separator().equals(TableLine.BLANKS);
  }

  private boolean headingComes(int from) {
    String next;
    for (int i = from; i < TITLE_LINES && (next = lines.peek(i)) != null; i++) {
      if (find(heading(next, false)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Case matters only among headings that differ by nothing else. */
  private int find(TableLine row) {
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

  private Item item(String firstLine, TableLine model) {
    long number = lines.number();
    int columns = model.cells().size();
    String line = take(joined(firstLine, model.separator(), columns));
    TableLine row = TableLine.fitting(line, model.separator(), columns);
    Cell cell = place < row.cells().size() ? row.cells().get(place) : new Cell("", line.length());
    if (row.open() || cell.text().isEmpty()) {
      return new Item(lines.name, number, 1, line, Item.Kind.PLAIN)
          .refused(
              row.open()
                  ? "a quoted cell of this row is never closed"
                  : "column " + Quote.excerpt(column, 0) + " is empty",
              row.open() ? 1 : cell.start() + 1);
    }
    Item item = Items.of(lines.name, number, cell.start(), cell.text(), source.syntax(), true);
    boolean ragged =
        row.width() > columns
            || (headed
                && row.cells().size() < model.width()
                && model.separator().equals(TableLine.BLANKS));
    return ragged
        ? item.refused("this row has " + row.width() + " columns, but the first has " + columns, 1)
        : item;
  }

  /** Adds the lines of quoted cells, if they end and the record then has its columns. */
  private Joined joined(String line, String separator, int columns) {
    return joinedAt(line, 0, separator, columns);
  }

  /** The same for a line whose next one is at a distance in the look-ahead. */
  private Joined joinedAt(String line, int distance, String separator, int columns) {
    if (line.indexOf('"') >= 0 && TableLine.strict(line, separator).open()) {
      StringBuilder text = new StringBuilder(line);
      String next;
      for (int more = 0;
          more < Lines.LOOK_AHEAD && (next = lines.peek(distance + more)) != null;
          more++) {
        text.append('\n').append(next);
        TableLine row = next.indexOf('"') < 0 ? null : TableLine.strict(text.toString(), separator);
        if (row != null && !row.open()) {
          return columns == ANY
                  || TableLine.fitting(text.toString(), separator, columns).cells().size()
                      == columns
              ? new Joined(text.toString(), more + 1)
              : new Joined(line, 0);
        }
      }
    }
    return new Joined(line, 0);
  }

  private String take(Joined record) {
    for (int i = 0; i < record.more; i++) {
      lines.next();
    }
    return record.text;
  }
}
