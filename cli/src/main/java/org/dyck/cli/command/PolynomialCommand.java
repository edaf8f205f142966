package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.dyck.cli.io.Terminal;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.notation.Numerals;
import org.dyck.triangle.DyckPolynomial;

/** The command {@code polynomial}. */
final class PolynomialCommand extends Subcommand {
  private static final Parameter<Integer> HEIGHT = Options.integer("height", "J", "The height.");

  private static final Parameter<Integer> AT =
      Options.integer("at", "N", "Print its value on the N-th isoline; N is at least J.");

  private static final Parameter<Boolean> COEFFICIENTS =
      Options.flag("coefficients", "Print only the coefficients.");

  @Override
  public Usage usage() {
    return Usage.of(
            "Print the Dyck polynomial for height J.", "6", "6 --coefficients", "10 --at 71")
        .taking(HEIGHT);
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(AT, COEFFICIENTS);
  }

  @Override
  void run(Terminal terminal) {
    int height = own.value(HEIGHT);
    Integer at = own.get(AT);
    boolean coefficients = own.has(COEFFICIENTS);
    Problem.refuse(at != null && coefficients, "give --at or --coefficients, not both");
    DyckPolynomial polynomial = DyckPolynomial.of(height);
    if (at != null) {
      answer(terminal, "j", height, "n", at, "value", digits(0.6, () -> polynomial.at(at)));
    } else if (coefficients) {
      List<BigInteger> list = polynomial.coefficients();
      answer(
          terminal,
          "j",
          height,
          "coefficients",
          json ? list : list.stream().map(Numerals::format).collect(Collectors.joining(" ")));
    } else {
      answer(terminal, "j", height, "polynomial", polynomial);
    }
  }
}
