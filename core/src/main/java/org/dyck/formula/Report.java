package org.dyck.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dyck.base.algebra.NotatedParser;
import org.dyck.base.text.Quote;
import org.dyck.formula.fit.EquationFit;
import org.dyck.formula.fit.RecurrenceFit;
import org.dyck.formula.proof.Branch;
import org.jspecify.annotations.Nullable;

/** Words a {@link Formula} as the lines of the command, in plain text and in LaTeX. */
record Report(Theorem theorem) {
  private static final int LABEL_WIDTH = 12;

  /** A line's label, and what follows it. */
  record Line(String label, String text) {
    @Override
    public String toString() {
      return label + " ".repeat(LABEL_WIDTH - label.length()) + text + "\n";
    }
  }

  String status(boolean isProved) {
    Finding finding = theorem.finding;
    Finding.Fit fit = finding.fit();
    String checked = Quote.count(finding.terms().all().size());
    String caveat = theorem.caveat().map(text -> "; " + text).orElse("");
    if (isProved) {
      return finding.isAutomaton()
          ? "proved; the series is a finite automaton, so " + checked + " terms settle it"
          : "proved from the rule; --format gp prints the proof";
    } else if (fit == null && theorem.recurrence().isProved()) {
      return "holds for the number of parses, and is not proved for the words" + caveat;
    } else if (fit == null) {
      Branch series = requireNonNull(finding.series());
      int fitted = series.offset() + series.period() * theorem.recurrence().tried();
      return "the equation follows from the rule, but the recurrence is fitted to "
          + Quote.count(fitted)
          + " terms and checked on twice as many; not proved, since its check is past the limit of work"
          + caveat;
    } else if (fit.tried() == 0) {
      return "not proved and not fitted, since " + fit.reason() + caveat;
    } else if (finding.equation() == null && fit.recurrence() == null) {
      return "nothing fits the first "
          + Quote.count(finding.terms().span(fit.tried()))
          + " terms and holds on "
          + checked
          + caveat;
    }
    return "fitted to "
        + Quote.count(finding.terms().span(fit.fitted()))
        + " terms and checked on "
        + checked
        + "; not proved, since "
        + fit.reason()
        + caveat;
  }

  String noEquation() {
    int tried = requireNonNull(theorem.finding.fit()).tried();
    List<String> bounds = new ArrayList<>();
    for (int degree : new int[] {1, 2, 4, EquationFit.MAX_DEGREE}) {
      if (EquationFit.reach(tried, degree) >= 1) {
        bounds.add(degree + " and " + EquationFit.reach(tried, degree) * period());
      }
    }
    return none(tried, "degrees in A and x", bounds);
  }

  String noRecurrence() {
    int tried = theorem.recurrence().tried();
    List<String> bounds = new ArrayList<>();
    for (int degree : new int[] {0, 2, 8, RecurrenceFit.MAX_DEGREE}) {
      if (RecurrenceFit.reach(tried, degree) >= 1) {
        bounds.add(RecurrenceFit.reach(tried, degree) * period() + " and " + degree);
      }
    }
    return none(tried, "order and degree", bounds);
  }

  private int period() {
    Branch series = theorem.finding.series();
    return series != null ? series.period() : theorem.finding.terms().period();
  }

  private static String none(int tried, String sizes, List<String> bounds) {
    if (tried == 0) {
      return "not known";
    }
    return bounds.isEmpty()
        ? "none; the terms are too few"
        : "none with " + sizes + " up to " + String.join(", or ", bounds);
  }

  /** Returns a display of amsmath. A line that has no formula is a comment. */
  static String latex(List<Line> lines) {
    List<String> rows = new ArrayList<>();
    StringBuilder comments = new StringBuilder();
    for (Line line : lines) {
      for (String part :
          line.label.matches("growth|mean|variance")
              ? line.text.split("; (?=a\\(n\\)|~|->)", -1)
              : new String[] {line.text}) {
        String row = latex(new Line(line.label, part));
        if (row == null) {
          comments.append("% ").append(line.label).append(": ").append(part).append('\n');
        } else {
          rows.add(row);
        }
      }
    }
    return comments + "\\begin{gather*}\n" + String.join(" \\\\\n", rows) + "\n\\end{gather*}\n";
  }

  /** Returns one line's formula, or null if it has none. */
  static @Nullable String latex(Line line) {
    String text = line.text;
    if (text.startsWith("no") || text.startsWith("its") || line.label.matches("status|law")) {
      return null;
    } else if (line.label.equals("terms")) {
      return "a(0), a(1), \\ldots = "
          + Arrays.stream(text.split(", ", -1))
              .map(Report::formula)
              .collect(Collectors.joining(", "))
          + ", \\ldots";
    }
    String[] halves = text.split(" (?=for |\\(estimated)", 2);
    String where =
        halves.length == 1
            ? ""
            : " \\quad \\text{"
                + halves[1]
                    .replace("n >= ", "n \\ge ")
                    .replaceAll("\\bn( (=|\\\\ge) -?\\d+)?", "\\$$0\\$")
                    .replace("$ mod ", " \\bmod $")
                + "}";
    Matcher relation = Pattern.compile("(=|~|->|grows like) ").matcher(halves[0]);
    if (!relation.find()) {
      return "\\text{rate} = " + formula(text);
    }
    String left =
        relation.start() == 0
            ? "\\text{" + line.label + "}"
            : formula(halves[0].substring(0, relation.start()));
    String sign = Map.of("=", " = ", "->", " \\to ").getOrDefault(relation.group(1), " \\sim ");
    return (line.label.equals("rate") ? "\\text{the rate solves } " : "")
        + left
        + sign
        + formula(halves[0].substring(relation.end()))
        + where;
  }

  private static String formula(String text) {
    return NotatedParser.sides(text.replaceAll("(\\d)e(-?\\d+)", "$1*10^($2)"), 0).get(0).latex();
  }
}
