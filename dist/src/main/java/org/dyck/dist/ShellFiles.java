package org.dyck.dist;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dyck.cli.Flag;
import org.dyck.cli.HelpText;
import org.dyck.cli.command.Commands;
import org.dyck.cli.command.Usage;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.option.Parameter;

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
      An archive of classes, which makes commands start sooner, is kept in XDG_CACHE_HOME/dyck, by default ~/.cache/dyck.
      .SH SEE ALSO
      G. Eremin, Dynamics of balanced parentheses, lexicographic series and Dyck polynomials (2019).
      """;

  /** Where the script offers nothing, Bash completes the names of files. */
  private static final String COMPLETION =
      """
      # Completion of dyck's commands, options and their values in Bash.
      _complete_dyck() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} offers=
        if [ "$COMP_CWORD" = 1 ] || [ "${COMP_WORDS[1]}" = help ]; then
          offers='%s'
        else
          case "${COMP_WORDS[1]} $before $word" in
      %s    esac
        fi
        COMPREPLY=($(compgen -W "$offers" -- "$word"))
      }
      complete -F _complete_dyck -o default dyck
      """;

  private ShellFiles() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0], "dyck.bash"), completion());
    Files.writeString(Path.of(args[0], "dyck.1"), manual());
  }

  private static List<Flag> flags(String command) {
    return Flag.of(requireNonNull(Commands.create(command)), Catalogue.STANDARD);
  }

  private static String completion() {
    StringBuilder cases = new StringBuilder();
    for (String command : Commands.names()) {
      List<String> names = new ArrayList<>();
      for (Flag flag : flags(command)) {
        names.addAll(flag.names());
        if (!flag.values().isEmpty()) {
          cases.append(
              "      '%s %s '*) offers='%s' ;;\n"
                  .formatted(command, flag.name(), String.join(" ", flag.values())));
        }
      }
      cases.append(
          "      '%s '*' -'*) offers='%s --help' ;;\n".formatted(command, String.join(" ", names)));
    }
    return COMPLETION.formatted(String.join(" ", Commands.names()) + " help", cases);
  }

  private static String manual() {
    StringBuilder page =
        new StringBuilder(".TH DYCK 1 \"\" \"" + HelpText.version() + "\"\n.nh\n.ad l\n");
    page.append(".SH NAME\ndyck \\- number balanced-bracket words and trees\n")
        .append(".SH SYNOPSIS\n\\fBdyck\\fR \\fICOMMAND\\fR [\\fIOPTIONS\\fR] [\\fIITEM\\fR...]\n")
        .append(".SH DESCRIPTION\n")
        .append(text(HelpText.SUMMARY))
        .append(".SH COMMANDS\n");
    for (String command : Commands.names()) {
      Usage usage = requireNonNull(Commands.create(command)).usage();
      page.append(".SS ")
          .append(text(HelpText.synopsis(command, usage)))
          .append(text(usage.summary()));
      for (Parameter<?> operand : usage.operands()) {
        page.append(".TP\n.B ").append(text(operand.type().label())).append(text(operand.help()));
      }
      for (Flag flag : flags(command)) {
        String value = flag.takesValue() ? " " + flag.parameter().type().label() : "";
        page.append(".TP\n.B ")
            .append(text(String.join(", ", flag.names()) + value))
            .append(text(flag.help()));
      }
      page.append(".PP\nExamples:\n.nf\n");
      for (String example : usage.examples()) {
        page.append(text("  dyck " + command + " " + example));
      }
      page.append(".fi\n");
    }
    return page + CLOSING;
  }

  private static String text(String line) {
    return line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq").replace("^", "\\(ha")
        + "\n";
  }
}
