package org.dyck.cli.command;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.dyck.cli.io.Terminal;
import org.dyck.notation.Numerals;
import org.dyck.option.Problem;
import org.dyck.triangle.DyckPolynomial;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the Dyck polynomial for height J.",
    footer = {
      "  dyck polynomial 6",
      "  dyck polynomial 6 --coefficients",
      "  dyck polynomial 10 --at 71"
    })
final class PolynomialCommand extends Subcommand {
  @Parameters(paramLabel = "J", description = "The height.")
  private int height;

  @Option(
      names = "--at",
      paramLabel = "N",
      description = "Print its value on the N-th isoline; N is at least J.")
  private @Nullable Integer at;

  @Option(names = "--coefficients", description = "Print only the coefficients.")
  private boolean coefficients;

  @Override
  void run(Terminal terminal) {
    Problem.refuse(at != null && coefficients, "give --at or --coefficients, not both");
    DyckPolynomial polynomial = DyckPolynomial.of(height);
    if (at != null) {
      answer(
          terminal,
          "j",
          height,
          "n",
          at,
          "value",
          digits(0.6, () -> polynomial.at(requireNonNull(at))));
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
