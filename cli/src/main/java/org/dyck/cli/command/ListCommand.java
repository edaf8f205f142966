package org.dyck.cli.command;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.reader.item.Numeral;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.text.Require;
import org.dyck.word.MalformedWordException;
import org.dyck.work.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the words of a size, in order.",
    footer = {
      "  dyck list -n 3",
      "  dyck list -n 1000 --start 1e500 --limit 2",
      "  dyck list -n 5 --prefix '()(' --shard 1/2",
      "  dyck list -n 5 --family shape --unrooted"
    })
final class ListCommand extends Subcommand {
  /** A limit up to here is followed word by word, with no ranks. */
  private static final int FEW_WORDS = 1_000;

  @Mixin private final SizeOption size = new SizeOption();
  @Mixin private final ShardOption shard = new ShardOption();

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

  private long written;

  ListCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = size.range(terminal, catalogue(), dialect);
    ShardOption.Shard part = shard.get();
    String letters;
    W first;
    try {
      letters = dialect.prefix(prefix);
      first =
          letters.isEmpty() && (start != null || part != null)
              ? null
              : dialect.numbering.extreme(range.size(), letters, true);
    } catch (MalformedWordException e) {
      throw new IllegalArgumentException("--prefix: " + e.getMessage(), e);
    }
    if (start == null
        && part == null
        && limit != null
        && limit.atLeast().compareTo(BigInteger.valueOf(FEW_WORDS)) <= 0) {
      dialect.requireListable(range.size(), limit.value());
      follow(terminal, dialect, first, letters, limit.value().intValue());
      return;
    }
    BigInteger from = start == null ? null : dialect.place("rank", start, range);
    Ranks ranks = Progress.part(0, 0.5, () -> range.ranks(letters));
    ranks = from == null ? ranks : ranks.from(Require.rank(from, range.count(), range.size()));
    ranks =
        limit == null || limit.atLeast().compareTo(ranks.count()) >= 0
            ? ranks
            : ranks.limit(limit.value());
    print(
        terminal,
        dialect,
        range,
        part == null ? ranks : ranks.shard(part.part(), part.parts()),
        from == null && part == null ? first : null);
  }

  private <W> void follow(
      Terminal terminal, Dialect<W> dialect, @Nullable W first, String letters, int words) {
    W word = first;
    for (int i = 0;
        i < words && word != null && (letters.isEmpty() || word.toString().startsWith(letters));
        i++) {
      answer(terminal, "word", dialect.write(word));
      word =
          i + 1 < words
              ? dialect.numbering.neighbour(word, dialect.numbering.sizeOf(word), true)
              : null;
    }
  }

  /** No listing gets past the words that a long counts. */
  private <W> void print(
      Terminal terminal, Dialect<W> dialect, Range<W> range, Ranks ranks, @Nullable W known) {
    long words = ranks.count().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    if (words == 0) {
      return;
    }
    dialect.requireListable(range.size(), ranks.end());
    W first = known != null ? known : Progress.part(0.5, 1, () -> range.unrank(ranks.start()));
    DoubleConsumer progress = terminal.progress();
    double share = 1 / ranks.count().doubleValue();
    double bytes = dialect.write(first).length() + 1.0;
    Consumer<ByteBuffer> lines =
        text -> {
          written += text.remaining();
          terminal.out().lines(text);
          progress.accept(share * (double) written / bytes);
        };
    if (json
        || !dialect.writesPlainLines()
        || !dialect.numbering.writeLines(first, range.size(), words, true, lines)) {
      dialect.numbering.forEach(
          first,
          range.size(),
          words,
          word -> {
            answer(terminal, "word", dialect.write(word));
            if (++written % 256 == 0 || bytes > 1000) {
              progress.accept(share * (double) written);
            }
          });
    }
  }
}
