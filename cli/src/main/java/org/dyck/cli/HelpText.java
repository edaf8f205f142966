package org.dyck.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.dyck.cli.command.Commands;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Lays the help out in groups: the commands by their job, and the options by what they choose. */
final class HelpText {
  private static final String OWN = "Options";

  /** The heading for the options that each class declares. */
  private static final Map<String, String> HEADINGS =
      Map.of(
          "SeriesOptions", "The family",
          "ItemCommand", "Input",
          "ReadOptions", "Input",
          "WriteOptions", "Output",
          "FormatOption", "Output",
          "Subcommand", "Every command");

  private static final List<String> ORDER =
      List.of(OWN, "The family", "Input", "Output", "Every command");

  private HelpText() {}

  static String of(CommandLine command) {
    Map<String, CommandLine.IHelpSectionRenderer> sections = command.getHelpSectionMap();
    if (command.getParent() == null) {
      sections.put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, HelpText::commands);
    } else {
      sections.put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpText::options);
    }
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String commands(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    for (Commands.Group group : Commands.GROUPS) {
      text.append('\n').append(group.heading()).append(":\n");
      for (String name : group.names()) {
        String description =
            requireNonNull(help.subcommands().get(name))
                .commandSpec()
                .usageMessage()
                .description()[0];
        text.append("  ")
            .append(name)
            .append(" ".repeat(12 - name.length()))
            .append(description)
            .append('\n');
      }
    }
    return text.toString();
  }

  private static String options(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    for (String heading : ORDER) {
      List<OptionSpec> options =
          help.commandSpec().options().stream()
              .filter(option -> heading(option).equals(heading))
              .toList();
      if (!options.isEmpty()) {
        text.append('\n').append(heading).append(":\n");
        text.append(
            help.optionListExcludingGroups(
                options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
      }
    }
    return text.toString();
  }

  private static String heading(OptionSpec option) {
    String owner =
        option.usageHelp() || option.versionHelp()
            ? "Subcommand"
            : ((java.lang.reflect.Field) option.userObject()).getDeclaringClass().getSimpleName();
    return HEADINGS.getOrDefault(owner, OWN);
  }
}
