package org.dyck.structure;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.structure.tally.StepRule;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
  private static final DyckSeries DYCK = DyckSeries.of(Order.OPEN_FIRST);

  private static Map<List<Long>, BigInteger> counts(Distribution distribution) {
    return distribution.rows().stream()
        .collect(Collectors.toMap(Distribution.Row::values, Distribution.Row::count));
  }

  private static Map<List<Long>, BigInteger> counts(int size, Statistic... by) {
    return counts(Distribution.of(DYCK.range(size), List.of(by)));
  }

  private static Map<List<Long>, BigInteger> listed(Stream<DyckWord> words, List<Statistic> by) {
    return words.collect(
        Collectors.toMap(
            word -> by.stream().map(statistic -> statistic.of(word)).toList(),
            word -> ONE,
            BigInteger::add));
  }

  private static BigInteger choose(int n, long k) {
    BigInteger choose = k < 0 ? ZERO : ONE;
    for (long i = 0; i < k; i++) {
      choose = choose.multiply(big(n - i)).divide(big(i + 1));
    }
    return choose;
  }

  static List<Series<DyckWord>> families() {
    return List.of(
        DYCK,
        DyckSeries.of(Order.CLOSE_FIRST),
        Families.maxDepth(1, Order.OPEN_FIRST),
        Families.maxDepth(3, Order.CLOSE_FIRST),
        Families.peaks(1),
        Families.peaks(3),
        Families.peaks(7));
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyOneAndEveryTwoStatisticsAgreeWithListing(Series<DyckWord> series) {
    for (int size = 0; size <= 8; size++) {
      Range<DyckWord> range = series.range(size);
      for (Statistic first : Statistic.values()) {
        for (Statistic second : Statistic.values()) {
          List<Statistic> by = first == second ? List.of(first) : List.of(first, second);
          assertThat(counts(Distribution.of(range, by)))
              .as("%s at %d", by, size)
              .isEqualTo(listed(range.stream(), by));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void shardsAndLongerListsOfStatisticsAgreeWithListing(Series<DyckWord> series) {
    Random random = new Random(2);
    Range<DyckWord> range = series.range(10);
    List<Statistic> all = new ArrayList<>(List.of(Statistic.values()));
    for (int shard = 1; shard <= 9; shard++) {
      assertThat(counts(Distribution.ofShard(range, shard, 9, all)))
          .isEqualTo(listed(range.stream(range.ranks().shard(shard, 9)), all));
      Collections.shuffle(all, random);
      List<Statistic> by =
          all.stream()
              .filter(statistic -> statistic.rule.compareTo(StepRule.BOUNCE) < 0)
              .limit(3 + shard % 3)
              .toList();
      assertThat(counts(Distribution.of(range, by)))
          .as("%s", by)
          .isEqualTo(listed(range.stream(), by));
    }
  }

  @ParameterizedTest
  @EnumSource(Statistic.class)
  void eachStatisticAgreesWithListingAt13PairsAndAddsUpAt80(Statistic statistic) {
    assertThat(counts(13, statistic))
        .isEqualTo(counts(Distribution.ofShard(DYCK.range(13), 1, 1, List.of(statistic))));
    assertThat(counts(80, statistic).values().stream().reduce(ZERO, BigInteger::add))
        .isEqualTo(choose(160, 80).divide(big(81)));
  }

  @Test
  void peaksAreCountedByNarayanaAndHeightsByReflection() {
    int n = 200;
    Map<List<Long>, BigInteger> peaks = counts(n, Statistic.PEAKS);
    Map<List<Long>, BigInteger> heights = counts(n, Statistic.HEIGHT);
    BigInteger upTo = ZERO;
    for (long k = 1; k <= n; k++) {
      assertThat(peaks.get(List.of(k)))
          .isEqualTo(choose(n, k).multiply(choose(n, k - 1)).divide(big(n)));
      upTo = upTo.add(heights.get(List.of(k)));
      assertThat(upTo).isEqualTo(Families.maxDepth((int) k, Order.OPEN_FIRST).range(n).count());
    }
  }

  @Test
  void theWalkAgreesWithMacMahonsProductAndCountsFamilies() {
    Map<List<Long>, BigInteger> walked = new HashMap<>();
    counts(70, Statistic.MAJOR_INDEX, Statistic.SIZE)
        .forEach((values, count) -> walked.put(values.subList(0, 1), count));
    assertThat(walked).isEqualTo(counts(70, Statistic.MAJOR_INDEX));
    for (Series<DyckWord> series :
        List.of(Families.peaks(4), Families.peaks(30), Families.maxDepth(9, Order.OPEN_FIRST))) {
      assertThat(
              counts(Distribution.of(series.range(60), List.of(Statistic.AREA))).values().stream()
                  .reduce(ZERO, BigInteger::add))
          .isEqualTo(series.range(60).count());
    }
  }

  /** With t = 1 it is the area's polynomial, and with t = 1/q MacMahon's, shifted by C(n, 2). */
  @ParameterizedTest
  @ValueSource(ints = {14, 15, 16, 17, 26, 27, 28, 39})
  void theQtCatalanPolynomialIsSymmetricAndSpecialises(int n) {
    Map<List<Long>, BigInteger> both = counts(n, Statistic.AREA, Statistic.BOUNCE);
    Map<List<Long>, BigInteger> areas = new HashMap<>();
    Map<List<Long>, BigInteger> majors = new HashMap<>();
    both.forEach(
        (values, count) -> {
          assertThat(both.get(List.of(values.get(1), values.get(0)))).isEqualTo(count);
          areas.merge(values.subList(0, 1), count, BigInteger::add);
          majors.merge(
              List.of(n * (n - 1L) / 2 + values.get(0) - values.get(1)), count, BigInteger::add);
        });
    assertThat(areas).isEqualTo(counts(n, Statistic.AREA));
    assertThat(majors).isEqualTo(counts(n, Statistic.MAJOR_INDEX));
  }

  @Test
  void anyMeasureOfAnyFamilyIsListed() {
    Measure<Topology> cherries = tree -> Balance.CHERRIES.of(tree.shape());
    assertThat(
            Distribution.of(Families.binaryTopologies(Rooting.ROOTED).range(4), List.of(cherries))
                .polynomial())
        .isEqualTo("3*q^2 + 12*q");
    assertThat(
            Distribution.of(DYCK.range(3), List.of(Statistic.AREA, Statistic.BOUNCE)).polynomial())
        .isEqualTo("q^3 + q^2*t + q*t + q*t^2 + t^3");
    assertThat(Distribution.of(DYCK.range(2), List.of(Statistic.AREA)).polynomial())
        .isEqualTo("q + 1");
    assertThat(Distribution.of(Families.peaks(3).range(2), List.of(Statistic.AREA)).polynomial())
        .isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({
    "AREA,SIZE,200",
    "AREA,DINV,60",
    "AREA,MAJOR_INDEX,50",
    "BOUNCE,DINV,32",
    "HEIGHT,SIZE,500"
  })
  void aSizePastTheLimitIsRefusedWithIt(Statistic first, Statistic second, int limit) {
    for (int size : new int[] {limit + 1, DyckWord.MAX_SIZE}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> counts(size, first, second))
          .withMessageEndingWith("0 to " + limit);
    }
  }
}
