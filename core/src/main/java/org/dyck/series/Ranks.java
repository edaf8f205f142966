package org.dyck.series;

import java.math.BigInteger;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;

/**
 * Consecutive ranks, for listing part of a {@link Range}.
 *
 * @param start the first rank
 * @param end the rank after the last
 */
public record Ranks(BigInteger start, BigInteger end) {
  /**
   * Names the ranks from {@code start} up to {@code end}.
   *
   * @throws IllegalArgumentException unless 0 ≤ start ≤ end
   */
  public Ranks {
    if (start.signum() < 0 || start.compareTo(end) > 0) {
      throw new IllegalArgumentException(
          "ranks need 0 <= start <= end, not " + Quote.number(start) + " to " + Quote.number(end));
    }
  }

  /** Returns the number of ranks. */
  public BigInteger count() {
    return end.subtract(start);
  }

  /** Returns those of the ranks that are at least {@code rank}. */
  public Ranks from(BigInteger rank) {
    return new Ranks(start.max(rank).min(end), end);
  }

  /**
   * Returns the first of the ranks, {@code most} of them at most.
   *
   * @throws IllegalArgumentException if {@code most} is negative
   */
  public Ranks limit(BigInteger most) {
    return new Ranks(start, end.min(start.add(most)));
  }

  /**
   * Returns one of {@code shards} nearly equal parts. Shards 1 to {@code shards}, in that order,
   * are these ranks; shard i ends at start + ⌊count·i/shards⌋.
   *
   * @throws IllegalArgumentException unless 1 ≤ shard ≤ shards
   */
  public Ranks shard(int shard, int shards) {
    Require.within("number of shards", shards, 1, Integer.MAX_VALUE);
    Require.within("shard", shard, 1, shards);
    return new Ranks(border(shard - 1, shards), border(shard, shards));
  }

  private BigInteger border(int shard, int shards) {
    return start.add(
        count().multiply(BigInteger.valueOf(shard)).divide(BigInteger.valueOf(shards)));
  }
}
