package org.dyck.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

class StructureTest {
  private record Tree(List<Tree> children) {}

  private record Binary(Binary left, Binary right) {}

  @Test
  void statisticsMeetTheirDefinitions() {
    for (DyckWord word : Oracle.wordsUpTo(8)) {
      String text = word.toString();
      int n = word.size();
      List<Integer> area = Bijection.AREA_SEQUENCE.fromWord(word);
      assertThat(Statistic.AREA.of(word)).isEqualTo(area.stream().mapToInt(a -> a).sum());
      assertThat(Statistic.HEIGHT.of(word))
          .isEqualTo(Collections.max(Bijection.HEIGHTS.fromWord(word)).longValue());
      assertThat(Statistic.DINV.of(word))
          .isEqualTo(
              IntStream.range(0, n * n)
                  .filter(
                      k ->
                          k / n < k % n && Set.of(0, 1).contains(area.get(k / n) - area.get(k % n)))
                  .count());
      assertThat(Statistic.MAJOR_INDEX.of(word))
          .isEqualTo(starts(text, ")(").map(i -> i + 1).sum());
      assertThat(Statistic.PEAKS.of(word)).isEqualTo(starts(text, "()").count());
      assertThat(Statistic.VALLEYS.of(word)).isEqualTo(starts(text, ")(").count());
      assertThat(Statistic.DOUBLE_RISES.of(word)).isEqualTo(starts(text, "((").count());
      assertThat(Statistic.RETURNS.of(word)).isEqualTo(word.blocks().size());
      assertThat(Statistic.PYRAMID_WEIGHT.of(word))
          .isEqualTo(
              IntStream.rangeClosed(1, n)
                  .flatMap(k -> starts(text, "(".repeat(k) + ")".repeat(k)))
                  .count());
      assertThat(Statistic.CENTERED_TUNNELS.of(word))
          .isEqualTo(IntStream.range(0, n).filter(i -> word.match(i) == 2 * n - 1 - i).count());
    }
  }

  private static IntStream starts(String text, String factor) {
    return IntStream.range(0, text.length()).filter(i -> text.startsWith(factor, i));
  }

  @Test
  void mapsHaveTheirKnownProperties() {
    for (DyckWord word : Oracle.wordsUpTo(8)) {
      DyckWord zeta = WordMap.ZETA.apply(word);
      assertThat(WordMap.ZETA_INVERSE.apply(zeta)).isEqualTo(word);
      assertThat(Statistic.BOUNCE.of(zeta)).isEqualTo(Statistic.AREA.of(word));
      assertThat(Statistic.AREA.of(zeta)).isEqualTo(Statistic.DINV.of(word));
      assertThat(Statistic.BOUNCE.of(WordMap.BOUNCE_PATH.apply(word)))
          .isEqualTo(Statistic.BOUNCE.of(word));
      assertThat(WordMap.DECOMPOSITION_REVERSE.apply(word))
          .hasToString(
              Trees.<String>foldBinary(word, () -> "", (left, right) -> "(" + right + ")" + left));
      String sorted =
          Trees.fold(
              word,
              children -> children.stream().sorted().collect(Collectors.joining("", "(", ")")));
      assertThat("(" + WordMap.CANONICAL.apply(word) + ")").isEqualTo(sorted);
    }
  }

  @Test
  void canonicalFormsCountUnorderedTrees() {
    assertThat(Oracle.words(8).stream().map(WordMap.CANONICAL::apply).distinct())
        .as("A000081")
        .hasSize(286);
    Map<DyckWord, List<DyckWord>> classes =
        Oracle.words(9).stream().collect(Collectors.groupingBy(WordMap.CANONICAL_BINARY::apply));
    assertThat(classes)
        .as("A001190")
        .hasSize(98)
        .allSatisfy((canonical, words) -> assertThat(words).contains(canonical));
  }

  @Test
  void talliesFollowTheOeis() {
    assertThat(tally(10, Statistic.PEAKS).values())
        .as("A001263")
        .containsExactly(1L, 45L, 540L, 2520L, 5292L, 5292L, 2520L, 540L, 45L, 1L);
    assertThat(tally(7, Statistic.HEIGHT).values())
        .as("A080936")
        .containsExactly(1L, 63L, 169L, 132L, 52L, 11L, 1L);
    assertThat(tally(5, Statistic.AREA).values())
        .as("A227543")
        .containsExactly(1L, 4L, 6L, 7L, 7L, 5L, 5L, 3L, 2L, 1L, 1L);
    Map<List<Long>, Long> joint = tally(11, Statistic.AREA, Statistic.BOUNCE);
    assertThat(joint)
        .allSatisfy(
            (key, count) ->
                assertThat(joint.get(List.of(key.get(1), key.get(0)))).isEqualTo(count));
  }

  private static Map<List<Long>, Long> tally(int size, Statistic... by) {
    return DyckSeries.of(Order.OPEN_FIRST).range(size).stream()
        .parallel()
        .collect(Statistic.tally(by));
  }

  @Test
  void ownTreeTypesGoBothWaysAtAnyDepth() {
    List<DyckWord> words = new ArrayList<>(Oracle.wordsUpTo(6));
    words.add(DyckWord.parse("(".repeat(500_000) + ")".repeat(500_000)));
    words.add(DyckWord.parse("()".repeat(500_000)));
    for (DyckWord word : words) {
      assertThat(Trees.word(Trees.fold(word, Tree::new), Tree::children)).isEqualTo(word);
      Binary binary = Trees.foldBinary(word, () -> null, Binary::new);
      assertThat(Trees.binaryWord(binary, Objects::isNull, Binary::left, Binary::right))
          .isEqualTo(word);
    }
  }

  @Test
  void deepWordsNeitherOverflowNorRecurse() {
    DyckWord deep = DyckWord.parse("(".repeat(500_000) + ")".repeat(500_000));
    DyckWord flat = DyckWord.parse("()".repeat(500_000));
    long pairs = 500_000L * 499_999 / 2;
    assertThat(List.of(Statistic.AREA.of(deep), Statistic.DINV.of(flat), Statistic.BOUNCE.of(flat)))
        .containsOnly(pairs);
    for (WordMap map : WordMap.values()) {
      assertThat(List.of(map.apply(deep), map.apply(flat))).isSubsetOf(deep, flat);
    }
  }

  @Test
  void permutationsAreRefusedExactlyWhenTheyHoldThePattern() {
    Map.of(
            "312",
            Bijection.PERMUTATION_312,
            "132",
            Bijection.PERMUTATION_132,
            "321",
            Bijection.PERMUTATION_321)
        .forEach(
            (pattern, bijection) -> {
              for (String digits :
                  Oracle.strings("123456", 6, s -> s.chars().distinct().count() == 6)) {
                List<Integer> permutation = digits.chars().mapToObj(c -> c - '0').toList();
                List<String> witnesses = new ArrayList<>();
                for (String at :
                    Oracle.strings(
                        "012345", 3, s -> s.charAt(0) < s.charAt(1) && s.charAt(1) < s.charAt(2))) {
                  List<Integer> three = at.chars().mapToObj(c -> permutation.get(c - '0')).toList();
                  if (three.stream()
                      .map(x -> "" + three.stream().filter(y -> y <= x).count())
                      .collect(Collectors.joining())
                      .equals(pattern)) {
                    witnesses.add(three.toString().replaceAll("[\\[\\]]", ""));
                  }
                }
                if (witnesses.isEmpty()) {
                  assertThat(bijection.fromWord(bijection.toWord(permutation)))
                      .isEqualTo(permutation);
                } else {
                  assertThatThrownBy(() -> bijection.toWord(permutation))
                      .message()
                      .containsAnyOf(witnesses.toArray(String[]::new));
                }
              }
            });
  }
}
