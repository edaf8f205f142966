package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dyck.base.work.Effort;

/**
 * The irreducible factors of a polynomial in x. It is factored modulo a prime, the factors are
 * lifted to a power of that, and their products are tried as divisors: Zassenhaus, <i>On Hensel
 * factorization</i> (1969), and Cantor and Zassenhaus, <i>A new algorithm for factoring polynomials
 * over finite fields</i> (1981).
 */
public final class Factors {
  private static final Variable X = Variable.X;

  /** Of so many primes, that with the fewest factors is taken. */
  private static final int PRIMES_TRIED = 3;

  private final Field field;
  private final ResiduePolynomials ring;
  private final double[] monic;

  /** Row i is x^(i·p), so that a p-th power is a sum of rows. */
  private final double[][] frobenius;

  private Factors(Field field, double[] monic) {
    this.field = field;
    this.monic = monic;
    ring = new ResiduePolynomials(field);
    frobenius = new double[monic.length - 1][];
    double[] step = ring.power(new double[] {0, 1}, field.prime, monic);
    Arrays.setAll(frobenius, i -> i == 0 ? new double[] {1} : product(frobenius[i - 1], step));
  }

  /** Takes a primitive polynomial with no repeated factor. */
  public static List<Polynomial> of(Polynomial p) {
    List<double[]> fewest = List.of();
    Field best = Field.FIRST;
    int tried = 0;
    for (Field field = Field.FIRST;
        p.degree(X) > 1 && tried < PRIMES_TRIED && fewest.size() != 1;
        field = field.next()) {
      double[] residues = field.coefficients(p, 1);
      double lead = residues[residues.length - 1];
      if (lead != 0
          && new ResiduePolynomials(field)
                  .gcd(residues, field.coefficients(p.derivative(X), 1))
                  .length
              == 1) {
        List<double[]> found =
            new Factors(field, field.scaled(residues, field.inverse(lead))).modular();
        if (tried++ == 0 || found.size() < fewest.size()) {
          fewest = found;
          best = field;
        }
      }
    }
    return fewest.size() <= 1 ? List.of(p) : lifted(p, best, fewest);
  }

  private double[] product(double[] a, double[] b) {
    return ring.divide(ring.times(a, b), monic)[1];
  }

  private double[] toPrime(double[] p) {
    Effort.spend((long) p.length * frobenius.length);
    double[] power = new double[frobenius.length];
    for (int i = 0; i < p.length; i++) {
      field.subtract(power, -p[i], frobenius[i], 0, frobenius[i].length);
    }
    return ResiduePolynomials.trimmed(power);
  }

  /** The factors of the degree d, and of those that divide it, are the factors of x^(p^d) − x. */
  private List<double[]> modular() {
    List<double[]> found = new ArrayList<>();
    double[] x = {0, 1};
    double[] power = x;
    double[] rest = monic;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      power = toPrime(power);
      double[] part = ring.gcd(rest, ring.minus(power, x));
      split(part, degree, new Random(degree), found);
      rest = ring.divide(rest, part)[0];
    }
    if (rest.length > 1) {
      found.add(rest);
    }
    return found;
  }

  /**
   * Modulo each factor of one degree, the power (p^d − 1)/2 of a random polynomial is 1 or −1 by
   * chance.
   */
  private void split(double[] part, int degree, Random random, List<double[]> found) {
    if (part.length == degree + 1) {
      found.add(part);
    } else if (part.length > 1) {
      double[] conjugate = new double[part.length - 1];
      Arrays.setAll(conjugate, i -> field.reduced(random.nextInt(field.prime)));
      double[] norm = conjugate;
      for (int i = 1; i < degree; i++) {
        conjugate = toPrime(conjugate);
        norm = product(norm, conjugate);
      }
      double[] some =
          ring.gcd(part, ring.minus(ring.power(norm, field.prime / 2, part), new double[] {1}));
      split(some, degree, random, found);
      split(ring.divide(part, some)[0], degree, random, found);
    }
  }

  private static Polynomial whole(double[] residues) {
    return Polynomial.of(
        X,
        Arrays.stream(residues)
            .mapToObj(r -> BigInteger.valueOf((long) r))
            .toArray(BigInteger[]::new));
  }

  private static Polynomial product(Polynomial lead, List<Polynomial> factors, BigInteger modulus) {
    Polynomial product = lead;
    for (Polynomial factor : factors) {
      BigInteger[] numbers = product.times(factor).numbers(X);
      Arrays.setAll(
          numbers,
          i -> numbers[i].add(modulus.shiftRight(1)).mod(modulus).subtract(modulus.shiftRight(1)));
      product = Polynomial.of(X, numbers);
    }
    return product;
  }

  /**
   * Each round adds a digit to every factor, until Mignotte's bound on a true factor's coefficients
   * is passed.
   */
  private static List<Polynomial> lifted(Polynomial p, Field field, List<double[]> modular) {
    ResiduePolynomials ring = new ResiduePolynomials(field);
    List<Polynomial> factors = new ArrayList<>();
    List<double[]> inverses = new ArrayList<>();
    for (double[] factor : modular) {
      factors.add(whole(factor));
      inverses.add(ring.inverse(ring.divide(field.coefficients(p, 1), factor)[0], factor));
    }
    BigInteger modulus = BigInteger.valueOf(field.prime);
    while (modulus.bitLength() < 2 * p.bits() + p.degree(X) + 16) {
      BigInteger next = modulus.multiply(BigInteger.valueOf(field.prime));
      double[] error =
          field.coefficients(
              Division.exact(p.minus(product(p.leading(X), factors, next)), Polynomial.of(modulus)),
              1);
      for (int i = 0; i < factors.size(); i++) {
        double[] digit = ring.divide(ring.times(error, inverses.get(i)), modular.get(i))[1];
        factors.set(i, factors.get(i).plus(whole(digit).times(Polynomial.of(modulus))));
      }
      modulus = next;
    }
    return combined(p, factors, modulus);
  }

  private static List<Polynomial> combined(
      Polynomial p, List<Polynomial> factors, BigInteger modulus) {
    List<Polynomial> found = new ArrayList<>();
    Polynomial rest = p;
    int size = 1;
    while (2 * size <= factors.size()) {
      List<Polynomial> chosen = new ArrayList<>();
      if (divides(rest, factors, size, chosen, modulus)) {
        found.add(Divisors.primitive(product(rest.leading(X), chosen, modulus)));
        rest = Division.exact(rest, found.get(found.size() - 1));
        factors.removeAll(chosen);
      } else {
        size++;
      }
    }
    found.add(rest);
    return found;
  }

  /**
   * Chooses so many more of some factors that the chosen ones make a divisor, and returns whether
   * it could.
   */
  private static boolean divides(
      Polynomial p,
      List<Polynomial> factors,
      int more,
      List<Polynomial> chosen,
      BigInteger modulus) {
    if (more == 0) {
      Polynomial constant =
          product(
              p.leading(X),
              chosen.stream().map(factor -> factor.coefficient(X, 0)).toList(),
              modulus);
      return !constant.isZero()
          && Division.quotient(p.leading(X).times(p.coefficient(X, 0)), constant) != null
          && Division.quotient(p, Divisors.primitive(product(p.leading(X), chosen, modulus)))
              != null;
    }
    for (int i = 0; i + more <= factors.size(); i++) {
      chosen.add(factors.get(i));
      if (divides(p, factors.subList(i + 1, factors.size()), more - 1, chosen, modulus)) {
        return true;
      }
      chosen.remove(chosen.size() - 1);
    }
    return false;
  }
}
