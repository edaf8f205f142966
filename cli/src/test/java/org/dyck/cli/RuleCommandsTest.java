package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Series by rule, and the options for sizes, prefixes and samples that every family has. */
class RuleCommandsTest {
  private static final String SUMS = " --grammar ../examples/expressions.abnf";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      count -n 4 --like ?(????)?                         @ 6
      count -n 4 --like ?1????0?                         @ 6
      count -n 12 --family motzkin --avoid () --avoid (.) --avoid (..) @ 274
      index --regex [A-Z]{2}-\\d{4} AB-0000              @ 10001
      count --regex (a|ab)(c|bc)                         @ 3
      count -n 1 --regex . --regex [α-ω]*                @ 25
      count -n 3 --family dyck --regex .*\\(\\)          @ 2
      count -n 2..4 --family shape                       @ 2\t1 / 3\t2 / 4\t5
      count -n 1..2 --json                               @ {"size":1,"count":"1"} / {"size":2,"count":"2"}
      count -n 4 --prefix UUD                            @ 5
      list -n 1..2 --regex [ab]+ --start 1 --limit 3     @ b / aa / ab
      list -n 3 --order close-first --avoid ((( --limit 2 @ ()()() / ()(())
      next --regex [ab]+ b ab                            @ aa / ba
      list --regex a\\n --to json-string                 @ "a\\n"
      list --regex a\\n --json                           @ {"word":"a\\n"}
      rank --regex [\\t\\n] --from json-string "\\n"     @ 1
      list -n 3 --grammar ../examples/expressions.abnf --rule product @ (x) / x*x
      """)
  void answers(String commandLine, String expected) {
    assertThat(Run.of(commandLine)).isEqualTo(new Run(0, expected.replace(" / ", "\n") + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      2 @ count --regex (a)\\1                      @ position 4: a back-reference is not supported
      2 @ count -n 3 --like (x                      @ --like '(x', position 2
      2 @ count -n 3 --family shape --like *             @ --like is not supported with --family shape
      2 @ count -n 4..2                             @ runs backwards
      2 @ count --regex a+                          @ -n or --size is needed
      2 @ list --regex a\\n                         @ --to json-string
      1 @ index --regex [a-c]+\\d abx               @ 1:3: found 'x' where the rule allows only '0' to '9', 'a' to 'c'
      1 @ random -n 3 --seed 1 --regex (ab)+        @ the nearest sizes that have some are 2 and 4
      1 @ random -n 3 --seed 1 --count 6 --distinct @ there are only 5
      1 @ count -n 9 --regex (a|b)*a(a|b){30}       @ past the limit of 100,000 states
      2 @ count -n 3 --grammar pom.xml              @ pom.xml: line
      """)
  void refuses(int status, String commandLine, String message) {
    Run run = Run.of(commandLine);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
  }

  /** What a seed stands for is kept for good. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      -n 12 --regex [a-z]+(\\.[a-z]+)*\\d @ nkzyvovbfla0 holqsielkjv2 vtnbgcbujhe3
      -n 2..9 --regex \\w+ --distinct @ kzYVov FlAcHO Qsiel
      -n 6 --avoid ((( @ ()(())()()() (()())()(()) (())()()(())
      -n 4 --brackets ()[] --avoid ([ @ [[][]]() [[()[]]] []()[()]
      -n 3..6 --prefix (( @ (())((())) (()(()()))() (())()()
      -n 13 --grammar ../examples/expressions.abnf @ x-x+(x*((x))) (x-x-x-x+x*x) (x-x+x*x-(x))
      -n 14 --grammar ../examples/json.abnf @ [8,[0],4,-2,3] [0,[2,-1],5,6] [[1,6,[4]],""]
      """)
  void seedsKeepTheirWords(String options, String words) {
    assertThat(Run.of("random --seed 1 --count 3 " + options).lines())
        .containsExactly(words.split(" ", -1));
  }

  /** Plain lines are put together from endings that repeat, and JSON goes word by word. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 12 --regex [a-z]+@[a-z0-9]+\\.(com|org) --start 12345 --limit 60000",
        "-n 9 --regex \\w+ --start 7 --limit 30000",
        "-n 10 --avoid (((( --order close-first",
        "-n 0..9 --regex (a|bc|d)*",
        "-n 11" + SUMS
      })
  void longListsAreTheSameInBothForms(String options) {
    String command = "list " + options;
    assertThat(Run.of(command).out())
        .hasSizeGreaterThan(10_000)
        .isEqualTo(
            Run.of(command + " --json").out().replace("{\"word\":\"", "").replace("\"}", ""));
  }

  @Test
  void linesAreReadAsTheyStand() {
    List<String> words = List.of("title", " a ", "# b", "", "1,2");
    assertThat(Run.of("convert --regex .*", String.join("\r\n", words) + "\r\n").lines())
        .isEqualTo(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 1..5",
        "-n 2..5 --family topology",
        "-n 0..4 --regex (a|bc)*",
        "-n 1..5 --prefix (" + SUMS
      })
  void shardsAndDistinctSamplesMakeUpTheList(String options) {
    List<String> all = Run.of("list " + options).lines();
    assertThat(
            IntStream.rangeClosed(1, 5)
                .boxed()
                .flatMap(i -> Run.of("list " + options + " --shard " + i + "/5").lines().stream()))
        .isEqualTo(all);
    assertThat(Run.of("random --seed 1 --distinct --count " + all.size() + " " + options).lines())
        .containsExactlyInAnyOrderElementsOf(all)
        .isNotEqualTo(all);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-n 1..6 --regex (aa|a[ab]|bb)+", "-n 2..5 --prefix ((", "-n 1..7" + SUMS})
  void theSizeIsDrawnFirstAndThenAUniformWord(String options) {
    Map<Integer, List<String>> sizes =
        Run.of("list " + options).lines().stream().collect(Collectors.groupingBy(String::length));
    Map<String, Long> seen =
        Run.of("random --seed 2 --count 40000 " + options).lines().stream()
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    double chiSquared = 0;
    for (List<String> words : sizes.values()) {
      double expected = 40_000.0 / sizes.size() / words.size();
      chiSquared +=
          words.stream()
              .mapToDouble(word -> Math.pow(seen.get(word) - expected, 2) / expected)
              .sum();
    }
    assertThat(Math.abs(chiSquared - (seen.size() - 1)))
        .isLessThan(4 * Math.sqrt(2.0 * (seen.size() - 1)));
  }
}
