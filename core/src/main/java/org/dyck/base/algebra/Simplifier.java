package org.dyck.base.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.dyck.base.work.Effort;

/**
 * Makes some {@link Equations} shorter, in three ways that each keep the first unknown's series.
 *
 * <ul>
 *   <li>An unknown that no iteration makes other than 0 goes, with the terms that have it.
 *   <li>An unknown that is a short multiple of another, or a short polynomial, is written out.
 *   <li>Unknowns that every iteration leaves equal become one.
 * </ul>
 */
final class Simplifier {
  /** A longer polynomial would be copied into every term that has its unknown. */
  private static final int MOST_WRITTEN_OUT = 12;

  private Simplifier() {}

  static Equations of(Equations whole) {
    Equations system = withoutZeros(whole);
    int before = Integer.MAX_VALUE;
    while (system.size() < before) {
      before = system.size();
      system = withoutZeros(writtenOut(merged(system)));
    }
    return system;
  }

  /** Replaces each unknown by a term that has at most one. The first keeps its own side. */
  private static Equations replaced(Equations system, IntFunction<Equations.Term> value) {
    Equations.Builder<Integer> builder = new Equations.Builder<>();
    Equations.Term one = new Equations.Term(Polynomial.ONE, Equations.NONE, Equations.NONE);
    return builder.build(
        0,
        i -> {
          for (Equations.Term term : system.sides().get(i)) {
            Equations.Term a = term.first() == Equations.NONE ? one : value.apply(term.first());
            Equations.Term b = term.second() == Equations.NONE ? one : value.apply(term.second());
            builder.add(
                term.coefficient().times(a.coefficient()).times(b.coefficient()),
                a.second() == Equations.NONE ? null : a.second(),
                b.second() == Equations.NONE ? null : b.second());
          }
        });
  }

  private static Equations.Term times(Polynomial factor, int unknown) {
    return new Equations.Term(factor, Equations.NONE, unknown);
  }

  private static Equations withoutZeros(Equations system) {
    int[] lowest = Supports.lowest(system);
    return replaced(
        system, i -> times(lowest[i] == Supports.NEVER ? Polynomial.ZERO : Polynomial.ONE, i));
  }

  private static Equations writtenOut(Equations system) {
    Equations.Term[] values = new Equations.Term[system.size()];
    Arrays.setAll(values, i -> times(Polynomial.ONE, i));
    for (int i = system.size() - 1; i > 0; i--) {
      List<Equations.Term> side = system.sides().get(i);
      if (side.size() == 1 && side.get(0).first() == Equations.NONE) {
        int next = side.get(0).second();
        Equations.Term inner = next == Equations.NONE ? times(Polynomial.ONE, next) : values[next];
        Polynomial factor = side.get(0).coefficient().times(inner.coefficient());
        if (factor.degree(Variable.X) - factor.valuation(Variable.X) < MOST_WRITTEN_OUT) {
          values[i] = times(factor, inner.second());
        }
      }
    }
    List<Equations.Term> first = system.sides().get(0);
    if (first.size() == 1
        && first.get(0).second() > 0
        && first.get(0).equals(times(Polynomial.ONE, first.get(0).second()))) {
      // A is another unknown under a second name, and takes that one's place.
      int same = first.get(0).second();
      List<List<Equations.Term>> sides = new ArrayList<>(system.sides());
      sides.set(0, sides.get(same));
      return replaced(new Equations(sides), i -> i == same ? times(Polynomial.ONE, 0) : values[i]);
    }
    return replaced(system, i -> values[i]);
  }

  /** Starts with all unknowns in one class, and splits classes until the sides in each agree. */
  private static Equations merged(Equations system) {
    int[] leader = new int[system.size()];
    while (true) {
      Map<Map<Long, Polynomial>, Integer> leaders = new HashMap<>();
      int[] next = new int[leader.length];
      for (int i = 0; i < next.length; i++) {
        Map<Long, Polynomial> side = new HashMap<>(Map.of(-1L, Polynomial.of(leader[i])));
        for (Equations.Term term : system.sides().get(i)) {
          long a = term.first() == Equations.NONE ? 0 : leader[term.first()] + 1L;
          long b = term.second() == Equations.NONE ? 0 : leader[term.second()] + 1L;
          side.merge(
              Math.min(a, b) * (next.length + 1) + Math.max(a, b),
              term.coefficient(),
              Polynomial::plus);
        }
        Effort.spend(100L * side.size());
        Integer known = leaders.putIfAbsent(side, i);
        next[i] = known == null ? i : known;
      }
      if (Arrays.equals(next, leader)) {
        return replaced(system, i -> times(Polynomial.ONE, next[i]));
      }
      leader = next;
    }
  }
}
