package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.Rounds;
import org.dyck.structure.Counting;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.junit.jupiter.api.Test;

/** Steps of any depth and weights, against a brute force. */
class DeepStepsTest {
  @Test
  void everyQuestionAgreesWithABruteForce() {
    Random random = new Random(44);
    for (int round = 0; round < Rounds.of(40, 300); round++) {
      RandomPaths paths = new RandomPaths(random, true);
      for (int size = 1; size < RandomPaths.LONGEST; size++) {
        List<String> words = paths.words(size);
        Range<String> range = paths.series.range(size);
        assertThat(range.count()).as("%s", paths).isEqualTo(words.size());
        assertThat(range.stream().toList()).as("%s", paths).isEqualTo(words);
        for (int rank = 0; rank < words.size(); rank += 1 + random.nextInt(9)) {
          assertThat(range.rank(words.get(rank))).isEqualTo(rank);
          assertThat(range.unrank(BigInteger.valueOf(rank))).isEqualTo(words.get(rank));
          assertThat(range.random(random)).isIn(words);
          if (rank > 0) {
            assertThat(paths.series.next(words.get(rank - 1))).isEqualTo(words.get(rank));
          }
        }
        Set<String> all =
            IntStream.rangeClosed(1, 2 * 3)
                .boxed()
                .flatMap(n -> paths.words(n).stream())
                .collect(Collectors.toSet());
        for (String other : new RandomPaths(random, true).words(3)) {
          assertThat(paths.series.contains(other)).isEqualTo(all.contains(other));
        }
      }
    }
  }

  @Test
  void talliesMomentsAndWeightsAreSumsOverTheWords() {
    Random random = new Random(43);
    for (int round = 0; round < Rounds.of(60, 400); round++) {
      RandomPaths paths = new RandomPaths(random, round % 2 == 0);
      String letters = paths.word(random, 1 + random.nextInt(2));
      Measure<String> mark = Measure.occurrences(paths.series, letters);
      int size = 4 + random.nextInt(4);
      int power = 1 + random.nextInt(Counting.MAX_MOMENT);
      Map<Long, BigInteger> tally = new TreeMap<>();
      BigInteger moment = BigInteger.ZERO;
      BigInteger weight = BigInteger.ZERO;
      for (String word : paths.words(size)) {
        int value = RandomPaths.occurrences(word, letters);
        assertThat(mark.of(word)).isEqualTo(value);
        tally.merge((long) value, BigInteger.ONE, BigInteger::add);
        moment = moment.add(BigInteger.valueOf(value).pow(power));
        weight = weight.add(BigInteger.valueOf(-3).pow(value));
      }
      Counting<String> counting = Counting.of(paths.series);
      assertThat(
              counting.tally(size, List.of(mark)).rows().stream()
                  .collect(Collectors.toMap(row -> row.values().get(0), Distribution.Row::count)))
          .as("%s", paths)
          .isEqualTo(tally);
      tally.replaceAll(
          (value, count) -> count.multiply(BigInteger.valueOf(-3).pow(value.intValue())));
      assertThat(
              counting.weight(letters, "-3").tally(size, List.of(mark)).rows().stream()
                  .collect(Collectors.toMap(row -> row.values().get(0), Distribution.Row::count)))
          .isEqualTo(tally);
      assertThat(counting.moments(size, size, mark, power)).containsExactly(moment);
      assertThat(counting.weight(letters, "-3").counts(size, size)).containsExactly(weight);
    }
  }
}
