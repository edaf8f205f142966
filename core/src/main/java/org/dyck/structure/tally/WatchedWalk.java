package org.dyck.structure.tally;

import java.util.ArrayList;
import java.util.List;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Joint;
import org.dyck.series.rule.walk.Cells;
import org.dyck.series.rule.walk.Walk;

/** A walk whose states also know how far the patterns of some statistics have got. Immutable. */
public final class WatchedWalk {
  public final Walk walk;
  final List<StepStatistic> statistics;
  final int unit;
  private final List<PatternFinder> finders = new ArrayList<>();
  private final Joint joint;

  /** For each statistic, the place among the watchers of its first automaton. */
  private final int[] watcherOf;

  /** Takes a walk whose symbols serve the statistics' patterns. */
  public WatchedWalk(Walk plain, List<StepStatistic> statistics) {
    this.statistics = statistics;
    unit = plain.plan == null ? 1 : plain.plan.unit();
    watcherOf = new int[statistics.size()];
    List<Joint.Watcher> watchers = new ArrayList<>();
    for (StepStatistic statistic : statistics) {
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

  /** Returns its first statistic. */
  public StepStatistic statistic() {
    return statistics.get(0);
  }

  /** Returns the largest size that it can walk. */
  public int maxSize() {
    return walk.limit() / unit;
  }

  /** Returns the cells of the words of some sizes. */
  Cells cells(int first, int last) {
    return new Cells(walk, last * unit).leadingToWords(first * unit);
  }

  /** Returns the k-th value of the empty prefix. */
  long start(int k) {
    return finders.get(k).start();
  }

  /** Returns the k-th value after a letter from a node. */
  long after(int k, long value, int place, int node, int letter) {
    int height = walk.height(node);
    int rise = walk.plan == null ? 0 : walk.plan.rise(letter);
    Automaton within = finders.get(k).within;
    boolean occurs =
        within != null
            && within.accepts(
                within.next(
                    joint.stateOf(watcherOf[k], walk.state(node)),
                    walk.symbols.of(letter, height + rise)));
    return statistics.get(k).after(value, place, height, rise, occurs);
  }

  /** Returns the k-th value of a word that ends at a node. */
  long atEnd(int k, long value, int place, int node) {
    Automaton last = finders.get(k).last;
    boolean occurs =
        last != null && last.accepts(joint.stateOf(watcherOf[k] + 1, walk.state(node)));
    return statistics.get(k).atEnd(value, place / unit, walk.height(node), occurs);
  }
}
