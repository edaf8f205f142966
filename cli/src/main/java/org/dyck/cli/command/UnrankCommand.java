package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.feed.Feed;
import org.dyck.series.Range;
import org.dyck.word.literal.Numeral;

/** The command {@code unrank}. */
final class UnrankCommand extends ItemCommand {

  UnrankCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  public Usage usage() {
    return Usage.ofItems("Print the word of each rank.", "-n 6 21", "-n 100 1e50 --to steps");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Options.SIZES);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Sizes sizes = sizes(terminal, dialect);
    Problem.refuse(
        sizes.first() != sizes.last(),
        "-n needs one size here, from " + sizes.first() + " to " + sizes.last());
    Range<W> range = dialect.range(sizes.first());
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
