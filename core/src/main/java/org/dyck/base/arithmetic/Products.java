package org.dyck.base.arithmetic;

import java.math.BigInteger;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.jspecify.annotations.Nullable;

/** Products, sums of products and powers, in quasi-linear time. */
public final class Products {
  /** A product of this many machine words is worth a thread and a progress report. */
  private static final int WATCHED_FACTORS = 2048;

  private static final int LEAF_FACTORS = 96;

  private Products() {}

  /** Returns x·y. */
  public static BigInteger multiply(BigInteger x, BigInteger y) {
    return Multiplier.multiply(x, y);
  }

  /**
   * Returns a·b + c·d + … for each row {a, b, c, d, …}. An object that stands in several places is
   * transformed once.
   */
  public static Wide[] sums(Wide[]... rows) {
    Wide[] sums = Multiplier.longSums(rows);
    if (sums == null) {
      sums = new Wide[rows.length];
      for (int r = 0; r < rows.length; r++) {
        sums[r] = Schoolbook.sum(rows[r]);
      }
    }
    return sums;
  }

  /** Returns base to the power of a non-negative exponent. */
  public static BigInteger power(BigInteger base, int exponent) {
    BigInteger power = BigInteger.ONE;
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
      power = multiply(power, power);
      if ((exponent & bit) != 0) {
        power = multiply(power, base);
      }
    }
    return power;
  }

  /** Returns the product of the first factors, each from 0 to 2^62 − 1, by a balanced tree. */
  public static BigInteger of(long[] factors, int count) {
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(count / WATCHED_FACTORS);
    return Job.run((long) count * levels, job -> of(factors, 0, count, job).toBigInteger());
  }

  /** Returns the same for a part of some larger work, which reports its own progress. */
  public static Wide of(long[] factors) {
    return of(factors, 0, factors.length, null);
  }

  private static Wide of(long[] factors, int from, int to, @Nullable Job job) {
    if (to - from <= LEAF_FACTORS) {
      Limbs product = new Limbs(1, (to - from) * Limbs.BITS);
      for (int i = from; i < to; i++) {
        product.multiply(factors[i]);
      }
      return product.toWide();
    }
    int middle = (from + to) >>> 1;
    boolean large = to - from >= WATCHED_FACTORS;
    Wide product =
        Parallel.halves(
            large,
            half -> half == 0 ? of(factors, from, middle, job) : of(factors, middle, to, job),
            (low, high) -> sums(new Wide[] {low, high})[0]);
    if (large && job != null) {
      job.advance(to - from);
    }
    return product;
  }

  /** Returns log₂ |x| to the precision of a double; −∞ for 0. */
  public static double log2(BigInteger x) {
    int dropped = Math.max(0, x.bitLength() - 62);
    return Math.log(Math.abs((double) x.shiftRight(dropped).longValue())) / Math.log(2) + dropped;
  }
}
