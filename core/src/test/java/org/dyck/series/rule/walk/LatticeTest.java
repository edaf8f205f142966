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
      Lattice whole = new Lattice(walk, length, Long.MAX_VALUE);
      Lattice spare = new Lattice(walk, length, 0);
      for (int seed = 0; seed < 20; seed++) {
        int[] word = whole.random(new SplitMix(seed));
        assertThat(spare.random(new SplitMix(seed))).isEqualTo(word);
        assertThat(spare.rank(word)).isEqualTo(whole.rank(word));
        assertThat(spare.unrank(whole.rank(word))).isEqualTo(word);
      }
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
