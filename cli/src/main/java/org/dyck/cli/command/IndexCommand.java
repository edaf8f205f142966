package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print each word's index: its place in the series, from 1.",
    footer = {
      "  dyck index '((()(()())))'",
      "  dyck index --relative 110010",
      "  dyck index --input trees.nwk"
    })
final class IndexCommand extends ItemCommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final ReadOptions read = new ReadOptions();

  @Option(
      names = "--relative",
      description = "Print the place among the words of its size instead.")
  private boolean relative;

  @Override
  void run(Terminal terminal) {
    run(terminal, series.dialect(terminal, read, new WriteOptions()));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    numberEachWord(
        terminal,
        dialect,
        size -> relative ? BigInteger.ONE : dialect.series.range(size).firstIndex(),
        word -> {
          Range<W> range = dialect.series.rangeOf(word);
          BigInteger index = relative ? range.relativeIndex(word) : dialect.series.index(word);
          answer(
              terminal,
              "word",
              word,
              "size",
              range.size(),
              relative ? "relative-index" : "index",
              index);
        });
  }
}
