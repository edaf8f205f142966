package org.dyck.cli.command;

import org.dyck.series.Series;
import picocli.CommandLine.Command;

@Command(
    description = "Print the word before each word, across sizes.",
    footer = "  dyck prev '((()))'")
final class PrevCommand extends WordToWordCommand {
  @Override
  <W> W map(Series<W> series, W word) {
    return series.prev(word);
  }
}
