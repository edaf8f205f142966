package org.dyck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.dyck.PlainGrammar;
import org.dyck.Rounds;
import org.dyck.series.Families;
import org.dyck.series.Series;
import org.dyck.word.MalformedWordException;
import org.junit.jupiter.api.Test;

class CasesTest {
  /** A random expression, with its parts. */
  private static final class Marked {
    final StringBuilder text = new StringBuilder();

    /** For each part, an expression for the strings that have a derivation through it. */
    final List<String> parts = new ArrayList<>();

    static Marked of(Random random, int depth) {
      Marked whole = new Marked();
      if (depth == 0 || random.nextInt(6) == 0) {
        String range = List.of("a", "b", "[c-e]", "[0-9]").get(random.nextInt(4));
        whole.text.append(range);
        whole.parts.addAll(
            range.length() == 1
                ? List.of(range)
                : List.of(range.substring(1, 2), range.substring(3, 4)));
        return whole;
      }
      Marked first = of(random, depth - 1);
      Marked second = of(random, depth - 1);
      switch (random.nextInt(3)) {
        case 0 -> {
          whole.text.append(first.text).append(second.text);
          first.parts.forEach(part -> whole.parts.add(part + second.text));
          second.parts.forEach(part -> whole.parts.add(first.text + part));
        }
        case 1 -> {
          whole.text.append("(").append(first.text).append("|").append(second.text).append(")");
          whole.parts.addAll(first.parts);
          whole.parts.addAll(second.parts);
        }
        default -> {
          int least = random.nextInt(3);
          int most = least + 1 + random.nextInt(2);
          String group = "(" + first.text + ")";
          whole.text.append(group).append("{" + least + "," + most + "}");
          IntStream.of(least, least + 1, most)
              .forEach(count -> whole.parts.add(group + "{" + count + "}"));
          first.parts.forEach(part -> whole.parts.add(group + "*" + part + group + "*"));
        }
      }
      return whole;
    }
  }

  private static boolean areOneEditApart(String one, String other) {
    // An emoji is one letter, so it is given one char.
    String first = one.replace("\uD83D", "");
    String second = other.replace("\uD83D", "");
    int start = 0;
    while (start < Math.min(first.length(), second.length())
        && first.charAt(start) == second.charAt(start)) {
      start++;
    }
    String a = first.substring(start);
    String b = second.substring(start);
    return !a.equals(b)
        && ((!a.isEmpty() && a.substring(1).equals(b))
            || (!b.isEmpty() && b.substring(1).equals(a))
            || (a.length() == b.length()
                && (a.substring(1).equals(b.substring(1))
                    || ("" + a.charAt(1) + a.charAt(0) + a.substring(2)).equals(b))));
  }

  private static void assertSound(
      Series<String> series, int longest, Predicate<String> member, String rule) {
    Cases cases = Cases.of(series).lengths(0, longest).count(25).seed(3);
    assertThat(cases.valid().toList())
        .as(rule)
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .allMatch(member);
    assertThat(cases.nearMisses().toList())
        .as(rule)
        .allSatisfy(
            miss -> {
              assertThat(member.test(miss.word())).isFalse();
              assertThat(member.test(miss.near())).isTrue();
              assertThat(areOneEditApart(miss.word(), miss.near())).isTrue();
              assertThatThrownBy(() -> series.parse(miss.word()))
                  .isInstanceOfSatisfying(
                      MalformedWordException.class,
                      e ->
                          assertThat(e.position() + e.reason())
                              .isEqualTo(miss.position() + miss.reason()));
            });
  }

  @Test
  void casesOfRandomExpressionsAreSoundAndUseEveryPart() {
    Random random = new Random(36);
    for (int round = 0; round < Rounds.of(60, 1_000); round++) {
      Marked rule = Marked.of(random, 3);
      String expression = rule.text.toString();
      Series<String> series = Families.regex(expression);
      Predicate<String> matches = Pattern.compile(expression).asMatchPredicate();
      assertSound(series, 100, matches, expression);
      List<String> cover = Cases.of(series).valid().toList();
      assertThat(cover).isSortedAccordingTo(Comparator.comparingInt(String::length));
      assertThat(rule.parts)
          .as(expression)
          .allMatch(part -> cover.stream().anyMatch(word -> word.matches(part)));
      assertThat(Cases.of(series).partsMissed()).as(expression).isEmpty();
      Series<String> narrowed = series.avoiding("aa");
      if (cover.stream().anyMatch(word -> !word.contains("aa"))) {
        assertSound(narrowed, 100, matches.and(word -> !word.contains("aa")), expression);
      }
    }
  }

  @Test
  void casesOfRandomGrammarsAreSoundAndUseEveryAlternative() {
    Random random = new Random(37);
    int tried = 0;
    for (int round = 0; round < Rounds.of(40, 400); round++) {
      PlainGrammar grammar = PlainGrammar.random(random);
      Series<String> series;
      try {
        series = Families.grammar(grammar.toString());
      } catch (MalformedWordException e) {
        assertThat(e).hasMessageContaining("has no words");
        continue;
      }
      List<String> cover = Cases.of(series).valid().toList();
      if (cover.get(cover.size() - 1).length() > 12) {
        continue;
      }
      tried++;
      assertSound(series, 12, word -> grammar.parses(word) > 0, grammar.toString());
      if (cover.stream().anyMatch(word -> !word.contains("bb"))) {
        assertSound(
            series.avoiding("bb"),
            12,
            word -> grammar.parses(word) > 0 && !word.contains("bb"),
            grammar.toString());
      }
      assertUsesEachAlternative(grammar, cover);
    }
    assertThat(tried).isGreaterThan(15);
  }

  /** If some short word needs an alternative, a case has a parse through it. */
  private static void assertUsesEachAlternative(PlainGrammar grammar, List<String> cover) {
    List<String> words =
        IntStream.rangeClosed(0, 5)
            .boxed()
            .flatMap(n -> Oracle.strings("ab", n, word -> grammar.parses(word) == 1).stream())
            .toList();
    for (int rule = 0; rule < grammar.rules().size(); rule++) {
      for (int place = 0; place < grammar.rules().get(rule).size(); place++) {
        List<List<String>> rules = new ArrayList<>(grammar.rules());
        rules.set(rule, new ArrayList<>(rules.get(rule)));
        rules.get(rule).remove(place);
        PlainGrammar without = new PlainGrammar(rules);
        if (words.stream().anyMatch(word -> without.parses(word) == 0)) {
          assertThat(cover)
              .as("%s, rule %d, alternative %d", grammar, rule, place)
              .anyMatch(word -> without.parses(word) == 0 || grammar.parses(word) > 1);
        }
      }
    }
  }

  @Test
  void plantedFaultsAreFoundAndShrunk() {
    Series<String> lists = Families.grammar(ListParser.GRAMMAR);
    Cases cases = Cases.of(lists).count(200);
    List<String> valid = cases.valid().toList();
    List<String> invalid = cases.invalid().toList();
    assertThat(valid).allMatch(word -> ListParser.accepts(word, null));
    assertThat(invalid).noneMatch(word -> ListParser.accepts(word, null));
    for (ListParser.Bug bug : ListParser.Bug.values()) {
      Predicate<String> wrong =
          word -> ListParser.accepts(word, bug) != ListParser.accepts(word, null);
      if (bug.witness.isEmpty()) {
        assertThat(invalid).as("%s", bug).anyMatch(wrong);
        continue;
      }
      assertThat(bug.witness).matches(wrong);
      List<String> failing = valid.stream().filter(wrong).toList();
      assertThat(failing).as("%s", bug).isNotEmpty();
      assertThat(cases.shrink(failing.get(failing.size() - 1), wrong))
          .as("%s", bug)
          .matches(wrong)
          .hasSizeLessThanOrEqualTo(2 * bug.witness.length());
    }
  }

  @Test
  void theEdgesOfWhatCanBeAskedFor() {
    assertThat(Cases.of(Families.regex("[ab]c?")).count(100).valid())
        .containsExactlyInAnyOrder("a", "b", "ac", "bc");
    assertThat(Cases.of(Families.regex("(?s).*").over("all")).invalid()).isEmpty();
    assertThatThrownBy(() -> Cases.of(Families.regex("a(?=b)")).valid())
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Cases.of(Families.motzkin())).hasMessageContaining("neither");
    assertThatThrownBy(() -> Cases.of(Families.regex("a+")).shrink("aa", String::isEmpty))
        .hasMessageContaining("nothing to shrink");
    assertSound(
        Families.regex("😀[😀-😈]{2}x"),
        10,
        word -> word.matches("😀[😀-😈]{2}x"),
        "letters of two chars");
  }
}
