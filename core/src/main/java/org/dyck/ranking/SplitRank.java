package org.dyck.ranking;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import org.dyck.arithmetic.Job;
import org.dyck.arithmetic.Parallel;
import org.dyck.word.DyckWord;

/**
 * Ranks by binary splitting, in O(M(n log n) log n) time for multiplication in M.
 *
 * <p>The method is Ryabko's, applied to Dyck words by Medvedeva. Here runs are kept only to the
 * precision of the answer, and the one division comes at the end.
 */
final class SplitRank {
  private static final int LEAF_LETTERS = 192;
  private static final int PARALLEL_LETTERS = 2048;

  private SplitRank() {}

  static BigInteger rank(DyckWord word, BigInteger count, DoubleConsumer progress) {
    Cursor start = new Cursor(word.toBitSet(), word.size());
    // The closing brackets at the end skip nothing.
    int letters = start.openings.length();
    Job job = new Job(letters + letters / 8L, progress);
    return job.run(() -> run(start, letters, job).sum(count));
  }

  /** Returns the run of the next letters. The cursor stays where it is. */
  static Run run(Cursor at, int letters, Job job) {
    if (letters <= LEAF_LETTERS) {
      job.advance(letters);
      return leaf(at.after(0), letters);
    }
    int first = letters / 2;
    return Parallel.halves(
        letters >= PARALLEL_LETTERS,
        half -> half == 0 ? run(at, first, job) : run(at.after(first), letters - first, job),
        (left, right) -> left.then(right, at.countBits()));
  }

  private static Run leaf(Cursor at, int letters) {
    RunBuilder builder = new RunBuilder(letters);
    ShortRun run = new ShortRun();
    for (int end = at.offset() + letters; at.offset() < end; ) {
      run.read(at, end);
      builder.append(run.p, run.q, run.t);
    }
    return builder.build();
  }
}
