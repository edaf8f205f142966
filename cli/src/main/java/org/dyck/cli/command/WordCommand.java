package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the word at each index.",
    footer = {"  dyck word 1329", "  dyck word -n 8 704", "  dyck word 10^889 --to newick"})
final class WordCommand extends ItemCommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final WriteOptions write = new WriteOptions();

  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description = "Count among the words of this size only.")
  private @Nullable Numeral size;

  @Override
  void run(Terminal terminal) {
    run(terminal, series.dialect(terminal, new ReadOptions(), write));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = size == null ? null : dialect.range(size);
    forEachNumber(
        terminal,
        index -> {
          W word = range == null ? dialect.series.word(index) : range.word(index);
          answer(
              terminal,
              range == null ? "index" : "relative-index",
              index,
              "size",
              dialect.series.rangeOf(word).size(),
              "word",
              dialect.write(word));
        });
  }
}
