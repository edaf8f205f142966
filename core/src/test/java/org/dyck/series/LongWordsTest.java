package org.dyck.series;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.dyck.Oracle;
import org.dyck.Residues;
import org.dyck.series.inside.Recipes;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long words of every family, on both sides of each cutoff, against {@link Residues}. */
class LongWordsTest {
  private static final Residues RESIDUES = new Residues(1_000_000);

  record Case(String name, Series<?> series, int size, ToLongFunction<String> rank) {
    @Override
    public String toString() {
      return name + ", size " + size;
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (int length : new int[] {12, 66, 192, 198, 510, 516, 2_052, 4_998, 5_004, 12_996, 13_002}) {
      cases.addAll(cases(length));
    }
    for (int depth : new int[] {1, 2, 7, 62, 63, 64, 65, 250, 498, 499, 500}) {
      for (String pairs : List.of("()", "()[]{}")) {
        cases.add(
            new Case(
                pairs + " to depth " + depth,
                Families.brackets(pairs, depth),
                500,
                word -> RESIDUES.brackets(word, pairs, depth)));
      }
    }
    return cases;
  }

  private static List<Case> cases(int length) {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("motzkin", Families.motzkin(), length, RESIDUES::motzkin));
    cases.add(
        new Case(
            "truncated",
            Families.truncatedMotzkin(),
            length,
            word ->
                RESIDUES.motzkin(word)
                    - RESIDUES.motzkin("(" + "0".repeat(word.length() - 2) + ")")));
    cases.add(
        new Case(
            "three kinds",
            Families.brackets("()[]{}"),
            length / 2,
            word -> RESIDUES.brackets(word, "()[]{}", Integer.MAX_VALUE)));
    for (int arity : new int[] {3, 6}) {
      cases.add(
          new Case(
              "arity " + arity,
              Families.arity(arity),
              length / arity,
              word -> RESIDUES.arity(word, arity)));
    }
    for (int peaks : new int[] {length / 4, 3, length / 2 - 2}) {
      cases.add(
          new Case(
              peaks + " peaks",
              Families.peaks(peaks),
              length / 2,
              word -> RESIDUES.peaks(word, peaks)));
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void bordersAndTheirNeighboursAreRightModuloAPrime(Case family) {
    Range<?> range = family.series().range(family.size());
    String word = range.random(new Random(family.size())).toString();
    Ranks half = range.ranks(word.substring(0, word.length() / 2));
    BigInteger last = range.count().subtract(ONE);
    for (BigInteger rank :
        new TreeSet<>(
            List.of(
                ZERO,
                last,
                last.shiftRight(1),
                half.start(),
                half.start().subtract(ONE).max(ZERO),
                half.end().min(last)))) {
      check(family, range, rank);
    }
  }

  static List<Case> longCases() {
    return cases(150_000).subList(0, 6);
  }

  @ParameterizedTest
  @MethodSource("longCases")
  void longWordsAreRightModuloAPrime(Case family) {
    Range<?> range = family.series().range(family.size());
    check(family, range, new BigInteger(range.count().bitLength() - 1, new Random(1)));
  }

  /**
   * A high Motzkin path that comes down with few choices is where errors in the state grow most.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30, 3_000, 12_000})
  void steepMotzkinPathsComeBack(int flat) {
    List<Character> descent = new ArrayList<>(Collections.nCopies(12_000, ')'));
    descent.addAll(Collections.nCopies(flat, '0'));
    Collections.shuffle(descent, new Random(flat));
    String word =
        "(".repeat(12_000)
            + descent.stream().map(String::valueOf).collect(Collectors.joining())
            + "()0";
    Range<String> range = Families.motzkin().rangeOf(word);
    BigInteger rank = range.rank(word);
    assertThat(Residues.of(rank)).isEqualTo(RESIDUES.motzkin(word));
    assertThat(range.unrank(rank).equals(word)).isTrue();
  }

  /** The tables come into use after two words for each letter. */
  @Test
  void tablesGiveTheRanksOfTheScan() {
    Random random = new Random(2);
    for (Case family : cases(120)) {
      Range<?> range = family.series().range(family.size());
      for (int round = 0; round < 300; round++) {
        check(family, range, new BigInteger(400, random).mod(range.count()));
      }
      check(family, range, range.count().subtract(ONE));
    }
  }

  @ParameterizedTest
  @MethodSource("indexCases")
  void firstIndicesAreTheSumsOfTheCounts(Case family) {
    Series<?> series = family.series();
    BigInteger first = series.range(family.size()).firstIndex();
    for (int size = family.size(); size < family.size() + 3; size++) {
      assertThat(series.range(size).firstIndex()).isEqualTo(first);
      assertThat(Recipes.numbering(series).estimateSize(first)).isBetween(size - 1, size + 1);
      first = first.add(series.range(size).count());
    }
    BigInteger sum = ONE;
    for (int size = 1; size < family.size(); size++) {
      sum = sum.add(series.range(size).count());
    }
    assertThat(series.range(family.size()).firstIndex()).isEqualTo(sum);
  }

  static List<Case> indexCases() {
    List<Case> cases = new ArrayList<>(cases(420));
    for (int depth : new int[] {1, 2, 4, 30, 70, 149}) {
      cases.add(new Case("depth " + depth, Families.brackets("()", depth), 150, word -> 0));
      cases.add(
          new Case("two kinds to " + depth, Families.brackets("()[]", depth), 150, word -> 0));
    }
    cases.add(new Case("two kinds to 5, by leaps", Families.brackets("()[]", 5), 800, word -> 0));
    return cases;
  }

  /** Takes minutes and a larger heap; docs/contributing.md has the command. */
  @Test
  @EnabledIfSystemProperty(named = "dyck.largest", matches = "true")
  void theLargestDyckWordIsRightModuloAPrime() {
    DyckSeries series = DyckSeries.of(Order.OPEN_FIRST);
    DyckWord word = Oracle.random(DyckWord.MAX_SIZE, new Random(1));
    BigInteger index = series.index(word);
    assertThat(Residues.of(index)).isEqualTo(Oracle.rankAndIndexModPrime(word)[1]);
    assertThat(series.word(index).equals(word)).isTrue();
  }

  private static <W> void check(Case family, Range<W> range, BigInteger rank) {
    W word = range.unrank(rank);
    assertThat(Math.floorMod(family.rank().applyAsLong(word.toString()), Oracle.PRIME))
        .isEqualTo(Residues.of(rank));
    assertThat(range.rank(word).equals(rank)).isTrue();
  }
}
