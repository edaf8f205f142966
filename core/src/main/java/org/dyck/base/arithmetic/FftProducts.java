package org.dyck.base.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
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
 * <p><b>Check.</b> Nothing rests on that estimate. Every result is compared with its factors modulo
 * a prime of 62 bits. If they differ the work is done again with shorter digits, and at {@link
 * #SAFE_DIGIT_BITS} the worst case itself is far below 1/2.
 */
final class FftProducts {
  private static final int SAFE_DIGIT_BITS = 8;
  private static final double DIGIT_BUDGET = 49.5;

  /** The length from which the transforms of one call run on several threads. */
  private static final int PARALLEL_POINTS = 2048;

  private FftProducts() {}

  /** See {@link Products#sums}. */
  static Wide[] of(Wide[][] rows) {
    long productBits = 0;
    for (Wide[] row : rows) {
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
      Wide[] sums = attempt(rows, points, bits);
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
  static Wide @Nullable [] attempt(Wide[][] rows, int points, int digitBits) {
    List<Wide> factors = new ArrayList<>();
    for (Wide[] row : rows) {
      for (Wide factor : row) {
        if (!factors.contains(factor)) {
          factors.add(factor);
        }
      }
    }
    Deque<Spectrum> spare = Spectrum.spare(points);
    Spectrum[] spectra = new Spectrum[factors.size() + rows.length];
    for (int i = 0; i < spectra.length; i++) {
      spectra[i] = spare.isEmpty() ? new Spectrum(new Fft(points)) : spare.pop();
    }
    boolean large = points >= PARALLEL_POINTS;
    Parallel.each(factors.size(), large, i -> spectra[i].load(factors.get(i), digitBits));
    Wide[] sums = new Wide[rows.length];
    AtomicBoolean failed = new AtomicBoolean();
    Parallel.each(
        rows.length,
        large,
        r -> {
          Wide[] row = rows[r];
          Spectrum[] terms = new Spectrum[row.length];
          Arrays.setAll(terms, i -> spectra[factors.indexOf(row[i])]);
          int[] signs = new int[row.length / 2];
          Arrays.setAll(signs, i -> row[2 * i].sign * row[2 * i + 1].sign);
          sums[r] = spectra[factors.size() + r].sum(terms, signs, digitBits);
          if (sums[r].residue() != Residue.ofSum(row)) {
            failed.set(true);
          }
        });
    Collections.addAll(spare, spectra);
    return failed.get() ? null : sums;
  }
}
