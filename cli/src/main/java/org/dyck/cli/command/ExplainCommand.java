package org.dyck.cli.command;

import java.util.Collections;
import java.util.List;
import org.dyck.catalogue.Catalogue;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.literal.Numeral;
import org.dyck.option.Common;
import org.dyck.option.Parameter;
import org.dyck.option.Problem;
import org.dyck.picture.Picture;
import org.dyck.series.DyckSeries;
import org.dyck.series.Explanation;
import org.dyck.text.Quote;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Show how an index comes about, jump by jump.",
    footer = {
      "  dyck explain '((()(()())))'",
      "  dyck explain --index 1329",
      "  dyck explain --index 1329 --format svg"
    })
final class ExplainCommand extends PictureCommand {
  @Option(names = "--index", paramLabel = "I", description = "Explain the word at this index.")
  private @Nullable Numeral index;

  @Option(
      names = "--mirrors",
      description = "In the picture, show plain labels and ring the jumps' mirrors.")
  private boolean mirrors;

  ExplainCommand() {
    super(Section.INPUT);
  }

  @Override
  public List<Parameter<?>> parameters(Section section, Catalogue families) {
    return section == Section.OWN ? List.of(Common.ORDER) : super.parameters(section, families);
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(mirrors && format.value == null, "--mirrors needs --format");
    DyckSeries series = DyckSeries.of(selection().value(Common.ORDER));
    if (index == null) {
      Dialect<?> dialect = dialect(terminal);
      read(
          terminal,
          feed(
              terminal,
              dialect.syntax(),
              item -> series.explain((DyckWord) dialect.read(item)),
              steps -> print(terminal, steps)));
      return;
    }
    Problem.refuse(
        !items.isEmpty()
            || !files.isEmpty()
            || column != null
            || !Collections.disjoint(selection().given(), Common.READING),
        "--index takes the place of words, so it does not go with items or the options for reading them");
    // Each pair adds under two bits to an index, so this is refused before any word is built.
    if (index.atLeast().bitLength() > 2 * Explanation.MAX_SIZE) {
      throw new IllegalArgumentException(
          "index "
              + index
              + " is past the limit; explain takes up to "
              + Quote.count(Explanation.MAX_SIZE)
              + " pairs");
    }
    if (keepGoing) {
      terminal.report("note: --keep-going does nothing with --index");
    }
    print(terminal, series.explain(series.word(index.value())));
  }

  private void print(Terminal terminal, Explanation explanation) {
    if (format.value != null) {
      Picture picture =
          mirrors
              ? Picture.mirrors(explanation)
              : Picture.jumps(explanation, explanation.jumps().size());
      separate(terminal);
      show(terminal, picture, format.value);
    } else if (json) {
      List<Json> jumps =
          explanation.jumps().stream()
              .map(
                  jump ->
                      new Json()
                          .put("node", jump.node())
                          .put("mirror", jump.mirror())
                          .put("label", jump.label()))
              .toList();
      answer(
          terminal,
          "word",
          explanation.word(),
          "size",
          explanation.word().size(),
          "index",
          explanation.index(),
          "relative-index",
          explanation.relativeIndex(),
          "jumps",
          jumps);
    } else {
      separate(terminal);
      terminal.print(explanation.lines(), explanation.jumps().size() + 4L);
    }
  }
}
