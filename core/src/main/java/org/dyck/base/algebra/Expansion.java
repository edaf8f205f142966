package org.dyck.base.algebra;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.work.Effort;
import org.dyck.base.work.Job;

/**
 * Finds the series that solve some {@link Equations}, one power of x after another. This class has
 * the order of the work, and an {@link Arithmetic} has the numbers.
 *
 * <p>Each unknown has a slot for its series. So has the constant 1, and each product that occurs.
 */
public final class Expansion {
  /** The series in all the slots. A term that has not been set is 0. */
  public interface Arithmetic {
    /** Sets term n of a slot to that of the product of two others. */
    void multiply(int slot, int first, int second, int n);

    /** Adds one of the {@link #factors} times term m of a slot to term n of another. */
    void add(int slot, int n, int factor, int source, int m);
  }

  /** A polynomial in q, times a power of x, times a slot. */
  private record Step(int unknown, int factor, int shift, int source) {}

  /** The different polynomials in q that multiply a power of x. */
  public final List<Polynomial> factors;

  /**
   * The slot of the constant 1, which the arithmetic fills. Those of the unknowns come before it.
   */
  public final int one;

  private final List<Step> steps;

  /** The two slots of each product, whose own slots follow that of 1. */
  private final List<List<Integer>> products;

  private Expansion(
      List<Polynomial> factors, int one, List<Step> steps, List<List<Integer>> products) {
    this.factors = factors;
    this.one = one;
    this.steps = steps;
    this.products = products;
  }

  /** Plans the work for a system that has an {@linkplain Supports#order order}. */
  public static Expansion of(Equations system) {
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    Map<List<Integer>, Integer> products = new LinkedHashMap<>();
    List<Step> steps = new ArrayList<>();
    int one = system.size();
    for (int unknown : requireNonNull(Supports.order(system))) {
      for (Equations.Term term : system.sides().get(unknown)) {
        int source = term.second() == Equations.NONE ? one : term.second();
        if (term.first() != Equations.NONE) {
          source =
              one
                  + 1
                  + products.computeIfAbsent(
                      List.of(term.first(), term.second()), unseen -> products.size());
        }
        Polynomial whole = term.coefficient();
        for (int e = whole.valuation(Variable.X); e <= whole.degree(Variable.X); e++) {
          Polynomial factor = whole.coefficient(Variable.X, e);
          if (!factor.isZero()) {
            steps.add(
                new Step(
                    unknown, factors.computeIfAbsent(factor, unseen -> factors.size()), e, source));
          }
        }
      }
    }
    return new Expansion(List.copyOf(factors.keySet()), one, steps, List.copyOf(products.keySet()));
  }

  public int slots() {
    return one + 1 + products.size();
  }

  /** Returns the multiplications that so many terms take. */
  public long work(int terms) {
    return (long) products.size() * terms * terms / 2 + 8L * steps.size() * terms;
  }

  /** Finds the first so many terms. That of a product is found when it is first needed. */
  public void run(int terms, Arithmetic arithmetic) {
    int[] known = new int[products.size()];
    for (int n = 0; n < terms; n++) {
      Job.checkInterrupt();
      for (Step step : steps) {
        int product = step.source - one - 1;
        if (product >= 0 && known[product] == n - step.shift) {
          List<Integer> pair = products.get(product);
          arithmetic.multiply(step.source, pair.get(0), pair.get(1), known[product]++);
        }
        if (n >= step.shift) {
          arithmetic.add(step.unknown, n, step.factor, step.source, n - step.shift);
        }
      }
    }
  }

  /** Returns the first so many terms of each slot exactly, as polynomials in q. */
  public Polynomial[][] exact(int terms) {
    Polynomial[][] series = new Polynomial[slots()][Math.max(1, terms)];
    for (Polynomial[] slot : series) {
      Arrays.fill(slot, Polynomial.ZERO);
    }
    series[one][0] = Polynomial.ONE;
    run(
        terms,
        new Arithmetic() {
          @Override
          public void multiply(int slot, int first, int second, int n) {
            series[slot][n] = convolution(series[first], series[second], n);
          }

          @Override
          public void add(int slot, int n, int factor, int source, int m) {
            series[slot][n] = series[slot][n].plus(series[source][m].times(factors.get(factor)));
          }
        });
    return series;
  }

  /** Returns the coefficient of xⁿ in the product of two series. */
  public static Polynomial convolution(Polynomial[] a, Polynomial[] b, int n) {
    Polynomial sum = Polynomial.ZERO;
    int last = Math.min(n, a.length - 1);
    Effort.spend(last);
    for (int i = Math.max(0, n - b.length + 1); i <= last; i++) {
      sum = sum.plus(a[i].times(b[n - i]));
    }
    return sum;
  }

  /** Returns the first so many terms of each slot in a field, at a value of q. */
  public double[][] in(Field field, double q, int terms) {
    Effort.spend(work(terms));
    double[][] series = new double[slots()][terms];
    double[] values = new double[factors.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = field.of(factors.get(i), q);
    }
    series[one][0] = 1;
    run(
        terms,
        new Arithmetic() {
          @Override
          public void multiply(int slot, int first, int second, int n) {
            series[slot][n] = field.convolution(series[first], series[second], n);
          }

          @Override
          public void add(int slot, int n, int factor, int source, int m) {
            series[slot][n] = field.reduced(series[slot][n] + values[factor] * series[source][m]);
          }
        });
    return series;
  }
}
