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

  /**
   * A q, with the lengths of its two factors. A factor that has been cut is shorter, so it does not
   * match.
   */
  private record Known(int firstBits, int secondBits, Wide q) {}

  private final Map<Long, Known> nodes = new ConcurrentHashMap<>();
  private final AtomicLong bytesLeft =
      new AtomicLong(Math.min(MAX_BYTES, Parallel.memoryForTables() / 2));

  /** Joins the two runs of the node that has so many letters from a cursor on. */
  Run join(Cursor at, int letters, Run first, Run second) {
    long node = (long) at.left << Integer.SIZE | letters;
    Known known = nodes.get(node);
    int firstBits = first.q().bitLength();
    int secondBits = second.q().bitLength();
    Run both =
        first.then(
            second,
            known != null && known.firstBits == firstBits && known.secondBits == secondBits
                ? known.q
                : null);
    // Near the end of a word, and high in the tree, the runs are cut.
    if (known == null
        && firstBits + secondBits < (at.left - letters) / 2
        && bytesLeft.addAndGet(-both.q().bitLength() / 6 - 200) > 0) {
      nodes.put(node, new Known(firstBits, secondBits, both.q()));
    }
    return both.cut(at.precision() + Run.GUARD_BITS);
  }
}
