package org.dyck.cli.command;

import java.util.List;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.picture.Picture;
import org.dyck.picture.Table;
import org.dyck.series.DyckSeries;
import org.dyck.triangle.SupportingTriangle;

/** The command {@code triangle}. */
final class TriangleCommand extends TableCommand {
  private static final Parameter<Integer> LAST =
      Options.integer("last", "COLUMNS", "The last column; the first is 0.");

  private static final Parameter<Boolean> PACKED =
      Options.flag("packed", "Make each column an isoline, with no forbidden nodes.");

  private static final Parameter<Integer> SIZE =
      Options.integer("size", "SIZE", "Mark the supporting triangle of this size.");

  private static final Parameter<Boolean> INVERSE =
      Options.flag("inverse", "With -n: print that triangle's inverse labels instead.");

  private static final Parameter<Integer> ISOLINE =
      Options.integer("isoline", "N", "Mark the N-th isoline.");

  private static final Parameter<Boolean> SQUARES =
      Options.flag("squares", "Print only the sum of the last column's squared labels.");

  @Override
  public Usage usage() {
    return Usage.of(
            "Print the Dyck triangle, or that of other paths.",
            "12 -n 6",
            "15 --isoline 7 --format tikz",
            "16 -n 8 --inverse",
            "6 --squares",
            "8 --family motzkin")
        .taking(LAST);
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(PACKED, SIZE, INVERSE, ISOLINE, SQUARES);
  }

  @Override
  public List<Parameter<?>> parameters(Section section, Catalogue families) {
    return section == Section.FAMILY ? families.taking(Common.MAX_DEPTH).parameters() : List.of();
  }

  @Override
  void run(Terminal terminal) {
    int last = own.value(LAST);
    Dialect<?> dialect = dialect(terminal);
    if (dialect.series instanceof DyckSeries) {
      ofThePaper(terminal, last);
      return;
    }
    for (Parameter<?> option : ownOptions()) {
      Problem.refuse(own.has(option), option, " is only for the triangle of all Dyck words");
    }
    Problem.refuse(
        selection().has(Common.BRACKETS),
        "triangle is not supported with several kinds of bracket: a height does not say which of them may close");
    print(terminal, Table.triangle(dialect.series, last), "j", "labels");
  }

  private void ofThePaper(Terminal terminal, int last) {
    boolean packed = own.has(PACKED);
    boolean inverse = own.has(INVERSE);
    Integer size = own.get(SIZE);
    Integer isoline = own.get(ISOLINE);
    if (own.has(SQUARES)) {
      Problem.refuse(
          packed || inverse || size != null || isoline != null || own.has(Options.FORMAT),
          "--squares goes with no other option of the table");
      answer(
          terminal, "column", last, "sum-of-squares", new SupportingTriangle(last).sumOfSquares());
      return;
    }
    Problem.refuse(
        inverse && (size == null || packed),
        "--inverse needs -n, and is not supported with --packed");
    boolean marksTriangle = size != null && !inverse;
    Problem.refuse(
        marksTriangle && isoline != null, "mark the triangle of -n or an --isoline, not both");
    Problem.refuse(
        json && format() == Picture.Format.TEXT && (marksTriangle || isoline != null),
        "rows in JSON carry no marks");
    SupportingTriangle triangle = new SupportingTriangle(size == null ? 0 : size);
    Table table =
        inverse
            ? Table.inverse(last, triangle)
            : packed ? Table.packed(last) : Table.triangle(last);
    if (marksTriangle) {
      table = table.marking(triangle::contains);
    } else if (isoline != null) {
      int marked = isoline;
      if (marked > last) {
        terminal.report("note: nothing is marked; this table has the isolines 0 to " + last);
      }
      table = table.marking(node -> node.isoline() == marked);
    }
    print(terminal, table, "j", "labels");
  }
}
