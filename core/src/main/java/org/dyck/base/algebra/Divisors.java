package org.dyck.base.algebra;

import java.math.BigInteger;

/** Common divisors and repeated factors of polynomials in x and q. */
public final class Divisors {
  private static final int SMALL_FACTORS = 2_000;

  private Divisors() {}

  public static int gcd(int a, int b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  /**
   * Returns a polynomial with a positive lead, and without any factor that is a number or a power
   * of x or q.
   */
  public static Polynomial primitive(Polynomial p) {
    if (p.isZero()) {
      return p;
    }
    Polynomial unit =
        Variable.X.to(p.valuation(Variable.X)).times(Variable.Q.to(p.valuation(Variable.Q)));
    return Division.exact(p, unit.times(Polynomial.of(p.content())).times(p.signum()));
  }

  /**
   * Returns the primitive greatest common divisor in x, over the fractions of q. It is found modulo
   * primes, where its degree cannot be less than the true one. So what divides both is the
   * greatest.
   */
  public static Polynomial gcd(Polynomial first, Polynomial second) {
    Polynomial a = primitive(first);
    Polynomial b = primitive(second);
    if (a.isZero() || b.isZero()) {
      return a.plus(b);
    }
    Lifting.Image image =
        (field, q) -> {
          double[] x = field.coefficients(a, q);
          double[] y = field.coefficients(b, q);
          return x[x.length - 1] == 0 ? null : new ResiduePolynomials(field).gcd(x, y);
        };
    Polynomial found = null;
    for (Field field = Field.FIRST; found == null; field = field.next()) {
      found =
          Lifting.lift(
              field,
              a.has(Variable.Q) || b.has(Variable.Q),
              image,
              parts -> {
                Polynomial g = primitive(Polynomial.of(Variable.X, 0, parts));
                return Division.quotient(a, g) != null && Division.quotient(b, g) != null
                    ? g
                    : null;
              });
    }
    return found;
  }

  /** Returns the product of a polynomial's different factors that have x, but for x itself. */
  public static Polynomial squarefree(Polynomial p) {
    Polynomial whole = primitive(withoutFactorInQ(p));
    return Division.exact(whole, gcd(whole, whole.derivative(Variable.X)));
  }

  /** Divides a polynomial by the greatest factor that has only q. */
  public static Polynomial withoutFactorInQ(Polynomial p) {
    if (!p.has(Variable.Q)) {
      return p;
    }
    Polynomial common = Polynomial.ZERO;
    for (int i = p.valuation(Variable.X);
        i <= p.degree(Variable.X) && !common.equals(Polynomial.ONE);
        i++) {
      common = gcd(common, p.coefficient(Variable.X, i).with(Variable.Q, Variable.X.to(1)));
    }
    return Division.exact(p, common.with(Variable.X, Variable.Q.to(1)));
  }

  /**
   * Returns a polynomial whose square divides one in x and q, and leaves no square but that of a
   * large prime.
   */
  public static Polynomial squareFactor(Polynomial p) {
    BigInteger rest = p.content();
    BigInteger root = BigInteger.ONE;
    for (int factor = 2; factor < SMALL_FACTORS && rest.bitLength() > 2; factor++) {
      BigInteger square = BigInteger.valueOf((long) factor * factor);
      while (rest.mod(square).signum() == 0) {
        rest = rest.divide(square);
        root = root.multiply(BigInteger.valueOf(factor));
      }
    }
    if (rest.sqrt().pow(2).equals(rest)) {
      root = root.multiply(rest.sqrt());
    }
    Polynomial monomial =
        Variable.X.to(Math.floorDiv(p.valuation(Variable.X), 2))
            .times(Variable.Q.to(Math.floorDiv(p.valuation(Variable.Q), 2)));
    return rootOfSquares(p).times(monomial).times(Polynomial.of(root));
  }

  /** Returns the greatest primitive polynomial whose square divides one in x and q. */
  private static Polynomial rootOfSquares(Polynomial p) {
    Polynomial rest = primitive(withoutFactorInQ(p));
    Polynomial inQ = primitive(Division.exact(p, rest));
    Polynomial root = Polynomial.ONE;
    if (inQ.has(Variable.Q)) {
      root =
          rootOfSquares(inQ.with(Variable.Q, Variable.X.to(1))).with(Variable.X, Variable.Q.to(1));
    }
    // Each round takes one of each factor away, and the even rounds keep it.
    for (int round = 1; rest.has(Variable.X); round++) {
      Polynomial once = squarefree(rest);
      rest = Division.exact(rest, once);
      if (round % 2 == 0) {
        root = root.times(once);
      }
    }
    return root;
  }
}
