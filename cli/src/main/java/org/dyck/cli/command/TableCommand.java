package org.dyck.cli.command;

import java.util.stream.IntStream;
import org.dyck.cli.io.Terminal;
import org.dyck.picture.Picture;
import org.dyck.picture.Table;
import picocli.CommandLine.Mixin;

/**
 * A command that prints a {@link Table}: as aligned text, as a picture, or one JSON object a row.
 */
abstract class TableCommand extends Subcommand {
  @Mixin final FormatOption format = new FormatOption();

  final void print(Terminal terminal, Table table, String rowKey, String valuesKey) {
    if (format.orText() != Picture.Format.TEXT) {
      show(terminal, table.picture(), format.orText());
    } else if (json) {
      terminal.print(
          IntStream.rangeClosed(0, table.lastRow())
              .mapToObj(row -> line(rowKey, row, valuesKey, table.row(row))),
          table.lastRow() + 1L);
    } else {
      terminal.print(table.lines(), table.lastRow() + 3L);
    }
  }
}
