package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Joint;
import org.dyck.series.rule.walk.Cells;
import org.dyck.series.rule.walk.Moves;
import org.dyck.series.rule.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A walk whose states also know how far the patterns of some statistics and weights have got.
 * Immutable.
 */
public final class WatchedWalk {
  public final Walk walk;
  final List<StepStatistic> statistics;
  final List<Weight> weights;
  final int unit;

  /** One for each statistic, and then one for each weight. */
  private final List<PatternFinder> finders = new ArrayList<>();

  private final Joint joint;

  /** For each finder, the place among the watchers of its first automaton. */
  private final int[] watcherOf;

  private WatchedWalk(Walk plain, List<StepStatistic> statistics, List<Weight> weights) {
    this.statistics = statistics;
    this.weights = weights;
    unit = plain.plan == null ? 1 : plain.plan.unit();
    watcherOf = new int[statistics.size() + weights.size()];
    List<Joint.Watcher> watchers = new ArrayList<>();
    for (StepStatistic statistic : watched(statistics, weights)) {
      PatternFinder finder = new PatternFinder(statistic, plain.symbols, plain.plan);
      watcherOf[finders.size()] = watchers.size();
      finders.add(finder);
      if (finder.within != null) {
        watchers.add(new Joint.Watcher(finder.within, true));
      }
      if (finder.last != null) {
        watchers.add(new Joint.Watcher(finder.last, false));
      }
    }
    joint = new Joint(plain.automaton, watchers);
    walk = new Walk(joint.automaton, plain.symbols, plain.plan);
  }

  /** Returns the walk of a recipe, or null if it has none that carries all of these. */
  public static @Nullable WatchedWalk of(
      Recipe<?> recipe, List<StepStatistic> statistics, List<Weight> weights) {
    List<StepStatistic> all = watched(statistics, weights);
    boolean byLetters = false;
    for (StepStatistic statistic : all) {
      if (statistic.rule() == StepRule.USES) {
        return null;
      }
      byLetters |= statistic.rule() == StepRule.MARK;
    }
    Walk plain = recipe.walk(StepStatistic.patterns(all), byLetters);
    return plain == null ? null : new WatchedWalk(plain, statistics, weights);
  }

  /** Returns some statistics, and after them the occurrences of some weights. */
  static List<StepStatistic> watched(List<StepStatistic> statistics, List<Weight> weights) {
    List<StepStatistic> all = new ArrayList<>(statistics);
    for (Weight weight : weights) {
      all.add(weight.occurrence);
    }
    return all;
  }

  /** Returns the largest size that it can walk. */
  public int maxSize() {
    return walk.limit() / unit;
  }

  /** Returns all the cells up to a size, where each holds so many numbers. */
  Cells cells(int last, int numbers) {
    double bits = walk.bitsALetter;
    for (Weight weight : weights) {
      bits += weight.bits(last * unit) / 2;
    }
    return new Cells(walk, last * unit, bits * numbers);
  }

  /** Returns whether the k-th pattern occurs in the empty prefix. */
  boolean occursFirst(int k) {
    return finders.get(k).occursFirst();
  }

  /** Returns whether the k-th pattern ends with a symbol that is read in a state. */
  boolean occurs(int k, int state, int symbol) {
    Automaton within = finders.get(k).within;
    return within != null
        && within.accepts(within.next(joint.stateOf(watcherOf[k], state), symbol));
  }

  /** Returns whether the k-th pattern occurs just because a word ends in a state. */
  boolean occursLast(int k, int state) {
    Automaton last = finders.get(k).last;
    return last != null && last.accepts(joint.stateOf(watcherOf[k] + 1, state));
  }

  /** Returns the k-th value of the empty prefix. */
  long start(int k) {
    return occursFirst(k) ? 1 : 0;
  }

  /** Returns the k-th value after a letter from a node. */
  long after(int k, long value, int place, int node, int letter) {
    int symbol = walk.symbol(node, letter);
    return symbol < 0
        ? value
        : statistics
            .get(k)
            .rule()
            .after(
                value, place, walk.heightAfter(node, letter), occurs(k, walk.state(node), symbol));
  }

  /** Returns the k-th value of a word that ends at a node. */
  long atEnd(int k, long value, int place, int node) {
    return statistics
        .get(k)
        .rule()
        .atEnd(value, place / unit, walk.height(node), occursLast(k, walk.state(node)));
  }

  /** Returns the weight of the empty prefix. */
  BigInteger firstWeight() {
    return weight(this::occursFirst, 0, 0, 1);
  }

  /** Returns the sum of the weights of a move's letters. */
  BigInteger weight(int place, int node, Moves moves, int move) {
    int symbol = weights.isEmpty() ? -1 : walk.symbol(node, moves.first(move));
    return symbol < 0
        ? BigInteger.valueOf(moves.letters(move))
        : weight(
            k -> occurs(k, walk.state(node), symbol),
            walk.heightAfter(node, moves.first(move)),
            place + moves.width(move),
            moves.letters(move));
  }

  /** Returns what a word's weight gains by ending at a node. */
  BigInteger lastWeight(int place, int node) {
    return weight(k -> occursLast(k, walk.state(node)), walk.height(node), place, 1);
  }

  private BigInteger weight(IntPredicate occurs, int height, int place, int letters) {
    BigInteger product = BigInteger.valueOf(letters);
    for (int w = 0; w < weights.size(); w++) {
      if (occurs.test(statistics.size() + w)) {
        product = product.multiply(weights.get(w).at(height, place));
      }
    }
    return product;
  }
}
