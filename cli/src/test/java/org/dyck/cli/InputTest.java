package org.dyck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dyck.notation.Notation;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final List<String> WORDS = List.of("(())()", "((()(()())))");

  /** A space after each word keeps it from the packed route, and changes nothing else. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rank",
        "index",
        "index --relative",
        "rank --order close-first",
        "index --apply reverse",
        "rank -n 32"
      })
  void shortWordsAreNumberedAsAnyOthers(String command) {
    Random random = new Random(1);
    List<String> ends = List.of("\n", "\r\n", "\r");
    StringBuilder bare = new StringBuilder();
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < 4_000; i++) {
      int size = random.nextBoolean() ? random.nextInt(31, 34) : random.nextInt(1, 33);
      StringBuilder word =
          new StringBuilder(DyckSeries.of(Order.OPEN_FIRST).range(size).random(random).toString());
      if (random.nextInt(20) == 0) {
        word.insert(random.nextBoolean() ? 0 : word.length(), ')');
      }
      String end = ends.get(random.nextInt(ends.size()));
      bare.append(word).append(end);
      spaced.append(word).append(' ').append(end);
    }
    Run run = Run.of(command + " --keep-going", bare.toString());
    assertThat(run.out()).hasLineCount(4_000);
    assertThat(run).isEqualTo(Run.of(command + " --keep-going", spaced.toString()));
  }

  /** Letters of two to four bytes, in lines of every length, fall across the ends of buffers. */
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void longFilesKeepEveryLetter(String encoding) {
    StringBuilder words = new StringBuilder();
    for (int pairs = 1; pairs <= 300; pairs++) {
      words.append("«»😀⟩".repeat(pairs == 300 ? 10_000 : pairs)).append('\n');
    }
    byte[] file = ("\uFEFF" + words).getBytes(Charset.forName(encoding));
    assertThat(Run.of(file, "convert", "--brackets", "«»😀⟩"))
        .isEqualTo(new Run(0, words.toString(), ""));
  }

  /** Each sample, the command that reads it, and the answers. */
  record Sample(String commandLine, List<String> items, List<String> answers) {}

  static Stream<Sample> samples() {
    Stream<Sample> notations =
        Arrays.stream(Notation.values())
            .filter(notation -> notation != Notation.PARTITION)
            .map(
                notation ->
                    new Sample(
                        "convert --from " + notation,
                        WORDS.stream().map(word -> notation.format(DyckWord.parse(word))).toList(),
                        WORDS));
    return Stream.concat(
        notations,
        Stream.of(
            new Sample("index", WORDS, List.of("6", "86")),
            new Sample("index", List.of("UUDDUD", "[1, 0]"), List.of("6", "1")),
            new Sample("index", List.of("((a)b,c);", "(a:1.5E-4,'b;');"), List.of("6", "3")),
            new Sample("word", List.of("6", "86"), WORDS),
            new Sample(
                "convert --from partition -n 3", List.of("[2]", "[]"), List.of("(())()", "((()))")),
            new Sample(
                "convert --family motzkin", List.of("(..) (-1.20)", "..."), List.of("(00)", "000")),
            new Sample("index --brackets ()[]", List.of("[]", "([])"), List.of("2", "6")),
            new Sample("index --family natural", List.of("7", "12"), List.of("7", "12"))));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void filesAsPeopleSaveThemGiveTheCleanResult(Sample sample) {
    String clean = String.join("\n", sample.items()) + "\n";
    List<byte[]> files = new ArrayList<>();
    for (String text :
        List.of(
            clean,
            clean.strip(),
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            "\uFEFF" + clean,
            "\n# note\n" + clean.replace("\n", "\n\n# (\n"),
            "My list of shapes (draft)\n" + clean,
            clean.replace("\n", ",,\n") + ",,\n",
            clean.replace("\n", "\t\n\"\"\n"),
            clean.replace("\n", " # why\n"),
            clean.replaceAll("(?m)^(.+)$", "  $1 "),
            clean.replaceAll("(?m)^(.+)$", "\"$1\",\r"),
            clean.replace('(', '（').replace(')', '）').replace("（-1.20）", ""))) {
      files.add(text.getBytes(UTF_8));
    }
    files.add(("\uFEFF" + clean).getBytes(UTF_16LE));
    files.add(("\uFEFF" + clean).getBytes(UTF_16BE));
    files.add(("Überschrift für Bäume\n# café\n" + clean).getBytes(ISO_8859_1));
    for (byte[] file : files) {
      Run run = Run.of(file, sample.commandLine().split(" "));
      assertThat(run.out().lines())
          .as(new String(file, UTF_8) + run.err())
          .isEqualTo(sample.answers());
      assertThat(run.status()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      index | (());\\n(()());;\\n | 2 5
      index | (\\n(a,\\nb)\\n,c\\n)\\n;\\n | 15
      index | [&R]\\n(a,b);(c); [x]\\nend;\\n | 3 1
      index | (a,b);\\n()\\n | 3 1
      rank --from newick | ;\\nA;\\n | 0 0
      rank --from binary-newick | ((a,b),c);\\n | 0
      index --family motzkin | >x y\\nGGauCC\\n(....) ( -8.20)\\n>z\\nA\\n.\\n | 59 1
      index --brackets #,;' | #,\\n;'\\n | 1 2
      word --to decimal | n\\n0002\\n+3\\n1 329\\n"1,329";\\n | 12 10 55714 55714
      """)
  void layouts(String commandLine, String input, String expected) {
    assertThat(Run.of(commandLine, input.replace("\\n", "\n")).lines())
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      index | (()),() | 1:5: found several filled columns
      index | (());5; | 1:5: found several filled columns
      index | "(())","()" | several filled columns
      word | 12;13 | 1:3: found several filled columns
      word | 1,32 | not grouped in thousands
      index | x(())\\n() | 1:1: found 'x'
      index | UUXDDD\\n() | 1:3: found 'X'
      word | l329\\n1 | 'l329' is not a number
      index | ((x))\\n() | 1:3: found 'x'
      index | (((\\n() | 1:1: this '(' is never closed
      index | [3,4,6]\\n[2]; | 1:1: found '['
      word | NaN\\n1 | a missing value
      word | about 6\\n1 | 'about 6' is not a number
      word | #N/A\\n1 | '#N/A' is not a number
      index | Words | found a title but no item
      index | ((a,b)\\n (c,d)); | 2:2: found '(' where ',' or ')' is needed; is a comma missing?
      index | (a,'b\\n,c); | 1:4: this quoted label is never closed
      index | ((a,b),c)\\n(a,b); | closing ';'
      index | tree t = (a,b); | 1:1: found 't'
      word | #NEXUS\\nbegin trees; | NEXUS
      index --family motzkin | GG&CC\\n((&)) | 2:3: found '&', which starts a second strand
      """)
  void doubtfulInputIsRefusedWithItsPlace(String commandLine, String input, String message) {
    Run run = Run.of(commandLine, input.replace("\\n", "\n"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("dyck: <stdin>", message);
  }

  @Test
  void answersBeforeABadLineAreWrittenAndKeepGoingKeepsRowsAligned() {
    String input = "()\n(\u001b)\n(())\n";
    String error = "dyck: <stdin>:2:2: found '\\u001B'; only ( and ) are allowed, in '(\\u001B)'\n";
    assertThat(Run.of("index", input)).isEqualTo(new Run(1, "1\n", error));
    assertThat(Run.of("index --keep-going", input)).isEqualTo(new Run(1, "1\n\n2\n", error));
    assertThat(Run.of("index --keep-going", "(a,b);(a(b));\n(a);").out()).isEqualTo("3\n\n1\n");
  }

  @Test
  void wrongEncodingsAreNamed() {
    assertThat(Run.of("()\n".getBytes(UTF_16LE), "index").err())
        .contains("UTF-16 with no byte-order mark");
    assertThat(Run.of("1\u00a0329".getBytes(ISO_8859_1), "word").err()).contains("not UTF-8");
    assertThat(Run.of("(Bär,b);".getBytes(ISO_8859_1), "index").lines()).containsExactly("3");
  }

  @Test
  void lineEndsAreCountedAcrossBuffers() {
    // Lines are read 65,536 bytes at a time, so one of these has its CR and LF in two reads.
    for (int before = 65_533; before <= 65_537; before++) {
      for (String command : List.of("check", "rank")) {
        String text = "()\r\n".repeat(16_000) + " ".repeat(before - 64_002) + "()\r\n()\r\n)";
        Run run = Run.of(command, text);
        assertThat(run.out() + run.err()).containsPattern("line 16003, position 1|:16003:1:");
      }
    }
  }

  @Test
  void aHeadingIsFoundUnderTitlesAndInAnyCase() {
    Run run = Run.of("word --column index", "A report,\nof words,\n,\nID,INDEX\n7,2\n");
    assertThat(run.out()).isEqualTo("(())\n");
    assertThat(run.err()).contains("title 'A report,'", "title 'of words,'");
    assertThat(Run.of("word --column n", "N,n\n1,2\n").out()).isEqualTo("(())\n");
  }

  @Test
  void proseIsNotCalledAPseudoknot() {
    assertThat(Run.of("rank --family motzkin", "%!PS-Adobe-3.0 EPSF-3.0\n").err())
        .contains("found '%'")
        .doesNotContain("pseudoknot");
    assertThat(Run.of("rank --family motzkin", "((.AA.)).aa\n").err()).contains("pseudoknot");
  }
}
