package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import org.dyck.catalogue.Catalogue;
import org.dyck.cli.command.Commands;
import org.dyck.cli.command.Subcommand;
import org.dyck.cli.command.View;
import org.dyck.cli.io.Output;
import org.dyck.cli.io.Terminal;
import org.dyck.literal.Numeral;
import org.dyck.option.Choice;
import org.dyck.option.Problem;
import org.dyck.picture.Picture;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Reads options with picocli, and answers {@code --help} and {@code --version}. */
@Command(
    name = "dyck",
    description = "Gives every balanced-bracket word and every tree its exact number and back.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dyck index '((()(()())))'",
      "  dyck word 1329",
      "  dyck random -n 100 --family binary-topology",
      "  dyck census --burnin 25%% --input run1.t",
      "  dyck help list"
    })
public final class Parser {
  private Parser() {}

  /** Describes the whole program, for the manual page and shell completion. */
  public static CommandLine describeAll(Catalogue catalogue) {
    CommandLine program = new CommandLine(new Parser());
    Commands.names().forEach(name -> program.addSubcommand(name, Commands.create(name)));
    return configure(program, catalogue);
  }

  /**
   * Returns the command with its options filled in, or null if help was asked for and printed.
   *
   * @param named the command that the first argument names, if any; the others are then not loaded
   */
  static @Nullable Subcommand parse(
      String[] args, @Nullable Subcommand named, Catalogue catalogue, Terminal terminal) {
    Output out = terminal.out();
    CommandLine program =
        named == null
            ? describeAll(catalogue)
            : configure(new CommandLine(new Parser()).addSubcommand(args[0], named), catalogue);
    ParseResult result;
    try {
      result = program.parseArgs(args);
    } catch (ParameterException e) {
      if (named == null && !args[0].startsWith("-")) {
        throw unknown(args[0]);
      }
      throw Problem.usage(String.valueOf(e.getMessage()));
    }
    if (named == null && !result.unmatched().isEmpty() && !args[0].startsWith("-")) {
      throw unknown(args[0]);
    }
    for (CommandLine asked : result.asCommandLineList()) {
      if (asked.isUsageHelpRequested()) {
        out.print(HelpText.of(asked));
        return null;
      } else if (asked.isVersionHelpRequested()) {
        out.line(asked.getCommandSpec().version()[0]);
        return null;
      }
    }
    if (named == null) {
      throw Problem.usage("a command is needed: " + String.join(", ", Commands.names()));
    }
    named.select(Flags.read(result.subcommand(), named, catalogue, terminal));
    return named;
  }

  private static Problem unknown(String command) {
    return Problem.usage(
        "unknown command "
            + Quote.excerpt(command, 0)
            + "; allowed: "
            + String.join(", ", Commands.names()));
  }

  private static CommandLine configure(CommandLine program, Catalogue catalogue) {
    IVersionProvider version = Parser::version;
    program.getCommandSpec().mixinStandardHelpOptions(true).versionProvider(version);
    for (CommandLine command : program.getSubcommands().values()) {
      Flags.add(command.getCommandSpec(), command.getCommand(), catalogue);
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
        .registerConverter(Numeral.class, Parser::number)
        .registerConverter(Long.class, Parser::seed)
        .registerConverter(Integer.class, Parser::smallNumber)
        .registerConverter(int.class, Parser::smallNumber)
        .registerConverter(View.class, text -> constant(View.values(), text))
        .registerConverter(Picture.Format.class, text -> constant(Picture.Format.values(), text));
  }

  private static String[] version() throws IOException {
    try (InputStream in = requireNonNull(Parser.class.getResourceAsStream("version.txt"))) {
      return new String[] {"dyck " + new String(in.readAllBytes(), UTF_8).strip()};
    }
  }

  /** A seed's 64 bits may be written with a sign or without. */
  private static long seed(String text) {
    try {
      return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(Quote.excerpt(text, 0) + " is not an integer of 64 bits");
    }
  }

  private static Numeral number(String text) {
    try {
      return new Numeral(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int smallNumber(String text) {
    BigInteger number = number(text).atLeast();
    if (number.bitLength() >= Integer.SIZE) {
      throw new TypeConversionException(
          Quote.number(number) + " is past every limit; at most 2,147,483,647 is read here");
    }
    return number.intValue();
  }

  private static <E> E constant(E[] constants, String text) {
    try {
      return Choice.among(List.of(constants), text);
    } catch (Problem e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
