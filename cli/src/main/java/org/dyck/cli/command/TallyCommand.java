package org.dyck.cli.command;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Output;
import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.structure.Statistic;
import org.dyck.text.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Count the words of a size by their statistics.",
    footer = {"  dyck tally -n 10 --by peaks", "  dyck tally -n 12 --by area,bounce --shard 1/4"})
final class TallyCommand extends Subcommand {
  /** Every word is visited, and no machine will visit those of more pairs. */
  private static final int MAX_SIZE = 32;

  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final SizeOption size = new SizeOption();
  @Mixin private final ShardOption shard = new ShardOption();

  @Option(
      names = "--by",
      required = true,
      split = ",",
      paramLabel = "STAT",
      description = "One or more of: ${COMPLETION-CANDIDATES}.")
  private List<Statistic> by = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    if (!(series.dialect(terminal, new ReadOptions(), new WriteOptions())
        instanceof DyckDialect<?> dialect)) {
      throw new UsageException(
          "tally is not supported with --family or --brackets; statistics are of Dyck words");
    }
    UsageException.refuse(
        by.isEmpty() || Set.copyOf(by).size() < by.size(),
        "--by needs one or more different statistics");
    Require.within("for a tally, size", size.numeral.value(), 0, MAX_SIZE);
    tally(dialect, terminal.progress())
        .forEach((values, count) -> print(terminal.out(), values, count));
  }

  /** Goes round by round, each on all cores, so that there is progress to show in between. */
  private <W> Map<List<Long>, Long> tally(DyckDialect<W> dialect, DoubleConsumer progress) {
    Range<W> range = dialect.range(size.numeral);
    Ranks ranks = shard.of(range.ranks());
    int rounds = ranks.count().shiftRight(23).min(BigInteger.valueOf(1 << 20)).intValue() + 1;
    SortedMap<List<Long>, Long> total = null;
    for (int round = 1; round <= rounds; round++) {
      SortedMap<List<Long>, Long> part =
          range.stream(ranks.shard(round, rounds))
              .parallel()
              .map(dialect::toDyck)
              .collect(Statistic.tally(by.toArray(Statistic[]::new)));
      total = total == null ? new TreeMap<>(part.comparator()) : total;
      for (Map.Entry<List<Long>, Long> row : part.entrySet()) {
        total.merge(row.getKey(), row.getValue(), Long::sum);
      }
      progress.accept((double) round / rounds);
    }
    return requireNonNull(total);
  }

  private void print(Output out, List<Long> values, long count) {
    Json object = new Json();
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      object.put(by.get(i).toString(), values.get(i));
      row.append(values.get(i)).append('\t');
    }
    out.line((json ? object.put("count", Long.toString(count)) : row.append(count)).toString());
  }
}
