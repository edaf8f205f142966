package org.dyck.cli.command;

import org.dyck.series.Series;
import picocli.CommandLine.Command;

@Command(
    description = "Print the word after each word, across sizes.",
    footer = "  dyck next '(())' '()()'")
final class NextCommand extends WordToWordCommand {
  @Override
  <W> W map(Series<W> series, W word) {
    return series.next(word);
  }
}
