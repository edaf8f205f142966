package org.dyck.web;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.cases.Cases;
import org.dyck.formula.Formula;
import org.dyck.input.dialect.TextDialect;
import org.dyck.word.literal.JsonString;

/**
 * What the first view shows of a series once the rest is there: its formula, and the test cases of
 * its rule.
 */
final class RuleView {
  private static final int MOST_CASES = 500;

  private RuleView() {}

  /** Returns the lines of the command {@code formula}, each as its name and its text. */
  static Map<String, Object> formula(ChosenSeries chosen) {
    chosen.dialect.requireCountable("a formula");
    return Map.of(
        "lines",
        Arrays.stream(Formula.of(chosen.dialect.series).toString().split("\n"))
            .map(line -> List.of(line.split(" +", 2)))
            .toList());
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
}
