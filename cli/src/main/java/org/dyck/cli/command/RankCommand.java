package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print each word's rank: the words before it in its size, from 0.",
    footer = {"  dyck rank '((()(()())))'", "  dyck rank --order close-first '[1, 1, 0, 0, 1, 0]'"})
final class RankCommand extends ItemCommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final ReadOptions read = new ReadOptions();

  @Override
  void run(Terminal terminal) {
    run(terminal, series.dialect(terminal, read, new WriteOptions()));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    numberEachWord(
        terminal,
        dialect,
        size -> BigInteger.ZERO,
        word -> {
          Range<W> range = dialect.series.rangeOf(word);
          answer(terminal, "word", word, "size", range.size(), "rank", range.rank(word));
        });
  }
}
