package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.picture.Picture;
import org.dyck.structure.Counting;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.Numeral;

/** The command {@code tally}. */
final class TallyCommand extends Subcommand {
  private static final Parameter<Boolean> TOTAL =
      Options.flag("total", "Print each statistic's sum over all the words.");
  private static final Parameter<Boolean> POLYNOMIAL =
      Options.flag("polynomial", "Print a polynomial in q, or in q and t, as Sage reads it.");

  private static final Parameter<String> FORMAT =
      Options.format(
          "Print a picture, or the OEIS's format:",
          Stream.concat(Options.PICTURES.stream(), Stream.of(Options.B_FILE)).toList());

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
    return List.of(
        Options.SIZES,
        Columns.BY,
        Common.MARK,
        Common.USES,
        TOTAL,
        Columns.MOMENT,
        Common.STRIDE,
        Common.WEIGHT,
        POLYNOMIAL,
        FORMAT,
        Options.SHARD);
  }

  @Override
  List<String> statistics() {
    return Columns.statistics(own);
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(
        !own.has(Columns.BY) && !own.has(Common.MARK) && !own.has(Common.USES),
        "--by or --mark is needed: what to count the words by");
    Problem.refuse(
        own.has(POLYNOMIAL) && own.has(Options.FORMAT), "give --polynomial or --format, not both");
    Problem.refuse(
        power() > 0 && isPictured(),
        (own.has(TOTAL) ? "--total" : "--moment")
            + " prints sums, which make no polynomial and no picture");
    Problem.refuse(isBFile() && json, "give --format b-file or --json, not both");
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
    return own.has(POLYNOMIAL) || (own.has(FORMAT) && !isBFile());
  }

  private boolean isBFile() {
    return Options.B_FILE.equals(own.get(FORMAT));
  }

  private int power() {
    return Columns.power(own, TOTAL);
  }

  private <W> Sizes tally(Terminal terminal, Dialect<W> dialect) {
    List<Measure<W>> measures = Columns.measures(statistics(), own, dialect);
    Sizes sizes = sizes(terminal, dialect);
    boolean bySize = sizes.given() == Sizes.Given.FROM_TO || sizes.first() < sizes.last();
    // Programs rely on -n 5..5 --by … printing the rows of size 5 with no column for it.
    bySize &=
        sizes.first() < sizes.last() || own.has(Common.MARK) || own.has(Common.USES) || power() > 0;
    List<String> headings = new ArrayList<>(bySize ? List.of("size") : List.of());
    headings.addAll(Columns.headings(statistics(), own));
    Problem.refuse(
        bySize && statistics().contains("size"),
        "with several sizes, the size is the first column already");
    Problem.refuse(
        headings.size() > 2 && isPictured(),
        "a polynomial or a picture takes one or two statistics"
            + (bySize ? ", of which the size is one" : ""));
    Problem.refuse(isBFile() && measures.size() > 1, "a b-file takes one statistic or one mark");
    Options.Shard part = Options.shard(own);
    Problem.refuse(
        part != null && (bySize || power() > 0),
        "--shard splits the listing of one size, so it takes no range and no --total");
    Problem.refuse(
        part != null && (own.has(Common.WEIGHT) || isBFile()),
        "--shard splits a listing of single words, so it takes no --weight and makes no b-file");
    Counting<W> counting = dialect.counting(own);
    if (power() > 0) {
      printTotals(terminal, counting, sizes, measures, headings);
    } else if (isBFile()) {
      printByRows(terminal, counting.tally(sizes.first(), sizes.last(), measures), sizes);
    } else if (part != null) {
      dialect.requireCountable(Options.SHARD);
      print(
          terminal,
          Distribution.ofShard(
              dialect.range(new Numeral(Long.toString((long) sizes.first() * counting.stride()))),
              part.part(),
              part.parts(),
              measures),
          headings);
    } else {
      print(
          terminal,
          bySize
              ? counting.tally(sizes.first(), sizes.last(), measures)
              : counting.tally(sizes.first(), measures),
          headings);
    }
    return sizes;
  }

  /**
   * A triangle is read by rows, each from 0 to its greatest value. A size with no words has the one
   * term 0.
   */
  private static void printByRows(Terminal terminal, Distribution triangle, Sizes sizes) {
    List<List<BigInteger>> rows = new ArrayList<>();
    for (int size = sizes.first(); size <= sizes.last(); size++) {
      rows.add(new ArrayList<>(List.of(BigInteger.ZERO)));
    }
    for (Distribution.Row cell : triangle.rows()) {
      int value = cell.values().get(1).intValue();
      Problem.refuse(
          value < 0,
          "a row of a b-file begins at the value 0, but size "
              + cell.values().get(0)
              + " has the value "
              + value);
      List<BigInteger> row = rows.get(cell.values().get(0).intValue() - sizes.first());
      row.addAll(Collections.nCopies(value + 1 - row.size(), BigInteger.ZERO));
      row.set(value, cell.count());
    }
    long index = sizes.first();
    for (List<BigInteger> row : rows) {
      for (BigInteger term : row) {
        terminal.out().line(index++ + " " + plain(term));
      }
    }
  }

  private <W> void printTotals(
      Terminal terminal,
      Counting<W> counting,
      Sizes sizes,
      List<Measure<W>> measures,
      List<String> headings) {
    List<List<BigInteger>> columns = new ArrayList<>();
    for (Measure<W> measure : measures) {
      columns.add(counting.moments(sizes.first(), sizes.last(), measure, power()));
    }
    for (int size = sizes.first(); size <= sizes.last(); size++) {
      List<Object> cells =
          new ArrayList<>(headings.size() > measures.size() ? List.of(size) : List.of());
      for (List<BigInteger> column : columns) {
        cells.add(column.get(size - sizes.first()));
      }
      terminal
          .out()
          .line(isBFile() ? size + " " + plain(cells.get(cells.size() - 1)) : row(headings, cells));
    }
  }

  private void print(Terminal terminal, Distribution distribution, List<String> headings) {
    if (own.has(POLYNOMIAL)) {
      answer(terminal, "polynomial", distribution.polynomial());
    } else if (own.has(FORMAT)) {
      Problem.refuse(
          distribution.rows().stream().anyMatch(row -> row.count().signum() < 0),
          "some weights add up to less than 0, which a picture cannot show");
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
