package org.dyck.cli.command;

import java.math.BigInteger;
import picocli.CommandLine.Option;

/** The size of the range that a command works on. */
final class SizeOption {
  @Option(
      names = {"-n", "--size"},
      required = true,
      paramLabel = "SIZE",
      description = "Pairs of brackets; letters for Motzkin words and numerals.")
  Numeral numeral = new Numeral(BigInteger.ZERO);
}
