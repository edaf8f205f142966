package org.dyck.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dyck.work.Job;
import org.dyck.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Sums of products by floating-point Fourier transform.
 *
 * <p><b>Error bound.</b> Factors are cut into balanced digits of b bits, and a result is right if
 * no coefficient is off by 1/2 before rounding. For n points the worst case is of order
 * n·4^b·2^-53·log n (Percival, <i>Rapid multiplication modulo the sum and difference of highly
 * composite numbers</i>, 2003). Digits that are not correlated err by about √n·4^b·2^-55, and b is
 * chosen for them: 4^b·√n ≤ 2^49.5, which puts 1/2 more than ten deviations away.
 *
 * <p><b>Check.</b> Nothing rests on that estimate. Every result is compared, as a polynomial, with
 * its factors at a fixed point modulo 2^64. If they differ the work is done again with shorter
 * digits, and at {@link #SAFE_DIGIT_BITS} the worst case itself is far below 1/2.
 */
final class FftProducts {
  private static final int SAFE_DIGIT_BITS = 8;
  private static final double DIGIT_BUDGET = 49.5;

  /** The length from which the transforms of one call run on several threads. */
  private static final int PARALLEL_POINTS = 1024;

  private FftProducts() {}

  /** See {@link Products#sums}. */
  static BigInteger[] of(BigInteger[][] rows) {
    long productBits = 0;
    for (BigInteger[] row : rows) {
      for (int i = 0; i < row.length; i += 2) {
        productBits = Math.max(productBits, (long) row[i].bitLength() + row[i + 1].bitLength());
      }
    }
    for (int cap = Integer.MAX_VALUE; cap >= SAFE_DIGIT_BITS; ) {
      Job.checkInterrupt();
      int points = Fft.SHORTEST;
      while (capacity(points, Math.min(cap, digitBits(points))) < productBits) {
        points = Fft.nextLength(points);
      }
      // The length usually has room to spare: spend it on shorter, safer digits.
      int bits = Math.min(cap, digitBits(points));
      while (bits > SAFE_DIGIT_BITS && capacity(points, bits - 1) >= productBits) {
        bits--;
      }
      BigInteger[] sums = attempt(rows, points, bits);
      if (sums != null) {
        return sums;
      }
      cap = bits - 1;
    }
    throw new AssertionError("a product of " + productBits + " bits failed its check");
  }

  static int digitBits(int points) {
    return (int) ((DIGIT_BUDGET - Math.log(points) / Math.log(4)) / 2);
  }

  /** Two digits fit a point, and each factor may need two more than its bits suggest. */
  static long capacity(int points, int digitBits) {
    return (2L * points - 4) * digitBits;
  }

  /** Returns the sums, or null if one fails its check. */
  static BigInteger @Nullable [] attempt(BigInteger[][] rows, int points, int digitBits) {
    List<BigInteger> factors = new ArrayList<>();
    int[][] slots = new int[rows.length][];
    for (int r = 0; r < rows.length; r++) {
      slots[r] = new int[rows[r].length];
      for (int i = 0; i < rows[r].length; i++) {
        slots[r][i] = slotOf(rows[r][i], factors);
      }
    }
    boolean large = points >= PARALLEL_POINTS;
    Fft fft = Fft.of(points);
    Spectrum[] spectra = new Spectrum[factors.size()];
    Parallel.each(
        spectra.length, large, i -> spectra[i] = Spectrum.of(factors.get(i), fft, digitBits));
    Spectrum[] products = new Spectrum[rows.length];
    for (int r = 0; r < rows.length; r++) {
      int[] row = slots[r];
      Spectrum first = spectra[row[0]];
      products[r] = (isReadLater(slots, r) ? first.copy() : first).multiply(spectra[row[1]]);
      for (int i = 2; i < row.length; i += 2) {
        products[r].addProduct(spectra[row[i]], spectra[row[i + 1]]);
      }
    }
    BigInteger[] sums = new BigInteger[rows.length];
    AtomicBoolean failed = new AtomicBoolean();
    Parallel.each(
        rows.length,
        large,
        r -> {
          BigInteger sum = products[r].toInteger();
          if (sum == null) {
            failed.set(true);
          } else {
            sums[r] = sum;
          }
        });
    return failed.get() ? null : sums;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing long values would cost more than it finds.
  private static int slotOf(BigInteger factor, List<BigInteger> factors) {
    for (int i = 0; i < factors.size(); i++) {
      if (factors.get(i) == factor) {
        return i;
      }
    }
    factors.add(factor);
    return factors.size() - 1;
  }

  /** Whether a row's first factor is still needed once the row's first product overwrites it. */
  private static boolean isReadLater(int[][] slots, int row) {
    for (int r = row; r < slots.length; r++) {
      for (int i = r == row ? 2 : 0; i < slots[r].length; i++) {
        if (slots[r][i] == slots[row][0]) {
          return true;
        }
      }
    }
    return false;
  }
}
