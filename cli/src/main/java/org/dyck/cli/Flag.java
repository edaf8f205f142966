package org.dyck.cli;

import java.util.ArrayList;
import java.util.List;
import org.dyck.cli.command.Section;
import org.dyck.cli.command.Subcommand;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Type;
import org.jspecify.annotations.Nullable;

/**
 * An option of a command.
 *
 * @param name how it is typed, with its dashes
 * @param choice the value that it sets, if the parameter has a switch for each; and else null
 * @param isShared whether it goes into the selection that the library reads
 */
public record Flag(
    String name,
    Parameter<?> parameter,
    @Nullable Object choice,
    Section section,
    boolean isShared) {
  /** Returns all the options of a command, in the order of its help. */
  public static List<Flag> of(Subcommand command, Catalogue catalogue) {
    List<Flag> flags = new ArrayList<>();
    for (Section section : Section.values()) {
      add(command.options(section), section, false, flags);
      add(command.parameters(section, catalogue), section, true, flags);
    }
    return flags;
  }

  private static void add(
      List<Parameter<?>> parameters, Section section, boolean isShared, List<Flag> flags) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.type().form() == Type.Form.SWITCHES) {
        for (Object choice : parameter.type().choices()) {
          flags.add(new Flag("--" + choice, parameter, choice, section, isShared));
        }
      } else {
        flags.add(new Flag("--" + parameter.name(), parameter, null, section, isShared));
      }
    }
  }

  /** Returns whether a value follows it. */
  public boolean takesValue() {
    return choice == null && parameter.type().form() != Type.Form.SWITCH;
  }

  /** Returns the ways to type it. */
  public List<String> names() {
    return name.equals("--size") ? List.of("-n", name) : List.of(name);
  }

  /** Returns the values that it takes, or none if they are many. */
  public List<String> values() {
    return takesValue()
        ? parameter.type().choices().stream().map(Object::toString).toList()
        : List.of();
  }

  /** Returns its sentences in the help. */
  public String help() {
    if (choice != null) {
      return parameter.help().formatted(choice);
    }
    return parameter.help()
        + (values().isEmpty() ? "" : " " + String.join(", ", values()) + ".")
        + (parameter.repeats() ? " May be repeated." : "");
  }
}
