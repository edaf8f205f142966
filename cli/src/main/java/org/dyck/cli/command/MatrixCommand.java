package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.input.option.Parameter;
import org.dyck.picture.Table;

/** The command {@code matrix}. */
final class MatrixCommand extends TableCommand {
  private static final Parameter<Integer> LAST = Options.integer("last", "J", "The last column.");

  @Override
  public Usage usage() {
    return Usage.of(
            "Print the coefficients of the Dyck polynomials 0 to J.", "17", "17 --format tikz")
        .taking(LAST);
  }

  @Override
  void run(Terminal terminal) {
    print(terminal, Table.matrix(own.value(LAST)), "k", "coefficients");
  }
}
