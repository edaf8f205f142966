package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.word.DyckWord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The methods that take over at large sizes, held against slow ones at the least sizes where they
 * do.
 */
class LargeMethodsTest {
  /**
   * The rank by a whole table of the paths under a ceiling, with the powers of the kinds multiplied
   * in.
   */
  private static BigInteger rankByTable(String word, String pairs, int depth) {
    int kinds = pairs.length() / 2;
    BigInteger[] column = new BigInteger[depth + 2];
    Arrays.fill(column, BigInteger.ZERO);
    column[0] = BigInteger.ONE;
    Deque<Integer> open = new ArrayDeque<>();
    BigInteger rank = BigInteger.ZERO;
    for (int at = word.length() - 1; at >= 0; at--) {
      int letter = pairs.indexOf(word.charAt(at));
      if (letter % 2 == 1) {
        open.push(letter);
      } else {
        open.pop();
      }
      for (int less = 0; less < letter; less++) {
        boolean closes = !open.isEmpty() && open.peek() == less;
        rank =
            rank.add(
                less % 2 == 0
                    ? column[open.size() + 1]
                    : closes ? column[open.size() - 1] : BigInteger.ZERO);
      }
      BigInteger[] after = column.clone();
      for (int h = 0; h <= depth; h++) {
        column[h] =
            after[h + 1]
                .multiply(BigInteger.valueOf(kinds))
                .add(h == 0 ? BigInteger.ZERO : after[h - 1]);
      }
    }
    return rank;
  }

  @ParameterizedTest
  @CsvSource({
    "(), 96, 1152",
    "(), 97, 1152",
    "()[], 120, 1400",
    "(), 28, 98",
    "(), 29, 98",
    "()[]{}, 60, 61",
    "(), 2, 256",
    "(), 3, 257",
    "()[], 1, 513",
    "()[]{}, 12, 1024"
  })
  void ranksUnderACeilingAgreeWithTheTable(String pairs, int depth, int size) {
    Range<String> range = Families.brackets(pairs, depth).range(size);
    String random = range.random(new Random(depth));
    Ranks half = range.ranks(random.substring(0, size));
    for (BigInteger rank :
        List.of(
            range.rank(random),
            BigInteger.ZERO,
            half.start(),
            half.end().subtract(BigInteger.ONE),
            range.count().subtract(BigInteger.ONE))) {
      String word = range.unrank(rank);
      assertThat(range.rank(word)).isEqualTo(rank).isEqualTo(rankByTable(word, pairs, depth));
    }
  }

  /** Parts that are decoded apart meet at multiples of 512 letters from the end of the word. */
  @ParameterizedTest
  @CsvSource({"(), 2", "(), 9", "(), 40", "()[], 5", "()[]{}<>, 30"})
  void wordsOnTheBordersOfTheirPartsUnrankUnderACeiling(String pairs, int depth) {
    Range<String> range = Families.brackets(pairs, depth).range(1100);
    String random = range.random(new Random(depth));
    for (int rest : new int[] {512, 1024, 1536, 2048, 2100}) {
      Ranks ranks = range.ranks(random.substring(0, random.length() - rest));
      for (BigInteger rank : List.of(ranks.start(), ranks.end().subtract(BigInteger.ONE))) {
        assertThat(rankByTable(range.unrank(rank), pairs, depth)).isEqualTo(rank);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 257, 258, 259, 300, 900})
  void neighboursOfTopologiesHaveNeighbouringRanks(int leaves) {
    Series<Topology> series = Families.topologies(Rooting.ROOTED);
    Range<Topology> range = series.range(leaves);
    BigInteger binary = Families.binaryTopologies(Rooting.ROOTED).range(leaves).count();
    for (BigInteger rank :
        List.of(
            range.count().divide(BigInteger.TWO),
            binary.subtract(BigInteger.ONE),
            range.count().subtract(BigInteger.TWO))) {
      Topology next = series.next(range.unrank(rank));
      assertThat(range.rank(next)).isEqualTo(rank.add(BigInteger.ONE));
      assertThat(series.prev(next)).isEqualTo(range.unrank(rank));
    }
  }

  /** The first tree with a least part a has as many before it as have a smaller one. */
  @ParameterizedTest
  @ValueSource(ints = {599, 600, 603})
  void unrootedBinaryShapesAgreeWithSummingTheirParts(int size) {
    Series<DyckWord> rooted = Families.binaryShapes(Rooting.ROOTED);
    BigInteger before = BigInteger.ZERO;
    for (int a = 1; 3 * a <= size; a++) {
      for (int b = Math.max(a, size - a - (size - 1) / 2); 2 * b <= size - a; b++) {
        int c = size - a - b;
        if (b == Math.max(a, size - a - (size - 1) / 2) && (a % 49 == 3 || 3 * a + 2 >= size)) {
          Range<DyckWord> range = Families.binaryShapes(Rooting.UNROOTED).range(size);
          DyckWord tree =
              DyckWord.parse(
                  IntStream.of(a, b, c)
                      .mapToObj(n -> "(" + rooted.range(n).unrank(0) + ")")
                      .collect(Collectors.joining()));
          assertThat(range.rank(tree)).isEqualTo(before);
          for (BigInteger rank : List.of(before, before.subtract(BigInteger.ONE))) {
            assertThat(range.rank(Families.binaryShapes(Rooting.UNROOTED).range(size).unrank(rank)))
                .isEqualTo(rank);
          }
        }
        int twinsOfB = a == b ? 1 : 0;
        int twinsOfC = b == c ? twinsOfB + 1 : 0;
        before =
            before.add(
                rooted
                    .range(a)
                    .count()
                    .multiply(rooted.range(b).count().add(BigInteger.valueOf(twinsOfB)))
                    .multiply(rooted.range(c).count().add(BigInteger.valueOf(twinsOfC)))
                    .divide(BigInteger.valueOf((twinsOfB + 1L) * (twinsOfC + 1))));
      }
    }
  }
}
