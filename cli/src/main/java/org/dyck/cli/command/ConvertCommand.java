package org.dyck.cli.command;

import org.dyck.series.Series;
import picocli.CommandLine.Command;

@Command(
    description = "Print each item in another notation.",
    footer = {
      "  dyck convert --to triangulation '(())()'",
      "  dyck convert --from partition -n 3 '[2]'",
      "  dyck convert --apply canonical '(a,(b,c));'"
    })
final class ConvertCommand extends WordToWordCommand {
  @Override
  <W> W map(Series<W> series, W word) {
    return word;
  }
}
