package org.dyck.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

/** Each statistic at the largest word that makes it large, against its closed form. */
class LimitsTest {
  private static final long N = DyckWord.MAX_SIZE;

  private static DyckWord word(String first, long times, String second) {
    return DyckWord.parse(first.repeat((int) times) + second.repeat((int) times));
  }

  @Test
  void statisticsOfTheLongestWords() {
    DyckWord nested = word("(", N, ")");
    assertThat(Statistic.AREA.of(nested)).isEqualTo(N * (N - 1) / 2);
    for (Statistic statistic :
        List.of(
            Statistic.SIZE,
            Statistic.HEIGHT,
            Statistic.FIRST_RETURN,
            Statistic.INITIAL_RISES,
            Statistic.PYRAMID_WEIGHT,
            Statistic.CENTERED_TUNNELS)) {
      assertThat(statistic.of(nested)).isEqualTo(N);
    }
    assertThat(Statistic.DOUBLE_RISES.of(nested)).isEqualTo(N - 1);
    assertThat(Balance.TREE_HEIGHT.of(nested)).isEqualTo(N);
    DyckWord flat = word("()", N, "");
    assertThat(
            Stream.<Measure<DyckWord>>of(Statistic.BOUNCE, Statistic.DINV, Balance.CHERRIES)
                .map(measure -> measure.of(flat)))
        .containsOnly(N * (N - 1) / 2);
    assertThat(Statistic.MAJOR_INDEX.of(flat)).isEqualTo(N * (N - 1));
    assertThat(
            List.of(
                Statistic.PEAKS.of(flat),
                Statistic.RETURNS.of(flat),
                Statistic.VALLEYS.of(flat) + 1))
        .containsOnly(N);
  }

  private static DyckWord caterpillar(long leaves) {
    return DyckWord.parse("()(".repeat((int) leaves - 1) + ")".repeat((int) leaves - 1));
  }

  @Test
  void balanceOfTheLargestCaterpillars() {
    long n = N / 2 + 1;
    assertThat(Balance.SACKIN.of(caterpillar(n))).isEqualTo(n * (n + 1) / 2 - 1);
    assertThat(Balance.COLLESS.of(caterpillar(n))).isEqualTo((n - 1) * (n - 2) / 2);
    // C(3,810,779, 3) is the last that a long holds.
    long most = 3_810_779;
    assertThat(BigInteger.valueOf(Balance.COPHENETIC.of(caterpillar(most))))
        .isEqualTo(
            BigInteger.valueOf(most * (most - 1) / 2)
                .multiply(BigInteger.valueOf(most - 2))
                .divide(BigInteger.valueOf(3)));
    assertThatThrownBy(() -> Balance.COPHENETIC.of(caterpillar(most + 1)))
        .hasMessageContaining("past the limit");
  }
}
