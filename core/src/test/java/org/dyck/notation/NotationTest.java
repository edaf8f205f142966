package org.dyck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dyck.Oracle;
import org.dyck.Rounds;
import org.dyck.series.Families;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @EnumSource(Notation.class)
  void everyWordComesBackAtAnyDepth(Notation notation) {
    List<DyckWord> words = new ArrayList<>(Oracle.wordsUpTo(7));
    words.addAll(Oracle.borders(700, new Random(11)));
    int pairs = Rounds.of(100_000, 500_000);
    words.add(DyckWord.parse("(".repeat(pairs) + ")".repeat(pairs)));
    words.add(DyckWord.parse("()".repeat(pairs)));
    for (DyckWord word : words) {
      assertThat(notation.parse(notation.format(word), word.size())).isEqualTo(word);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PARENS | (())()
      BINARY | 110010
      ONE_TWO | 112212
      STEPS | UUDDUD
      DECIMAL | 50
      CLOSINGS | [3,4,6]
      NEWICK | ((),);
      BINARY_NEWICK | ((,),(,));
      AREA_SEQUENCE | [0,1,0]
      HEIGHTS | [0,1,2,1,0,1,0]
      PARTITION | [2]
      TABLEAU | [[1,2,5],[3,4,6]]
      NONCROSSING_PARTITION | [[1,2],[3]]
      PERMUTATION_312 | [2,1,3]
      PERMUTATION_132 | [3,1,2]
      PERMUTATION_321 | [3,1,2]
      PARKING_FUNCTION | [1,1,3]
      TRIANGULATION | [[1,3],[1,4]]
      ORDERED_TREE | [[[]],[]]
      BINARY_TREE | [[null,null],[null,null]]
      """)
  void theDocumentedExample(Notation notation, String text) {
    assertThat(notation.format(DyckWord.parse("(())()"))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(())()",
        " ( ( ) )\t()",
        "（（））（）",
        "110010",
        "[1, 1, 0, 0, 1, 0]",
        "112212",
        "uuDDud",
        "((a)b,c); "
      })
  void commonNotationsAreRecognised(String text) {
    assertThat(Notation.detect(text).parse(text)).hasToString("(())()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      PARENS | ( ) ) | position 5: this ')' closes nothing
      STEPS | UUXD | position 3: found 'X'; only U and D
      BINARY | [1, 1 0] | position 7: found '0' where ',' or ']'
      DECIMAL | 11 | are no Dyck word
      CLOSINGS | [1,4] | entry 1 is 1, but must be from 2 to 3
      AREA_SEQUENCE | [0,2] | entry 2 is 2, but must be from 0 to 1
      HEIGHTS | [0,1,1] | entry 3 is 1 after 1
      HEIGHTS | [0,1] | entry 2 is 1, but must be 0
      PARKING_FUNCTION | [1,3] | entry 2 is 3
      TABLEAU | [[1,4],[2,3]] | 4 stands above 3
      NONCROSSING_PARTITION | [[1,3],[2,4]] | the block of 1 and 3 crosses the block of 2 and 4
      PERMUTATION_312 | [1,1] | found 1 twice
      TRIANGULATION | [[0,2],[1,3]] | [0,2] crosses [1,3]
      TRIANGULATION | [[0,1]] | [0,1] is no diagonal
      ORDERED_TREE | [[][]] | position 4
      BINARY_TREE | [null] | position 6
      NEWICK | ((A,B)(C,D)); | position 7: found '(' where ',' or ')' is needed; is a comma missing?
      NEWICK | (A:0.1B:0.2); | position 7: found 'B'
      NEWICK | ('A' 'B'); | is a comma missing?
      NEWICK | (A,B) | closing ';'
      NEWICK | (A,'B); | position 4: this quoted label is never closed
      NEWICK | (A,[B); | position 4: this comment is never closed
      BINARY_NEWICK | (A,B,C); | third child
      BINARY_NEWICK | ((A),B); | one child
      """)
  void faultsAreNamed(Notation notation, String text, String message) {
    assertThatThrownBy(() -> notation.parse(text))
        .isInstanceOf(MalformedWordException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "('a(,);:''b',(c,d));",
        "(Swainson's thrush,(Homo sapiens,d)99.5/100);",
        "[&R] (a[x,(y)]:[z]1.5E-4[&range={1,2},[nested]],[c](b:-1,c:.5e+3)[d]:0)root:0.0[end];",
        "(\na:1\n,\n(b\n,\nc)\n:2\n)\n;\n",
        "(中,(国,话));"
      })
  void newickAsItIsReallyWritten(String text) {
    assertThat(Notation.NEWICK.parse(text)).hasToString("()(()())");
  }

  @Test
  void newickFilesHoldSeveralTreesAndLabelsNumberTheLeaves() throws IOException {
    Reader file = new StringReader("((a));(a,b);\n[done]\n");
    assertThat(List.of(Newick.read(file), Newick.readBinary(file), Newick.read(file)))
        .containsExactly(
            Optional.of(DyckWord.parse("(())")),
            Optional.of(DyckWord.parse("()")),
            Optional.empty());
    assertThat(Newick.labelled(DyckWord.parse("(())()"))).isEqualTo("((1),2);");
    assertThat(Newick.labelledBinary(DyckWord.parse("(())()"))).isEqualTo("((1,2),(3,4));");
    assertThatThrownBy(() -> Notation.NEWICK.parse("(a\nb);"))
        .hasMessageContaining("is a comma missing?");
  }

  @Test
  void dotBracketDropsEnergiesAndRefusesWhatIsNotNested() {
    for (String line :
        List.of(
            "((..))",
            "((00))",
            "((..)) (-19.40)",
            "((..)) ( -8.20)",
            "((..)) (  0.00)",
            "((..))\t-1.5")) {
      assertThat(DotBracket.parse(line, Families.motzkin())).isEqualTo("((00))");
    }
    assertThatThrownBy(() -> DotBracket.parse("(.[.).]", Families.motzkin()))
        .hasMessageContainingAll("position 3", "pseudoknot");
    assertThatThrownBy(() -> DotBracket.parse("((&))", Families.motzkin()))
        .hasMessageContainingAll("position 3", "second strand");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0002|2",
        "+7|7",
        "1,329|1329",
        "1_329|1329",
        "1 329|1329",
        "1\u202f329\u00a0000|1329000",
        "1e10|10000000000",
        "2e+3|2000",
        "10^3|1000",
        "2^10|1024",
        "１２|12"
      })
  void numeralsAsPeopleWriteThem(String text, long value) {
    assertThat(Numerals.parse(text)).isEqualTo(BigInteger.valueOf(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,32|thousands",
        "0,329|thousands",
        "1,329 000|thousands",
        "1.329|point",
        "1.23457E+15|rounded",
        "1E+15|rounded",
        "-3|negative",
        "1e999999999|limit",
        "9^99999999999|limit",
        "12a|not a number",
        "e5|not a number",
        "1e-3|not a number"
      })
  void doubtfulNumeralsAreRefused(String text, String why) {
    assertThatThrownBy(() -> Numerals.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining(why);
  }
}
