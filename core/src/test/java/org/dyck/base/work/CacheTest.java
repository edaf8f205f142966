package org.dyck.base.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.math.BigInteger;
import org.dyck.series.Caches;
import org.dyck.series.Families;
import org.dyck.series.Series;
import org.dyck.tree.Rooting;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

class CacheTest {
  @Test
  void theOldestGoesWhenTheBudgetIsSpent() {
    Cache<String> old = new Cache<>(Engine.RULE_TABLES);
    Cache<String> young = new Cache<>(Engine.RULE_TABLES);
    old.put("old", Cache.budget() * 2 / 3);
    assertThat(old.get()).isEqualTo("old");
    young.put("young", Cache.budget() * 2 / 3);
    assertThat(old.get()).isNull();
    assertThat(young.get()).isEqualTo("young");
  }

  @Test
  void allThatTheLibraryKeepsCanBeDropped() {
    Series<DyckWord> shapes = Families.shapes(Rooting.ROOTED);
    BigInteger count = shapes.range(500).count();
    long full = usedAfterCollecting();
    Caches.clear();
    assertThat(full - usedAfterCollecting()).isGreaterThan(5_000_000);
    assertThat(Families.shapes(Rooting.ROOTED).range(500).count()).isEqualTo(count);
    Reference.reachabilityFence(shapes);
  }

  /** The serial collector may leave dead objects in place, in all but every fourth collection. */
  private static long usedAfterCollecting() {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      System.gc();
      Runtime heap = Runtime.getRuntime();
      least = Math.min(least, heap.totalMemory() - heap.freeMemory());
    }
    return least;
  }
}
