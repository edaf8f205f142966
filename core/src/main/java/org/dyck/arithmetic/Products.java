package org.dyck.arithmetic;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.dyck.work.Job;
import org.dyck.work.Parallel;

/** Products, sums of products and powers, in quasi-linear time. */
public final class Products {
  /** A product of this many machine words is worth a thread and a progress report. */
  private static final int WATCHED_FACTORS = 2048;

  private Products() {}

  /** Returns x·y. */
  public static BigInteger multiply(BigInteger x, BigInteger y) {
    return Multiplier.multiply(x, y);
  }

  /**
   * Returns a·b + c·d + … for each row {a, b, c, d, …}. An object that stands in several places is
   * transformed once.
   */
  public static BigInteger[] sums(BigInteger[][] rows) {
    BigInteger[] sums = Multiplier.sharedSums(rows);
    if (sums != null) {
      return sums;
    }
    sums = new BigInteger[rows.length];
    for (int r = 0; r < rows.length; r++) {
      sums[r] = BigInteger.ZERO;
      for (int i = 0; i < rows[r].length; i += 2) {
        sums[r] = sums[r].add(multiply(rows[r][i], rows[r][i + 1]));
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

  /** Returns the product of the first factors, by a balanced tree. */
  public static BigInteger of(long[] factors, int count) {
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(count / WATCHED_FACTORS);
    return Job.run((long) count * levels, job -> of(factors, 0, count, job));
  }

  private static BigInteger of(long[] factors, int from, int to, Job job) {
    if (to - from <= 1) {
      return to == from ? ONE : BigInteger.valueOf(factors[from]);
    }
    int middle = (from + to) >>> 1;
    boolean large = to - from >= WATCHED_FACTORS;
    BigInteger product =
        Parallel.halves(
            large,
            half -> half == 0 ? of(factors, from, middle, job) : of(factors, middle, to, job),
            Products::multiply);
    if (large) {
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
