package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import org.dyck.cli.command.Choice;
import org.dyck.cli.command.Commands;
import org.dyck.cli.command.Numeral;
import org.dyck.cli.command.Subcommand;
import org.dyck.cli.command.UsageException;
import org.dyck.cli.io.Output;
import org.dyck.notation.Numerals;
import org.dyck.picture.Picture;
import org.dyck.series.Order;
import org.dyck.structure.Statistic;
import org.dyck.structure.WordMap;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Reads options with picocli, and answers {@code --help} and {@code --version}. */
@Command(
    name = "dyck",
    description =
        "Gives every balanced-bracket word, and so every tree shape, its exact number and back.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dyck index '((()(()())))'",
      "  dyck word 1329",
      "  dyck random -n 99 --to binary-newick --labels",
      "  dyck list --help"
    })
public final class Parser {
  private Parser() {}

  /** Describes the whole program, for the manual page and shell completion. */
  public static CommandLine describeAll() {
    CommandLine program = new CommandLine(new Parser());
    Commands.NAMES.forEach(name -> program.addSubcommand(name, Commands.create(name)));
    return configure(program);
  }

  /**
   * Returns the command with its options filled in, or null if help was asked for and printed.
   *
   * @param named the command that the first argument names, if any; the others are then not loaded
   */
  static @Nullable Subcommand parse(String[] args, @Nullable Subcommand named, Output out) {
    CommandLine program =
        named == null
            ? describeAll()
            : configure(new CommandLine(new Parser()).addSubcommand(args[0], named));
    ParseResult result;
    try {
      result = program.parseArgs(args);
    } catch (ParameterException e) {
      if (named == null && !args[0].startsWith("-")) {
        throw new UsageException(
            "unknown command "
                + Quote.excerpt(args[0], 0)
                + "; allowed: "
                + String.join(", ", Commands.NAMES));
      }
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    for (CommandLine asked : result.asCommandLineList()) {
      if (asked.isUsageHelpRequested()) {
        out.print(asked.getUsageMessage(Help.Ansi.OFF));
        return null;
      } else if (asked.isVersionHelpRequested()) {
        out.line(asked.getCommandSpec().version()[0]);
        return null;
      }
    }
    if (named == null) {
      throw new UsageException("a command is needed: " + String.join(", ", Commands.NAMES));
    }
    return named;
  }

  private static CommandLine configure(CommandLine program) {
    IVersionProvider version = Parser::version;
    program.getCommandSpec().mixinStandardHelpOptions(true).versionProvider(version);
    for (CommandLine command : program.getSubcommands().values()) {
      command.getCommandSpec().mixinStandardHelpOptions(true).versionProvider(version);
      command
          .getCommandSpec()
          .usageMessage()
          .abbreviateSynopsis(true)
          .footerHeading("%nExamples:%n");
    }
    return program
        .setExpandAtFiles(false)
        .setUsageHelpWidth(90)
        .setUsageHelpLongOptionsMaxWidth(24)
        .registerConverter(Numeral.class, text -> new Numeral(number(text)))
        .registerConverter(Integer.class, Parser::smallNumber)
        .registerConverter(int.class, Parser::smallNumber)
        .registerConverter(Order.class, text -> constant(Order.values(), text))
        .registerConverter(Statistic.class, text -> constant(Statistic.values(), text))
        .registerConverter(WordMap.class, text -> constant(WordMap.values(), text))
        .registerConverter(Picture.Format.class, text -> constant(Picture.Format.values(), text));
  }

  private static String[] version() throws IOException {
    try (InputStream in = requireNonNull(Parser.class.getResourceAsStream("version.txt"))) {
      return new String[] {"dyck " + new String(in.readAllBytes(), UTF_8).strip()};
    }
  }

  private static BigInteger number(String text) {
    try {
      return Numerals.parse(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int smallNumber(String text) {
    BigInteger number = number(text);
    if (number.bitLength() >= Integer.SIZE) {
      throw new TypeConversionException(
          Quote.number(number) + " is past every limit; at most 2,147,483,647 is read here");
    }
    return number.intValue();
  }

  private static <E> E constant(E[] constants, String text) {
    try {
      return Choice.among(List.of(constants), text);
    } catch (UsageException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
