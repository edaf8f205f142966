package org.dyck.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dyck.catalogue.Catalogue;
import org.dyck.cli.Parser;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the manual page and the completion script from the commands' own descriptions. */
public final class ShellFiles {
  private static final String CLOSING =
      """
      .SH INPUT
      A command takes its items as arguments; with none, from \\-\\-input or standard input, one a line.
      Answers go to standard output, and notes, errors and progress to standard error.
      .SH EXIT STATUS
      0 when done, 1 for bad input or failed output, 2 for bad usage.
      .SH ENVIRONMENT
      JAVA_HOME picks the JVM. JAVA_OPTS is passed on to it, as in JAVA_OPTS=\\-Xmx4g.
      .SH SEE ALSO
      G. Eremin, Dynamics of balanced parentheses, lexicographic series and Dyck polynomials (2019).
      """;

  private ShellFiles() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    CommandLine program = Parser.describeAll(Catalogue.STANDARD);
    Files.writeString(Path.of(args[0], "dyck.bash"), AutoComplete.bash("dyck", program));
    Files.writeString(Path.of(args[0], "dyck.1"), manual(program));
  }

  private static String manual(CommandLine program) {
    CommandSpec top = program.getCommandSpec();
    StringBuilder page =
        new StringBuilder(".TH DYCK 1 \"\" \"" + top.version()[0] + "\"\n.nh\n.ad l\n");
    page.append(".SH NAME\ndyck \\- number balanced-bracket words and trees\n")
        .append(".SH SYNOPSIS\n\\fBdyck\\fR \\fICOMMAND\\fR [\\fIOPTIONS\\fR] [\\fIITEM\\fR...]\n")
        .append(".SH DESCRIPTION\n")
        .append(text(top.usageMessage().description()))
        .append(".SH COMMANDS\n");
    program
        .getSubcommands()
        .forEach(
            (name, command) -> {
              CommandSpec spec = command.getCommandSpec();
              page.append(".SS ")
                  .append(text(new Help(spec).abbreviatedSynopsis().strip()))
                  .append(text(spec.usageMessage().description()));
              for (ArgSpec argument : spec.args()) {
                if (!(argument instanceof OptionSpec option
                    && (option.usageHelp() || option.versionHelp()))) {
                  page.append(".TP\n.B ")
                      .append(text(heading(argument)))
                      .append(text(argument.description()));
                }
              }
              page.append(".PP\nExamples:\n.nf\n")
                  .append(text(spec.usageMessage().footer()))
                  .append(".fi\n");
            });
    return page + CLOSING;
  }

  private static String heading(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      return String.join(", ", option.names())
          + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }
    return argument.paramLabel();
  }

  private static String text(String... lines) {
    return String.join("\n", lines).replace("-", "\\-").replace("'", "\\(aq").replace("^", "\\(ha")
        + "\n";
  }
}
