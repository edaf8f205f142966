package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.dialect.Sizes;
import org.dyck.option.Parameter;
import org.dyck.work.Progress;

/** The command {@code count}. */
final class CountCommand extends Subcommand {

  CountCommand() {
    super(Section.FAMILY);
  }

  @Override
  public Usage usage() {
    return Usage.of(
        "Print the number of words of a size.",
        "-n 6",
        "-n 1..10 --avoid '((('",
        "--regex '[A-Z]{2}-\\d{4}'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Options.SIZES, Options.PREFIX);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Sizes sizes = sizes(terminal, dialect);
    String letters = Options.prefix(own, dialect);
    IntFunction<BigInteger> count = n -> dialect.withPrefix(dialect.range(n), letters).count();
    // The last size comes first, since the table of a rule serves all the sizes below it.
    String last = digits(0.6, () -> count.apply(sizes.last()));
    if (sizes.given() == Sizes.Given.ALL) {
      answer(
          terminal,
          "count",
          IntStream.rangeClosed(sizes.first(), sizes.last())
              .mapToObj(count)
              .reduce(BigInteger.ZERO, BigInteger::add));
    } else if (sizes.given() == Sizes.Given.ONE) {
      answer(terminal, "size", sizes.last(), "count", last);
      if (last.equals("0") && !dialect.numbering.hasWords(sizes.last())) {
        terminal.note("note: " + sizes.noWords(dialect.numbering));
      }
    } else {
      terminal.print(
          IntStream.rangeClosed(sizes.first(), sizes.last())
              .mapToObj(
                  n ->
                      (json ? "" : n + "\t")
                          + line(
                              "size",
                              n,
                              "count",
                              n == sizes.last() ? last : Progress.unwatched(() -> count.apply(n)))),
          sizes.last() - sizes.first() + 1L);
    }
  }
}
