package org.dyck.base.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.dyck.base.work.Effort;
import org.jspecify.annotations.Nullable;

/** Finds which powers of x the unknowns of some {@link Equations} may have, with no counting. */
public final class Supports {
  /** The lowest power of an unknown that is 0. */
  static final int NEVER = Integer.MAX_VALUE / 4;

  private Supports() {}

  /**
   * Applies a step to each unknown until none changes. Most need only later ones, so it goes
   * backwards.
   */
  private static void settle(Equations system, IntPredicate changes) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = system.size() - 1; i >= 0; i--) {
        Effort.spend(10 + 20L * system.sides().get(i).size());
        changed |= changes.test(i);
      }
    }
  }

  /** Returns a power below which each unknown has no term, or {@link #NEVER}. */
  static int[] lowest(Equations system) {
    int[] lowest = new int[system.size()];
    Arrays.fill(lowest, NEVER);
    settle(
        system,
        i -> {
          int before = lowest[i];
          for (Equations.Term term : system.sides().get(i)) {
            lowest[i] =
                Math.min(lowest[i], term.coefficient().valuation(Variable.X) + of(lowest, term));
          }
          return lowest[i] < before;
        });
    return lowest;
  }

  static int of(int[] lowest, int unknown) {
    return unknown == Equations.NONE ? 0 : lowest[unknown];
  }

  static int of(int[] lowest, Equations.Term term) {
    return of(lowest, term.first()) + of(lowest, term.second());
  }

  /** Returns the remainders, by a period, of the powers that each unknown may have. */
  static BitSet[] classes(Equations system, int period) {
    BitSet[] classes = new BitSet[system.size()];
    Arrays.setAll(classes, i -> new BitSet());
    settle(
        system,
        i -> {
          int before = classes[i].cardinality();
          for (Equations.Term term : system.sides().get(i)) {
            addClasses(
                classes[i],
                term.coefficient(),
                of(classes, term.first()),
                of(classes, term.second()),
                period);
          }
          return classes[i].cardinality() > before;
        });
    return classes;
  }

  private static void addClasses(
      BitSet into, Polynomial factor, BitSet first, BitSet second, int period) {
    int[] seconds = second.stream().toArray();
    for (int a : first.stream().toArray()) {
      for (int e = factor.valuation(Variable.X); e <= factor.degree(Variable.X); e++) {
        Effort.spend(5L * seconds.length);
        for (int j = 0; j < seconds.length && !factor.coefficient(Variable.X, e).isZero(); j++) {
          into.set((a + e + seconds[j]) % period);
        }
      }
    }
  }

  static BitSet of(BitSet[] classes, int unknown) {
    return unknown == Equations.NONE ? BitSet.valueOf(new byte[] {1}) : classes[unknown];
  }

  /**
   * Returns the size by which every term of a simplified system has added to A. Below it, some part
   * of the rule has yet to show, and the terms may be those of another series.
   */
  public static int bite(Equations system) {
    int[] inside = lowest(system);
    int[] outside = new int[system.size()];
    Arrays.fill(outside, 1, outside.length, NEVER);
    settle(
        system,
        turn -> {
          int i = system.size() - 1 - turn;
          boolean changed = false;
          for (Equations.Term term : system.sides().get(i)) {
            int whole = outside[i] + term.coefficient().valuation(Variable.X) + of(inside, term);
            for (int j : new int[] {term.first(), term.second()}) {
              if (j != Equations.NONE && outside[i] < NEVER && whole - inside[j] < outside[j]) {
                outside[j] = whole - inside[j];
                changed = true;
              }
            }
          }
          return changed;
        });
    int bite = 0;
    for (int i = 0; i < outside.length; i++) {
      for (Equations.Term term : system.sides().get(i)) {
        bite =
            Math.max(bite, outside[i] + term.coefficient().degree(Variable.X) + of(inside, term));
      }
    }
    return bite;
  }

  /**
   * Returns the unknowns in an order in which the terms of one power of x can be found, or null if
   * there is none. A term without x needs that power of a factor if the other has a constant term.
   */
  public static int @Nullable [] order(Equations system) {
    int[] lowest = lowest(system);
    boolean[] isPlaced = new boolean[system.size()];
    int[] order = new int[system.size()];
    int[] placed = {0};
    settle(
        system,
        i -> {
          boolean isReady = !isPlaced[i];
          for (Equations.Term term : system.sides().get(i)) {
            if (term.coefficient().valuation(Variable.X) == 0) {
              isReady &=
                  term.first() == Equations.NONE
                      || isPlaced[term.first()]
                      || of(lowest, term.second()) > 0;
              isReady &=
                  term.second() == Equations.NONE
                      || isPlaced[term.second()]
                      || of(lowest, term.first()) > 0;
            }
          }
          if (isReady) {
            isPlaced[i] = true;
            order[placed[0]++] = i;
          }
          return isReady;
        });
    return placed[0] == order.length ? order : null;
  }
}
