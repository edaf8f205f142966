package org.dyck.cli.command;

import org.dyck.series.Series;

/** The command {@code convert}. */
final class ConvertCommand extends WordToWordCommand {
  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Print each item in another notation.",
        "--to triangulation '(())()'",
        "--from partition -n 3 '[2]'",
        "--apply canonical '(a,(b,c));'");
  }

  @Override
  <W> W map(Series<W> series, W word) {
    return word;
  }
}
