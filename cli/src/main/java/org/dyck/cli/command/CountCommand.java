package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Terminal;
import org.dyck.formula.Counts;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.limit.LimitException;
import org.dyck.notation.Numerals;
import org.dyck.series.Series;
import org.dyck.word.literal.Numeral;

/** The command {@code count}. */
final class CountCommand extends Subcommand {
  private static final Parameter<Numeral> MOD =
      Options.numeral("mod", "M", "Print the count modulo M, which may be from 2 to 2^62.");

  CountCommand() {
    super(Section.FAMILY);
  }

  @Override
  public Usage usage() {
    return Usage.of(
        "Print the number of words of a size.",
        "-n 6",
        "-n 1..10 --avoid '((('",
        "--regex '[A-Z]{2}-\\d{4}'",
        "-n 1e18 --mod 1000000007 --regex '(a|bb)*'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Options.SIZES, Options.PREFIX, MOD);
  }

  @Override
  void run(Terminal terminal) {
    if (own.has(MOD)) {
      BigInteger modulus = own.value(MOD).atLeast();
      Problem.refuse(
          modulus.compareTo(BigInteger.TWO) < 0
              || modulus.compareTo(BigInteger.ONE.shiftLeft(62)) > 0,
          "--mod " + own.value(MOD) + " is out of range; allowed: 2 to 2^62");
    }
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    String letters = Options.prefix(own, dialect);
    if (!letters.isEmpty()) {
      dialect.requireCountable(Options.PREFIX);
    }
    List<BigInteger> ends =
        own.has(Options.SIZES) ? Sizes.ends(own.value(Options.SIZES)) : List.of(BigInteger.ZERO);
    if (ends.get(ends.size() - 1).compareTo(BigInteger.valueOf(dialect.series.maxSize())) > 0
        && dialect.recipe.hasLetters()) {
      far(
          terminal,
          letters.isEmpty()
              ? dialect.series
              : dialect.series.like(letters.replaceAll("[\\\\*?]", "\\\\$0") + "*"),
          ends);
      return;
    }
    Sizes sizes = sizes(terminal, dialect);
    IntFunction<BigInteger> count = n -> dialect.withPrefix(dialect.range(n), letters).count();
    // The last size comes first, since the table of a rule serves all the sizes below it.
    BigInteger last = Progress.part(0, 0.4, () -> count.apply(sizes.last()));
    if (sizes.given() == Sizes.Given.ONE) {
      answer(
          terminal,
          "size",
          sizes.last(),
          "count",
          Progress.part(0.4, 1, () -> Numerals.format(reduced(last))));
      if (last.signum() == 0 && !dialect.numbering.hasWords(sizes.last())) {
        terminal.note("note: " + sizes.noWords(dialect.numbering));
      }
      return;
    }
    Iterator<BigInteger> all = dialect.numbering.counts(sizes.first());
    IntFunction<BigInteger> next =
        n ->
            n == sizes.last()
                ? last
                : Progress.unwatched(() -> letters.isEmpty() ? all.next() : count.apply(n));
    IntStream each = IntStream.rangeClosed(sizes.first(), sizes.last());
    if (sizes.given() == Sizes.Given.FROM_TO) {
      terminal.print(
          each.mapToObj(n -> row(n, reduced(next.apply(n)))), sizes.last() - sizes.first() + 1L);
    } else {
      answer(
          terminal, "count", reduced(each.mapToObj(next).reduce(BigInteger.ZERO, BigInteger::add)));
      if (last.signum() == 0 && letters.isEmpty()) {
        terminal.note("note: " + sizes.noWords(dialect.numbering));
      }
    }
  }

  /** Only a finite automaton has counts past its largest size. */
  private void far(Terminal terminal, Series<?> series, List<BigInteger> ends) {
    Counts counts = Counts.of(series);
    LongFunction<BigInteger> count =
        n ->
            own.has(MOD)
                ? BigInteger.valueOf(counts.modulo(n, own.value(MOD).value().longValue()))
                : counts.exact(n);
    BigInteger asked = ends.get(ends.size() - 1);
    if (asked.bitLength() >= Long.SIZE) {
      throw new LimitException(
          "size "
              + Quote.number(asked)
              + " is out of range; allowed: 0 to "
              + Quote.count(series.maxSize())
              + ", or to 10^18 for a finite automaton");
    }
    long last = asked.longValue();
    BigInteger atLast = Progress.part(0, 0.5, () -> count.apply(last));
    if (ends.size() == 1) {
      answer(terminal, "size", last, "count", Progress.part(0.5, 1, () -> Numerals.format(atLast)));
    } else {
      long first = ends.get(0).longValue();
      terminal.print(
          LongStream.rangeClosed(first, last)
              .mapToObj(n -> row(n, n == last ? atLast : Progress.unwatched(() -> count.apply(n)))),
          last - first + 1);
    }
  }

  private BigInteger reduced(BigInteger count) {
    return own.has(MOD) ? count.mod(own.value(MOD).value()) : count;
  }

  private String row(long size, BigInteger count) {
    return (json ? "" : size + "\t") + line("size", size, "count", count);
  }
}
