package org.dyck.ranking;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.dyck.arithmetic.Wide;
import org.dyck.work.Parallel;

/**
 * The q of the nodes of {@link SplitRank}'s tree, for one length. A q is a product of consecutive
 * places, the same for every word, so later words save two of a join's nine transforms. Safe to
 * share between threads.
 */
final class Denominators {
  /** No more is kept, nor more than an eighth of the heap. A million pairs take 40 MB. */
  private static final long MAX_BYTES = 48 << 20;

  private final Map<Long, Wide> nodes = new ConcurrentHashMap<>();
  private final AtomicLong bytesLeft =
      new AtomicLong(Math.min(MAX_BYTES, Parallel.memoryForTables() / 2));

  /** Joins the two runs of the node that has so many letters from a cursor on. */
  Run join(Cursor at, int letters, Run first, Run second) {
    // Where a run is cut depends on the word, so its q is of no use to another.
    if (first.isCut || second.isCut) {
      return first.then(second, at.precision());
    }
    long node = (long) at.left << Integer.SIZE | letters;
    Wide known = nodes.get(node);
    Run both = first.then(second, known);
    if (known == null && bytesLeft.addAndGet(-both.q().bitLength() / 6 - 200) > 0) {
      nodes.put(node, both.q());
    }
    return both.cut(at.precision() + Run.GUARD_BITS);
  }
}
