package org.dyck.base.algebra;

/**
 * A variable of a {@link Polynomial}. Of two variables, that of the higher rank is the outer one.
 */
public record Variable(int rank, String name) {
  /** Marks the value of a statistic. */
  public static final Variable Q = new Variable(0, "q");

  /** Marks the size. */
  public static final Variable X = new Variable(1, "x");

  /** The index of a recurrence. */
  public static final Variable N = new Variable(2, "n");

  /** A generating function. */
  public static final Variable A = new Variable(3, "A");

  /** The series in which a proof writes all the others. */
  public static final Variable T = new Variable(4, "t");

  /** Returns one more variable, which comes after all of these. */
  public static Variable further(int number, String name) {
    return new Variable(T.rank + 1 + number, name);
  }

  /** Returns a power of this variable, which may be negative. */
  public Polynomial to(int exponent) {
    return Polynomial.of(this, exponent, Polynomial.ONE);
  }
}
