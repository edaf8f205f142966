package org.dyck;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.series.Steps;
import org.dyck.series.inside.Recipes;
import org.dyck.structure.Distribution;
import org.dyck.structure.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each optional engine has some work that reaches it, and gives the same answer without it. */
class EngineTest {
  private static final DyckSeries DYCK = DyckSeries.of(Order.OPEN_FIRST);

  @ParameterizedTest
  @EnumSource
  void theSwitchChangesTheCodeAndNotTheAnswer(Engine engine) {
    Cache.clearAll();
    Object with = work(engine);
    assertThat(engine.wasMissed()).isFalse();
    engine.turn(false);
    try {
      assertThat(work(engine)).isEqualTo(with);
      assertThat(engine.wasMissed()).isTrue();
    } finally {
      engine.turn(true);
    }
  }

  /** Every other draw has its leading bits at a simple fraction, where borders often lie. */
  @Test
  void aGrammarsMenusPickWhatItsExactCountsDo() {
    Series<String> series =
        Families.grammar("s = %s\"x\" / \"(\" s s \")\" / \"[\" *s \"]\" / %x30-32 s");
    Supplier<List<String>> words =
        () -> {
          Random random = new Random(1);
          RandomGenerator near =
              () ->
                  random.nextBoolean()
                      ? random.nextLong()
                      : Long.divideUnsigned(-1, 1 + random.nextInt(12)) * random.nextInt(12)
                          + ((long) random.nextInt(-20, 20) << 33);
          return IntStream.range(0, 3_000)
              .mapToObj(i -> series.range(1 + i % 150).random(near))
              .toList();
        };
    List<String> with = words.get();
    Engine.DRAW_TABLE.turn(false);
    try {
      assertThat(words.get()).isEqualTo(with);
      assertThat(Engine.DRAW_TABLE.wasMissed()).isTrue();
    } finally {
      Engine.DRAW_TABLE.turn(true);
    }
  }

  private static Object work(Engine engine) {
    return switch (engine) {
      case BYTE_TABLES -> roundTrips(DYCK, 30, 50);
      case STORED_TRIANGLE -> roundTrips(DYCK, 100, 2_000);
      case JUMP_TABLE, COUNT_TABLES -> roundTrips(Families.motzkin(), 100, 2_000);
      case JUMP_TABLE_FOR_RATIOS -> roundTrips(Families.arity(3), 20, 2_000);
      case JUMP_TABLE_FOR_STRIPS -> roundTrips(DYCK.maxDepth(9), 1_024, 200);
      case CHECKPOINTS -> roundTrips(DYCK, 2_400, 300);
      case CHECKPOINTS_TO_UNRANK -> roundTrips(DYCK, 6_000, 200);
      case SCAN_TO_RANK, SCAN_TO_UNRANK -> roundTrips(DYCK, 2_400, 1);
      case LOWEST_TERMS, ROOT_TABLES -> roundTrips(DYCK, 60_000, 1);
      case LINE_BLOCKS -> lines();
      case TALLY_FORMULAS -> Distribution.of(DYCK.range(11), List.of(Statistic.PEAKS)).rows();
      case ODOMETER ->
          Distribution.of(DYCK.range(9), List.of(Statistic.DINV, Statistic.MAJOR_INDEX)).rows();
      case RULE_TABLES, DRAW_TABLE -> roundTrips(Steps.of("U=1,D=-1,H=0:2").series(), 40, 200);
    };
  }

  private static <W> List<BigInteger> roundTrips(Series<W> series, int size, int count) {
    Range<W> range = series.range(size);
    Random random = new Random(size);
    List<BigInteger> ranks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      W word = range.random(random);
      ranks.add(range.rank(word));
      assertThat(range.unrank(ranks.get(i))).isEqualTo(word);
    }
    return ranks;
  }

  private static String lines() {
    StringBuilder lines = new StringBuilder();
    Range<String> range = Families.motzkin().range(12);
    if (!Recipes.of(Families.motzkin())
        .numbering()
        .writeLines(
            range.unrank(BigInteger.ZERO),
            12,
            range.count().longValue(),
            true,
            bytes -> lines.append(java.nio.charset.StandardCharsets.UTF_8.decode(bytes)))) {
      range.stream().forEach(word -> lines.append(word).append('\n'));
    }
    return lines.toString();
  }
}
