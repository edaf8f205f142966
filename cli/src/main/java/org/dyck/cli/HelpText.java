package org.dyck.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dyck.cli.command.Commands;
import org.dyck.cli.command.Section;
import org.dyck.cli.command.Usage;
import org.dyck.input.option.Parameter;

/** Lays the help out in groups: the commands by their job, and the options by what they choose. */
public final class HelpText {
  /** What the program is for. */
  public static final String SUMMARY =
      "Gives every balanced-bracket word and every tree its exact number and back.";

  private static final int WIDTH = 90;
  private static final int OPTION_WIDTH = 26;
  private static final int COMMAND_WIDTH = 14;
  private static final List<String> EXAMPLES =
      List.of(
          "index '((()(()())))'",
          "formula --avoid UUU",
          "random -n 100 --family binary-topology",
          "help list");

  private HelpText() {}

  /** Returns the program's name and version. */
  public static String version() {
    try (InputStream in = requireNonNull(HelpText.class.getResourceAsStream("version.txt"))) {
      return "dyck " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String ofProgram() {
    StringBuilder text =
        new StringBuilder("Usage: dyck COMMAND [OPTIONS], or dyck --version\n" + SUMMARY + "\n");
    for (Commands.Group group : Commands.GROUPS) {
      text.append('\n').append(group.heading()).append(":\n");
      for (String name : group.names()) {
        entry(
            "  " + name,
            COMMAND_WIDTH,
            requireNonNull(Commands.create(name)).usage().summary(),
            text);
      }
    }
    return text + examples("", EXAMPLES);
  }

  static String of(String name, Usage usage, List<Flag> flags) {
    StringBuilder text =
        new StringBuilder("Usage: " + synopsis(name, usage) + "\n" + usage.summary() + "\n");
    for (Parameter<?> operand : usage.operands()) {
      entry("      " + label(operand), OPTION_WIDTH, operand.help(), text);
    }
    // The whole help of some commands is longer than a screen, so the usual ways to call one come
    // first.
    text.append(examples(name + " ", usage.examples()));
    Section section = null;
    for (Flag flag : flags) {
      if (flag.section() != section) {
        section = flag.section();
        text.append('\n').append(section.heading).append(":\n");
      }
      String typed = (flag.names().size() > 1 ? "  " : "      ") + String.join(", ", flag.names());
      entry(
          flag.takesValue() ? typed + "=" + flag.parameter().type().label() : typed,
          OPTION_WIDTH,
          flag.help(),
          text);
    }
    entry("  -h, --help", OPTION_WIDTH, "Print this help.", text);
    entry("  -V, --version", OPTION_WIDTH, "Print the version.", text);
    return text.toString();
  }

  /** Returns how a command is called. */
  public static String synopsis(String name, Usage usage) {
    StringBuilder line = new StringBuilder("dyck " + name + " [OPTIONS]");
    for (Parameter<?> operand : usage.operands()) {
      line.append(' ').append(label(operand));
    }
    return line.toString();
  }

  private static String label(Parameter<?> operand) {
    return operand.repeats() ? "[" + operand.type().label() + "...]" : operand.type().label();
  }

  private static String examples(String command, List<String> examples) {
    StringBuilder text = new StringBuilder("\nExamples:\n");
    for (String example : examples) {
      text.append("  dyck ").append(command).append(example).append('\n');
    }
    return text.toString();
  }

  /** Adds a term, and beside it a description that is wrapped in its own column. */
  private static void entry(String term, int column, String description, StringBuilder text) {
    StringBuilder line =
        new StringBuilder(term + " ".repeat(Math.max(1, column - 1 - term.length())));
    for (String word : description.split(" ", -1)) {
      if (line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(column - 1));
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }
}
