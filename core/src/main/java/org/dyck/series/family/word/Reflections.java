package org.dyck.series.family.word;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.work.Job;
import org.dyck.series.ranking.Hypergeometric;
import org.dyck.series.ranking.RatioCursor;
import org.dyck.series.ranking.SignedWalks;

/**
 * Paths under a ceiling H by the reflection principle. With r steps left, k of them up, they number
 * the sum over all whole j of C(r, k + j·(H + 2)) − C(r, k − 1 + j·(H + 2)). Each binomial walks
 * along with the word until it is 0.
 */
final class Reflections {
  private Reflections() {}

  /** Returns the number of paths of a size. */
  static BigInteger count(int depth, int size) {
    return Arrays.stream(binomials(offsets(depth, size), size)).reduce(ZERO, BigInteger::add);
  }

  /** Returns the terms for the words of b kinds of bracket that go on from a start. */
  static SignedWalks walks(BracketCursor start, int depth, int size, int b) {
    int[] offsets = offsets(depth, size);
    BigInteger power = Products.power(BigInteger.valueOf(b), size);
    return new SignedWalks(
        Arrays.stream(offsets)
            .mapToObj(offset -> new ReflectedCursor(start.copy(), b, 2 * size, size, offset))
            .toArray(RatioCursor[]::new),
        Arrays.stream(binomials(offsets, size))
            .map(binomial -> Products.multiply(binomial, power))
            .toArray(BigInteger[]::new));
  }

  /** Those at the odd places are subtracted. */
  private static BigInteger[] binomials(int[] offsets, int size) {
    BigInteger[] binomials = new BigInteger[offsets.length];
    return Job.run(
        offsets.length,
        job -> {
          for (int i = 0; i < offsets.length; i++) {
            job.advance(1);
            binomials[i] =
                i % 2 == 0 ? choose(size, offsets[i]) : choose(size, offsets[i]).negate();
          }
          return binomials;
        });
  }

  /** Returns the sum of bⁿ times the paths of size n, for n from 1 to size − 1. */
  static BigInteger sumBefore(int depth, int size, int b) {
    int[] offsets = offsets(depth, size);
    BigInteger power = Products.power(BigInteger.valueOf(b), size);
    return Job.run(
        offsets.length,
        job -> {
          BigInteger sum = ZERO;
          for (int i = 0; i < offsets.length; i++) {
            job.advance(1);
            long d = offsets[i];
            BigInteger term = Products.multiply(choose(size, offsets[i]), power);
            // C(2n − 2, n − 1 + d)/C(2n, n + d) = (n + d)(n − d)/(2n·(2n − 1))
            BigInteger terms =
                Hypergeometric.sum(
                    term,
                    size - Math.max(1, Math.abs(offsets[i])),
                    term.bitLength(),
                    (step, run) -> {
                      long n = (long) size - step;
                      run.append(n * n - d * d, 2 * n * (2 * n - 1) * b, n * n - d * d);
                    });
            sum = i % 2 == 0 ? sum.add(terms) : sum.subtract(terms);
          }
          return sum;
        });
  }

  private static int[] offsets(int depth, int size) {
    int most = (size + 1) / (depth + 2);
    int[] offsets = new int[2 * (2 * most + 1)];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (i / 2 - most) * (depth + 2) - i % 2;
    }
    return offsets;
  }

  private static BigInteger choose(int size, int offset) {
    return Math.abs(offset) > size ? ZERO : Binomials.choose(2 * size, size + offset);
  }
}
