package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.dyck.series.RegexTest.assertNumbers;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.dyck.PlainGrammar;
import org.dyck.series.inside.Recipes;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grammars, held against a count of each word's parses that knows no parser. */
class GrammarTest {
  private static final String DYCK = "S = \"\" / \"(\" S \")\" S";

  @Test
  void randomGrammarsAgreeWithBruteForceOrAreShownAmbiguous() {
    Random random = new Random(26);
    Map<String, Integer> kinds = new TreeMap<>();
    for (int round = 0; round < 250; round++) {
      kinds.merge(check(PlainGrammar.random(random)), 1, Integer::sum);
    }
    assertThat(kinds)
        .containsOnlyKeys("ambiguous", "exact", "noted", "refused")
        .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(3));
  }

  private static String check(PlainGrammar grammar) {
    String abnf = grammar.toString();
    Series<String> series;
    try {
      series = Families.grammar(abnf);
    } catch (MalformedWordException e) {
      String rule = e.reason().replaceAll(".*the rule (.) has no words.*", "$1");
      assertThat(rule).as(abnf).hasSize(1);
      assertThat(grammar.rules().get(rule.charAt(0) - 'A'))
          .as(abnf)
          .noneMatch(signs -> signs.matches("[ab]*"));
      return "refused";
    }
    String kind = series.caveat().isPresent() ? "noted" : "exact";
    for (int n = 0; n <= 7; n++) {
      List<String> words = Oracle.strings("ab", n, word -> grammar.parses(word) > 0);
      Range<String> range = series.range(n);
      if (Recipes.numbering(series).isCountable()) {
        assertNumbers(range, words, abnf);
      } else {
        assertThat(range.stream().toList()).as(abnf).isEqualTo(words);
        String witness = catchThrowable(range::count).getMessage().split("'", -1)[1];
        assertThat(n > 0 || witness.contains(".") || grammar.parses(witness) == 2)
            .as("%s in %s", witness, abnf)
            .isTrue();
        kind = "ambiguous";
      }
    }
    return kind;
  }

  @Test
  void theDyckGrammarGivesThePapersIndices() {
    Series<String> series = Families.grammar(DYCK);
    assertThat(series.index("((()(()())))")).isEqualTo(86);
    assertThat(series.word(1329)).isEqualTo("(()(())(()()))()");
    assertThat(series.caveat()).isEmpty();
    DyckSeries dyck = DyckSeries.of(Order.OPEN_FIRST);
    for (int pairs : new int[] {15, 16, 17, 31, 32, 33, 64, 150}) {
      DyckWord word = dyck.range(pairs).random(new Random(pairs));
      assertThat(series.index(word.toString())).isEqualTo(dyck.index(word));
      assertThat(series.word(dyck.index(word))).isEqualTo(word.toString());
    }
    assertThat(series.range(2_000).count()).isEqualTo(dyck.range(1_000).count());
  }

  @Test
  void aWordNestedAThousandDeepRoundTrips() {
    Series<String> series = Families.grammar("S = \"\" / '(' S ')' / '[' S ']'");
    String word = "([".repeat(500) + "])".repeat(500);
    Range<String> range = series.rangeOf(word);
    assertThat(range.rank(word)).isEqualTo(new BigInteger("01".repeat(500), 2));
    assertThat(range.unrank(range.rank(word))).isEqualTo(word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      S = "" / '(' S ')' S                      @ 10
      E = E '+' T / T~T = 'x' / '(' E ')'       @ 9
      E = E '+' E / E '*' E / '(' E ')' / 'x'   @ 7
      S = S S / 'a' S 'b' / "c"                 @ 4
      P = "" / 'a' P 'a' / 'b' P 'b' / %x61-62  @ 9
      """)
  void drawsUniformlyWhetherAmbiguousOrNot(String abnf, int length) {
    SeriesContractTest.assertUniform(Families.grammar(abnf.replace('~', '\n')).range(length));
  }

  @Test
  void givesTheFourAnswersOnAmbiguity() {
    assertThat(Families.grammar("S = *'a' *'a' / S 'b'").range(5).count()).isEqualTo(6);
    assertThat(Families.grammar(DYCK).caveat()).isEmpty();
    assertThatThrownBy(() -> Families.grammar("E = E '+' E / 'x' / '(' E ')'").range(1).count())
        .hasMessageContaining(
            "'x+x+x' has two parses, which part in the rule E, at letters 1 to 5");
    Series<String> palindromes = Families.grammar("P = \"\" / 'a' P 'a' / 'b' P 'b'");
    assertThat(palindromes.caveat().orElseThrow())
        .containsPattern("no word of up to \\d+ letters has two parses");
    assertThat(palindromes.range(100).count()).isEqualTo(BigInteger.TWO.pow(50));
  }

  @Test
  void readsAbnfAsPeoplePasteIt() {
    String abnf =
        """
           pair   = key "=" 0<unused prose>   ; a comment
                    value

        Someone                     Standards Track                     [Page 7]
        \f
        RFC 9999                       Pairs                        January 2000

           key    = %s"k" / %i"q" / %d120.121
           KEY    =/ 2*3BIT
           value  = ["-"] DIGIT
        """;
    Pattern same = Pattern.compile("(k|[qQ]|xy|[01]{2,3})=-?\\d");
    for (String text : List.of(abnf, abnf.replace("\n", "\r\n"))) {
      Series<String> series = Families.grammar(text);
      List<String> words =
          IntStream.range(0, 9).boxed().flatMap(n -> series.range(n).stream()).toList();
      assertThat(words).hasSize(16 * 20).doesNotHaveDuplicates().allMatch(same.asMatchPredicate());
    }
    assertThat(Families.grammar(abnf, "Value").range(2).count()).isEqualTo(10);
    assertThat(Families.grammar("<a b> ::= \"x\" | \"y\" <a b>").range(3).stream())
        .containsExactly("yyx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      a = bee~be = "x"         @ line 1, column 5: the rule bee is not defined; the nearest is 'be'
      a = "x" b~b = "(" b ")"  @ line 2, column 1: the rule b has no words
      a = <any text>           @ line 1, column 5: the prose
      a = "x" | "y"            @ ABNF writes alternatives as a / b
      a : 'x'+ ;               @ looks like ANTLR
      a = {"x"}                @ {x} as *(x)
      a = ("x"~b = "y"         @ line 1, column 5: this '(' is never closed
      a = "x"~A = "y"          @ line 2, column 1: A is defined twice
      a = 3*2"x"               @ runs backwards
      ; nothing                @ found no rule
      """)
  void aWrongGrammarGetsItsLineColumnAndCause(String abnf, String message) {
    assertThatThrownBy(() -> Families.grammar(abnf.replace('~', '\n')))
        .isInstanceOf(MalformedWordException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepOrLongChainsOfRulesOverflowNoStack() {
    assertThatThrownBy(() -> Families.grammar("a = " + "(".repeat(50_000)))
        .hasMessageContaining("nesting deeper than 100");
    String chain =
        IntStream.range(0, 1_900)
            .mapToObj(i -> "r" + i + " = 'x' [r" + (i + 1) + "]\n")
            .collect(Collectors.joining());
    assertThat(Families.grammar(chain + "r1900 = 'y'").range(3).stream()).containsExactly("xxx");
  }

  @Test
  void theExamplesHaveTheirPublishedCounts() throws IOException {
    Series<String> dyck = example("dyck");
    Series<String> rna = example("rna");
    Series<String> schroeder = example("schroeder");
    assertThat(IntStream.range(0, 7).mapToObj(n -> dyck.range(2 * n).count()))
        .isEqualTo(Oracle.numbers("1,1,2,5,14,42,132"));
    assertThat(IntStream.range(1, 13).mapToObj(n -> rna.range(n).count()))
        .isEqualTo(Oracle.numbers("1,1,1,1,2,4,8,16,32,65,133,274"));
    assertThat(
            IntStream.range(1, 7)
                .mapToObj(
                    n -> RegexTest.total(schroeder.matching("([()]*x){" + n + "}[()]*"), 3 * n)))
        .isEqualTo(Oracle.numbers("1,1,3,11,45,197"));
  }

  /**
   * A text belongs to these if replacing its innermost parts, again and again, leaves one value.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
    expressions @ ()*+-x  @ 7 @ x     @ x[-+*]x|\\(x\\)
    json        @ ",1[]{} @ 6 @ 1     @ \\{}|\\[(1(,1)*)?]|""
    """)
  void theOtherExamplesAgreeWithReducingTheirWords(
      String name, String letters, int length, String value, String part) throws IOException {
    Pattern inner = Pattern.compile(part);
    Predicate<String> reduces =
        word -> {
          String rest = word;
          while (inner.matcher(rest).find()) {
            rest = inner.matcher(rest).replaceAll(value);
          }
          return rest.equals(value);
        };
    assertNumbers(
        example(name).matching("[\\Q" + letters + "\\E]*").range(length),
        Oracle.strings(letters, length, reduces),
        name);
  }

  private static Series<String> example(String name) throws IOException {
    Series<String> series =
        Families.grammar(Files.readString(Path.of("../examples", name + ".abnf")));
    assertThat(series.caveat()).isEmpty();
    return series;
  }
}
