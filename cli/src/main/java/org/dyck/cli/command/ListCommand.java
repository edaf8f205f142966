package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.text.Require;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the words of a size, in order.",
    footer = {
      "  dyck list -n 3",
      "  dyck list -n 1000 --start 1e500 --limit 2",
      "  dyck list -n 5 --prefix '()(' --shard 1/2"
    })
final class ListCommand extends Subcommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final SizeOption size = new SizeOption();
  @Mixin private final ShardOption shard = new ShardOption();
  @Mixin private final WriteOptions write = new WriteOptions();

  @Option(
      names = "--start",
      paramLabel = "RANK",
      description = "Leave out the words before this rank.")
  private @Nullable Numeral start;

  @Option(names = "--limit", paramLabel = "K", description = "At most K words, over all shards.")
  private @Nullable Numeral limit;

  @Option(
      names = "--prefix",
      paramLabel = "P",
      description = "Only the words that begin with these letters.")
  private String prefix = "";

  @Override
  void run(Terminal terminal) {
    run(terminal, series.dialect(terminal, new ReadOptions(), write));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = dialect.range(size.numeral);
    Ranks ranks = shard.of(select(range, dialect));
    if (!json
        && PackedLines.suits(range.size())
        && dialect instanceof DyckDialect<W> dyck
        && dyck.writesPackedWords()) {
      new PackedLines(terminal.out(), range.size()).print(ranks);
    } else {
      range.stream(ranks).forEach(word -> answer(terminal, "word", dialect.write(word)));
    }
  }

  private Ranks select(Range<?> range, Dialect<?> dialect) {
    Ranks ranks;
    try {
      ranks = range.ranks(dialect.prefix(prefix));
    } catch (MalformedWordException e) {
      throw new IllegalArgumentException("--prefix: " + e.getMessage(), e);
    }
    if (start != null) {
      ranks = ranks.from(Require.rank(start.value(), range.count(), range.size()));
    }
    return limit == null ? ranks : ranks.limit(limit.value());
  }
}
