package org.dyck.input.reader.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.TableLine;
import org.dyck.input.reader.Window;
import org.jspecify.annotations.Nullable;

/** A table with a scaffold, a start and an end in each row. It is read as the trees come. */
public final class WindowsFile {
  private static final List<String> NEEDED = List.of("scaffold or chrom", "start", "end");
  private static final List<String> HEADINGS =
      List.of("#?(scaffold|chrom|chromosome|chr|contig)", "start", "end");

  /** Titles and comments may take so many lines above the heading. */
  private static final int HEAD_LINES = 100;

  private static final long MAX_POSITION = 1_000_000_000_000L;

  private final Lines lines;
  private final Consumer<Message> notes;
  private final int[] places = new int[NEEDED.size()];
  private final TableLine heading;

  /** R leaves the column of row names out of the heading, so rows may have one more. */
  private int rowNames = -1;

  private boolean notedZero;
  private long rows;

  /** Reads the heading, or throws {@link Fault.Fatal}. */
  public WindowsFile(String name, InputStream in, Consumer<Message> notes) {
    lines = new Lines(name, in, notes, () -> {});
    this.notes = notes;
    heading = findHeading();
  }

  private TableLine findHeading() {
    Fault.Fatal nearest =
        lines.fatal(
            1,
            "found no heading; a table of windows needs the columns scaffold or chrom, start and end");
    int fewest = places.length;
    List<String> titles = new ArrayList<>();
    for (String line = lines.next();
        line != null && lines.number() <= HEAD_LINES;
        line = lines.next()) {
      TableLine row = TableLine.of(line, ItemSyntax.TREES);
      List<String> lacking = new ArrayList<>();
      for (int i = 0; i < places.length; i++) {
        places[i] = find(row, i);
        if (places[i] < 0) {
          lacking.add(NEEDED.get(i));
        }
      }
      if (lacking.isEmpty()) {
        titles.forEach(title -> notes.accept(Message.of(title)));
        return row;
      } else if (Cell.of(line, ItemSyntax.TREES) != null) {
        titles.add(
            lines.name
                + ":"
                + lines.number()
                + ": note: skipped the title "
                + Quote.excerpt(line, 0));
        if (lacking.size() < fewest) {
          fewest = lacking.size();
          nearest =
              lines.fatal(
                  lines.number(),
                  "found no column " + lacking.get(0) + "; the columns are " + row.describe());
        }
      }
    }
    throw nearest;
  }

  private int find(TableLine row, int needed) {
    int place = -1;
    for (int i = 0; i < row.cells().size(); i++) {
      if (row.cells().get(i).text().matches("(?i)" + HEADINGS.get(needed))) {
        if (place >= 0) {
          throw lines.fatal(
              lines.number(), "found two columns for " + NEEDED.get(needed) + "; rename one");
        }
        place = i;
      }
    }
    return place;
  }

  /** Returns the file's name. */
  public String name() {
    return lines.name;
  }

  /** Returns the number of rows so far. */
  public long rows() {
    return rows;
  }

  /** Returns the next row's window, or null at the end. */
  public @Nullable Window next() {
    String line = lines.next();
    while (line != null && Cell.of(line, ItemSyntax.TREES) == null) {
      line = lines.next();
    }
    if (line == null) {
      return null;
    }
    rows++;
    List<Cell> cells = cells(line);
    Cell scaffold = cells.get(places[0] + rowNames);
    Cell last = cells.get(places[2] + rowNames);
    if (scaffold.text().isEmpty()
        || Characters.breaksRow(scaffold.text())
        || scaffold.text().indexOf('\uFFFD') >= 0) {
      throw fault(
          scaffold,
          "found "
              + Quote.excerpt(scaffold.text(), 0)
              + " where a scaffold's name in UTF-8 is needed");
    }
    Window window =
        new Window(scaffold.text(), position(cells.get(places[1] + rowNames)), position(last));
    if (window.end() < window.start()) {
      throw fault(
          last, "the window ends at " + window.end() + ", before it starts at " + window.start());
    } else if (window.start() == 0 && !notedZero) {
      notedZero = true;
      notes.accept(
          Message.of(
              lines.name
                  + ":"
                  + lines.number()
                  + ": note: a window starts at 0, as in a BED file; here both its ends belong to it"));
    }
    return window;
  }

  private List<Cell> cells(String line) {
    TableLine row = TableLine.strict(line, heading.separator());
    int columns = heading.cells().size();
    if (rowNames < 0) {
      rowNames = row.width() == columns + 1 && heading.width() == columns ? 1 : 0;
    }
    if (row.open()
        || row.width() > columns + rowNames
        || row.cells().size() < heading.width() + rowNames) {
      throw lines.fatal(
          lines.number(),
          row.open()
              ? "a quoted cell of this row is never closed"
              : "this row has "
                  + Quote.plural(row.width(), "column")
                  + ", but the heading has "
                  + heading.width());
    }
    return row.cells();
  }

  /** R writes 100000 as 1e+05, pandas may write 100000.0, and a spreadsheet "100,000". */
  private long position(Cell cell) {
    String text = cell.text();
    long position = -1;
    if (text.length() < 15 && Characters.areDigits(text)) {
      position = Long.parseLong(text);
    } else if (text.matches("[1-9]\\d{0,2}(,\\d{3}){1,4}")) {
      position = Long.parseLong(text.replace(",", ""));
    } else if (text.matches("\\d{1,13}\\.0|\\d(\\.\\d{1,14})?[eE]\\+?0?1?\\d")) {
      double value = Double.parseDouble(text);
      position = value == Math.rint(value) ? (long) value : -1;
    }
    if (position < 0 || position > MAX_POSITION) {
      throw fault(
          cell, "found " + Quote.excerpt(text, 0) + " where a position from 0 to 10^12 is needed");
    }
    return position;
  }

  private Fault.Fatal fault(Cell cell, String reason) {
    return new Fault.Fatal(
        new Fault(lines.name, lines.number(), cell.start() + 1, Message.of(reason), ""),
        Problem.Kind.INPUT);
  }
}
