package org.dyck.cli.command;

import java.util.EnumSet;
import java.util.function.Function;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Output;
import org.dyck.cli.io.Terminal;
import org.dyck.structure.Statistic;
import org.dyck.word.DyckWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print a table of statistics, one row a word.",
    footer = {"  dyck stats '((()(()())))'", "  dyck stats --json '(a,(b,c));'"})
final class StatsCommand extends ItemCommand {
  private static final int LEAST_WIDTH = 6;

  @Mixin private final ReadOptions read = new ReadOptions();
  private boolean headed;

  @Override
  void run(Terminal terminal) {
    forEachWord(terminal, DyckDialect.reading(read), word -> print(terminal.out(), word));
  }

  private void print(Output out, DyckWord word) {
    if (json) {
      Json object = new Json().put("word", word);
      EnumSet.allOf(Statistic.class)
          .forEach(statistic -> object.put(statistic.toString(), statistic.of(word)));
      out.line(object.toString());
      return;
    }
    if (!headed) {
      out.line(row(Statistic::toString) + "word");
      headed = true;
    }
    out.line(row(statistic -> Long.toString(statistic.of(word))) + word);
  }

  /** Columns are as wide as their headings, so that rows can stream. */
  private static String row(Function<Statistic, String> cell) {
    StringBuilder row = new StringBuilder();
    for (Statistic statistic : Statistic.values()) {
      String text = cell.apply(statistic);
      int width = Math.max(LEAST_WIDTH, statistic.name().length());
      row.append(" ".repeat(Math.max(0, width - text.length()))).append(text).append(' ');
    }
    return row.toString();
  }
}
