package org.dyck.cli.command;

import java.math.BigDecimal;
import org.dyck.census.BurnIn;
import org.dyck.census.CensusDriver;
import org.dyck.cli.io.Feed;
import org.dyck.cli.io.InputFile;
import org.dyck.cli.io.Terminal;
import org.dyck.reader.ItemReader;
import org.dyck.work.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Count how often each tree or word occurs, the most frequent first.",
    footer = {
      "  dyck census --burnin 25%% --input run1.t --input run2.t",
      "  dyck census '((a,b),c);' '(c,(b,a));' '((a,c),b);'",
      "  dyck census --family shape '((a,b),c);' '((a,c),b);'"
    })
final class CensusCommand extends ItemCommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final ReadOptions read = new ReadOptions();
  @Mixin private final WriteOptions write = new WriteOptions();

  @Option(
      names = "--burnin",
      paramLabel = "N",
      description = "Leave out the first N items, or N%%, of each file.")
  private @Nullable String burnIn;

  @Override
  void run(Terminal terminal) {
    BurnIn skip = burnIn == null ? BurnIn.NONE : BurnIn.parse(burnIn);
    CensusDriver census = new CensusDriver(write.into(read.into(series.selection(terminal))), skip);
    Feed<Object> feed = feed(terminal, census.dialect().syntax(), census::read, census::add);
    feed.filter(census::admits);
    for (InputFile file : inputs(terminal)) {
      try (file) {
        // A file that is still being written is read only as far as it was counted.
        long counted = skip.isPercentage() ? feed.count(file, column) : 0;
        census.startFile(counted);
        feed.read(file, column, counted > 0 ? counted : Long.MAX_VALUE);
        census.endFile(file.name());
      }
    }
    if (!items.isEmpty()) {
      census.startFile(items.size());
      feed.readArguments(items);
      census.endFile(ItemReader.ARGUMENTS);
    }
    terminal.note("note: " + census.summary());
    Pipeline<CensusDriver.Row, String> rows =
        new Pipeline<>(
            row -> text(census, row), (row, text) -> terminal.out().line(text), terminal::progress);
    census.rows().forEach(row -> rows.add(row, 0));
    rows.drain();
  }

  @Override
  boolean printsRows() {
    return false;
  }

  private String text(CensusDriver census, CensusDriver.Row row) {
    return json
        ? line(
            "count",
            Long.toString(row.count()),
            "share",
            new BigDecimal(row.share()),
            "cumulative",
            new BigDecimal(row.cumulative()),
            "word",
            census.write(row))
        : census.line(row);
  }
}
