package org.dyck.cli.command;

import java.util.List;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Parameter;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.feed.Feed;
import org.dyck.series.Range;
import org.dyck.word.literal.Numeral;
import org.jspecify.annotations.Nullable;

/** The command {@code word}. */
final class WordCommand extends ItemCommand {

  private static final Parameter<Numeral> SIZE =
      Options.numeral("size", "SIZE", "Count among the words of this size only.");

  WordCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  public Usage usage() {
    return Usage.ofItems("Print the word at each index.", "1329", "-n 8 704", "1e889 --to newick");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(SIZE);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = own.has(SIZE) ? dialect.range(own.value(SIZE)) : null;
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
