package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.literal.Numeral;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.feed.Feed;
import org.dyck.series.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Print the word at each index.",
    footer = {"  dyck word 1329", "  dyck word -n 8 704", "  dyck word 1e889 --to newick"})
final class WordCommand extends ItemCommand {

  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description = "Count among the words of this size only.")
  private @Nullable Numeral size;

  WordCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = size == null ? null : dialect.range(size);
    Feed<String> feed =
        feed(
            terminal,
            ItemSyntax.NUMBERS,
            item -> answer(dialect, range, new Numeral(item.text())),
            terminal.out()::line);
    if (!json && range != null) {
      PackedRanks.offer(feed, terminal.out(), dialect, range.size(), 1);
    }
    read(terminal, feed);
  }

  private <W> String answer(Dialect<W> dialect, @Nullable Range<W> range, Numeral index) {
    W word =
        range == null
            ? dialect.word(index)
            : range.word(dialect.place("relative index", index, range));
    return json
        ? line(
            range == null ? "index" : "relative-index",
            index.value(),
            "size",
            dialect.series.rangeOf(word).size(),
            "word",
            dialect.write(word))
        : dialect.write(word);
  }
}
