package org.dyck.base.algebra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Effort;
import org.dyck.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * A system Y(i) = F(i)(x, q, Y) of polynomial equations, which iteration from 0 solves in power
 * series. The first unknown is the series A that is wanted. Immutable.
 *
 * @param sides the terms of each right side
 */
public record Equations(List<List<Equations.Term>> sides) {
  /** Stands for a factor that a term does not have. */
  public static final int NONE = -1;

  /** The most unknowns of a system as it is built. */
  public static final int MAX_UNKNOWNS = 30_000;

  /** A polynomial in x and q, times up to two unknowns. If it has just one, that is the second. */
  public record Term(Polynomial coefficient, int first, int second) {}

  /**
   * Builds a system from its first unknown on. Each unknown has a key, and gets its side once
   * another has named it.
   *
   * @param <K> the type of a key
   */
  public static final class Builder<K> {
    private final Map<K, Integer> numbers = new HashMap<>();
    private final List<K> keys = new ArrayList<>();
    private final Map<Long, Polynomial> side = new TreeMap<>();

    /** Adds a term to the side that is being built. Each key may be null. */
    public void add(Polynomial coefficient, @Nullable K first, @Nullable K second) {
      if (!coefficient.isZero()) {
        Effort.spend(200);
        int a = number(first);
        int b = number(second);
        side.merge(
            (Math.min(a, b) + 1L) << Integer.SIZE | (Math.max(a, b) + 1L),
            coefficient,
            Polynomial::plus);
      }
    }

    private int number(@Nullable K key) {
      if (key == null) {
        return NONE;
      }
      Integer known = numbers.putIfAbsent(key, keys.size());
      if (known == null) {
        keys.add(key);
      }
      if (keys.size() > MAX_UNKNOWNS) {
        throw new LimitException(
            "the rule's system is past the limit of " + Quote.count(MAX_UNKNOWNS) + " unknowns");
      }
      return known == null ? keys.size() - 1 : known;
    }

    /** Returns the system. The action calls {@link #add} for each term of a key's side. */
    public Equations build(K start, Consumer<K> addSide) {
      number(start);
      List<List<Term>> sides = new ArrayList<>();
      while (sides.size() < keys.size()) {
        addSide.accept(keys.get(sides.size()));
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Long, Polynomial> term : side.entrySet()) {
          long key = term.getKey();
          if (!term.getValue().isZero()) {
            terms.add(new Term(term.getValue(), (int) (key >> Integer.SIZE) - 1, (int) key - 1));
          }
        }
        sides.add(terms);
        side.clear();
      }
      return new Equations(sides);
    }
  }

  /** An unknown of a system, with the part of it that a new system takes. */
  private record Part(int unknown, int part) {
    static @Nullable Part of(int unknown, int part) {
      return unknown == NONE ? null : new Part(unknown, part);
    }
  }

  public int size() {
    return sides.size();
  }

  public boolean hasQ() {
    return sides.stream().flatMap(List::stream).anyMatch(term -> term.coefficient.has(Variable.Q));
  }

  /** Returns whether no coefficient is negative, so that no term of a solution is. */
  public boolean isNatural() {
    return sides.stream().flatMap(List::stream).allMatch(term -> term.coefficient.isNatural());
  }

  /** Returns the system with each coefficient changed. */
  public Equations mapped(UnaryOperator<Polynomial> change) {
    Builder<Part> builder = new Builder<>();
    return builder.build(
        new Part(0, 0),
        key -> {
          for (Term term : sides.get(key.unknown)) {
            builder.add(
                change.apply(term.coefficient), Part.of(term.first, 0), Part.of(term.second, 0));
          }
        });
  }

  /** Returns the system of this series less another. */
  public Equations minus(Equations other) {
    Builder<Part> builder = new Builder<>();
    return builder.build(
        new Part(0, NONE),
        key -> {
          if (key.part == NONE) {
            builder.add(Polynomial.ONE, null, new Part(0, 0));
            builder.add(Polynomial.of(-1), null, new Part(0, 1));
            return;
          }
          for (Term term : (key.part == 0 ? this : other).sides.get(key.unknown)) {
            builder.add(
                term.coefficient, Part.of(term.first, key.part), Part.of(term.second, key.part));
          }
        });
  }

  /**
   * Returns the system of Σ a(remainder + period·m)·x^m. Each unknown is cut into its classes of
   * powers, and a product of two classes falls into one.
   */
  public Equations section(int period, int remainder) {
    if (period == 1) {
      return this;
    }
    BitSet[] classes = Supports.classes(this, period);
    Builder<Part> builder = new Builder<>();
    return builder.build(
        new Part(0, remainder),
        key -> {
          for (Term term : sides.get(key.unknown)) {
            int[] seconds = Supports.of(classes, term.second).stream().toArray();
            for (int a : Supports.of(classes, term.first).stream().toArray()) {
              for (int b : seconds) {
                builder.add(
                    term.coefficient.section(Variable.X, period, key.part - a - b),
                    Part.of(term.first, a),
                    Part.of(term.second, b));
              }
            }
          }
        });
  }

  /**
   * Returns the system in which each power k of q is replaced by the number k^order. That is
   * (q·d/dq)^order at q = 1, and Leibniz's rule gives it for each product.
   */
  public Equations moment(int order) {
    Builder<Part> builder = new Builder<>();
    return builder.build(
        new Part(0, order),
        key -> {
          for (Term term : sides.get(key.unknown)) {
            Polynomial derived = term.coefficient;
            for (int own = 0; own <= key.part && !derived.isZero(); own++) {
              Polynomial factor =
                  derived.with(Variable.Q, Polynomial.ONE).times(choose(key.part, own));
              int rest = key.part - own;
              for (int a = 0; a <= rest; a++) {
                if ((a == 0 || term.first != NONE) && (a == rest || term.second != NONE)) {
                  builder.add(
                      factor.times(choose(rest, a)),
                      Part.of(term.first, a),
                      Part.of(term.second, rest - a));
                }
              }
              derived = derived.theta(Variable.Q);
            }
          }
        });
  }

  private static Polynomial choose(int n, int k) {
    return Polynomial.of(Binomials.choose(n, k));
  }

  /** Returns a system of the same series with fewer unknowns; see {@link Simplifier}. */
  public Equations simplified() {
    return Simplifier.of(this);
  }

  /** Returns the name of an unknown. */
  public static String name(int unknown) {
    return unknown == 0 ? "A" : unknown == NONE ? "" : "Y" + unknown;
  }

  /** Returns the right side of an equation as text. */
  public String side(int unknown) {
    Sum sum = new Sum();
    for (Term term : sides.get(unknown)) {
      sum.addRising(
          term.coefficient,
          term.first == term.second && term.first != NONE
              ? Sum.power(name(term.first), 2)
              : Sum.product(name(term.first), name(term.second)));
    }
    return sum.toString();
  }

  /** Returns each equation, as in {@code Y1 = x + x*Y1*Y2}. */
  public List<String> lines() {
    return IntStream.range(0, size()).mapToObj(i -> name(i) + " = " + side(i)).toList();
  }

  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
