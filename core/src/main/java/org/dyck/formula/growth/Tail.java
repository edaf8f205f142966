package org.dyck.formula.growth;

import org.dyck.base.algebra.Complex;
import org.dyck.base.algebra.Polynomial;

/**
 * How the terms go on in one class of n: as rateⁿ times a sum of powers of n.
 *
 * @param period the class is that of n ≡ remainder modulo this
 * @param radii a polynomial that has rate^(−stride) as a simple root
 */
record Tail(int period, int remainder, Complex rate, Powers powers, Polynomial radii, int stride) {
  boolean holdsAt(int n) {
    return n % period == remainder;
  }

  /** Returns the first term of the law at an n. */
  Complex at(int n) {
    return powers
        .lead()
        .times(rate.to(n))
        .times(Complex.of(n, rate.bits).to(powers.top(), Singularities.UNIT));
  }
}
