package org.dyck.web;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.catalogue.FamilyRow;
import org.dyck.option.Common;
import org.dyck.option.Message;
import org.dyck.option.Parameter;
import org.dyck.option.Selection;
import org.dyck.option.Type;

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

  private static boolean hasField(Parameter<?> parameter) {
    return !parameter.equals(Common.FAMILY) && !parameter.equals(Common.TAXA);
  }

  private static String field(String prefix, Parameter<?> parameter) {
    Type<?> type = parameter.type();
    String start = Objects.toString(parameter.fallback(), parameter.example());
    String attributes =
        " id=\""
            + prefix
            + parameter
            + "\" data-key=\""
            + parameter
            + "\" data-start=\""
            + escaped(start)
            + "\" title=\""
            + escaped(parameter.help().replace("%s", "chosen here").replaceFirst(":$", "."))
            + "\"";
    String control;
    if (!type.choices().isEmpty()) {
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
        + "-field\">"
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
      selection = text.isEmpty() ? selection : selection.withField(parameter, text);
    }
    return selection;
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
