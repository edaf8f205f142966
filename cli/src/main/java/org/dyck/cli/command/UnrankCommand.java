package org.dyck.cli.command;

import java.util.List;
import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print the word of each rank.",
    footer = {"  dyck unrank -n 6 21", "  dyck unrank -n 100 1e50 --to steps"})
final class UnrankCommand extends ItemCommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final SizeOption size = new SizeOption();
  @Mixin private final WriteOptions write = new WriteOptions();

  @Override
  public boolean takePlainArguments(List<String> arguments) {
    return false;
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, series.dialect(terminal, new ReadOptions(), write));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = dialect.range(size.numeral);
    forEachNumber(
        terminal,
        rank ->
            answer(
                terminal,
                "rank",
                rank,
                "size",
                range.size(),
                "word",
                dialect.write(range.unrank(rank))));
  }
}
