package org.dyck.structure.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Supports;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Effort;
import org.dyck.limit.LimitException;
import org.dyck.series.rule.Recipe;

/**
 * Turns a rule into polynomial {@link Equations} for its generating function, in which x marks the
 * size. Each occurrence of a statistic multiplies a word's weight by a power of q.
 */
public final class Systems {
  /** The most work of building and simplifying one system. */
  private static final long MAX_WORK = 3_000_000_000L;

  private Systems() {}

  /** Returns whether a statistic counts steps, or uses of a rule, as those of a system must. */
  public static boolean takes(StepStatistic statistic) {
    return statistic.rule().isAdditive() && !statistic.rule().isQuadratic();
  }

  /**
   * Returns the simplified system of the sizes that are multiples of a stride. For a grammar it
   * counts parses.
   *
   * @param powers the power of q for each statistic
   * @param weights all constant
   * @throws LimitException if the system would be too large
   * @throws IllegalArgumentException if a rule can be used any number of times within one word
   */
  public static Equations of(
      Recipe<?> recipe,
      List<StepStatistic> statistics,
      int[] powers,
      List<Weight> weights,
      int stride) {
    recipe.requireAllSizes();
    List<Polynomial> factors = new ArrayList<>();
    for (int power : powers) {
      factors.add(Variable.Q.to(power));
    }
    weights.forEach(weight -> factors.add(weight.value));
    Equations system;
    try {
      system = Effort.within(MAX_WORK, () -> build(recipe, statistics, weights, factors, stride));
    } catch (Effort.Exhausted e) {
      throw new LimitException(
          "building the rule's system is past the limit of " + Quote.count(MAX_WORK) + " steps");
    }
    if (Supports.order(system) == null) {
      throw new IllegalArgumentException(
          "the grammar is ambiguous: a word has parses that use the rule any number of times, as it may be repeated with no letter");
    }
    return system;
  }

  private static Equations build(
      Recipe<?> recipe,
      List<StepStatistic> statistics,
      List<Weight> weights,
      List<Polynomial> factors,
      int stride) {
    WatchedWalk walk = WatchedWalk.of(recipe, statistics, weights);
    Equations system =
        walk != null
            ? WalkSystem.of(walk, factors)
            : NetworkSystem.of(recipe, WatchedWalk.watched(statistics, weights), factors);
    system = system.simplified().section(recipe.lettering().unit(), 0).simplified();
    for (int k = 0; k < statistics.size(); k++) {
      if (statistics.get(k).rule() == StepRule.SIZE) {
        Polynomial marked = Variable.X.to(1).times(factors.get(k));
        system = system.mapped(coefficient -> coefficient.with(Variable.X, marked));
      }
    }
    return system.section(stride, 0).simplified();
  }

  /** Returns the product of the factors whose patterns occur. */
  static Polynomial product(List<Polynomial> factors, IntPredicate occurs) {
    Polynomial product = Polynomial.ONE;
    for (int k = 0; k < factors.size(); k++) {
      if (occurs.test(k)) {
        product = product.times(factors.get(k));
      }
    }
    return product;
  }
}
