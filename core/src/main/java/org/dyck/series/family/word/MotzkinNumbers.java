package org.dyck.series.family.word;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Progress;
import org.dyck.series.ranking.Hypergeometric;
import org.jspecify.annotations.Nullable;

/**
 * Two neighbouring Motzkin numbers, from M(n) = Σ C(n, 2k)·c(k) in quasi-linear time.
 *
 * @param shorter M(n − 1)
 * @param count M(n)
 */
record MotzkinNumbers(int n, BigInteger shorter, BigInteger count) {
  /** The numbers used last, by n modulo the length. Records are safe to share without a lock. */
  private static final Cache<@Nullable MotzkinNumbers[]> RECENT = new Cache<>(Engine.COUNT_TABLES);

  private static final int SLOTS = 64;

  static MotzkinNumbers of(int n) {
    @Nullable MotzkinNumbers[] recent = RECENT.orElse(() -> new MotzkinNumbers[SLOTS]);
    MotzkinNumbers known = recent[n % SLOTS];
    if (known == null || known.n != n) {
      BigInteger shorter = n == 0 ? ZERO : Progress.part(0, 0.5, () -> sum(n - 1, 0));
      known = new MotzkinNumbers(n, shorter, Progress.part(0.5, 1, () -> sum(n, 0)));
      MotzkinNumbers before = recent[n % SLOTS];
      recent[n % SLOTS] = known;
      RECENT.grow((bits(n) - (before == null ? 0 : bits(before.n))) / 4);
    }
    return known;
  }

  /** Returns M(1) + … + M(n − 1). Summed over n, C(n, 2k) gives C(n, 2k + 1). */
  static BigInteger sumBefore(int n) {
    return sum(n, 1).subtract(ONE);
  }

  /** Returns M(n + 1), by (n + 3)·M(n + 1) = (2n + 3)·M(n) + 3n·M(n − 1). */
  BigInteger longer() {
    return count
        .multiply(BigInteger.valueOf(2L * n + 3))
        .add(shorter.multiply(BigInteger.valueOf(3L * n)))
        .divide(BigInteger.valueOf(n + 3L));
  }

  static int bits(int n) {
    return (int) (n * (Math.log(3) / Math.log(2))) + 1;
  }

  /** Returns Σ C(n, 2k + odd)·c(k). */
  private static BigInteger sum(int n, int odd) {
    return Hypergeometric.sum(
        BigInteger.valueOf(odd == 0 ? 1 : n),
        (n - odd) / 2 + 1,
        bits(n),
        (k, run) -> {
          // With j = 2k + odd, the next term is this one times (n − j)(n − j − 1)/((k + 1)(k + 2)),
          // and for an odd j also times (2k + 1)/(2k + 3).
          long rest = n - 2L * k - odd;
          long q = (k + 1L) * (k + 2);
          run.append(rest * (rest - 1), q, q);
          if (odd == 1) {
            run.append(2L * k + 1, 2L * k + 3, 0);
          }
        });
  }
}
