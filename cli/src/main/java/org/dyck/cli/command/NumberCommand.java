package org.dyck.cli.command;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Collections;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.feed.Feed;
import org.dyck.series.DyckSeries;
import org.dyck.series.Series;
import org.dyck.tree.newick.ParsedTree;

/** A command that answers each word with its rank plus a number that its size decides. */
abstract class NumberCommand extends ItemCommand {
  /** The part of the progress that is left for the number's digits. */
  private static final double DIGITS = 0.2;

  private boolean familyIsOpen;

  NumberCommand() {
    super(Section.FAMILY, Section.INPUT);
  }

  /** Returns the number's key in JSON. */
  abstract String key();

  abstract <W> BigInteger number(Series<W> series, W word);

  @Override
  final void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    familyIsOpen =
        Collections.disjoint(selection().given(), catalogue().parameters())
            && !selection().has(Common.APPLY);
    Feed<String> feed =
        feed(
            terminal,
            dialect.syntax(),
            item -> answer(dialect, readWord(dialect, item)),
            terminal.out()::line);
    if (!json
        && items().isEmpty()
        && dialect.readsPackedWords()
        && dialect.series instanceof DyckSeries dyck) {
      feed.use(
          new PackedWords(
              feed,
              terminal.out(),
              dyck.order(),
              size -> number(dyck, dyck.range(size).unrank(ZERO))));
    }
    read(terminal, feed);
  }

  private <W> String answer(Dialect<W> dialect, W word) {
    String number = digits(DIGITS, () -> number(dialect.series, word));
    return json
        ? line(
            "word", dialect.plain(word), "size", dialect.series.rangeOf(word).size(), key(), number)
        : number;
  }

  @Override
  final boolean printsWords() {
    return false;
  }

  private <W> W readWord(Dialect<W> dialect, Item item) {
    W word = dialect.read(item);
    ParsedTree tree = item.parsed();
    if (tree != null && tree.hasNames() && familyIsOpen) {
      item.note(
          NumberCommand.class,
          "the leaves' names are not used, and the order of children is; to number trees by their names, give ",
          Common.FAMILY.is("topology"));
    }
    return word;
  }
}
