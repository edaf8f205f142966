package org.dyck.cli;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Nearest;
import org.dyck.base.text.Quote;
import org.dyck.cli.command.Subcommand;
import org.dyck.cli.command.Usage;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.input.reader.feed.ParameterFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's arguments.
 *
 * <pre>
 * arguments = *(option / operand) ["--" *operand]
 * option    = switch ["=" ("true" / "false")] / name ("=" value / " " value) / "-n" value
 * </pre>
 *
 * An argument that begins with a dash is an operand only if it is a lone dash or a negative number.
 * A library for this would take longer to start than most commands do to run.
 */
final class Parser {
  private final List<Flag> flags;
  private final Deque<String> rest;
  private final List<String> operands = new ArrayList<>();
  private final Map<String, List<String>> values = new HashMap<>();

  /** Takes the arguments after the command's name. */
  Parser(List<Flag> flags, List<String> arguments) {
    this.flags = flags;
    rest = new ArrayDeque<>(arguments);
  }

  /**
   * Returns whether some arguments have one of the two options that every command answers at once.
   * In the place of a value, it is an error.
   */
  static boolean asksFor(char letter, String name, List<String> arguments, List<Flag> flags) {
    Flag before = null;
    for (String argument : arguments) {
      if (argument.equals("--")) {
        return false;
      } else if ((before == null || !before.takesValue())
          && (argument.equals(name)
              || argument.equals(name + "=true")
              || (isCluster(argument) && argument.indexOf(letter) > 0))) {
        return true;
      }
      before = find(flags, argument);
    }
    return false;
  }

  /** Returns whether an argument is -h, -V or both, perhaps with -n after them. */
  private static boolean isCluster(String argument) {
    int end = 1;
    while (end < argument.length() && "hV".indexOf(argument.charAt(end)) >= 0) {
      end++;
    }
    return argument.startsWith("-")
        && end > 1
        && (end == argument.length()
            || (argument.charAt(end) == 'n'
                && (end + 1 == argument.length()
                    || Characters.areDigits(argument.substring(end + 1)))));
  }

  /** Returns whether an argument is one of the options, and so cannot be another's value. */
  private boolean isOption(String argument) {
    String name = argument.contains("=") ? argument.substring(0, argument.indexOf('=')) : argument;
    return argument.equals("--")
        || find(flags, name) != null
        || name.equals("--help")
        || name.equals("--version")
        || isCluster(argument)
        || (argument.startsWith("-n")
            && find(flags, "-n") != null
            && Characters.areDigits(argument.substring(2)));
  }

  /** Gives the command its options and operands. Files that they name are read. */
  void parse(Subcommand command, Terminal terminal) {
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      if (argument.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (isOperand(argument)) {
        operands.add(argument);
      } else {
        option(argument);
      }
    }
    Selection own = operands(command.usage().operands());
    Selection shared = Selection.NONE;
    for (Flag flag : flags) {
      if (flag.isShared()) {
        shared = with(shared, flag, flag.parameter(), terminal);
      } else {
        own = with(own, flag, flag.parameter(), terminal);
      }
    }
    command.select(own, shared);
  }

  private static boolean isOperand(String argument) {
    return argument.length() < 2
        || argument.charAt(0) != '-'
        || argument.charAt(1) == '.'
        || Characters.isDigit(argument.charAt(1));
  }

  private void option(String argument) {
    int end = argument.startsWith("--") ? argument.indexOf('=') : 2;
    String name = end < 0 ? argument : argument.substring(0, end);
    String value =
        name.equals(argument)
            ? null
            : argument.substring(argument.charAt(end) == '=' ? end + 1 : end);
    Flag flag = find(flags, name);
    if (flag == null) {
      throw unknown(argument, name);
    } else if (!flag.takesValue()) {
      value = value == null || value.isEmpty() ? "true" : value.toLowerCase(Locale.ROOT);
      Problem.refuse(!value.equals("true") && !value.equals("false"), name + " takes no value");
    } else if (value == null) {
      Problem.refuse(
          rest.isEmpty() || isOption(rest.element()),
          name + " needs a value: " + flag.parameter().type().label());
      value = rest.remove();
    }
    List<String> given = values.getOrDefault(flag.name(), new ArrayList<>());
    Problem.refuse(
        !given.isEmpty() && !flag.parameter().repeats(), name + " may be given only once");
    given.add(value);
    // The shell writes out a pattern such as run?.t as several arguments.
    while (flag.parameter().repeats()
        && flag.parameter().type().label().equals("FILE")
        && !flag.isShared()
        && !rest.isEmpty()
        && new File(rest.element()).isFile()) {
      given.add(rest.remove());
    }
    values.put(flag.name(), given);
  }

  private static @Nullable Flag find(List<Flag> flags, String name) {
    for (Flag flag : flags) {
      if (flag.names().contains(name)) {
        return flag;
      }
    }
    return null;
  }

  private Problem unknown(String argument, String name) {
    if (name.equals("--" + Common.WEIGHT) && find(flags, "--" + Common.WEIGHTS) == null) {
      return Problem.usage(
          name
              + " is only for count, tally and formula, which add weights up; this command takes each word once");
    } else if (name.equals("--" + Common.STRIDE)) {
      return Problem.usage(
          name + " is only for count, tally and formula; this command takes the size itself");
    }
    for (Parameter<?> parameter : Catalogue.STANDARD.parameters()) {
      boolean isChoice =
          parameter.type().form() == Type.Form.SWITCHES
              && parameter.type().choices().stream().anyMatch(choice -> name.equals("--" + choice));
      if (isChoice || name.equals("--" + parameter.name())) {
        return Problem.usage(name + " is not supported with this command");
      }
    }
    List<String> names = new ArrayList<>();
    for (Flag flag : flags) {
      names.add(flag.name());
    }
    String hint =
        name.startsWith("--")
            ? Nearest.offer(name, names)
            : "; an item that begins with a dash goes after --";
    return Problem.usage(
        "unknown option " + Quote.excerpt(name.startsWith("--") ? name : argument, 0) + hint);
  }

  private Selection operands(List<Parameter<?>> wanted) {
    if (wanted.contains(Usage.ITEMS)) {
      return Selection.NONE.withAll(Usage.ITEMS, operands);
    } else if (operands.size() > wanted.size()) {
      throw Problem.usage(
          "the argument "
              + Quote.excerpt(operands.get(wanted.size()), 0)
              + " is one more than this command takes");
    }
    Selection own = Selection.NONE;
    for (int i = 0; i < wanted.size(); i++) {
      String label = wanted.get(i).type().label();
      Problem.refuse(i == operands.size(), "the argument " + label + " is needed");
      try {
        own = parsed(own, wanted.get(i), operands.get(i));
      } catch (IllegalArgumentException e) {
        throw Problem.usage(label + ": " + e.getMessage());
      }
    }
    return own;
  }

  private static <T> Selection parsed(Selection selection, Parameter<T> operand, String text) {
    return selection.with(operand, operand.type().parse(text));
  }

  private <T> Selection with(
      Selection before, Flag flag, Parameter<T> parameter, Terminal terminal) {
    Selection selection = before;
    for (String text : values.getOrDefault(flag.name(), List.of())) {
      Object choice = flag.choice();
      if (parameter.type().form().isFile()) {
        selection =
            selection.with(
                parameter,
                ParameterFile.read(parameter, terminal.open(new File(text)), terminal::note));
      } else if (parameter.equals(Common.FAMILY)
          && !flag.values().contains(text)
          && Catalogue.STANDARD.rows().stream().anyMatch(row -> row.name.equals(text))) {
        throw Problem.usage(
            "--family "
                + text
                + " is not supported with this command; allowed: "
                + String.join(", ", flag.values()));
      } else if (choice == null) {
        selection = selection.withText(parameter, text);
      } else if (text.equals("true")) {
        Problem.refuse(
            selection.has(parameter),
            "give ",
            selection.mention(parameter),
            " or ",
            parameter.is(choice),
            ", not both");
        selection = selection.withText(parameter, choice.toString());
      }
    }
    return selection;
  }
}
