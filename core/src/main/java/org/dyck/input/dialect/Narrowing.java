package org.dyck.input.dialect;

import java.util.List;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.series.Series;
import org.dyck.series.rule.syntax.Doubt;
import org.dyck.word.MalformedWordException;

/** Narrows a series by the rules of a {@link Selection}, and says in which of them a fault lies. */
final class Narrowing {
  private Narrowing() {}

  static <W> Series<W> of(Series<W> whole, Selection selection) {
    Series<W> series =
        selection.has(Common.MAX_DEPTH) ? whole.maxDepth(selection.value(Common.MAX_DEPTH)) : whole;
    for (Parameter<String> rule :
        List.of(Common.LETTERS, Common.REGEX, Common.LIKE, Common.AVOID, Common.FORBID)) {
      for (String text : selection.all(rule)) {
        try {
          series = narrowed(series, rule, text);
        } catch (MalformedWordException e) {
          throw Problem.inValue(rule, text, e);
        }
      }
    }
    return series;
  }

  private static <W> Series<W> narrowed(Series<W> series, Parameter<String> rule, String text) {
    return switch (rule.name()) {
      case "letters" -> series.over(text);
      case "regex" -> series.matching(text);
      case "like" -> series.like(text);
      case "avoid" -> series.avoiding(text);
      default -> series.forbidding(text);
    };
  }

  /** Words a doubt with the parameter that would give the other reading. */
  static Message worded(Doubt doubt) {
    return switch (doubt.remedy()) {
      case NONE -> Message.of(doubt.text());
      case LETTERS -> Message.of(doubt.text(), Common.LETTERS);
      case FORBID -> Message.of(doubt.text(), Common.FORBID);
      case SYNTAX -> Message.of(doubt.text(), Common.SYNTAX);
      case START -> Message.of(doubt.text(), Common.RULE);
      case BETWEEN -> Message.of(doubt.text(), Common.BETWEEN);
    };
  }
}
