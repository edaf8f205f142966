package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.picture.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the coefficients of the Dyck polynomials 0 to J.",
    footer = {"  dyck matrix 17", "  dyck matrix 17 --format tikz"})
final class MatrixCommand extends TableCommand {
  @Parameters(paramLabel = "J", description = "The last column.")
  private int last;

  @Override
  void run(Terminal terminal) {
    print(terminal, Table.matrix(last), "k", "coefficients");
  }
}
