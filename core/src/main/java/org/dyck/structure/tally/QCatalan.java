package org.dyck.structure.tally;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.work.Job;

/** MacMahon's q-Catalan number, which counts Dyck words by their major index. */
final class QCatalan {
  private QCatalan() {}

  /**
   * Expands [2n choose n]/[n + 1] = Π (1 − q^(n + k))/(1 − q^k), over k from 2 to n, as a power
   * series. It is symmetric, of degree n(n − 1), so half of its terms are enough.
   */
  static List<TallyRow> byMajorIndex(int n) {
    int degree = n * (n - 1);
    BigInteger[] terms = new BigInteger[degree / 2 + 1];
    Arrays.fill(terms, ZERO);
    terms[0] = ONE;
    return Job.run(
        n,
        job -> {
          for (int k = 2; k <= n; k++) {
            job.advance(1);
            for (int i = terms.length - 1; i >= n + k; i--) {
              terms[i] = terms[i].subtract(terms[i - n - k]);
            }
            for (int i = k; i < terms.length; i++) {
              terms[i] = terms[i].add(terms[i - k]);
            }
          }
          List<TallyRow> rows = new ArrayList<>();
          for (int i = 0; i <= degree; i++) {
            BigInteger count = terms[Math.min(i, degree - i)];
            if (count.signum() > 0) {
              rows.add(new TallyRow(List.of((long) i), count));
            }
          }
          return rows;
        });
  }
}
