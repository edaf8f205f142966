package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.option.Problem;
import org.dyck.picture.Picture;
import org.dyck.picture.Table;
import org.dyck.triangle.SupportingTriangle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the Dyck triangle.",
    footer = {
      "  dyck triangle 12 -n 6",
      "  dyck triangle 15 --isoline 7 --format tikz",
      "  dyck triangle 16 -n 8 --inverse",
      "  dyck triangle 6 --squares"
    })
final class TriangleCommand extends TableCommand {
  @Parameters(paramLabel = "COLUMNS", description = "The last column; the first is 0.")
  private int last;

  @Option(names = "--packed", description = "Make each column an isoline, with no forbidden nodes.")
  private boolean packed;

  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description = "Mark the supporting triangle of this size.")
  private @Nullable Integer size;

  @Option(
      names = "--inverse",
      description = "With -n: print that triangle's inverse labels instead.")
  private boolean inverse;

  @Option(names = "--isoline", paramLabel = "N", description = "Mark the N-th isoline.")
  private @Nullable Integer isoline;

  @Option(
      names = "--squares",
      description = "Print only the sum of the last column's squared labels.")
  private boolean squares;

  @Override
  void run(Terminal terminal) {
    if (squares) {
      Problem.refuse(
          packed || inverse || size != null || isoline != null || format.value != null,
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
        json && format.orText() == Picture.Format.TEXT && (marksTriangle || isoline != null),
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
