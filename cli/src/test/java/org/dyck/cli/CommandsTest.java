package org.dyck.cli;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.cli.command.Commands;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      index ((()(()()))) | 86
      index --relative ((()(()()))) | 22
      index --json ((()(()()))) | {"word":"((()(()())))","size":6,"index":"86"}
      word 1329 | (()(())(()()))()
      word -n 8 704 | (()(())(()()))()
      word -n 8 704 --json --threads 1 | {"relative-index":"704","size":8,"word":"(()(())(()()))()"}
      word --order close-first --to decimal 1 2 3 4 | 2 / 10 / 12 / 42
      word --family truncated-motzkin 1418009 | ((000)0(000)00)00
      word --brackets ()[] 1 2 3 4 5 6 | () / [] / (()) / ()() / ()[] / ([])
      rank ((()(()()))) UUDD 1010 (,); | 21 / 0 / 1 / 1
      rank --from partition -n 3 [2] | 2
      unrank -n 6 21 --json | {"rank":"21","size":6,"word":"((()(()())))"}
      next ()() (()) | ((())) / ()()
      prev --family motzkin --to dot-bracket (.) | .()
      count -n 35 | 3116285494907301262
      count -n 36 --json | {"size":36,"count":"11959798385860453492"}
      list -n 3 --start 1 --limit 2 | (()()) / (())()
      list -n 3 --prefix () --order close-first | ()()() / ()(())
      list -n 2 --max-depth 1 --to newick --labels | (1,2);
      check (()) [1,0] | ok / ok
      convert --apply reverse --apply zeta (())() | ()(())
      tally -n 3 --by peaks --json | {"peaks":1,"count":"1"} / {"peaks":2,"count":"3"} / {"peaks":3,"count":"1"}
      node 15 7 | 910
      node 15 8 | 0
      node 4 4 -n 6 --json | {"node":[4,4],"label":"1","mirror":[8,4],"inverse-label":"20","paths":"20"}
      polynomial 6 --coefficients | 1 -5 6 -1
      polynomial 10 --at 71 | 39575872930789889398293766300107613200
      matrix 2 --json | {"k":0,"coefficients":["1","1","1"]} / {"k":1,"coefficients":["0","0","-1"]}
      triangle 6 --squares | 132
      triangle 1 --json | {"j":0,"labels":["1","0"]} / {"j":1,"labels":["0","1"]}
      wedge 15 9 --json | {"node":[15,9],"main":"46","difference":"30","dead":"16","top":[14,6]}
      wedge 2 2 --json | {"node":[2,2],"main":"3","difference":"4","dead":"0","top":null}
      explain ()() --json | {"word":"()()","size":2,"index":"3","relative-index":"2","jumps":[{"node":[2,2],"mirror":[2,2],"label":"1"}]}
      --version | dyck 1.3.0
      """)
  void answers(String commandLine, String expected) {
    assertThat(Run.of(commandLine)).isEqualTo(new Run(0, expected.replace(" / ", "\n") + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 | index (())) | <arguments>:1:5: this ')' closes nothing
      1 | word 0 | unrank counts from 0
      1 | word 1e999999999 | limit of 12,041,200 digits
      1 | word 1e12041199 | largest size allowed is 20,000,000
      1 | word -n 3 6 | relative index 6 is out of range; size 3 allows 1 to 5
      1 | unrank -n 6 132 | rank 132 is out of range; size 6 allows 0 to 131
      1 | count -n 20000001 | allowed: 0 to 20,000,000
      1 | count -n 1e30 | allowed: 0 to 20,000,000
      1 | count -n 4000001 --family motzkin | allowed: 0 to 4,000,000
          1 | word 1e3000000 --to closings | 0 to 2,000,000
          1 | list -n 10000000 --start 5 --limit 1 --to closings | 0 to 2,000,000
          1 | word --brackets ()[] --max-depth 250 1e99000 | allowed is 50,000
          1 | unrank -n 5 1e12000000 | size 5 has fewer words
          2 | node 1e12000000 0 | about 1.0e12000000 is past every limit
      1 | list -n 3 --start 5 | allows 0 to 4
      1 | list -n 3 --prefix ()) | --prefix: position 3
      1 | prev () | first word
      1 | index --max-depth 1 (()) | 1:2: this '(' is too deep
      1 | rank -n 3 () | found size 1 where size 3
      1 | rank -n 3 --max-depth 2 () | found size 1 where size 3
      1 | rank -n 3 --family motzkin () | found size 2 where size 3
      1 | rank --input missing.txt | missing.txt: cannot be read: there is no such file
      1 | rank --input . | it is a folder
      1 | polynomial 7 --at 3 | at least 7
      1 | wedge 5 2 | forbidden
      1 | tally -n 33 --by bounce,dinv | allowed: 0 to 32
      1 | explain --index 1e9999999 | up to 10,000 pairs
      2 | frob | unknown command 'frob'
      2 | list | --size
      2 | list -n 3 --shard 3/2 | I from 1 to K
      2 | list -n 3 --to nope | allowed: parens, binary
      2 | list -n 3 --labels | --labels needs --to newick
      2 | list -n 3 --threads 0 | from 1 to
      2 | count -n 3 --family natural --max-depth 2 | not supported
      2 | count -n 3 --family natural --order close-first | not supported
      2 | list -n 3 --brackets ()[] --to newick | not supported
      2 | list -n 3 --to dot-bracket | needs --family motzkin
      2 | count -n 3 --brackets ()[ | position 3: '[' has no partner
      2 | axioms --alphabet 00 0 | repeats '0'
      2 | rank --from partition [2] | needs -n
      2 | rank --input x () | not both
      2 | tally -n 3 --by area --family motzkin | not supported
      2 | triangle 4 --inverse | needs -n
      """)
  void failuresAreOneLine(int status, String commandLine, String message) {
    Run run = Run.of(commandLine);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("dyck: ").contains(message).hasLineCount(1);
  }

  static List<String> commands() {
    return Commands.names();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleInTheHelpRuns(String command) {
    List<String> examples =
        Run.of(command + " --help").lines().stream()
            .filter(
                line ->
                    line.startsWith("  dyck ")
                        && !line.contains("--input")
                        && !line.contains("--test"))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String[] args =
          Pattern.compile("'([^']*)'|\\S+")
              .matcher(example)
              .results()
              .skip(1)
              .map(match -> match.group(1) == null ? match.group() : match.group(1))
              .toArray(String[]::new);
      assertThat(Run.of(new byte[0], args).lines()).as(example).isNotEmpty();
    }
  }

  /** Short cuts around the parser must not change what a command does. */
  @ParameterizedTest
  @MethodSource("commands")
  void plainArgumentsMeanWhatTheParserMakesOfThem(String command) {
    for (String item : List.of("(())()", "7")) {
      assertThat(Run.of(command + " " + item))
          .isEqualTo(Run.of(command + " " + item + " --threads 2"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 12, 13, 19, 31, 32, 33})
  void listsWhatTheLibraryStreams(int size) {
    Range<DyckWord> range = DyckSeries.of(Order.OPEN_FIRST).range(size);
    BigInteger limit = BigInteger.valueOf(40_000);
    for (BigInteger start :
        List.of(
            BigInteger.ZERO,
            range.count().divide(BigInteger.TWO),
            range.count().subtract(BigInteger.valueOf(30_000)))) {
      List<String> shards =
          IntStream.rangeClosed(1, 3)
              .boxed()
              .flatMap(
                  i ->
                      Run.of(
                          "list -n "
                              + size
                              + " --start "
                              + start
                              + " --limit "
                              + limit
                              + " --shard "
                              + i
                              + "/3")
                          .lines()
                          .stream())
              .toList();
      assertThat(
              shards.equals(
                  range.stream(range.ranks().from(start).limit(limit))
                      .map(DyckWord::toString)
                      .toList()))
          .isTrue();
    }
  }

  /** Users store seeds. These words must never change. */
  @Test
  void seedsGiveTheSameWordsInEveryRelease() {
    assertThat(Run.of("random -n 10 --count 2 --seed 1").lines())
        .containsExactly("()()(()())()(()())()", "((()((())()))())()()");
    assertThat(Run.of("random -n 12 --seed -7 --family motzkin").lines())
        .containsExactly("(00)0((()0))");
    assertThat(Run.of("random -n 300 --seed 5").lines())
        .containsExactly(
            DyckSeries.of(Order.OPEN_FIRST).range(300).random(new SplittableRandom(5)).toString());
    Run unseeded = Run.of("random -n 40");
    assertThat(Run.of("random -n 40 --seed " + unseeded.err().replaceAll("\\D", "")).out())
        .isEqualTo(unseeded.out());
  }

  @Test
  void optionsThatDoNothingAreNoted() {
    assertThat(Run.of("triangle 4 --isoline 99").err()).contains("nothing is marked");
    Run axioms = Run.of("axioms --alphabet 01 --keep-going 0 x 1");
    assertThat(axioms.out()).isEmpty();
    assertThat(axioms.err()).contains("found 'x'");
    assertThat(Run.of("help list")).isEqualTo(Run.of("list --help"));
    assertThat(Run.of("help").lines()).contains("The paper:");
  }

  /** A space after each number keeps it from the packed route. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "unrank -n 32",
        "unrank -n 5 --order close-first",
        "word -n 31",
        "word -n 1",
        "unrank -n 0"
      })
  void shortRanksAreUnrankedAsAnyOthers(String command) {
    Random random = new Random(1);
    String ranks =
        random
            .longs(2_000, 0, Long.MAX_VALUE)
            .mapToObj(rank -> (rank >>> random.nextInt(64)) + "\n")
            .collect(Collectors.joining());
    assertThat(Run.of(command + " --keep-going", ranks))
        .isEqualTo(Run.of(command + " --keep-going", ranks.replace("\n", " \n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 13 --order close-first",
        "-n 12 --family motzkin",
        "-n 6 --arity 3",
        "-n 9 --peaks 4",
        "-n 9 --max-depth 3 --order close-first",
        "-n 200 --prefix (()( --limit 1001",
        "-n 5 --prefix ()(( --limit 1000"
      })
  void listingsAreTheWordsOfTheirRanks(String options) {
    List<String> listed = Run.of("list " + options).lines();
    List<BigInteger> ranks =
        Run.of("rank " + options.replaceAll("--prefix.*", ""), String.join("\n", listed))
            .lines()
            .stream()
            .map(BigInteger::new)
            .toList();
    assertThat(ranks.equals(Stream.iterate(ranks.get(0), ONE::add).limit(listed.size()).toList()))
        .isTrue();
    assertThat(Run.of("list --json " + options).lines()).hasSameSizeAs(listed);
  }

  @Test
  void checkAnswersEveryWordAndExitsOne() {
    assertThat(Run.of("check (() () ())"))
        .isEqualTo(
            new Run(
                1,
                """
            position 1: this '(' is never closed; unequal counts: 2 '(' and 1 ')'
            ok
            position 3: this ')' closes nothing; no prefix may have more ')' than '('
            """,
                ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert --apply canonical",
        "index --from binary-newick --apply canonical",
        "convert --from binary-newick --apply canonical"
      })
  void binaryTreesWithTenLeavesHave98Shapes(String commandLine) {
    assertThat(
            Set.copyOf(
                Run.of(commandLine, Run.of("list -n 9 --to binary-newick --labels").out()).lines()))
        .hasSize(98);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --threads 1", " --threads 3"})
  void longWordsRoundTripOnAnyNumberOfThreads(String threads) {
    String word = Run.of("random -n 70000 --seed 1").out();
    assertThat(Run.of("word" + threads, Run.of("index" + threads, word).out()).out())
        .isEqualTo(word);
  }
}
