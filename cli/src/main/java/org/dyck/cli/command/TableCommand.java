package org.dyck.cli.command;

import java.util.stream.IntStream;
import org.dyck.cli.io.Terminal;
import org.dyck.picture.Picture;
import org.dyck.picture.Table;

/**
 * A command that prints a {@link Table}: as aligned text, as a picture, or one JSON object a row.
 */
abstract class TableCommand extends Subcommand {

  final void print(Terminal terminal, Table table, String rowKey, String valuesKey) {
    if (format() != Picture.Format.TEXT) {
      show(terminal, table.picture(), format());
    } else if (json) {
      terminal.print(
          IntStream.rangeClosed(table.firstRow(), table.lastRow())
              .mapToObj(row -> line(rowKey, row, valuesKey, table.row(row))),
          table.lastRow() - table.firstRow() + 1L);
    } else {
      terminal.print(table.lines(), table.lastRow() - table.firstRow() + 3L);
    }
  }

  @Override
  final boolean draws() {
    return true;
  }
}
