package org.dyck.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.catalogue.FamilyRow;
import org.dyck.option.Common;
import org.dyck.option.Message;
import org.dyck.option.Parameter;
import org.dyck.option.Problem;
import org.dyck.option.Selection;
import org.dyck.option.Type;
import org.dyck.text.Quote;

/**
 * The page's menus and fields, made from the catalogue and its parameters, and what they ask for.
 */
final class Fields {
  private Fields() {}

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
  static boolean isRule(Parameter<?> parameter) {
    return parameter.repeats() || parameter.type().form() == Type.Form.FILE_OF_TEXT;
  }

  private static boolean hasField(Parameter<?> parameter) {
    return !parameter.equals(Common.FAMILY) && !parameter.equals(Common.TAXA);
  }

  private static String field(String prefix, Parameter<?> parameter) {
    Type<?> type = parameter.type();
    // A rule narrows other families too, so its example waits until its own family is picked.
    String start =
        Objects.toString(parameter.fallback(), parameter.repeats() ? "" : parameter.example());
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
            + escaped(parameter.help().replace("%s", "chosen here").replaceFirst(":$", "."))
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
              + (start.isEmpty() ? "<option value=\"\">not given</option>" : "")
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
        + "\">"
        + escaped(parameter.title())
        + " "
        + control
        + "</label>";
  }

  /** Adds the values that a request has for some parameters. An empty field is not given. */
  static Selection read(
      Selection before, List<Parameter<?>> parameters, UnaryOperator<String> request) {
    Selection selection = before;
    for (Parameter<?> parameter : parameters) {
      String text = request.apply(parameter.name());
      text = parameter.repeats() ? text.replaceAll("^\n+|\n+(?=\n|$)", "") : text;
      selection = text.isEmpty() ? selection : selection.withField(parameter, text);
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
        "error", worded(problem.message()),
        "kind", Quote.name(problem.kind()),
        "position", problem.position() == 0 ? "" : problem.position(),
        "field", culprit == null ? "" : culprit.parameter(),
        "source", culprit == null ? "" : String.valueOf(culprit.value()));
  }

  /** Returns a message with its parameters as the fields that set them. */
  static String worded(Message message) {
    return message.worded(
        mention ->
            "“"
                + mention.parameter().title()
                + (mention.value() == null ? "" : ": " + mention.value())
                + "”");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
