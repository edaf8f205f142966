package org.dyck.input.reader.rna;

import java.util.List;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.input.reader.TableLine;
import org.dyck.word.literal.RnaLine;
import org.jspecify.annotations.Nullable;

/** The consensus structure of each alignment in a Stockholm file, joined across its blocks. */
public final class StockholmReader implements FormatReader {
  private final Lines lines;

  public StockholmReader(Source source) {
    this.lines = source.lines();
  }

  @Override
  public @Nullable Item next() {
    StringBuilder structure = new StringBuilder();
    long start = 0;
    int column = 1;
    boolean others = false;
    String line;
    while ((line = lines.next()) != null && !line.startsWith("//")) {
      if (start == 0 && !line.isBlank()) {
        start = lines.number();
      }
      List<Cell> cells =
          line.startsWith("#=G") ? TableLine.of(line, TableLine.BLANKS).cells() : List.of();
      if (cells.size() > 2 && line.startsWith("#=GC") && cells.get(1).text().equals("SS_cons")) {
        if (structure.isEmpty()) {
          start = lines.number();
        }
        if (structure.isEmpty()) {
          column = cells.get(2).start() + 1;
        }
        structure.append(line.substring(cells.get(2).start()).strip());
      }
      others |= cells.size() > 3 && line.startsWith("#=GR") && cells.get(2).text().equals("SS");
    }
    if (start == 0) {
      return line == null ? null : next();
    }
    Item item =
        new Item(
            lines.name, start, column, RnaLine.withDots(structure.toString()), Item.Kind.PLAIN);
    if (others) {
      item.note(StockholmReader.class, "only the consensus structure is read, not each sequence's");
    }
    if (structure.isEmpty()) {
      return item.refused("this alignment has no '#=GC SS_cons' line", 1);
    }
    return line == null
        ? item.refused("this alignment has no closing '//', so it may be cut off", 1)
        : item;
  }
}
