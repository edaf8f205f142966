package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.series.Series;
import picocli.CommandLine.Mixin;

/** A command that answers each word with a word. */
abstract class WordToWordCommand extends ItemCommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final ReadOptions read = new ReadOptions();
  @Mixin private final WriteOptions write = new WriteOptions();

  abstract <W> W map(Series<W> series, W word);

  @Override
  final void run(Terminal terminal) {
    run(terminal, write.into(read.into(series.selection(terminal))).dialect());
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    answerEach(
        terminal,
        dialect.syntax(),
        item -> line("word", dialect.write(map(dialect.series, dialect.read(item)))));
  }
}
