package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.structure.Counting;
import org.dyck.structure.Measure;

/** The statistics and marks that a command is asked for. */
final class Columns {
  static final Parameter<String> BY =
      Parameter.of(
              "by",
              new Type<>(Type.Form.TEXT, "STAT,...", names()),
              "",
              "The statistics, with commas between:")
          .repeated();

  /** The same option where only a statistic that adds up along a word will do. */
  static final Parameter<String> BY_ONE_THAT_ADDS =
      Parameter.of(
              "by",
              new Type<>(
                  Type.Form.TEXT,
                  "STAT",
                  List.of(
                      "size",
                      "area",
                      "major-index",
                      "peaks",
                      "valleys",
                      "returns",
                      "initial-rises",
                      "double-rises",
                      "end-height",
                      "height-sum")),
              "",
              "A statistic, which q then marks:")
          .repeated();

  static final Parameter<Integer> MOMENT =
      Options.integer(
          "moment",
          "K",
          "As --total, for the K-th power of the statistic, with K up to "
              + Counting.MAX_MOMENT
              + ".");

  private Columns() {}

  /** Returns the power of the statistics that is to be summed, or 0 if none is. */
  static int power(Selection own, Parameter<Boolean> total) {
    Problem.refuse(own.has(total) && own.has(MOMENT), "give --total or --moment, not both");
    return Options.within(own, MOMENT, 1, Counting.MAX_MOMENT, own.has(total) ? 1 : 0);
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Measure<?> statistic : Dialect.statistics()) {
      names.add(statistic.toString());
    }
    return names;
  }

  /** Returns the names after {@code --by}. */
  static List<String> statistics(Selection own) {
    List<String> names = new ArrayList<>();
    for (String given : own.all(BY)) {
      Collections.addAll(names, given.split(","));
    }
    Problem.refuse(
        (own.has(BY) && names.isEmpty()) || Set.copyOf(names).size() < names.size(),
        "--by needs one or more different statistics");
    return names;
  }

  /** Returns some statistics, and after them the marks and the uses of rules. */
  static <W> List<Measure<W>> measures(List<String> statistics, Selection own, Dialect<W> dialect) {
    List<Measure<W>> measures = new ArrayList<>();
    for (String name : statistics) {
      measures.add(dialect.measure(name));
    }
    List<String> patterns = own.all(Common.MARK);
    Problem.refuse(Set.copyOf(patterns).size() < patterns.size(), "the same --mark is given twice");
    for (String pattern : patterns) {
      measures.add(dialect.mark(pattern));
    }
    List<String> rules = own.all(Common.USES);
    Problem.refuse(Set.copyOf(rules).size() < rules.size(), "the same --uses is given twice");
    for (String rule : rules) {
      measures.add(dialect.uses(rule));
    }
    return measures;
  }

  /**
   * Returns their headings. A pattern that reads like another key of a row gets brackets, which do
   * not change it.
   */
  static List<String> headings(List<String> statistics, Selection own) {
    List<String> headings = new ArrayList<>(statistics);
    for (String pattern : own.all(Common.MARK)) {
      headings.add(
          List.of("size", "count", "word").contains(pattern) ? "(" + pattern + ")" : pattern);
    }
    for (String rule : own.all(Common.USES)) {
      headings.add(
          headings.contains(rule) || List.of("size", "count", "word").contains(rule)
              ? "<" + rule + ">"
              : rule);
    }
    return headings;
  }
}
