package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.picture.Picture;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.word.MalformedWordException;

/** The command {@code tally}. */
final class TallyCommand extends Subcommand {
  private static final Parameter<Boolean> TOTAL =
      Options.flag("total", "Print each statistic's sum over all the words.");
  private static final Parameter<Boolean> POLYNOMIAL =
      Options.flag("polynomial", "Print a polynomial in q, or in q and t, as Sage reads it.");

  TallyCommand() {
    super(Section.FAMILY);
  }

  @Override
  public Usage usage() {
    return Usage.of(
        "Count the words of a size by their statistics, or by a pattern.",
        "-n 100 --by peaks",
        "-n 0..8 --mark UDDU",
        "-n 0..8 --family motzkin --mark '<odd>H' --total",
        "-n 5 --by area,bounce --polynomial",
        "-n 10 --by cherries --family binary-shape --format text",
        "-n 12 --by bounce,dinv --shard 1/4");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Options.SIZES, Columns.BY, Common.MARK, TOTAL, POLYNOMIAL, Options.SHARD);
  }

  @Override
  boolean draws() {
    return true;
  }

  @Override
  List<String> statistics() {
    return Columns.statistics(own);
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(
        !own.has(Columns.BY) && !own.has(Common.MARK),
        "--by or --mark is needed: what to count the words by");
    Problem.refuse(
        own.has(POLYNOMIAL) && own.has(Options.FORMAT), "give --polynomial or --format, not both");
    Problem.refuse(
        own.has(TOTAL) && isPictured(),
        "--total prints sums, which make no polynomial and no picture");
    try {
      Dialect<?> dialect = dialect(terminal);
      Progress.watch(
          terminal.progress().andThen(new Forecast(terminal)), () -> tally(terminal, dialect));
    } catch (MalformedWordException e) {
      throw new IllegalArgumentException(
          "this range has trees that are not binary; colless needs --family binary-shape or binary-topology, rooted, or --arity 2",
          e);
    }
  }

  private boolean isPictured() {
    return own.has(POLYNOMIAL) || own.has(Options.FORMAT);
  }

  private <W> Sizes tally(Terminal terminal, Dialect<W> dialect) {
    List<Measure<W>> measures = Columns.measures(statistics(), own, dialect);
    Sizes sizes = sizes(terminal, dialect);
    boolean bySize = sizes.given() == Sizes.Given.FROM_TO || sizes.first() < sizes.last();
    // Programs rely on -n 5..5 --by … printing the rows of size 5 with no column for it.
    bySize &= sizes.first() < sizes.last() || own.has(Common.MARK) || own.has(TOTAL);
    List<String> headings = new ArrayList<>(bySize ? List.of("size") : List.of());
    headings.addAll(Columns.headings(statistics(), own));
    Problem.refuse(
        bySize && statistics().contains("size"),
        "with several sizes, the size is the first column already");
    Problem.refuse(
        headings.size() > 2 && isPictured(),
        "a polynomial or a picture takes one or two statistics"
            + (bySize ? ", of which the size is one" : ""));
    Options.Shard part = Options.shard(own);
    Problem.refuse(
        part != null && (bySize || own.has(TOTAL)),
        "--shard splits the listing of one size, so it takes no range and no --total");
    if (own.has(TOTAL)) {
      printTotals(terminal, dialect, sizes, measures, headings);
    } else if (part != null) {
      dialect.requireCountable(Options.SHARD);
      print(
          terminal,
          Distribution.ofShard(dialect.range(sizes.first()), part.part(), part.parts(), measures),
          headings);
    } else if (bySize) {
      print(
          terminal,
          Distribution.ofSizes(dialect.series, sizes.first(), sizes.last(), measures),
          headings);
    } else {
      print(terminal, Distribution.of(dialect.range(sizes.first()), measures), headings);
    }
    return sizes;
  }

  private <W> void printTotals(
      Terminal terminal,
      Dialect<W> dialect,
      Sizes sizes,
      List<Measure<W>> measures,
      List<String> headings) {
    List<List<BigInteger>> columns = new ArrayList<>();
    for (Measure<W> measure : measures) {
      columns.add(Distribution.totals(dialect.series, sizes.first(), sizes.last(), measure));
    }
    for (int size = sizes.first(); size <= sizes.last(); size++) {
      List<Object> cells =
          new ArrayList<>(headings.size() > measures.size() ? List.of(size) : List.of());
      for (List<BigInteger> column : columns) {
        cells.add(column.get(size - sizes.first()));
      }
      terminal.out().line(row(headings, cells));
    }
  }

  private void print(Terminal terminal, Distribution distribution, List<String> headings) {
    if (own.has(POLYNOMIAL)) {
      answer(terminal, "polynomial", distribution.polynomial());
    } else if (own.has(Options.FORMAT)) {
      show(terminal, Picture.distribution(distribution), format());
    } else {
      headings.add("count");
      for (Distribution.Row row : distribution.rows()) {
        List<Object> cells = new ArrayList<>(row.values());
        cells.add(row.count());
        terminal.out().line(row(headings, cells));
      }
    }
  }

  private String row(List<String> headings, List<Object> cells) {
    Json object = new Json();
    StringJoiner text = new StringJoiner("\t");
    for (int i = 0; i < cells.size(); i++) {
      if (json) {
        object.put(headings.get(i), cells.get(i));
      } else {
        text.add(plain(cells.get(i)));
      }
    }
    return json ? object.toString() : text.toString();
  }
}
