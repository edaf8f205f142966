package org.dyck.formula.growth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.PositiveRoots;
import org.dyck.base.algebra.ResiduePolynomials;
import org.dyck.base.algebra.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The points at which a root of an equation may be singular, circle by circle from 0 out. They are
 * the roots of its leading coefficient and of its discriminant.
 *
 * <p>A series with no negative term has a singularity on the positive axis at its radius, by
 * Pringsheim's theorem. If it counts the words of a rule, its others on that circle are turns of it
 * by roots of unity: Banderier and Drmota, <i>Formulae and asymptotics for coefficients of
 * algebraic functions</i> (2015). For any other series, all the roots are found.
 */
final class Candidates {
  /** The most classes of n that a law may have. */
  static final int MAX_ORDER = 2_000;

  private static final Variable X = Variable.X;
  private static final int MAX_SIGNED_DEGREE = 150;

  /**
   * A point in the upper half-plane.
   *
   * @param j the point lies j/k of the way round its circle
   * @param k or 0 if that is no fraction
   */
  record Spot(IntFunction<Complex> point, int j, int k) {}

  /** It has each candidate as a simple root. */
  final Polynomial polynomial;

  private final @Nullable PositiveRoots positive;
  private final Deque<List<Spot>> circles = new ArrayDeque<>();
  private final int bits;

  Candidates(Polynomial equation, boolean isNatural) {
    polynomial = Divisors.squarefree(critical(equation));
    bits = 200 + 4 * (polynomial.bits() + polynomial.degree(X));
    positive = isNatural ? new PositiveRoots(polynomial) : null;
    if (!isNatural) {
      circles.addAll(allCircles());
    }
  }

  /** Returns a polynomial that is 0 where the equation's roots meet or go to infinity. */
  static Polynomial critical(Polynomial equation) {
    return equation.degree(Variable.A) == 1
        ? equation.leading(Variable.A)
        : Division.resultant(equation, equation.derivative(Variable.A), Variable.A);
  }

  /**
   * Returns points of the next circle, of which one is singular if any on that circle is; or none
   * after the last.
   */
  List<Spot> next() {
    if (positive == null) {
      return circles.isEmpty() ? List.of() : circles.remove();
    }
    IntFunction<Complex> root = positive.next();
    return root == null ? List.of() : List.of(new Spot(root, 0, 1));
  }

  /** Returns the candidates on the circle of a singular point that {@link #next} has left out. */
  List<Spot> beside(Spot first) {
    List<Spot> others = new ArrayList<>();
    int degree = polynomial.degree(X);
    Complex[] coefficients = Complex.coefficients(polynomial, X, bits);
    Complex radius = first.point.apply(bits);
    // The quotient of a root and its conjugate has a degree of at most the polynomial's.
    for (int k = 2; positive != null && degree > 1 && k <= Math.min(MAX_ORDER, 12 * degree); k++) {
      boolean isPossible = totient(k) <= 2L * degree && hasQuotientOfOrder(k);
      for (int j = 1; isPossible && 2 * j <= k; j++) {
        int turn = j;
        int order = k;
        Complex[] taylor =
            Divisors.gcd(j, k) > 1
                ? null
                : radius.times(Complex.turn(j, k, bits)).taylor(coefficients, 2);
        if (taylor != null && taylor[0].log2() - taylor[1].log2() < radius.log2() - bits / 2.0) {
          others.add(
              new Spot(
                  wanted -> first.point.apply(wanted).times(Complex.turn(turn, order, wanted)),
                  j,
                  k));
        }
      }
    }
    return others;
  }

  private static long totient(int k) {
    return IntStream.rangeClosed(1, k).filter(j -> Divisors.gcd(j, k) == 1).count();
  }

  /** Returns false only if no two roots have a quotient that is a root of unity of this order. */
  private boolean hasQuotientOfOrder(int k) {
    Field field = Field.FIRST.nextWithRoots(k);
    double[] plain = field.coefficients(polynomial, 1);
    double unit = 1;
    for (int base = 2; order(field, unit) != k; base++) {
      unit = field.power(base, (field.prime - 1) / k);
    }
    double[] turned = plain.clone();
    double power = 1;
    for (int i = 0; i < turned.length; i++) {
      turned[i] = field.times(turned[i], power);
      power = field.times(power, unit);
    }
    return plain[plain.length - 1] == 0
        || new ResiduePolynomials(field).gcd(plain, turned).length > 1;
  }

  private static int order(Field field, double unit) {
    int order = 1;
    for (double power = unit; power != 1; power = field.times(power, unit)) {
      order++;
    }
    return order;
  }

  private List<List<Spot>> allCircles() {
    List<Complex> roots = new ArrayList<>(allRoots());
    roots.removeIf(root -> root.angle() < 0 && !root.isNear(root.real(), bits / 2.0));
    roots.sort((a, b) -> a.times(a.conjugate()).minus(b.times(b.conjugate())).signum());
    List<List<Spot>> all = new ArrayList<>();
    Complex last = Complex.of(0, bits);
    for (Complex root : roots) {
      Complex square = root.times(root.conjugate());
      if (!square.isNear(last, bits / 2.0)) {
        all.add(new ArrayList<>());
      }
      last = square;
      double angle = Math.abs(root.angle());
      int k =
          IntStream.rangeClosed(1, MAX_ORDER)
              .filter(order -> isTurn(root, angle, order))
              .findFirst()
              .orElse(0);
      all.get(all.size() - 1)
          .add(new Spot(wanted -> polished(root, wanted), (int) Math.round(angle * k), k));
    }
    return all;
  }

  private boolean isTurn(Complex root, double angle, int order) {
    return Math.abs(angle * order - Math.rint(angle * order)) < 1e-9
        && root.to(order).isNear(root.to(order).real(), bits / 3.0);
  }

  private Complex polished(Complex root, int wanted) {
    Complex[] coefficients = Complex.coefficients(polynomial, X, wanted + bits);
    Complex x = root.withBits(wanted + bits);
    for (int right = bits / 4; right < 2 * wanted; right *= 2) {
      Complex[] taylor = x.taylor(coefficients, 2);
      x = x.minus(taylor[0].over(taylor[1]));
    }
    return x.withBits(wanted);
  }

  /**
   * Moves guesses at all the roots at once: Aberth, <i>Iteration methods for finding all zeros of a
   * polynomial simultaneously</i> (1973).
   */
  private List<Complex> allRoots() {
    int degree = polynomial.degree(X);
    if (degree > MAX_SIGNED_DEGREE) {
      throw new NoLaw(
          "with negative terms, the limit is "
              + MAX_SIGNED_DEGREE
              + " points that may be singular");
    }
    Complex[] coefficients = Complex.coefficients(polynomial, X, bits);
    Complex one = Complex.of(1, 60);
    Complex[] roots = new Complex[degree];
    int scale =
        degree == 0 ? 0 : (int) ((coefficients[0].log2() - coefficients[degree].log2()) / degree);
    Arrays.setAll(
        roots,
        i ->
            Complex.of(
                    Math.cos(2 * Math.PI * i / degree + 0.4),
                    Math.sin(2 * Math.PI * i / degree + 0.4),
                    bits)
                .scaled(scale));
    BitSet settled = new BitSet();
    while (settled.cardinality() < degree) {
      for (int i = settled.nextClearBit(0); i < degree; i = settled.nextClearBit(i + 1)) {
        Complex[] taylor = roots[i].taylor(coefficients, 2);
        Complex push = Complex.of(0, 60);
        for (int j = 0; j < degree; j++) {
          if (j != i) {
            push = push.plus(one.over(roots[i].minus(roots[j]).withBits(60)));
          }
        }
        Complex step = taylor[0].over(taylor[1].minus(taylor[0].times(push)));
        roots[i] = roots[i].minus(step);
        settled.set(i, step.log2() < roots[i].log2() - bits * 0.6);
      }
    }
    return List.of(roots);
  }
}
