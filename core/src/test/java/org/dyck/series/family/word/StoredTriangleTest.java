package org.dyck.series.family.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.dyck.Oracle;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.work.Engine;
import org.dyck.series.Caches;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredTriangleTest {
  private static final StoredTriangle TRIANGLE =
      new StoredTriangle(Engine.STORED_TRIANGLE.longest() / 2);

  /** Returns whether the triangle has answered both ways. It may decline, but never err. */
  private static boolean answers(DyckWord word, BigInteger rank) {
    byte[] letters = DyckSpelling.letters(word);
    BigInteger ranked = TRIANGLE.rank(letters);
    byte[] unranked = TRIANGLE.unrank(word.size(), rank, Binomials.catalan(word.size()));
    assertThat(ranked).isIn(null, rank);
    assertThat(unranked).isIn(null, letters);
    return ranked != null && unranked != null;
  }

  @Test
  void answersForEverySmallWord() {
    for (int n = 4; n <= 9; n++) {
      List<DyckWord> words = Oracle.words(n);
      for (int rank = 0; rank < words.size(); rank++) {
        assertThat(answers(words.get(rank), BigInteger.valueOf(rank))).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {33, 34, 35, 36, 53, 54, 100, 501, 1998, 1999})
  void answersForRandomWordsAndNeverErrsOnBorders(int n) {
    Random random = new Random(n);
    for (int round = 0; round <= 1_000 / n; round++) {
      DyckWord word = Oracle.random(n, random);
      assertThat(answers(word, Oracle.rank(word))).isTrue();
      if (n < 1_000) {
        Oracle.borders(n, random).forEach(border -> answers(border, Oracle.rank(border)));
      }
    }
  }

  @Test
  void isBuiltForManyWordsButNotForThoseBeforeTheCachesWereDropped() {
    for (int word = 0; word < 200; word++) {
      Caches.clear();
      assertThat(StoredTriangle.covering(200)).isNull();
    }
    for (int word = 0; word < 200; word++) {
      StoredTriangle.covering(200);
    }
    assertThat(StoredTriangle.covering(200)).isNotNull();
  }

  @Test
  void declinesJustAboveItsCeiling() {
    for (int height : new int[] {TRIANGLE.ceiling, TRIANGLE.ceiling + 8}) {
      DyckWord word = DyckWord.parse("(".repeat(height) + "()".repeat(8) + ")".repeat(height));
      assertThat(TRIANGLE.rank(DyckSpelling.letters(word)))
          .isEqualTo(height > TRIANGLE.ceiling ? null : Oracle.rank(word));
    }
  }
}
