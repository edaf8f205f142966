package org.dyck.family.word;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.arithmetic.Binomials;
import org.dyck.arithmetic.Limbs;
import org.dyck.arithmetic.Products;
import org.dyck.ranking.Hypergeometric;
import org.dyck.work.Job;

/**
 * Paths under a ceiling H by the reflection principle. With r steps left, k of them up, they number
 * the sum over all whole j of C(r, k + j·(H + 2)) − C(r, k − 1 + j·(H + 2)). Each binomial walks
 * along with the word until it is 0.
 */
final class Reflections implements BoundedPaths {
  /**
   * C(r, k + offset), which is added for an even place in the list and subtracted for an odd one.
   */
  private final Limbs[] binomials;

  private final int[] offsets;
  private int left;
  private int opens;

  Reflections(int depth, int size) {
    left = 2 * size;
    opens = size;
    offsets = offsets(depth, size);
    binomials = new Limbs[offsets.length];
    Job.run(
        offsets.length,
        job -> {
          for (int i = 0; i < offsets.length; i++) {
            job.advance(1);
            binomials[i] = new Limbs(choose(size, offsets[i]), 2 * size);
          }
          return this;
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

  @Override
  public BigInteger opening() {
    Limbs[] sums = {new Limbs(0, 2 * left + Long.SIZE), new Limbs(0, 2 * left + Long.SIZE)};
    for (int i = 0; i < offsets.length; i++) {
      if (!binomials[i].isZero()) {
        binomials[i].apportion(left, left, opens + offsets[i], sums[i % 2]);
      }
    }
    return sums[0].toBigInteger().subtract(sums[1].toBigInteger());
  }

  @Override
  public void append(boolean open) {
    Limbs unused = new Limbs(0, 2 * left + Long.SIZE);
    for (int i = 0; i < offsets.length; i++) {
      if (!binomials[i].isZero()) {
        int ups = opens + offsets[i];
        binomials[i].apportion(open ? ups : left - ups, left, 0, unused);
      }
    }
    left--;
    opens -= open ? 1 : 0;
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
