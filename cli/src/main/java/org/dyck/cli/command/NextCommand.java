package org.dyck.cli.command;

import org.dyck.series.Series;

/** The command {@code next}. */
final class NextCommand extends WordToWordCommand {
  @Override
  public Usage usage() {
    return Usage.ofItems("Print the word after each word, across sizes.", "'(())' '()()'");
  }

  @Override
  <W> W map(Series<W> series, W word) {
    return series.next(word);
  }
}
