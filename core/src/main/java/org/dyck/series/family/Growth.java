package org.dyck.series.family;

import java.math.BigInteger;
import java.util.function.IntToDoubleFunction;
import org.dyck.base.arithmetic.Products;

/** Finds the size that holds an index from the asymptotic number of words. */
public final class Growth {
  /** From a thousand on, the estimates of this package are within this much of a size. */
  private static final double TOLERANCE = 0.01;

  private Growth() {}

  /** Returns the size for counts of about c·ρⁿ/n^α, which add up to ρ/(ρ − 1) times the last. */
  public static int exponential(BigInteger index, double c, double rho, double alpha) {
    double target = Products.log2(index) * Math.log(2) - Math.log(c * rho / (rho - 1));
    double n = 1;
    for (int round = 0; round < 4; round++) {
      n = Math.max(1, (target + alpha * Math.log(n)) / Math.log(rho));
    }
    return (int) Math.ceil(n - TOLERANCE);
  }

  /** Returns the least size, up to {@code most} + 1, whose words reach the index. */
  public static int search(BigInteger index, int most, IntToDoubleFunction logOfWordsUpTo) {
    double target = Products.log2(index) * Math.log(2) - 1e-6;
    int low = 0;
    int high = 1;
    for (; high <= most && logOfWordsUpTo.applyAsDouble(high) < target; ) {
      low = high;
      high = Math.min(2 * high, most + 1);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (logOfWordsUpTo.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Returns ln n! to within 0.003, and far closer for a large n, by Stirling's series. */
  public static double logFactorial(double n) {
    return n < 1 ? 0 : n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n);
  }
}
