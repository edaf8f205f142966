package org.dyck.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.dyck.Oracle;
import org.dyck.arithmetic.Binomials;
import org.dyck.arithmetic.Job;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
  private final Random random = new Random(2);

  private static void assertAllMethodsAgree(DyckWord word, BigInteger rank) {
    int n = word.size();
    BigInteger count = Binomials.catalan(n);
    assertThat(Scan.rank(word, count)).isEqualTo(rank);
    assertThat(Scan.unrank(n, rank, count)).isEqualTo(word);
    assertThat(SplitRank.rank(word, count, Job.UNWATCHED)).isEqualTo(rank);
    assertThat(SplitUnrank.unrank(n, rank, count, Job.UNWATCHED)).isEqualTo(word);
    assertThat(Ranking.rank(word, count, Job.UNWATCHED)).isEqualTo(rank);
    assertThat(Ranking.unrank(n, rank, count, Job.UNWATCHED)).isEqualTo(word);
  }

  @Test
  void everyMethodAgreesWithBruteForce() {
    for (int n = 0; n <= 9; n++) {
      List<DyckWord> words = Oracle.words(n);
      for (int rank = 0; rank < words.size(); rank++) {
        assertAllMethodsAgree(words.get(rank), BigInteger.valueOf(rank));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 17, 24, 31, 32, 33, 34, 35, 36, 37, 47, 48, 49, 64, 65, 128, 300})
  void everyMethodAgreesWithTheTableOfLabels(int n) {
    for (int round = 0; round < 1 + 600 / n; round++) {
      for (DyckWord word : Oracle.borders(n, random)) {
        assertAllMethodsAgree(word, Oracle.rank(word));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        1024,
        Ranking.SPLIT_RANK_SIZE - 1,
        Ranking.SPLIT_RANK_SIZE,
        Ranking.SPLIT_UNRANK_SIZE - 1,
        Ranking.SPLIT_UNRANK_SIZE,
        20_000
      })
  void scanAndSplittingAgreeOnBordersAndTheirNeighbours(int n) {
    DyckSeries series = DyckSeries.of(Order.OPEN_FIRST);
    for (DyckWord border : Oracle.borders(n, random)) {
      for (DyckWord word : List.of(border, series.prev(border), series.next(border))) {
        BigInteger rank = Scan.rank(word, Binomials.catalan(word.size()));
        assertThat(residue(rank)).isEqualTo(Oracle.rankAndIndexModPrime(word)[0]);
        assertAllMethodsAgree(word, rank);
      }
    }
  }

  @Test
  void longBordersAreRightModuloAPrime() {
    Oracle.borders(60_000, random).forEach(RankingTest::assertIndexIsRight);
  }

  @Test
  void aMillionPairsAreRightModuloAPrime() {
    assertIndexIsRight(Oracle.random(1_000_000, random));
  }

  @Test
  void aWrongCountIsCaughtRatherThanAnswered() {
    DyckWord word = Oracle.random(500, random);
    BigInteger wrong = Binomials.catalan(500).add(BigInteger.ONE);
    assertThatThrownBy(() -> SplitRank.rank(word, wrong, Job.UNWATCHED))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> SplitUnrank.unrank(500, Oracle.rank(word), wrong, Job.UNWATCHED))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void catalanSumsAgreeWithAddingUp() {
    BigInteger sum = BigInteger.ZERO;
    for (int n = 1; n <= 2200; n++) {
      BigInteger catalan = Binomials.catalan(n);
      assertThat(CatalanSums.before(n, catalan, Job.UNWATCHED)).isEqualTo(sum);
      assertThat(CatalanSums.estimateSize(sum.add(BigInteger.ONE)))
          .isBetween(Math.max(1, n - 1), n + 1);
      sum = sum.add(catalan);
      assertThat(CatalanSums.estimateSize(sum)).isBetween(Math.max(1, n - 1), n + 1);
    }
  }

  private static void assertIndexIsRight(DyckWord word) {
    BigInteger index = DyckSeries.of(Order.OPEN_FIRST).index(word);
    assertThat(residue(index)).isEqualTo(Oracle.rankAndIndexModPrime(word)[1]);
    assertThat(DyckSeries.of(Order.OPEN_FIRST).word(index).equals(word)).isTrue();
  }

  private static long residue(BigInteger value) {
    return value.mod(BigInteger.valueOf(Oracle.PRIME)).longValue();
  }
}
