package org.dyck.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DyckWordTest {
  @Test
  void acceptsExactlyTheBalancedStrings() {
    for (int length = 0; length <= 13; length++) {
      for (String text : Oracle.strings("()", length, s -> true)) {
        if (Oracle.balanced(text, "()")) {
          DyckWord word = DyckWord.parse(text);
          assertThat(word)
              .hasToString(text)
              .isEqualTo(DyckWord.of(word.toLong()))
              .isEqualTo(DyckWord.of(word.toBitSet()));
        } else {
          assertThatThrownBy(() -> DyckWord.parse(text)).isInstanceOf(MalformedWordException.class);
        }
      }
    }
  }

  @Test
  void findsAFaultOnEitherSideOfALongsEdge() {
    for (int pairs = 28; pairs < 70; pairs++) {
      String good = "()".repeat(pairs);
      assertThat(DyckWord.parse(good)).hasToString(good);
      assertThat(fault(good + ")(").position()).isEqualTo(2 * pairs + 1);
      assertThat(fault(good + "(").position()).isEqualTo(2 * pairs + 1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ")(())|1|no prefix may",
        "()((|3|unequal counts: 3",
        "((()(())|1|unequal counts: 5",
        "(x)|2|only ( and )"
      })
  void namesTheRuleAndThePosition(String text, int position, String rule) {
    assertThat(fault(text).position()).isEqualTo(position);
    assertThat(fault(text).reason()).contains(rule);
  }

  @Test
  void takesTheLargestSizeAndNoMore() {
    assertThat(DyckWord.parse("()".repeat(DyckWord.MAX_SIZE)).size()).isEqualTo(DyckWord.MAX_SIZE);
    assertThat(fault("()".repeat(DyckWord.MAX_SIZE + 1)).reason()).contains("20,000,000 pairs");
    assertThatIllegalArgumentException().isThrownBy(() -> DyckWord.parse("()".repeat(33)).toLong());
  }

  @Test
  void comparesAsTheSeriesDoes() {
    assertThat(Oracle.wordsUpTo(6)).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void matchesBracketsAndSplitsIntoBlocks() {
    DyckWord word = DyckWord.parse("(()())()");
    assertThat(IntStream.range(0, 8).map(word::match)).containsExactly(5, 2, 1, 4, 3, 0, 7, 6);
    assertThat(word.blocks()).map(DyckWord::toString).containsExactly("(()())", "()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> word.match(8))
        .withMessageContaining("offset 8");
  }

  private static MalformedWordException fault(String text) {
    return catchThrowableOfType(MalformedWordException.class, () -> DyckWord.parse(text));
  }
}
