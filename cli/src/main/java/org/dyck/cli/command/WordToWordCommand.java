package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.series.Series;

/** A command that answers each word with a word. */
abstract class WordToWordCommand extends ItemCommand {

  WordToWordCommand() {
    super(Section.FAMILY, Section.INPUT, Section.OUTPUT);
  }

  abstract <W> W map(Series<W> series, W word);

  @Override
  final void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    answerEach(
        terminal,
        dialect.syntax(),
        item -> line("word", dialect.write(map(dialect.series, dialect.read(item)))));
  }
}
