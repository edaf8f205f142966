package org.dyck.ranking;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import org.dyck.arithmetic.Job;
import org.dyck.arithmetic.Parallel;

/** How many words come before a size: c(1) + … + c(n − 1), and the size that holds an index. */
public final class CatalanSums {
  private static final int LEAF_TERMS = 64;
  private static final int PARALLEL_TERMS = 2048;

  private CatalanSums() {}

  /** Returns c(1) + … + c(n − 1), given c(n), in quasi-linear time. */
  public static BigInteger before(int n, BigInteger catalan, DoubleConsumer progress) {
    if (n <= ByteTables.SIZE) {
      long sum = 0;
      for (int size = 1; size < n; size++) {
        sum += ByteTables.count(size);
      }
      return BigInteger.valueOf(sum);
    }
    Job job = new Job(n + n / 4L, progress);
    return job.run(() -> descend(n, 1, job).sum(catalan));
  }

  /** Returns a size that is at most one off that of the word with this index. */
  public static int estimateSize(BigInteger index) {
    // The words up to size n number about (4/3)·4^n / (n·√(πn)).
    double n = index.bitLength() / 2.0 + 1;
    for (int round = 0; round < 4; round++) {
      n = (index.bitLength() - 0.5 + Math.log(0.75 * n * Math.sqrt(Math.PI * n)) / Math.log(2)) / 2;
    }
    return Math.max(1, (int) Math.ceil(n));
  }

  /** The run that enters with c(from), and sums and leaves the terms down to c(to). */
  private static Run descend(int from, int to, Job job) {
    if (from - to <= LEAF_TERMS) {
      job.advance(from - to);
      RunBuilder builder = new RunBuilder(from - to);
      for (long k = from; k > to; k--) {
        // c(k − 1) = c(k)·(k + 1)/(4k − 2)
        builder.append(k + 1, 4 * k - 2, k + 1);
      }
      return builder.build();
    }
    int middle = (from + to) >>> 1;
    return Parallel.halves(
        from - to >= PARALLEL_TERMS,
        half -> half == 0 ? descend(from, middle, job) : descend(middle, to, job),
        (high, low) -> high.then(low, 2 * from));
  }
}
