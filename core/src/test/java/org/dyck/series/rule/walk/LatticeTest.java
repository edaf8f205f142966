package org.dyck.series.rule.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dyck.series.Series;
import org.dyck.series.Steps;
import org.dyck.series.family.SplitMix;
import org.dyck.series.inside.Recipes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatticeTest {
  /** With no memory to spare, most columns are made again for each word. */
  @ParameterizedTest
  @ValueSource(strings = {"U=1,D=-1", "U=1,D=-1,H=0:2", "a=0:7,U=2:3,D=-1,b=0"})
  void columnsThatAreMadeAgainGiveTheSameAnswers(String steps) {
    Series<String> series = Steps.of(steps).series();
    Walk walk = Recipes.of(series).walk(List.of(), true);
    for (int length : new int[] {12, 60, 122}) {
      Lattice whole = new Lattice(cells(walk, length), Long.MAX_VALUE);
      Lattice spare = new Lattice(cells(walk, length), 0);
      Sampler sampler = new Sampler(cells(walk, length), Long.MAX_VALUE, 1);
      for (int seed = 0; seed < 20; seed++) {
        int[] word = sampler.draw(new SplitMix(seed));

        assertThat(spare.rank(word)).isEqualTo(whole.rank(word));
        assertThat(spare.unrank(whole.rank(word))).isEqualTo(word);
      }
    }
  }

  private static Cells cells(Walk walk, int length) {
    return new Cells(walk, length).leadingToWords(length);
  }

  /** With a margin so wide, every choice is a tie that the exact counts must settle. */
  @ParameterizedTest
  @ValueSource(strings = {"U=1,D=-1", "a=0:7,U=2:3,D=-1,b=0", "U=1,D=..-1"})
  void roundedCountsDrawWhatExactOnesDo(String steps) {
    Walk walk = Recipes.of(Steps.of(steps).series()).walk(List.of(), true);
    Sampler tabled = new Sampler(cells(walk, 40), Long.MAX_VALUE, 1);
    Sampler rounded = new Sampler(cells(walk, 40), 0, 1);
    Sampler exact = new Sampler(cells(walk, 40), 0, 1e20);
    for (int seed = 0; seed < 50; seed++) {
      assertThat(exact.draw(new SplitMix(seed)))
          .isEqualTo(rounded.draw(new SplitMix(seed)))
          .isEqualTo(tabled.draw(new SplitMix(seed)));
    }
  }

  @Test
  void aBoundedWalkUnfoldsIntoAnAutomaton() {
    Series<String> paths = Steps.of("U=1,D=-1").series();
    assertThat(Unfolding.of(Recipes.of(paths).walk(List.of(), true))).isNull();
    assertThat(Unfolding.of(Recipes.of(paths.maxDepth(3)).walk(List.of(), true)).nodes)
        .isEqualTo(4);
    assertThat(Unfolding.of(Recipes.of(paths.forbidding("DU|<5>")).walk(List.of(), true)).longest())
        .isEqualTo(8);
  }
}
