package org.dyck.series;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.Oracle;
import org.dyck.series.Axioms.Axiom;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  @Test
  void knownAnswers() {
    assertThat(Families.truncatedMotzkin().word(big(1_418_009)))
        .as("Eremin")
        .isEqualTo("((000)0(000)00)00");
    assertThat(Families.motzkin().range(30).count()).as("A001006").isEqualTo(big(1697385471211L));
    assertThat(
            IntStream.rangeClosed(0, 9)
                .mapToObj(h -> Families.motzkin().range(9 + h).ranks("(".repeat(h)).count()))
        .as("A064189, row 9")
        .isEqualTo(Oracle.numbers("835,1353,1422,1140,726,369,147,44,9,1"));
    BigInteger shallower = BigInteger.ZERO;
    int depth = 1;
    for (BigInteger exactly : Oracle.numbers("1,511,3669,5661,4199,1975,629,133,17,1")) {
      shallower = shallower.add(exactly);
      assertThat(Families.boundedDepth(depth++, Order.OPEN_FIRST).range(10).count())
          .as("A080936")
          .isEqualTo(shallower);
    }
  }

  @Test
  void oneKindUnderAHighCeilingRanksAsDyckWordsDo() {
    DyckWord word = Oracle.random(200, new Random(9));
    assertThat(Families.brackets("()").range(200).rank(word.toString()))
        .isEqualTo(Oracle.rank(word));
    // Depth 199 leaves out only the first word.
    assertThat(Families.brackets("()", 199).range(200).relativeIndex(word.toString()))
        .isEqualTo(Oracle.rank(word));
  }

  @Test
  void everyNumeralIsItsOwnIndex() {
    BigInteger number = new BigInteger(3000, new Random(10));
    assertThat(Families.natural().word(number)).isEqualTo(number.toString());
  }

  @Test
  void statedLimits() {
    assertThat(Families.brackets("()[]{}").maxSize()).isEqualTo(2_000_000);
    for (int depth : new int[] {1, 250, 5_000, Integer.MAX_VALUE}) {
      assertThat(Families.brackets("()[]", depth).maxSize()).isEqualTo(50_000);
    }
    assertThat(Families.motzkin().parse("0".repeat(4_000_000)).length()).isEqualTo(4_000_000);
    assertThatThrownBy(() -> Families.motzkin().parse("0".repeat(4_000_001)))
        .hasMessageContaining("4,000,000");
    assertThatThrownBy(() -> Families.natural().next("9".repeat(4_000_000)))
        .hasMessageContaining("past the limit");
  }

  @Test
  void aFamilyOfOnesOwnIsValidated() {
    record Constant(int lettersPerSize, int maxSize, int words) implements Family {
      @Override
      public String alphabet() {
        return "ab";
      }

      @Override
      public Walk walk(int size) {
        return new Walk() {
          @Override
          public BigInteger count(int letter) {
            return big(words);
          }

          @Override
          public void append(int letter) {}
        };
      }
    }
    Map.<String, Runnable>of(
            "allowed: 0 to 536,870,909", () -> new Constant(4, 1 << 30, 1).series().range(1 << 30),
            "letters per size 0", () -> new Constant(0, 9, 1).series(),
            "largest size -1", () -> new Constant(1, -1, 1).series(),
            "counts -1 words", () -> new Constant(1, 9, -1).series().range(2).count(),
            "cannot be narrowed", () -> new Constant(1, 9, 1).series().matching("a*"),
            "do not add up", () -> new Constant(1, 9, 5).series().range(2).unrank(ONE))
        .forEach((message, call) -> assertThatThrownBy(call::run).hasMessageContaining(message));
  }

  @Test
  void errorsGiveTheRuleAndThePosition() {
    assertThatThrownBy(() -> Families.brackets("()[]").parse("([)]"))
        .hasMessageStartingWith("position 3: this ')' is a mismatched kind");
    assertThatThrownBy(() -> Families.brackets("()", 2).parse("((()))"))
        .hasMessageStartingWith("position 3: this '(' is too deep");
    assertThatThrownBy(() -> Families.truncatedMotzkin().parse("0()"))
        .hasMessageStartingWith("position 1: found a leading zero");
    assertThatThrownBy(() -> Families.brackets("()["))
        .hasMessageStartingWith("position 3: '[' has no partner");
    assertThatThrownBy(() -> Families.brackets("()(]"))
        .hasMessageStartingWith("position 3: the alphabet repeats '('");
  }

  @Test
  void thePapersSeriesMeetTheAxiomsAndMotzkinWordsDoNot() {
    assertThat(broken(Families.natural())).isEmpty();
    assertThat(broken(DyckSeries.of(Order.OPEN_FIRST))).isEmpty();
    assertThat(broken(Families.truncatedMotzkin())).isEmpty();
    assertThat(broken(Families.motzkin()))
        .containsExactly("2.5 term 2, '00', begins with the free least letter '0'");
  }

  @Test
  void eachAxiomHasItsOwnWitness() {
    assertThat(broken("0123456789", Stream.of("1", "1", "2", "5", "14")))
        .containsExactly("2.1 term 2, '1', repeats term 1");
    assertThat(broken("0123456789", Stream.of("12", "7", "11")))
        .containsExactly(
            "2.2 term 2, '7', is shorter than term 1", "2.3 term 3, '11', sorts before term 1");
    Axioms steps = Axioms.over("UD", "UD");
    steps.add("UD");
    assertThat(steps.witness(Axiom.NO_LEADING_ZERO)).isEmpty();
  }

  private static List<String> broken(Series<?> series) {
    return broken(
        series.alphabet(),
        IntStream.rangeClosed(1, 500).mapToObj(i -> series.word(big(i)).toString()));
  }

  private static List<String> broken(String alphabet, Stream<String> terms) {
    Axioms axioms = Axioms.over(alphabet);
    terms.forEach(axioms::add);
    return Arrays.stream(Axiom.values())
        .flatMap(axiom -> axioms.witness(axiom).map(w -> axiom.number() + " " + w).stream())
        .toList();
  }
}
