package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.dyck.base.text.Quote;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.limit.LimitException;
import org.dyck.picture.Picture;
import org.dyck.series.DyckSeries;
import org.dyck.series.Explanation;
import org.dyck.series.Range;
import org.dyck.word.DyckWord;
import org.dyck.word.literal.Numeral;

/** The command {@code explain}. */
final class ExplainCommand extends PictureCommand {
  private static final Parameter<Numeral> INDEX =
      Options.numeral("index", "I", "Explain the word at this index.");

  private static final Parameter<Boolean> MIRRORS =
      Options.flag("mirrors", "In the picture, show plain labels and ring the jumps' mirrors.");

  ExplainCommand() {
    super(Section.INPUT);
  }

  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Show how an index comes about, jump by jump.",
        "'((()(()())))'",
        "--index 1329",
        "--index 1329 --format svg",
        "--family motzkin '(0)0'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(INDEX, MIRRORS);
  }

  @Override
  public List<Parameter<?>> parameters(Section section, Catalogue families) {
    return section == Section.FAMILY
        ? families.taking(Common.REGEX).parameters()
        : super.parameters(section, families);
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(own.has(MIRRORS) && !own.has(Options.FORMAT), "--mirrors needs --format");
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Problem.refuse(
        own.has(Options.FORMAT) && !(dialect.series instanceof DyckSeries),
        "--format draws the triangle of all Dyck words, so it is not for another family or a narrowed one");
    Numeral index = own.get(INDEX);
    if (index == null) {
      read(
          terminal,
          feed(
              terminal,
              dialect.syntax(),
              item -> explain(terminal, dialect, dialect.read(item)),
              Runnable::run));
      return;
    }
    Problem.refuse(
        !items().isEmpty()
            || own.has(INPUT)
            || own.has(Common.COLUMN)
            || !Collections.disjoint(selection().given(), Common.READING),
        "--index takes the place of words, so it does not go with items or the options for reading them");
    // Each pair adds under two bits to an index, so this is refused before any word is built.
    if (dialect.series instanceof DyckSeries
        && index.atLeast().bitLength() > 2 * Explanation.MAX_SIZE) {
      throw new LimitException(
          "index "
              + index
              + " is past the limit; explain takes up to "
              + Quote.count(Explanation.MAX_SIZE)
              + " pairs");
    }
    if (own.has(Common.KEEP_GOING)) {
      terminal.report("note: --keep-going does nothing with --index");
    }
    explain(terminal, dialect, dialect.word(index)).run();
  }

  /** Does the work, on any thread, and returns what prints it. */
  private <W> Runnable explain(Terminal terminal, Dialect<W> dialect, W word) {
    if (dialect.series instanceof DyckSeries series) {
      Explanation explanation = series.explain((DyckWord) word);
      return () -> print(terminal, explanation);
    }
    Range<W> range = dialect.series.rangeOf(word);
    List<BigInteger> skipped = range.skipped(word);
    BigInteger index = dialect.series.index(word);
    return () -> print(terminal, word.toString(), range, skipped, index);
  }

  private void print(
      Terminal terminal, String word, Range<?> range, List<BigInteger> skipped, BigInteger index) {
    BigInteger before = range.firstIndex().subtract(BigInteger.ONE);
    BigInteger relative = index.subtract(before);
    if (json) {
      answer(
          terminal,
          "word",
          word,
          "size",
          range.size(),
          "index",
          index,
          "relative-index",
          relative,
          "skipped",
          skipped);
      return;
    }
    separate(terminal);
    terminal.out().line("word            " + Quote.escape(word));
    terminal.out().line("size            " + range.size());
    terminal
        .out()
        .line(
            "index           " + index + " = " + relative + " + " + before + " in shorter ranges");
    terminal
        .out()
        .line(
            "relative index  "
                + relative
                + " = 1 + "
                + relative.subtract(BigInteger.ONE)
                + " skipped");
    String format =
        "letter %"
            + Integer.toString(skipped.size()).length()
            + "d %s skips %"
            + Collections.max(skipped).toString().length()
            + "s   working index %s";
    int[] letters = word.codePoints().toArray();
    BigInteger working = BigInteger.ONE;
    for (int i = 0; i < letters.length; i++) {
      working = working.add(skipped.get(i));
      terminal
          .out()
          .line(
              String.format(
                  Locale.ROOT, format, i + 1, Quote.letter(letters[i]), skipped.get(i), working));
    }
  }

  private void print(Terminal terminal, Explanation explanation) {
    if (own.has(Options.FORMAT)) {
      Picture picture =
          own.has(MIRRORS)
              ? Picture.mirrors(explanation)
              : Picture.jumps(explanation, explanation.jumps().size());
      separate(terminal);
      show(terminal, picture, format());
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
