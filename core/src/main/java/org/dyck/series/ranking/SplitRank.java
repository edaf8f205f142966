package org.dyck.series.ranking;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.dyck.base.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Ranks by binary splitting, in O(M(n log n) log n) time for multiplication in M.
 *
 * <p>The method is Ryabko's, applied to Dyck words by Medvedeva. Here the shorter runs are kept in
 * lowest terms, the longer ones only to the precision of the answer, and the one division comes at
 * the end.
 */
final class SplitRank {
  static final int LEAF_LETTERS = 320;
  private static final int PARALLEL_LETTERS = 1024;

  private final byte[] word;

  /** Null where the runs cannot be factored. */
  private final @Nullable Primes primes;

  /** The most letters that one thread takes alone. */
  private final int piece;

  /** Prepares for the runs of a word, from a place on. */
  SplitRank(Cursor start, byte[] word) {
    this.word = word;
    primes =
        start instanceof RatioCursor ratios
                && ratios.hasSmallFactors()
                && Engine.LOWEST_TERMS.isOn()
            ? Primes.upTo(start.left + start.letters)
            : null;
    piece = primes == null ? LEAF_LETTERS : FactoredRun.piece(start.left);
  }

  /** Returns a word's rank among the {@code count} that go on from the start. */
  static BigInteger rank(Cursor start, byte[] word, BigInteger count) {
    int letters = start.unsettled(word);
    if (letters == 0) {
      return ZERO;
    }
    BigInteger[] state = Progress.part(0, 0, () -> start.state(count));
    return Job.run(
        letters + letters / 8L,
        job -> new SplitRank(start, word).run(start, letters, job).sum(state).shiftRight(1));
  }

  /**
   * Returns the run of the next letters. The cursor stays where it is, and a job is told of them.
   */
  Run run(Cursor at, int letters, @Nullable Job job) {
    if (letters <= piece) {
      if (job != null) {
        job.advance(letters);
      }
      return primes == null
          ? at.copy().read(word, letters)
          : ((RatioCursor) at).copy().read(word, letters, primes).multipliedOut();
    }
    int first = letters / 2;
    Cursor middle = at.copy();
    middle.pass(word, first);
    return Parallel.halves(
        letters >= PARALLEL_LETTERS,
        half -> half == 0 ? run(at, first, job) : run(middle, letters - first, job),
        (left, right) -> left.then(right, at.precision()));
  }
}
