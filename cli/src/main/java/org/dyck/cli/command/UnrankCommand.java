package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.function.Function;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.literal.Numeral;
import org.dyck.reader.Item;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.feed.Feed;
import org.dyck.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print the word of each rank.",
    footer = {"  dyck unrank -n 6 21", "  dyck unrank -n 100 1e50 --to steps"})
final class UnrankCommand extends ItemCommand {
  @Mixin private final SizeOption size = new SizeOption();

  UnrankCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = size.range(terminal, catalogue(), dialect);
    Function<Item, String> unrank =
        item -> {
          BigInteger rank = dialect.place("rank", new Numeral(item.text()), range);
          return line(
              "rank", rank, "size", range.size(), "word", dialect.write(range.unrank(rank)));
        };
    Feed<String> feed = feed(terminal, ItemSyntax.NUMBERS, unrank, terminal.out()::line);
    if (!json) {
      PackedRanks.offer(feed, terminal.out(), dialect, range.size(), 0);
    }
    read(terminal, feed);
  }
}
