package org.dyck.formula.fit;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Kronecker;
import org.dyck.base.algebra.Modulus;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Remainders;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.word.literal.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * A power series that is a quotient of polynomials, whose coefficients are given lowest first. The
 * denominator begins with 1.
 *
 * <p>The counts of an automaton with L states are such a series, with both degrees at most L. So
 * the shortest recurrence of 2L terms is theirs: Massey, <i>Shift-register synthesis and BCH
 * decoding</i> (1969).
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
public record Rational(BigInteger[] numerator, BigInteger[] denominator) {
  /** No step of halving may hold more bits than this. */
  private static final double MAX_BITS = 1e9;

  /** Returns the quotient of some terms, or null if they are too few to fix one. */
  public static @Nullable Rational of(BigInteger[] terms) {
    Remainders known = new Remainders(0);
    Modulus prime = new Modulus(1L << Modulus.SHORT_BITS);
    while (true) {
      prime = prime.primeBelow();
      long[] residues =
          shortestRecurrence(Arrays.stream(terms).mapToLong(prime::of).toArray(), prime);
      if (2 * residues.length > terms.length) {
        return null;
      } else if (residues.length > known.values.length) {
        // The primes so far were unlucky: a recurrence can only get shorter modulo a prime.
        known = new Remainders(residues.length);
      }
      if (residues.length == known.values.length && !known.add(prime.value, i -> residues[i])) {
        BigInteger[] product = Kronecker.multiplySigned(terms, known.values, terms.length);
        if (Arrays.stream(product, residues.length - 1, product.length)
            .allMatch(c -> c.signum() == 0)) {
          return new Rational(trimmed(product), trimmed(known.values));
        }
      }
    }
  }

  /** Returns the quotient of some terms modulo a prime. */
  public static Rational of(long[] terms, Modulus prime) {
    BigInteger[] denominator = big(shortestRecurrence(terms, prime));
    return new Rational(
        Kronecker.multiplySigned(big(terms), denominator, denominator.length - 1), denominator);
  }

  private static BigInteger[] big(long[] residues) {
    return Arrays.stream(residues).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  /** Returns 1, c(1), …, c(L) for the least L such that Σ c(i)·a(n − i) = 0 from n = L on. */
  private static long[] shortestRecurrence(long[] terms, Modulus prime) {
    long[] current = {1};
    // The recurrence before it last grew, which was off by 1 at this term.
    long[] before = {1};
    int failedAt = -1;
    for (int n = 0; n < terms.length; n++) {
      Job.checkInterrupt();
      long error = 0;
      for (int i = 0; i < current.length && i <= n; i++) {
        error = prime.plus(error, prime.times(current[i], terms[n - i]));
      }
      if (error != 0) {
        long[] mended =
            Arrays.copyOf(current, Math.max(current.length, before.length + n - failedAt));
        for (int i = 0; i < before.length; i++) {
          mended[i + n - failedAt] =
              prime.plus(mended[i + n - failedAt], prime.times(before[i], prime.value - error));
        }
        if (mended.length > current.length) {
          long inverse = prime.inverse(error);
          before = Arrays.stream(current).map(c -> prime.times(c, inverse)).toArray();
          failedAt = n;
        }
        current = mended;
      }
    }
    return current;
  }

  private static BigInteger[] trimmed(BigInteger[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1].signum() == 0) {
      length--;
    }
    return Arrays.copyOf(coefficients, length);
  }

  /**
   * Returns a coefficient of the series: Bostan and Mori, <i>A simple and fast algorithm for
   * computing the N-th term of a linearly recurrent sequence</i> (2021). Since Q(x)·Q(−x) is even,
   * only the terms of P(x)·Q(−x) with the parity of n matter, and n is halved.
   *
   * @param modulus or null for the exact value
   */
  public BigInteger term(long n, @Nullable BigInteger modulus) {
    return Job.run(
        Long.SIZE - Long.numberOfLeadingZeros(n),
        job -> {
          BigInteger[] p = reduced(numerator, modulus);
          BigInteger[] q = reduced(denominator, modulus);
          for (long rest = n; rest > 0 && p.length > 0; rest /= 2) {
            job.advance(1);
            if (modulus == null) {
              requireFeasible(q, rest, n);
            }
            BigInteger[] mirrored = q.clone();
            for (int i = 1; i < mirrored.length; i += 2) {
              mirrored[i] = mirrored[i].negate();
            }
            p = reduced(half(p, mirrored, (int) (rest % 2), rest), modulus);
            q = reduced(half(q, mirrored, 0, rest > 1 ? rest : 0), modulus);
          }
          return p.length == 0 ? BigInteger.ZERO : p[0];
        });
  }

  /** Returns every second coefficient of a product, from one on and up to a power. */
  private static BigInteger[] half(BigInteger[] a, BigInteger[] b, int first, long last) {
    BigInteger[] product =
        Kronecker.multiplySigned(a, b, (int) Math.min(last + 1, a.length + b.length));
    BigInteger[] half = new BigInteger[(product.length + 1 - first) / 2];
    Arrays.setAll(half, i -> product[2 * i + first]);
    return half;
  }

  private static BigInteger[] reduced(BigInteger[] coefficients, @Nullable BigInteger modulus) {
    return trimmed(
        modulus == null
            ? coefficients
            : Arrays.stream(coefficients).map(c -> c.mod(modulus)).toArray(BigInteger[]::new));
  }

  /**
   * Halving squares the roots. With none outside the unit circle the i-th coefficient stays below
   * 2^length; once one is far above that, its i-th root tells how fast the terms grow.
   */
  private static void requireFeasible(BigInteger[] q, long rest, long n) {
    double bitsATerm = 0;
    for (int i = 1; i < q.length; i++) {
      bitsATerm = Math.max(bitsATerm, (double) (q[i].bitLength() - q.length) / i);
    }
    if (bitsATerm * (double) rest * Math.log10(2) > Numeral.MAX_DIGITS) {
      throw new LimitException(
          "the count for size "
              + Quote.count(n)
              + " is past the limit of "
              + Quote.count(Numeral.MAX_DIGITS)
              + " digits; its remainder modulo a number can be had");
    } else if ((double) (Kronecker.longest(q) - q.length) * (double) rest > MAX_BITS) {
      throw new LimitException(
          "the exact count for size "
              + Quote.count(n)
              + " is past the limit of "
              + Quote.count((long) MAX_BITS)
              + " bits of working numbers; its remainder modulo a number can be had");
    }
  }

  /** Returns the primitive equation in x and A of the series. */
  public Polynomial equation() {
    return Divisors.primitive(
        Polynomial.of(Variable.X, denominator)
            .times(Variable.A.to(1))
            .minus(Polynomial.of(Variable.X, numerator)));
  }
}
