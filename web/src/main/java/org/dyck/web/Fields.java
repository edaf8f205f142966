package org.dyck.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.notation.Numerals;

/**
 * The page's menus and fields, made from the catalogue and its parameters, and what they ask for.
 */
final class Fields {
  /** The parameters that narrow any family of words. */
  static final List<Parameter<?>> NARROWING =
      List.of(Common.AVOID, Common.FORBID, Common.LIKE, Common.REGEX, Common.LETTERS);

  private Fields() {}

  /** Returns whether the user states a family's words, and does not only pick them. */
  static boolean isOwn(FamilyRow row) {
    return List.of("regex", "grammar", "steps").contains(row.name);
  }

  /**
   * Returns what a parameter's field holds at first. An expression narrows other families too, so
   * its example waits until its own is picked.
   */
  static String start(Parameter<?> parameter) {
    return Objects.toString(
        parameter.fallback(), NARROWING.contains(parameter) ? "" : parameter.example());
  }

  /** Returns a menu of some families, each with the fields that it takes. */
  static String families(Stream<FamilyRow> rows) {
    return rows.map(
            row ->
                "<option value=\""
                    + row
                    + "\" data-unit=\""
                    + row.unit
                    + "\" data-takes=\""
                    + row.parameters.stream().map(Parameter::name).collect(Collectors.joining(" "))
                    + "\""
                    + (isOwn(row) ? " data-own" : "")
                    + (row.isUnordered() ? " data-unordered" : "")
                    + (row.parameters.contains(Common.TAXA) ? " data-named" : "")
                    + ">"
                    + escaped(row.title)
                    + "</option>")
        .collect(Collectors.joining("\n"));
  }

  /**
   * Returns a labelled field for each parameter that has one. Its key in a link is the parameter's
   * name.
   */
  static String fields(String prefix, List<Parameter<?>> parameters) {
    return parameters.stream()
        .filter(Fields::hasField)
        .map(parameter -> field(prefix, parameter))
        .collect(Collectors.joining("\n"));
  }

  /** Returns whether a parameter's text may have several lines. */
  private static boolean isRule(Parameter<?> parameter) {
    return parameter.repeats() || parameter.type().form() == Type.Form.FILE_OF_TEXT;
  }

  private static boolean hasField(Parameter<?> parameter) {
    return !parameter.equals(Common.FAMILY) && !parameter.equals(Common.TAXA);
  }

  private static String field(String prefix, Parameter<?> parameter) {
    Type<?> type = parameter.type();
    String start = start(parameter);
    String attributes =
        " id=\""
            + prefix
            + parameter
            + "\" data-key=\""
            + parameter
            + "\" data-start=\""
            + escaped(start)
            + "\" data-example=\""
            + escaped(parameter.example())
            + "\" title=\""
            + escaped(help(parameter))
            + "\"";
    String control;
    if (type.form() == Type.Form.SWITCH) {
      control = "<input type=\"checkbox\"" + attributes + ">";
    } else if (isRule(parameter)) {
      control =
          "<textarea"
              + attributes
              + " rows=\"1\" spellcheck=\"false\" autocapitalize=\"off\"></textarea>";
    } else if (!type.choices().isEmpty()) {
      control =
          "<select"
              + attributes
              + ">"
              + (start.isEmpty()
                  ? "<option value=\"\">"
                      + (parameter.equals(Common.FROM) ? "what it looks like" : "not given")
                      + "</option>"
                  : "")
              + type.choices().stream()
                  .map(choice -> "<option>" + choice + "</option>")
                  .collect(Collectors.joining())
              + "</select>";
    } else {
      control =
          "<input"
              + attributes
              + (type.form() == Type.Form.NUMBER
                  ? " inputmode=\"numeric\""
                  : " spellcheck=\"false\"")
              + ">";
    }
    return "<label id=\""
        + prefix
        + parameter
        + "-field\" class=\""
        + (parameter.repeats() ? "lines" : Quote.name(type.form()))
        + "\"><span>"
        + escaped(parameter.title())
        + "</span> "
        + control
        + "</label>";
  }

  private static String help(Parameter<?> parameter) {
    return parameter.equals(Common.KEEP_GOING)
        ? "Leave out what cannot be read, and say where it is."
        : parameter.help().replace("%s", "chosen here").replaceFirst(":$", ".");
  }

  /** Adds the values that a request has for some parameters. An empty field is not given. */
  static Selection read(
      Selection before, List<Parameter<?>> parameters, UnaryOperator<String> request) {
    Selection selection = before;
    for (Parameter<?> parameter : parameters) {
      String text = request.apply(parameter.name());
      if (!isRule(parameter)) {
        text =
            parameter.type().form() == Type.Form.NAMES
                ? text.replaceFirst("[\\s,]+$", "")
                : text.strip();
      } else if (!parameter.type().form().isFile()) {
        text = text.replaceAll("^\n+|\n+(?=\n|$)", "");
      }
      if (!text.isEmpty()) {
        selection = selection.withField(parameter, text);
      }
    }
    return selection;
  }

  /**
   * Returns an error as the page shows it. One in a field has that field's key, and the text that
   * its position is in.
   */
  static Map<String, Object> error(Problem problem) {
    Message.Mention culprit = problem.culprit();
    return Map.of(
        "error", parts(problem.message()),
        "kind", Quote.name(problem.kind()),
        "position", problem.position() == 0 ? "" : problem.position(),
        "field", culprit == null ? "" : culprit.parameter(),
        "source", culprit == null ? "" : String.valueOf(culprit.value()));
  }

  /**
   * Returns a message's texts, and each parameter in it as its key and a value. The page words
   * those by its own controls.
   */
  static List<Object> parts(Message message) {
    return message.parts().stream()
        .<Object>map(
            part ->
                part instanceof Message.Mention mention
                    ? List.of(mention.parameter().name(), Objects.toString(mention.value(), ""))
                    : part.toString())
        .toList();
  }

  /** Returns a parameter that only the page has, for a message. */
  static Parameter<String> named(String key) {
    return Parameter.of(key, Type.text(""), "", "");
  }

  /** Reads a small number from a field. */
  static int number(String key, UnaryOperator<String> request, int most) {
    try {
      return Require.within("the number", Numerals.parse(request.apply(key), 12), 0, most);
    } catch (IllegalArgumentException e) {
      throw Problem.usage(named(key), ": ", Problem.of(e).message());
    }
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
