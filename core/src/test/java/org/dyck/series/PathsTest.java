package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.Oracle;
import org.dyck.PathOracle;
import org.dyck.Rounds;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.limit.LimitException;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.picture.Table;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.word.MalformedWordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Random steps, bounds and patterns, held against {@link PathOracle}. */
class PathsTest {
  private static final List<Statistic> STATISTICS =
      List.of(
          Statistic.HEIGHT,
          Statistic.END_HEIGHT,
          Statistic.HEIGHT_SUM,
          Statistic.PEAKS,
          Statistic.VALLEYS,
          Statistic.DOUBLE_RISES,
          Statistic.RETURNS,
          Statistic.INITIAL_RISES);

  /** A series, and a way to list it without the library. */
  record Trial<W>(
      Series<W> series,
      PathOracle oracle,
      String signs,
      int unit,
      int largest,
      Predicate<String> member) {
    List<String> words(int size) {
      return oracle.paths(unit * size).stream().filter(member).toList();
    }

    Trial<W> narrowed(Random random) {
      Trial<W> trial = this;
      if (random.nextInt(3) == 0) {
        int depth = random.nextInt(4);
        trial =
            trial.with(series.maxDepth(depth), word -> oracle.statistic("height", word) <= depth);
      }
      for (int rules = random.nextInt(3); rules > 0; rules--) {
        String pattern =
            PathOracle.pattern(random, signs, true)
                + PathOracle.pattern(random, signs, false).replace("^", "");
        trial = trial.with(trial.series.forbidding(pattern), word -> !oracle.occurs(pattern, word));
      }
      return trial;
    }

    private Trial<W> with(Series<W> fewer, Predicate<String> test) {
      return new Trial<>(fewer, oracle, signs, unit, largest, member.and(test));
    }

    @Override
    public String toString() {
      return series.toString();
    }
  }

  static Stream<Trial<?>> trials() {
    Random random = new Random(34);
    return IntStream.range(0, Rounds.of(100, 800))
        .mapToObj(i -> family(random, i % 10).narrowed(random));
  }

  private static Trial<?> family(Random random, int kind) {
    int peaks = 1 + random.nextInt(3);
    return switch (kind) {
      case 0 ->
          new Trial<>(DyckSeries.of(Order.OPEN_FIRST), PathOracle.DYCK, "UD", 2, 6, word -> true);
      case 1 -> new Trial<>(Families.motzkin(), PathOracle.MOTZKIN, "UDH", 1, 7, word -> true);
      case 2 ->
          new Trial<>(
              Families.peaks(peaks, Order.CLOSE_FIRST),
              PathOracle.nested(")(", -1, 1),
              "UD",
              2,
              6,
              word -> PathOracle.DYCK.statistic("peaks", word) == peaks);
      case 3 ->
          new Trial<>(
              Families.brackets("()[]"),
              PathOracle.nested("()[]", 1, -1, 1, -1),
              "()[]",
              2,
              3,
              word -> Oracle.balanced(word, "()", "[]"));
      default -> steps(random);
    };
  }

  private static Trial<String> steps(Random random) {
    String letters = "cA1b".substring(0, 2 + random.nextInt(3));
    List<Integer> rises =
        new ArrayList<>(
            List.of(1 + random.nextInt(2), -1 - random.nextInt(5) / 4, random.nextInt(5) - 2, 0)
                .subList(0, letters.length()));
    Collections.shuffle(rises, random);
    List<Integer> widths =
        rises.stream().map(rise -> 1 + random.nextInt(7) / 5 * (1 + random.nextInt(2))).toList();
    int floor = List.of(0, 0, -1, -PathOracle.FAR).get(random.nextInt(4));
    Integer end = Arrays.asList(0, 0, null, 1, Math.max(floor, -2)).get(random.nextInt(5));
    Steps steps =
        Steps.of(
            IntStream.range(0, letters.length())
                .mapToObj(i -> letters.charAt(i) + "=" + rises.get(i) + ":" + widths.get(i))
                .collect(Collectors.joining(",")));
    steps = floor == -PathOracle.FAR ? steps.noFloor() : steps.floor(floor);
    steps = end == null ? steps.anyEnd() : steps.end(end);
    return new Trial<>(
        steps.series(),
        new PathOracle(letters, rises, widths, floor, PathOracle.FAR, end),
        letters,
        1,
        14 - 2 * letters.length() - 1,
        word -> true);
  }

  @ParameterizedTest
  @MethodSource("trials")
  <W> void listsRanksAndCountsAsAFilterDoes(Trial<W> trial) {
    List<String> all = new ArrayList<>();
    for (int size = 0; size <= trial.largest; size++) {
      List<String> words = trial.words(size);
      Range<W> range = trial.series.range(size);
      assertThat(range.count()).isEqualTo(BigInteger.valueOf(words.size()));
      assertThat(range.stream().map(Object::toString).toList()).isEqualTo(words);
      for (int rank = 0; rank < words.size(); rank += 1 + words.size() / 40) {
        W word = trial.series.parse(words.get(rank));
        assertThat(range.rank(word)).isEqualTo(BigInteger.valueOf(rank));
        assertThat(range.unrank(rank)).isEqualTo(word);
        assertThat(range.skipped(word).stream().reduce(BigInteger.ZERO, BigInteger::add))
            .isEqualTo(BigInteger.valueOf(rank));
        if (size > 0 && all.size() + rank > 0) {
          assertThat(trial.series.prev(word).toString())
              .isEqualTo(rank > 0 ? words.get(rank - 1) : all.get(all.size() - 1));
        }
      }
      all.addAll(size == 0 ? List.of() : words);
    }
    for (String text : Oracle.strings(trial.oracle.letters(), 2, text -> true)) {
      int width =
          text.chars()
              .map(letter -> trial.oracle.widths().get(trial.oracle.letters().indexOf(letter)))
              .sum();
      assertThat(trial.series.contains(text))
          .as(text)
          .isEqualTo(trial.words(width / trial.unit).contains(text));
    }
    if (!all.isEmpty()) {
      assertThat(trial.series.stream().limit(all.size()).map(Object::toString).toList())
          .isEqualTo(all);
    }
    if (trial.series.isFinite() && trial.series.numbering().lastSize() <= trial.largest) {
      assertThat(trial.series.stream().count()).isEqualTo(all.size());
      assertThat(trial.series.range(trial.largest + 6).count()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("trials")
  <W> void talliesAndTotalsAsAListingDoes(Trial<W> trial) {
    Random random = new Random(trial.toString().hashCode());
    List<Measure<W>> measures = new ArrayList<>();
    List<ToLongFunction<String>> slow = new ArrayList<>();
    for (int columns = 1 + random.nextInt(3); columns > 0; columns--) {
      Statistic statistic = STATISTICS.get(random.nextInt(STATISTICS.size()));
      String pattern = PathOracle.pattern(random, trial.signs, true);
      boolean isMark = random.nextBoolean();
      measures.add(
          isMark ? Measure.occurrences(trial.series, pattern) : statistic.on(trial.series));
      slow.add(
          word ->
              isMark
                  ? trial.oracle.occurrences(pattern, word)
                  : trial.oracle.statistic(statistic.toString(), word));
    }
    Map<List<Long>, BigInteger> expected = new HashMap<>();
    List<BigInteger> totals = new ArrayList<>();
    for (int size = 1; size <= trial.largest; size++) {
      long total = 0;
      for (String word : trial.words(size)) {
        List<Long> row = new ArrayList<>(List.of((long) size));
        slow.forEach(measure -> row.add(measure.applyAsLong(word)));
        expected.merge(row, BigInteger.ONE, BigInteger::add);
        total += row.get(1);
        assertThat(measures.get(0).of(trial.series.parse(word)))
            .as("%s of %s", measures, word)
            .isEqualTo(row.get(1));
      }
      totals.add(BigInteger.valueOf(total));
    }
    assertThat(
            Distribution.ofSizes(trial.series, 1, trial.largest, measures).rows().stream()
                .collect(Collectors.toMap(Distribution.Row::values, Distribution.Row::count)))
        .as("%s", measures)
        .isEqualTo(expected);
    assertThat(Distribution.totals(trial.series, 1, trial.largest, measures.get(0)))
        .as("%s", measures)
        .isEqualTo(totals);
  }

  @Test
  void longTalliesAddUpToTheCountAndTheTotal() {
    List<Series<String>> all =
        List.of(
            Steps.of("U=2,H=0:2,D=-1,a=0").noFloor().series().forbidding("<odd>aa"),
            Families.regex("(\\p{L}|a1)*").over("all"));
    for (Series<String> series : all) {
      Measure<String> mark = Measure.occurrences(series, "a.?a|a$");
      List<Distribution.Row> rows = Distribution.of(series.range(120), List.of(mark)).rows();
      assertThat(rows.stream().map(Distribution.Row::count).reduce(BigInteger::add))
          .hasValue(series.range(120).count());
      assertThat(
              rows.stream()
                  .map(row -> row.count().multiply(BigInteger.valueOf(row.values().get(0))))
                  .reduce(BigInteger::add))
          .hasValue(Distribution.totals(series, 120, 120, mark).get(0));
    }
  }

  /** With no UUU, the words of size n with n − j peaks number C(n, 2j)·c(j). */
  @Test
  void aNarrowedFamilyIsTalliedWithoutListing() {
    List<Distribution.Row> rows =
        Distribution.of(
                DyckSeries.of(Order.OPEN_FIRST).avoiding("UUU").range(200),
                List.of(Statistic.PEAKS))
            .rows();
    assertThat(rows)
        .hasSize(101)
        .allSatisfy(
            row -> {
              int j = 200 - row.values().get(0).intValue();
              assertThat(row.count())
                  .isEqualTo(Binomials.choose(200, 2 * j).multiply(Binomials.catalan(j)));
            });
  }

  @Test
  void fullTreesAreWalkedByTheStatisticsOfTheirTrees() {
    for (int arity = 3; arity <= 4; arity++) {
      Series<String> trees = Families.arity(arity);
      for (Statistic statistic : EnumSet.range(Statistic.SIZE, Statistic.CENTERED_TUNNELS)) {
        int children = arity;
        Measure<String> slow =
            word -> statistic.of(Notation.NEWICK.parse(Newick.formatFull(word, children, false)));
        assertThat(Distribution.ofSizes(trees, 0, 4, List.of(statistic.on(trees))).rows())
            .as("%s", statistic)
            .isEqualTo(Distribution.ofSizes(trees, 0, 4, List.of(slow)).rows());
      }
    }
  }

  @Test
  void twoStepsGiveThePapersIndicesAndTriangle() {
    Series<String> paths = Steps.of("U=1,D=-1").series();
    assertThat(paths.index("UUUDUUDUDDDD")).isEqualTo(86);
    assertThat(paths.word(1329)).isEqualTo("UUDUUDDUUDUDDDUD");
    assertThat(Table.triangle(paths, 15).lines().toList())
        .isEqualTo(Table.triangle(15).lines().toList());
  }

  @Test
  void wideStepsAreDrawnUniformly() {
    SeriesContractTest.assertUniform(
        Steps.of("U=1,H=0:2,D=-1,w=0:3").floor(-1).series().forbidding("<odd>H").range(7));
  }

  @Test
  void theLargestSizeIsReachedAndNotPassed() {
    Series<String> schroeder = Steps.of("U=1,D=-1,H=0:2").series();
    String word = schroeder.range(2_000).random(new Random(1));
    assertThat(schroeder.word(schroeder.index(word))).isEqualTo(word);
    assertThatThrownBy(() -> schroeder.range(2_001)).isInstanceOf(LimitException.class);
  }

  @Test
  void theLibraryTranslatesLettersAndRefusesStrangers() {
    Series<String> rna = Families.motzkin().avoiding("()").avoiding("(.)").avoiding("(..)");
    assertThat(rna.range(12).count()).isEqualTo(274);
    assertThat(rna.range(5).ranks("(.").count()).isEqualTo(1);
    assertThatThrownBy(() -> Families.motzkin().avoiding("(x"))
        .hasMessageContaining("position 2: found 'x'");
    assertThatThrownBy(() -> Families.regex("[ab]*").forbidding("ac"))
        .hasMessageContaining("position 2: found 'c'");
    assertThatThrownBy(() -> Families.regex("[ab]*").forbidding("<0>a"))
        .hasMessageContaining("no height");
    assertThatThrownBy(() -> DyckSeries.of(Order.OPEN_FIRST).forbidding("UH"))
        .hasMessageContaining("position 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "U=1,,D=-1|5",
        "U=1,U=2|5",
        "U=101|3",
        "U=1:0|5",
        "UU=1|1",
        "é=1|1",
        "U=1,D|5",
        "U=x|3",
        "U=1:2:3|5"
      })
  void aWrongStepGetsItsPlace(String steps, int position) {
    assertThatThrownBy(() -> Steps.of(steps))
        .isInstanceOfSatisfying(
            MalformedWordException.class, e -> assertThat(e.position()).isEqualTo(position));
  }
}
