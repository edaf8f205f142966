package org.dyck.cli.command;

import org.dyck.series.Series;

/** The command {@code prev}. */
final class PrevCommand extends WordToWordCommand {
  @Override
  public Usage usage() {
    return Usage.ofItems("Print the word before each word, across sizes.", "'((()))'");
  }

  @Override
  <W> W map(Series<W> series, W word) {
    return series.prev(word);
  }
}
