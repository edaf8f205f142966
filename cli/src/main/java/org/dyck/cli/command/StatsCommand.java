package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dyck.base.text.Quote;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.reader.Item;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.word.MalformedWordException;

/** The command {@code stats}. */
final class StatsCommand extends ItemCommand {
  private static final int LEAST_WIDTH = 6;

  private boolean headed;

  StatsCommand() {
    super(Section.FAMILY, Section.INPUT);
  }

  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Print a table of statistics, one row a word.",
        "'((()(()())))'",
        "--by sackin,colless --json '(a,(b,c));'",
        "--family motzkin --mark UH '(0)0'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Columns.BY, Common.MARK, Common.USES);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    List<String> statistics = own.has(Columns.BY) ? statistics() : dialect.usualStatistics();
    List<Measure<W>> measures = Columns.measures(statistics, own, dialect);
    List<String> names = Columns.headings(statistics, own);
    Consumer<String> print =
        row -> {
          if (!headed && !json) {
            List<String> shown =
                names.stream().map(name -> Quote.escape(name.replace("\t", "\\t"))).toList();
            terminal.out().line(row(shown, shown) + "word");
          }
          headed = true;
          terminal.out().line(row);
        };
    read(
        terminal,
        feed(terminal, dialect.syntax(), item -> row(dialect, item, names, measures), print));
  }

  private <W> String row(
      Dialect<W> dialect, Item item, List<String> names, List<Measure<W>> measures) {
    W word = dialect.read(item);
    List<Long> values = new ArrayList<>();
    try {
      measures.forEach(measure -> values.add(measure.of(word)));
    } catch (MalformedWordException e) {
      throw dialect.inText(item, e);
    }
    if (!json) {
      return row(names, values)
          + (dialect.recipe.isText() ? Quote.escape(dialect.plain(word)) : dialect.plain(word));
    }
    Json object = new Json().put("word", dialect.plain(word));
    for (int i = 0; i < names.size(); i++) {
      object.put(names.get(i), values.get(i));
    }
    return object.toString();
  }

  /** Columns are as wide as their headings, so that rows can stream. */
  private static String row(List<String> names, List<?> cells) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      String text = cells.get(i).toString();
      int width = Math.max(LEAST_WIDTH, names.get(i).length());
      row.append(" ".repeat(Math.max(0, width - text.length()))).append(text).append(' ');
    }
    return row.toString();
  }

  @Override
  List<String> statistics() {
    return own.has(Columns.BY) ? Columns.statistics(own) : List.of(Statistic.HEIGHT.toString());
  }
}
