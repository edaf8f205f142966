package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.dyck.word.MalformedWordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Regular expressions and globs, held against {@link Pattern} and against filtered lists. */
class RegexTest {
  private static final String LETTERS = "\n1Bab";
  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "1",
          "B",
          ".",
          "\\n",
          "\\d",
          "\\w",
          "\\W",
          "\\s",
          "\\S",
          "[ab]",
          "[^a]",
          "[a-z&&[^b]]",
          "[\\d[b]]",
          "[^\\wa]",
          "\\x61",
          "\\u0062",
          "\\Qab\\E",
          "\\p{L}",
          "\\P{Lu}",
          "\\p{Digit}",
          "[A-a]",
          "()");
  private static final List<String> ANCHORS =
      List.of("^", "$", "\\A", "\\z", "\\Z", "(?i)", "(?s)", "(?-i)");
  private static final List<String> GROUPS = List.of("(", "(?:", "(?i:", "(?=", "(?!", "(?s:");
  private static final List<String> COUNTS =
      List.of("*", "+", "?", "{2}", "{0,2}", "{1,}", "*?", "+?", "??", "{1,2}?", "{0}");

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * Adds word borders, lookbehinds and more flags. Their word letters are ASCII, so every Java
   * agrees.
   */
  private static String withBorders(Random random) {
    StringBuilder text =
        new StringBuilder(pick(List.of("", "", "(?m)", "(?d)", "(?x)", "(?iu)", "(?md)"), random));
    for (int parts = 2 + random.nextInt(3); parts > 0; parts--) {
      String border =
          switch (random.nextInt(5)) {
            case 0 -> pick(List.of("\\b", "\\B"), random);
            case 1 ->
                pick(List.of("(?<=", "(?<!"), random)
                    + pick(ATOMS, random)
                    + pick(List.of("", "?", "{1,2}", "|b1"), random)
                    + ")";
            case 2 -> pick(List.of("^", "$", "\\Z", " ", " #a\n"), random);
            default -> "";
          };
      String part = border + pick(List.of(".", "[^a]", "(?s:.)", expression(random, 1)), random);
      text.append(
          random.nextInt(3) == 0
              ? "(?:" + part + ")" + pick(List.of("*", "?", "+"), random)
              : part);
    }
    return text.toString();
  }

  private static String expression(Random random, int depth) {
    StringBuilder text = new StringBuilder();
    for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
      int kind = random.nextInt(10);
      if (kind == 0) {
        text.append(pick(ANCHORS, random));
      } else {
        text.append(
            kind < 5 && depth > 0
                ? pick(GROUPS, random) + expression(random, depth - 1) + ")"
                : pick(ATOMS, random));
        text.append(random.nextInt(5) < 2 ? pick(COUNTS, random) : "");
      }
      text.append(random.nextInt(5) == 0 ? "|" : "");
    }
    return text.toString();
  }

  /** Holds a range against the list of its words. */
  static <W> void assertNumbers(Range<W> range, List<W> words, String rule) {
    assertThat(range.count()).as(rule).isEqualTo(big(words.size()));
    assertThat(range.stream().toList()).as(rule).isEqualTo(words);
    assertThat(IntStream.range(0, words.size()).mapToObj(range::unrank).toList())
        .as(rule)
        .isEqualTo(words);
    assertThat(words.stream().map(word -> range.rank(word).intValueExact()).toList())
        .as(rule)
        .isEqualTo(IntStream.range(0, words.size()).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomExpressionsAgreeWithPatternOnEveryShortString(boolean borders) {
    Random random = new Random(25);
    List<List<String>> strings =
        IntStream.rangeClosed(0, 4).mapToObj(n -> Oracle.strings(LETTERS, n, s -> true)).toList();
    int refused = 0;
    for (int round = 0; round < 2_000; round++) {
      String expression = borders ? withBorders(random) : expression(random, 2);
      Series<String> series;
      try {
        series = Families.regex(expression).matching("[\n1Bab]*");
      } catch (MalformedWordException e) {
        assertThat(e)
            .as(expression)
            .hasMessageContaining("just an anchor or a lookahead is not supported");
        refused++;
        continue;
      }
      Predicate<String> matches = Pattern.compile(expression).asMatchPredicate();
      for (int n = 0; n < strings.size(); n++) {
        assertNumbers(
            series.range(n), strings.get(n).stream().filter(matches).toList(), expression);
      }
    }
    assertThat(refused).isLessThan(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".*",
        "[^a]\\s?",
        "\\p{Punct}+",
        "\\W\\D",
        "[]-a][+--]",
        "(?i)[^k]É?",
        "\\h|\\V\\S",
        "[é😀]+|\\p{L}."
      })
  void theAlphabetIsPrintableAsciiAndWhatIsNamed(String expression) {
    String alphabet =
        IntStream.concat(
                IntStream.rangeClosed(' ', '~'), expression.codePoints().filter(c -> c > '~'))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    for (int n = 0; n <= 2; n++) {
      assertNumbers(
          Families.regex(expression).range(n),
          Oracle.strings(alphabet, n, Pattern.compile(expression).asMatchPredicate()),
          expression);
    }
  }

  static List<Series<?>> narrowable() {
    return List.of(
        DyckSeries.of(Order.OPEN_FIRST),
        DyckSeries.of(Order.CLOSE_FIRST),
        Families.maxDepth(2, Order.CLOSE_FIRST),
        Families.motzkin(),
        Families.truncatedMotzkin(),
        Families.brackets("()[]"),
        Families.brackets("[]()", 2),
        Families.arity(3),
        Families.natural(),
        Families.grammar("S = *('0' / '(' S ')')"));
  }

  @ParameterizedTest
  @MethodSource("narrowable")
  <W> void narrowedFamiliesAgreeWithFilteringTheirLists(Series<W> family) {
    Random random = new Random(26);
    String signs = family.alphabet().substring(0, Math.min(4, family.alphabet().length())) + "?*";
    List<List<W>> lists = new ArrayList<>();
    for (int n = 0; n <= 7 && family.range(n).count().intValue() < 1_000; n++) {
      lists.add(family.range(n).stream().toList());
    }
    for (int round = 0; round < 60; round++) {
      Series<W> series = family;
      Predicate<String> kept = word -> true;
      String rules = "";
      for (int i = random.nextInt(2); i < 2; i++) {
        String glob =
            random
                .ints(1 + random.nextInt(4), 0, signs.length())
                .mapToObj(at -> "" + signs.charAt(at))
                .collect(Collectors.joining());
        String regex = glob.replaceAll("[^?*\\d]", "\\\\$0").replace('?', '.').replace("*", ".*");
        int kind = random.nextInt(3);
        series =
            kind == 0
                ? series.like(glob + "*")
                : kind == 1 ? series.avoiding(glob) : series.matching(".*" + regex);
        kept =
            kept.and(
                word ->
                    kind == 0
                        ? word.matches(regex + ".*")
                        : kind == 1
                            ? !word.matches(".*" + regex + ".*")
                            : word.matches(".*" + regex));
        rules += kind + " " + glob + " ";
      }
      Predicate<String> all = kept;
      for (int n = 0; n < lists.size(); n++) {
        assertNumbers(
            series.range(n),
            lists.get(n).stream().filter(word -> all.test(word.toString())).toList(),
            rules);
      }
    }
  }

  static BigInteger total(Series<String> series, int longest) {
    return IntStream.rangeClosed(0, longest)
        .mapToObj(n -> series.range(n).count())
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Test
  void countsWellKnownSets() {
    String octet = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    assertThat(
            total(
                Families.regex(
                    "[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}"),
                40))
        .isEqualTo(BigInteger.TWO.pow(122));
    assertThat(total(Families.regex(octet + "(\\." + octet + "){3}"), 20))
        .isEqualTo(BigInteger.TWO.pow(32));
    assertThat(Families.motzkin().avoiding("()").avoiding("(0)").avoiding("(00)").range(12).count())
        .isEqualTo(274);
    assertThat(Families.regex("\\w*").range(10_000).count()).isEqualTo(big(63).pow(10_000));
  }

  /** A rule that lets everything pass must give the numbers of the family itself. */
  @ParameterizedTest
  @ValueSource(ints = {31, 32, 33, 255, 600})
  void longWordsHaveTheRanksOfTheirFamily(int size) {
    for (Series<String> family :
        List.of(
            Families.motzkin(), Families.natural(), Families.arity(3), Families.brackets("()[]"))) {
      Range<String> plain = family.range(size / (family.alphabet().length() % 2 == 0 ? 2 : 1));
      Range<String> narrowed = family.like("*").range(plain.size());
      for (BigInteger rank :
          List.of(
              BigInteger.ZERO,
              plain.rank(plain.random(new Random(size))),
              plain.count().subtract(BigInteger.ONE))) {
        assertThat(narrowed.unrank(rank)).isEqualTo(plain.unrank(rank));
        assertThat(narrowed.rank(plain.unrank(rank))).isEqualTo(rank);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a|ab|b)*", "(a*b?)*c?", "[a-c]*a[a-c]*", "(?=.*1)(?=.*a)[ab1]+"})
  void ambiguousExpressionsAreDrawnUniformly(String expression) {
    SeriesContractTest.assertUniform(Families.regex(expression).range(5));
  }

  @Test
  void aLongWordHasEvenLetters() {
    Map<Integer, Long> seen =
        Families.regex("\\w{1000}")
            .range(1000)
            .sample(1)
            .limit(63)
            .flatMap(word -> word.chars().boxed())
            .collect(Collectors.groupingBy(letter -> letter, Collectors.counting()));
    assertThat(seen).hasSize(63);
    assertThat(
            seen.values().stream()
                .mapToDouble(count -> (count - 1000.0) * (count - 1000.0) / 1000)
                .sum())
        .isBetween(30.0, 107.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      (a)\\1       @ 4 @ a back-reference is not supported
      a(?<=a*)     @ 7 @ no greatest count within a lookbehind
      a\\b{g}      @ 2 @ the grapheme boundary
      ab*+         @ 3 @ possessive
      (?>a)        @ 1 @ atomic group
      (?U)a        @ 3 @ the flag 'U'
      a(b          @ 2 @ never closed
      a[b          @ 2 @ never closed
      a)           @ 2 @ closes nothing
      a{3,2}       @ 2 @ a repetition is
      [z-a]        @ 2 @ runs backwards
      *a           @ 1 @ nothing to repeat
      \\p{Nothing} @ 1 @ no property
      """)
  void refusesByNameWithThePlace(String expression, int position, String reason) {
    assertThatThrownBy(() -> Families.regex(expression))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(
            MalformedWordException.class, e -> assertThat(e.position()).isEqualTo(position));
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    for (String opener : List.of("(", "[", "(?=")) {
      assertThatThrownBy(() -> Families.regex(opener.repeat(100_000)))
          .hasMessageContaining("nesting deeper than 100");
    }
    assertThat(Families.regex("(".repeat(100) + "a" + ")*".repeat(100)).range(9).count()).isOne();
    assertThatThrownBy(() -> Families.regex("(a|b)*a(a|b){30}").range(40))
        .hasMessageContaining("100,000 states");
    assertThatThrownBy(() -> Families.regex("((a{1000}){1000}){1000}").range(4))
        .hasMessageContaining("3,000,000 parts");
    assertThatThrownBy(() -> Families.regex("(a|b)*a(a|b){15}").range(10_000).count())
        .hasMessageContaining("past the limit");
  }

  @Test
  void aSeriesMayEnd() {
    Series<String> series = Families.regex("[ab]|[ab]{3}");
    assertThat(series.next("b")).isEqualTo("aaa");
    assertThat(series.word(10)).isEqualTo("bbb");
    assertThatThrownBy(() -> series.word(11)).hasMessageContaining("the series ends at 10");
    assertThatThrownBy(() -> series.next("bbb")).hasMessageContaining("last word");
    assertThatThrownBy(() -> series.range(2).unrank(0)).hasMessageContaining("are 1 and 3");
    assertThatThrownBy(() -> series.parse("abc"))
        .hasMessageContaining("found 'c' where the rule allows only 'a', 'b'");
  }
}
