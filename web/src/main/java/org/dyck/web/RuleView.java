package org.dyck.web;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.cases.Cases;
import org.dyck.formula.Formula;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.TextDialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.structure.Counting;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.JsonString;

/**
 * What the first view shows of a series once the rest is there: its formula, and the test cases of
 * its rule.
 */
final class RuleView {
  /** The parameters of a formula that have a field. */
  static final List<Parameter<?>> COUNTING = List.of(Common.STRIDE, Common.MARK, Common.WEIGHT);

  private static final int MOST_CASES = 500;
  private static final int LAST_TERM = 200;

  /** The latest formula, which each claim asks for again. */
  private static final Map<List<Object>, Formula> LATEST = new HashMap<>();

  private RuleView() {}

  /**
   * Returns the lines of the command {@code formula}, each as its name and its text, and the same
   * in other forms.
   */
  static Map<String, Object> formula(ChosenSeries chosen, UnaryOperator<String> request) {
    Formula formula = formulaOf(chosen.dialect, request);
    Map<String, Object> answer = new HashMap<>();
    answer.put("lines", lines(formula));
    answer.put("text", formula.toString());
    answer.put("latex", formula.toLatex());
    answer.put("stride", formula.stride());
    try {
      answer.put("proof", formula.toGp());
    } catch (IllegalArgumentException e) {
      answer.put("noProof", String.valueOf(e.getMessage()));
    }
    return answer;
  }

  static Map<String, Object> claim(ChosenSeries chosen, UnaryOperator<String> request) {
    Formula formula = formulaOf(chosen.dialect, request);
    String claim = request.apply("claim");
    try {
      return Map.of("verdict", formula.prove(claim));
    } catch (MalformedWordException e) {
      throw Problem.inValue(Fields.named("claim"), claim, e);
    }
  }

  /** Returns the counts as the OEIS takes them. */
  static Map<String, Object> terms(ChosenSeries chosen, UnaryOperator<String> request) {
    Counting<?> counting = chosen.dialect.counting(Fields.read(Selection.NONE, COUNTING, request));
    List<BigInteger> counts =
        counting.counts(0, Math.min(LAST_TERM, chosen.limit) / counting.stride());
    return Map.of(
        "file",
        IntStream.range(0, counts.size())
            .mapToObj(n -> n + " " + counts.get(n) + "\n")
            .collect(Collectors.joining()));
  }

  private static <W> Formula formulaOf(Dialect<W> dialect, UnaryOperator<String> request) {
    Selection options = Fields.read(Selection.NONE, COUNTING, request);
    List<Object> asked =
        List.of(dialect, COUNTING.stream().map(option -> request.apply(option.name())).toList());
    Formula known = LATEST.get(asked);
    if (known != null) {
      return known;
    }
    dialect.requireCountable("a formula");
    Problem.refuse(
        options.all(Common.MARK).size() > 1, "a formula takes one line of ", Common.MARK);
    Counting<W> counting = dialect.counting(options);
    Formula formula =
        options.has(Common.MARK)
            ? Formula.ofTally(counting, dialect.mark(options.all(Common.MARK).get(0)))
            : Formula.ofCounts(counting);
    LATEST.clear();
    LATEST.put(asked, formula);
    return formula;
  }

  static Map<String, Object> cases(ChosenSeries chosen) {
    if (!(chosen.dialect instanceof TextDialect dialect)) {
      return Map.of();
    }
    Cases cases = Cases.of(dialect.series);
    List<Cases.Case> valid = cases.validCases().toList();
    List<Cases.NearMiss> misses = cases.nearMisses().toList();
    return Map.of(
        "valid",
            valid.stream().limit(MOST_CASES).map(each -> entry(each.word(), each.part())).toList(),
        "misses",
            misses.stream()
                .limit(MOST_CASES)
                .map(
                    miss ->
                        entry(miss.word(), "position " + miss.position() + ": " + miss.reason()))
                .toList(),
        "validFile", lines(valid.stream().map(Cases.Case::word)),
        "missesFile", lines(misses.stream().map(Cases.NearMiss::word)),
        "use",
            Quote.plural(valid.size(), "string")
                + (valid.size() == 1 ? " uses " : " use ")
                + Quote.count(cases.partsUsed())
                + " of the rule's "
                + Quote.plural(cases.partsUsed() + cases.partsMissed().size(), "part"),
        "cut", Math.max(valid.size(), misses.size()) > MOST_CASES ? MOST_CASES : "");
  }

  private static List<String> entry(String word, String remark) {
    return List.of(Spelled.of(word).text(), Spelled.of(word).notation(), "", remark);
  }

  private static String lines(Stream<String> words) {
    return words.map(word -> JsonString.write(word) + "\n").collect(Collectors.joining());
  }

  /**
   * Returns each line's name, text and LaTeX. The display has a row or a comment for each law in a
   * line.
   */
  private static List<List<String>> lines(Formula formula) {
    List<String> latex = List.of(formula.toLatex().split("\n"));
    Iterator<String> rows =
        latex.subList(latex.indexOf("\\begin{gather*}") + 1, latex.size() - 1).iterator();
    List<List<String>> lines = new ArrayList<>();
    for (String line : formula.toString().strip().split("\n", -1)) {
      String[] parts = line.split(" +", 2);
      StringBuilder own = new StringBuilder();
      for (String law : parts[1].split("; (?=a\\(n\\)|~|->)", -1)) {
        if (!latex.contains("% " + parts[0] + ": " + law) && rows.hasNext()) {
          own.append(rows.next()).append('\n');
        }
      }
      lines.add(List.of(parts[0], parts[1], own.toString().replaceFirst("( \\\\\\\\)?\n$", "")));
    }
    return lines;
  }
}
