package org.dyck.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.dyck.catalogue.Catalogue;
import org.dyck.cli.command.Section;
import org.dyck.cli.command.Subcommand;
import org.dyck.cli.io.Terminal;
import org.dyck.option.Common;
import org.dyck.option.Parameter;
import org.dyck.option.Problem;
import org.dyck.option.Selection;
import org.dyck.option.Type;
import org.dyck.reader.feed.ParameterFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Makes a command's {@link Parameter}s into options, and reads them back into a {@link Selection}.
 */
@SuppressWarnings("EnumOrdinal") // An option's order is all that picocli lets it carry.
final class Flags {
  private Flags() {}

  /** Adds the options. Each knows its heading in the help by its order. */
  static void add(CommandSpec spec, Subcommand command, Catalogue catalogue) {
    for (Section section : Section.values()) {
      for (Parameter<?> parameter : command.parameters(section, catalogue)) {
        if (parameter.type().form() == Type.Form.SWITCHES) {
          for (Object choice : parameter.type().choices()) {
            spec.addOption(
                OptionSpec.builder("--" + choice)
                    .description(parameter.help().formatted(choice))
                    .order(section.ordinal())
                    .build());
          }
        } else {
          spec.addOption(option(parameter).order(section.ordinal()).build());
        }
      }
    }
  }

  private static OptionSpec.Builder option(Parameter<?> parameter) {
    String flag = "--" + parameter.name();
    OptionSpec.Builder option =
        OptionSpec.builder(
            parameter.equals(Common.SIZE) ? new String[] {"-n", flag} : new String[] {flag});
    String help = parameter.help().replace("%", "%%");
    if (parameter.type().form() == Type.Form.SWITCH) {
      return option.description(help);
    }
    List<String> choices = new ArrayList<>();
    for (Object choice : parameter.type().choices()) {
      choices.add(choice.toString());
    }
    if (!choices.isEmpty()) {
      help += " " + String.join(", ", choices) + ".";
      option.completionCandidates(choices);
    }
    return option
        .description(help + (parameter.repeats() ? " May be repeated." : ""))
        .paramLabel(parameter.type().label())
        .type(
            parameter.type().form().isFile()
                ? File.class
                : parameter.repeats() ? String[].class : String.class);
  }

  /** Returns what the options say. Files that they name are read. */
  static Selection read(
      ParseResult result, Subcommand command, Catalogue catalogue, Terminal terminal) {
    Selection selection = Selection.NONE;
    for (Section section : Section.values()) {
      for (Parameter<?> parameter : command.parameters(section, catalogue)) {
        selection = read(result, parameter, selection, terminal);
      }
    }
    return selection;
  }

  private static <T> Selection read(
      ParseResult result, Parameter<T> parameter, Selection before, Terminal terminal) {
    Selection selection = before;
    if (parameter.type().form() == Type.Form.SWITCHES) {
      for (T choice : parameter.type().choices()) {
        if (result.matchedOptionValue("--" + choice, false)) {
          Problem.refuse(
              selection.has(parameter),
              "give ",
              selection.mention(parameter),
              " or ",
              parameter.is(choice),
              ", not both");
          selection = selection.with(parameter, choice);
        }
      }
      return selection;
    }
    Object given = result.matchedOptionValue("--" + parameter.name(), null);
    if (given instanceof File file) {
      return selection.with(
          parameter, ParameterFile.read(parameter, terminal.open(file), terminal::note));
    }
    for (Object text :
        given instanceof String[] texts
            ? texts
            : given == null ? new Object[0] : new Object[] {given}) {
      selection = selection.withText(parameter, text.toString());
    }
    return selection;
  }
}
