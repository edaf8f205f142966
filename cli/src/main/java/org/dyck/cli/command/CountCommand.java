package org.dyck.cli.command;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Pipeline;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Terminal;
import org.dyck.formula.Counts;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.limit.LimitException;
import org.dyck.notation.Numerals;
import org.dyck.structure.Counting;
import org.dyck.word.literal.Numeral;

/** The command {@code count}. */
final class CountCommand extends Subcommand {
  private static final Parameter<Numeral> MOD =
      Options.numeral("mod", "M", "Print the count modulo M, which may be from 2 to 2^62.");

  private static final Parameter<String> FORMAT =
      Options.format(
          "Print each size, a blank and its count, as the OEIS takes them:",
          List.of(Options.B_FILE));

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
        "-n 0..1000 --steps U=2,D=-3 --stride 5 --format b-file",
        "-n 5 --weight 'UD=h+1'",
        "-n 1e18 --mod 1000000007 --regex '(a|bb)*'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Options.SIZES, Common.STRIDE, FORMAT, Common.WEIGHT, Options.PREFIX, MOD);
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
    Problem.refuse(own.has(FORMAT) && json, "give --format b-file or --json, not both");
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    String letters = Options.prefix(own, dialect);
    if (!letters.isEmpty()) {
      dialect.requireCountable(Options.PREFIX);
    }
    List<BigInteger> ends =
        own.has(Options.SIZES) ? Sizes.ends(own.value(Options.SIZES)) : List.of(BigInteger.ZERO);
    boolean isFar =
        ends.get(ends.size() - 1).compareTo(BigInteger.valueOf(dialect.series.maxSize())) > 0
            && dialect.recipe.hasLetters();
    if (isFar || own.has(Common.STRIDE) || own.has(Common.WEIGHT)) {
      Counting<W> counting =
          (letters.isEmpty() ? dialect : prefixed(dialect, letters)).counting(own);
      if (own.has(Options.SIZES)) {
        general(terminal, counting, ends);
      } else {
        Sizes all = sizes(terminal, dialect);
        total(terminal, all, counting.counts(all.first(), all.last()));
      }
      return;
    }
    Sizes sizes = sizes(terminal, dialect);
    IntFunction<BigInteger> count = n -> dialect.withPrefix(dialect.range(n), letters).count();
    // The last size comes first, since the table of a rule serves all the sizes below it.
    BigInteger last = Progress.part(0, 0.4, () -> count.apply(sizes.last()));
    if (sizes.given() == Sizes.Given.ONE && !own.has(FORMAT)) {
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
    if (sizes.given() == Sizes.Given.FROM_TO || own.has(FORMAT)) {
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

  /** Returns the family narrowed to the words with a prefix. */
  @SuppressWarnings("unchecked") // Narrowing does not change the type of a word.
  private <W> Dialect<W> prefixed(Dialect<W> dialect, String letters) {
    Problem.refuse(
        letters.contains("_")
            && !dialect.recipe.isText()
            && requireNonNull(dialect.recipe.plan()).phases() > 0,
        "a --prefix with an underscore takes no stride, no weight and no size past "
            + Quote.count(dialect.series.maxSize()));
    return (Dialect<W>)
        catalogue()
            .dialect(selection().with(Common.LIKE, letters.replaceAll("[\\\\*?]", "\\\\$0") + "*"));
  }

  private void total(Terminal terminal, Sizes sizes, List<BigInteger> counts) {
    if (!own.has(FORMAT)) {
      answer(terminal, "count", reduced(counts.stream().reduce(BigInteger.ZERO, BigInteger::add)));
    }
    for (int n = sizes.first(); own.has(FORMAT) && n <= sizes.last(); n++) {
      terminal.out().line(row(n, reduced(counts.get(n - sizes.first()))));
    }
  }

  /** Counts with a stride or weights, or past the largest size of the series. */
  private void general(Terminal terminal, Counting<?> counting, List<BigInteger> ends) {
    Counts counts = Counts.ofCounting(counting);
    BigInteger asked = ends.get(ends.size() - 1);
    if (asked.bitLength() >= Long.SIZE) {
      throw new LimitException(
          "size "
              + Quote.number(asked)
              + " is out of range; allowed: 0 to "
              + Quote.count(counting.maxSize())
              + ", or to 1,000,000 with a proved recurrence, or to 10^18 for a finite automaton");
    }
    long last = asked.longValue();
    long first = ends.get(0).max(BigInteger.valueOf(Long.MIN_VALUE)).longValue();
    LongFunction<BigInteger> count =
        n ->
            own.has(MOD)
                ? BigInteger.valueOf(counts.modulo(n, own.value(MOD).value().longValue()))
                : counts.exact(n);
    if (ends.size() == 1 && !own.has(FORMAT)) {
      BigInteger only = Progress.part(0, 0.8, () -> count.apply(last));
      answer(terminal, "size", last, "count", Progress.part(0.8, 1, () -> Numerals.format(only)));
      return;
    }
    Iterator<BigInteger> each;
    if (own.has(MOD) && counts.isAutomaton() && last > counting.maxSize()) {
      BigInteger atLast = count.apply(last);
      each =
          LongStream.rangeClosed(first, last)
              .mapToObj(n -> n == last ? atLast : Progress.unwatched(() -> count.apply(n)))
              .iterator();
    } else {
      each = Progress.part(0, 0.1, () -> counts.range(first, last).iterator());
    }
    DoubleConsumer progress = terminal.progress();
    // The digits of long terms take longer to write than the terms to find, so all cores write
    // them.
    Pipeline<Map.Entry<Long, BigInteger>, String> rows =
        new Pipeline<>(
            term -> row(term.getKey(), reduced(term.getValue())),
            (term, row) -> terminal.out().line(row),
            () -> null);
    for (long n = first; n <= last; n++) {
      BigInteger term = each.next();
      rows.add(Map.entry(n, term), term.bitLength() / Byte.SIZE);
      progress.accept((double) (n - first) / (double) (last - first + 1));
    }
    rows.drain();
  }

  private BigInteger reduced(BigInteger count) {
    return own.has(MOD) ? count.mod(own.value(MOD).value()) : count;
  }

  private String row(long size, BigInteger count) {
    return (json ? "" : size + (own.has(FORMAT) ? " " : "\t")) + line("size", size, "count", count);
  }
}
