package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.dyck.triangle.Node;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DyckSeriesTest {
  private final DyckSeries series = DyckSeries.of(Order.OPEN_FIRST);

  @Test
  void examplesOfThePaper() {
    assertThat(series.index(DyckWord.parse("((()(()())))"))).isEqualTo(big(86));
    assertThat(series.word(big(1329)))
        .hasToString("(()(())(()()))()")
        .isEqualTo(series.range(8).word(big(704)));
    assertThat(series.range(100).count())
        .hasToString("896519947090131496687170070074100632420837521538745909320");
  }

  @Test
  void answersOfContestJudgesAndHaskellsDyckword() {
    assertThat(series.range(3).word(big(4))).hasToString("()(())");
    assertThat(series.range(4).word(big(7))).hasToString("(()())()");
    assertThat(series.range(12).word(big(5001))).hasToString("(((((()()()()()))))(()))");
    assertThat(series.index(DyckWord.parse("(())()(((())))"))).isEqualTo(big(480));
    assertThat(series.word(BigInteger.TEN.pow(889)).size()).isEqualTo(1485);
  }

  @Test
  void sequencesOfTheOeis() {
    DyckSeries closeFirst = DyckSeries.of(Order.CLOSE_FIRST);
    assertThat(IntStream.rangeClosed(1, 24).mapToObj(i -> big(closeFirst.word(big(i)).toLong())))
        .as("A014486")
        .isEqualTo(
            Oracle.numbers(
                "2,10,12,42,44,50,52,56,170,172,178,180,184,202,204,210,212,216,226,228,232,240,682,684"));
    assertThat(series.range(30).count()).as("A000108").isEqualTo(big(3814986502092304L));
    assertThat(series.index(DyckWord.parse("()".repeat(24))))
        .as("A014138")
        .isEqualTo(big(1757900019100L));
  }

  @Test
  void explainsTheJumpsOfThePaper() {
    assertThat(series.explain(DyckWord.parse("((()(()())))")).jumps())
        .containsExactly(
            new Explanation.Jump(new Node(4, 4), new Node(8, 4), big(20)),
            new Explanation.Jump(new Node(7, 5), new Node(5, 5), big(1)));
    assertThat(series.explain(series.word(big(1329))).jumps())
        .map(Explanation.Jump::label)
        .isEqualTo(Oracle.numbers("572,75,48,5,1,1,1"));
  }

  @ParameterizedTest
  @EnumSource(Order.class)
  void jumpsAreMirrorLabelsThatAddUpToTheIndex(Order order) {
    DyckSeries ordered = DyckSeries.of(order);
    for (long index = 1; index < 700; index++) {
      Explanation explanation = ordered.explain(ordered.word(big(index)));
      assertThat(explanation.index()).isEqualTo(big(index));
      assertThat(explanation.jumps())
          .allMatch(
              jump -> jump.label().signum() > 0 && jump.label().equals(jump.mirror().label()));
    }
  }

  /** Users store seeds. These words must never change. */
  @Test
  void seedsGiveTheSameWordsInEveryRelease() {
    assertThat(series.range(12).random(new Random(1))).hasToString("((((())))((((())()))()))");
    assertThat(series.range(5000).random(new Random(2)).toString().hashCode())
        .isEqualTo(1667345092);
    assertThat(Families.motzkin().range(60).random(new Random(3)))
        .isEqualTo("(())(()00(((0))(00(0(0(())(((()0(0)00()))))0()))0))0000()()0");
    assertThat(Families.brackets("()[]", 3).range(8).random(new Random(4)))
        .isEqualTo("(([])(()[]))(())");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 35, 36, 2000})
  void streamsAreLazyAtAnySize(int size) {
    Range<DyckWord> range = series.range(size);
    List<DyckWord> expected =
        IntStream.range(0, 50).mapToObj(rank -> range.unrank(big(rank))).toList();
    assertThat(range.stream().limit(50).toList()).isEqualTo(expected);
    assertThat(range.stream().parallel().limit(50).toList()).isEqualTo(expected);
    assertThat(range.stream(range.ranks().from(big(7)).limit(big(5))).toList())
        .isEqualTo(expected.subList(7, 12));
  }

  @Test
  void reportsRisingProgressThatEndsAtOne() {
    List<Double> fractions = new ArrayList<>();
    BigInteger index =
        series.withProgress(fractions::add).index(Oracle.random(50_000, new Random(5)));
    assertThat(fractions).hasSizeGreaterThan(20).isSorted().endsWith(1.0);
    fractions.clear();
    series.withProgress(fractions::add).word(index);
    assertThat(fractions).hasSizeGreaterThan(20).isSorted().endsWith(1.0);
  }

  @Test
  void stopsWhenInterruptedHalfWay() {
    Thread caller = Thread.currentThread();
    DyckWord word = Oracle.random(100_000, new Random(6));
    BigInteger rank = series.rangeOf(word).rank(word);
    Range<DyckWord> range = series.withProgress(fraction -> caller.interrupt()).rangeOf(word);
    for (Runnable call : List.<Runnable>of(() -> range.rank(word), () -> range.unrank(rank))) {
      assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void sharedSeriesAnswerManyThreadsAtOnce() throws Exception {
    Series<String> motzkin = Families.motzkin();
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int seed = 0; seed < 96; seed++) {
      Random random = new Random(seed);
      int size = new int[] {5, 32, 33, 400, 9000, 15_000}[seed % 6] + random.nextInt(2);
      tasks.add(
          () -> {
            DyckWord word = Oracle.random(size, random);
            BigInteger index = series.index(word);
            assertThat(index.mod(big(Oracle.PRIME)))
                .isEqualTo(big(Oracle.rankAndIndexModPrime(word)[1]));
            assertThat(series.word(index)).isEqualTo(word);
            assertThat(motzkin.index(motzkin.word(big(size)))).isEqualTo(big(size));
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Void> result : pool.invokeAll(tasks)) {
        result.get();
      }
    } finally {
      pool.shutdown();
    }
  }
}
