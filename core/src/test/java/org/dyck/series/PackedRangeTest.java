package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.dyck.Oracle;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

class PackedRangeTest {
  @Test
  void acceptsExactlyTheDyckPatternsAndListsThemInOrder() {
    for (int n = 0; n <= 9; n++) {
      PackedRange range = PackedRange.of(n);
      List<Long> expected = Oracle.words(n).stream().map(DyckWord::toLong).toList();
      List<Long> listed = new ArrayList<>();
      range.forEach(listed::add);
      assertThat(listed).isEqualTo(expected);
      int rank = 0;
      for (long bits = 2L << 2 * n; bits >= 0; bits--) {
        long pattern = bits;
        if (rank < expected.size() && expected.get(rank) == bits) {
          assertThat(range.unrank(rank)).isEqualTo(bits);
          assertThat(range.rank(bits)).isEqualTo(rank++);
        } else if (n <= 6 || Long.bitCount(bits) == n) {
          assertThatIllegalArgumentException().isThrownBy(() -> range.rank(pattern));
        }
      }
    }
  }

  @Test
  void refusesRandomPatternsOfFullWidth() {
    Random random = new Random(7);
    PackedRange range = PackedRange.of(32);
    for (int round = 0; round < 20_000; round++) {
      long bits =
          round % 2 == 0
              ? random.nextLong()
              : range.unrank(random.nextLong(range.count()))
                  ^ 1L << random.nextInt()
                  ^ 1L << random.nextInt();
      String text = Long.toBinaryString(bits);
      if (text.length() == 64 && Oracle.balanced(text, "10")) {
        assertThat(range.unrank(range.rank(bits))).isEqualTo(bits);
      } else {
        assertThatIllegalArgumentException().isThrownBy(() -> range.rank(bits));
      }
    }
  }

  @Test
  void listsAnyStretchOfAnySize() {
    Random random = new Random(8);
    for (int n = 0; n <= 32; n++) {
      PackedRange range = PackedRange.of(n);
      for (long start :
          new long[] {0, random.nextLong(range.count()), Math.max(0, range.count() - 9000)}) {
        long end = Math.min(range.count(), start + 9000);
        List<Long> ranks = new ArrayList<>();
        range.forEach(start, end, bits -> ranks.add(range.rank(bits)));
        assertThat(ranks).isEqualTo(LongStream.range(start, end).boxed().toList());
      }
    }
  }

  /** Each prefix's first word starts a choice in the unranking tables, and its last ends one. */
  @Test
  void unranksTheBordersOfPrefixes() {
    Random random = new Random(9);
    PackedRange range = PackedRange.of(32);
    for (int round = 0; round < 300; round++) {
      for (DyckWord word : Oracle.borders(32, random)) {
        assertThat(range.unrank(Oracle.rank(word).longValueExact())).isEqualTo(word.toLong());
      }
    }
  }

  @Test
  void refusesWhatIsOutOfRange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PackedRange.of(33))
        .withMessageContaining("0 to 32");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PackedRange.of(6).unrank(132))
        .withMessageContaining("0 to 131");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PackedRange.of(6).forEach(0, 133, bits -> {}));
  }
}
