package org.dyck.series.ranking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.work.Engine;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.family.Uniform;
import org.dyck.series.family.word.BallotCursor;
import org.dyck.series.family.word.DyckWords;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
  private static final DyckSeries SERIES = DyckSeries.of(Order.OPEN_FIRST);
  private static final Map<Integer, JumpTable> TABLES = new HashMap<>();

  private static final Map<Integer, Checkpoints> CHECKPOINTS = new HashMap<>();
  private final Random random = new Random(2);

  private static void assertAllMethodsAgree(DyckWord word, BigInteger rank) {
    int n = word.size();
    BigInteger count = Binomials.catalan(n);
    RatioCursor start = new BallotCursor(2, n);
    byte[] letters = letters(word);
    assertThat(Scan.rank(start, letters, count)).isEqualTo(rank);
    assertThat(Scan.unrank(start, rank, count)).isEqualTo(letters);
    assertThat(SplitRank.rank(start, letters, count)).isEqualTo(rank);
    assertThat(SplitUnrank.unrank(start, rank, count)).isEqualTo(letters);
    if (letters.length >= Engine.CHECKPOINTS.shortest()) {

      Checkpoints columns =
          CHECKPOINTS.computeIfAbsent(
              letters.length, length -> new Checkpoints(length, bytes -> true));
      assertThat(columns.unrank(start, rank, count)).isIn(null, letters);
      assertThat(columns.rank(start, letters, count)).isIn(null, rank);
    }
    assertThat(SERIES.range(n).rank(word)).isEqualTo(rank);
    assertThat(SERIES.range(n).unrank(rank)).isEqualTo(word);
    if (Engine.JUMP_TABLE.serves(2 * n)) {
      JumpTable table = TABLES.computeIfAbsent(n, size -> JumpTable.of(start, Integer.MAX_VALUE));
      assertThat(table.rank(letters)).isEqualTo(rank);
      assertThat(table.unrank(rank)).isEqualTo(letters);
    }
  }

  private static byte[] letters(DyckWord word) {
    return word.toString().replace('(', '\0').replace(')', '\1').getBytes(UTF_8);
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
  @ValueSource(ints = {10, 17, 24, 31, 32, 33, 34, 35, 36, 37, 47, 48, 49, 64, 65, 128, 256, 257})
  void everyMethodAgreesWithTheTableOfLabels(int n) {
    for (int round = 0; round < 1 + 600 / n; round++) {
      for (DyckWord word : Oracle.borders(n, random)) {
        assertAllMethodsAgree(word, Oracle.rank(word));
      }
    }
  }

  static IntStream sizesAtCutoffs() {
    int rank = Engine.SCAN_TO_RANK.longest() / 2;
    int unrank = Engine.SCAN_TO_UNRANK.longest() / 2;
    // A word is factored in two pieces up to twice the most steps.
    return IntStream.of(
        FactoredRun.LEAF_STEPS / 2,
        FactoredRun.LEAF_STEPS / 2 + 1,
        SplitUnrank.PARALLEL_BITS / 2,
        1024,
        SplitUnrank.IN_PLACE_BITS / 2,
        rank,
        rank + 1,
        unrank,
        unrank + 1,
        FactoredRun.MOST_STEPS,
        FactoredRun.MOST_STEPS + 1);
  }

  @ParameterizedTest
  @MethodSource("sizesAtCutoffs")
  void scanAndSplittingAgreeOnBordersAndTheirNeighbours(int n) {
    DyckSeries series = DyckSeries.of(Order.OPEN_FIRST);
    for (DyckWord border : Oracle.borders(n, random)) {
      for (DyckWord word : List.of(border, series.prev(border), series.next(border))) {
        BigInteger rank = series.rangeOf(word).rank(word);
        assertThat(residue(rank)).isEqualTo(Oracle.rankAndIndexModPrime(word)[0]);
        assertAllMethodsAgree(word, rank);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 2000", "2, 2047", "3, 1500", "2, 16000"})
  void checkpointsAnswerForRandomWordsWhetherTheirPlacesAreKnownOrNot(int arity, int n) {
    RatioCursor start = new BallotCursor(arity, n);
    BigInteger count = Binomials.fussCatalan(arity, n);
    Checkpoints columns = new Checkpoints(arity * n, bytes -> true);
    for (int round = 0; round < 60_000 / n; round++) {
      byte[] word = Uniform.word(start.copy(), arity * n, random);
      BigInteger rank = SplitRank.rank(start, word, count);
      for (int turn = round; turn < round + 2; turn++) {
        assertThat(
                turn % 2 == 0
                    ? rank.equals(columns.rank(start, word, count))
                    : Arrays.equals(columns.unrank(start, rank, count), word))
            .isTrue();
      }
    }
  }

  @Test
  void manyWordsOfOneRangeAreRightOnAllThreads() {
    for (int n : new int[] {2_049, 5_999, 6_000, 12_000, 12_001, 40_000}) {
      SERIES
          .range(n)
          .sample(n)
          .limit(n < 20_000 ? 2 * Ranking.WORDS_BEFORE_CHECKPOINTS : 4)
          .toList()
          .parallelStream()
          .forEach(RankingTest::assertIndexIsRight);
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
    assertThatThrownBy(() -> SplitRank.rank(new BallotCursor(2, 500), letters(word), wrong))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> SplitUnrank.unrank(new BallotCursor(2, 500), Oracle.rank(word), wrong))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void catalanSumsAgreeWithAddingUp() {
    BigInteger sum = BigInteger.ZERO;
    for (int n = 1; n <= 2200; n++) {
      BigInteger catalan = Binomials.catalan(n);
      assertThat(new DyckWords().countBefore(n, catalan)).isEqualTo(sum);
      assertThat(new DyckWords().estimateSize(sum.add(BigInteger.ONE)))
          .isBetween(Math.max(1, n - 1), n + 1);
      sum = sum.add(catalan);
      assertThat(new DyckWords().estimateSize(sum)).isBetween(Math.max(1, n - 1), n + 1);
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
