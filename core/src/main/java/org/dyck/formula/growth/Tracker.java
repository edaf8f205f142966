package org.dyck.formula.growth;

import java.util.Arrays;
import java.util.Objects;
import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Follows one root y of an equation P(x, y) = 0 as x moves. A step is taken only if the tangent at
 * each of its ends predicts the other end to within a small part of the distance to any other root.
 */
final class Tracker {
  /** A prediction may be off by the gap to the next root over 2 to this power. */
  private static final int SAFETY_BITS = 3;

  private static final int MOST_STEPS = 20_000;

  /**
   * A root at a point.
   *
   * @param gap log₂ of a distance within which there is no other root
   * @param centre the mean of all the roots, and its slope. Roots that lie close together mostly
   *     move with it.
   */
  record Point(
      Complex x, Complex y, Complex slope, double gap, Complex centre, Complex centreSlope) {}

  /** For each power of y, its coefficient's coefficients. */
  private final Complex[][] equation;

  private final int degree;
  final int bits;

  Tracker(Polynomial p, int bits) {
    this.bits = bits;
    degree = p.degree(Variable.A);
    equation = new Complex[degree + 1][];
    Arrays.setAll(
        equation, j -> Complex.coefficients(p.coefficient(Variable.A, j), Variable.X, bits));
  }

  /** Returns the polynomial in y at a point, and then its derivatives by x, so many in all. */
  private Complex[][] at(Complex x, int count) {
    Complex[][] rows = new Complex[count][degree + 1];
    for (int j = 0; j <= degree; j++) {
      Complex[] taylor = x.taylor(equation[j], count);
      for (int k = 0; k < count; k++) {
        rows[k][j] = taylor[k];
      }
    }
    return rows;
  }

  /** Returns the root at a point that a guess is close to, beside all the others; or null. */
  @Nullable Point rootNear(Complex x, Complex guess) {
    return rootNear(x, at(x, 2), guess);
  }

  private @Nullable Point rootNear(Complex x, Complex[][] rows, Complex guess) {
    Complex[] taylor = guess.taylor(rows[0], degree + 1);
    double gap = gap(taylor);
    // By Smale's test, Newton's method then converges to the nearest root.
    if (taylor[1].isZero() || !(taylor[0].log2() - taylor[1].log2() < gap - SAFETY_BITS)) {
      return null;
    }
    Complex y = guess;
    for (int step = 0;
        step < 6 && (step == 0 || taylor[0].log2() - taylor[1].log2() > gap - 24);
        step++) {
      y = y.minus(taylor[0].over(taylor[1]));
      taylor = y.taylor(rows[0], 2);
    }
    Complex zero = Complex.of(0, bits);
    Complex slope = zero.minus(y.taylor(rows[1], 1)[0]).over(taylor[1]);
    Complex lead = rows[0][degree].times(-degree);
    if (lead.isZero()) {
      return new Point(x, y, slope, gap, zero, zero);
    }
    Complex centre = rows[0][degree - 1].over(lead);
    return new Point(
        x,
        y,
        slope,
        gap,
        centre,
        rows[1][degree - 1].plus(centre.times(rows[1][degree]).times(degree)).over(lead));
  }

  /**
   * Returns log₂ of a distance within which a polynomial has no second root, from its Taylor series
   * at the first.
   */
  static double gap(Complex[] taylor) {
    double gap = Double.POSITIVE_INFINITY;
    for (int k = 2; k < taylor.length; k++) {
      gap = Math.min(gap, (taylor[1].log2() - taylor[k].log2()) / (k - 1) - 1);
    }
    return gap;
  }

  /** Follows a root along a straight line. */
  Point moved(Point start, Complex target) {
    Point point = start;
    Complex step = target.minus(start.x);
    for (int tried = 0; tried < MOST_STEPS; tried++) {
      boolean isLast = step.log2() >= target.minus(point.x).log2() - 0.01;
      if (isLast) {
        step = target.minus(point.x);
      }
      Point next = stepped(point, isLast ? target : point.x.plus(step));
      if (next != null && isLast) {
        return next;
      }
      step = next == null ? step.scaled(-1) : step.times(5).scaled(-2);
      point = Objects.requireNonNullElse(next, point);
    }

    throw new NoLaw("the equation's roots lie too close together to follow");
  }

  private @Nullable Point stepped(Point from, Complex x) {
    Complex[][] rows = at(x, 2);
    Complex step = x.minus(from.x);
    Complex guess = from.y.plus(from.slope.times(step));
    Point plain = rootNear(x, rows, guess);
    if (plain != null && agree(from, plain, guess, plain.y.minus(plain.slope.times(step)))) {
      return plain;
    } else if (rows[0][degree].isZero()) {
      return null;
    }
    Complex centre = rows[0][degree - 1].over(rows[0][degree].times(-degree));
    guess =
        centre.plus(from.y.minus(from.centre)).plus(from.slope.minus(from.centreSlope).times(step));
    Point centred = rootNear(x, rows, guess);
    if (centred == null) {
      return null;
    }
    Complex back =
        centred.y.minus(centre).minus(centred.slope.minus(centred.centreSlope).times(step));
    return agree(from, centred, guess, from.centre.plus(back)) ? centred : null;
  }

  /** Takes the two ends of a step, and what each has predicted for the other. */
  private static boolean agree(Point from, Point to, Complex forward, Complex back) {
    return Math.max(forward.minus(to.y).log2(), back.minus(from.y).log2())
        < Math.min(from.gap, to.gap) - SAFETY_BITS;
  }

  /**
   * Returns a root with all the bits of this tracker, from a point that one with fewer has reached.
   */
  Complex polished(Complex x, Complex guess) {
    Complex[] row = at(x, 1)[0];
    Complex y = guess.withBits(bits);
    double before = Double.POSITIVE_INFINITY;
    while (true) {
      Complex[] taylor = y.taylor(row, 2);
      Complex step = taylor[1].isZero() ? taylor[1] : taylor[0].over(taylor[1]);
      y = y.minus(step);
      if (step.log2() > before - 1 || step.log2() <= y.log2() - bits + 8) {
        return y;
      }
      before = step.log2();
    }
  }
}
