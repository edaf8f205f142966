package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import org.dyck.Oracle;
import org.dyck.Rounds;
import org.dyck.word.MalformedWordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The W3C's EBNF and GBNF, each against an expression for the same strings. */
class GrammarFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
    [1] A ::= B+ '-'?~[2] B ::= [a-b] | #x31           @ [ab1]+-?
    A ::= "a" /* note */ (B | 'b')*~B ::= [#x30-#x31]  @ a[01b]*
    A ::= [^a-]  [ WFC: Some Name ]                    @ [^a-]
    A ::= (C - '-' | '-' (C - '-'))*~C ::= [a1-]       @ ([a1]|-[a1])*
    A ::= [ab]+ - ([ab]* 'aa' [ab]*)                   @ (?!.*aa)[ab]+
    A ::= 'a' A 'b' | '1'                              @ 1|a1b
    x ::= "1"~root ::= x{2,3} [^0a]? # note            @ 1{2,3}[^0a]?
    root ::= ( "a" |~  "\\x62" ){2} .?                 @ [ab]{2}.?
    root ::= "a"{1,} my-end~my-end ::= | "-"           @ a+-?
    """)
  void meanWhatTheirDefinitionsSay(String grammar, String expression) {
    Series<String> series = Families.grammar(grammar.replace('~', '\n')).over("[-01ab]");
    for (int n = 0; n <= 4; n++) {
      RegexTest.assertNumbers(
          series.range(n),
          Oracle.strings("-01ab", n, Pattern.compile(expression).asMatchPredicate()),
          grammar);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
    A ::= 'a' B            @ line 1, column 11: the rule B is not defined
    A ::= [a-              @ line 1, column 10
    A ::= 'a'~B ::= ('b'   @ line 2, column 7
    root ::= "a"{3,2}      @ line 1, column 13
    root ::= "a"{2} "\\q" @ line 1, column 18
    """)
  void aFaultGetsItsPlace(String grammar, String message) {
    assertThatThrownBy(() -> Families.grammar(grammar.replace('~', '\n')))
        .isInstanceOf(MalformedWordException.class)
        .hasMessageContaining(message);
  }

  @Test
  void laterTextsGiveTheRulesThatTheFirstLacks() {
    assertThat(Families.grammar(List.of("pair = bit bit", "other = 'x'\nbit = '0' / '1'")).stream())
        .containsExactly("00", "01", "10", "11");
  }

  @Test
  void longListsAndBlocklistsAreCounted() {
    List<String> words =
        Families.regex("[a-z]{6}")
            .sample(6, 6)
            .distinct()
            .draw(Rounds.of(2_500, 10_000), 1)
            .toList();
    String list = String.join("|", words);
    assertThat(Families.regex(list).range(6).count()).isEqualTo(words.size());
    assertThat(Families.regex("(?!.*(" + list + "))[a-z]+").range(6).count())
        .isEqualTo(308_915_776 - words.size());
  }
}
