package org.dyck.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.dyck.cli.command.Commands;
import org.dyck.cli.command.Section;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Lays the help out in groups: the commands by their job, and the options by what they choose. */
final class HelpText {
  /** The section for the options that a class declares. Those made from parameters know theirs. */
  private static final Map<String, Section> SECTIONS =
      Map.of(
          "ItemCommand",
          Section.INPUT,
          "FormatOption",
          Section.OUTPUT,
          "Subcommand",
          Section.EVERY_COMMAND);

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
    for (Section section : Section.values()) {
      List<OptionSpec> options =
          help.commandSpec().options().stream()
              .filter(option -> section(option) == section)
              .toList();
      if (!options.isEmpty()) {
        text.append('\n').append(section.heading).append(":\n");
        text.append(
            help.optionListExcludingGroups(
                options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
      }
    }
    return text.toString();
  }

  @SuppressWarnings("EnumOrdinal") // Flags has put the section's place into the option's order.
  private static Section section(OptionSpec option) {
    if (option.usageHelp() || option.versionHelp()) {
      return Section.EVERY_COMMAND;
    }
    return option.userObject() instanceof java.lang.reflect.Field field
        ? SECTIONS.getOrDefault(field.getDeclaringClass().getSimpleName(), Section.OWN)
        : Section.values()[option.order()];
  }
}
