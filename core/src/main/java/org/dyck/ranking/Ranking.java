package org.dyck.ranking;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import org.dyck.word.DyckWord;

/** The entry point: ranks and unranks a word by the fastest method for its size. */
public final class Ranking {
  /** The size from which binary splitting ranks faster than the scan; see RankingCutoffs. */
  static final int SPLIT_RANK_SIZE = 7_000;

  /** The same for unranking. */
  static final int SPLIT_UNRANK_SIZE = 14_000;

  private Ranking() {}

  /** Returns the rank of a word among the {@code count} of its size. */
  public static BigInteger rank(DyckWord word, BigInteger count, DoubleConsumer progress) {
    if (word.size() <= ByteTables.SIZE) {
      return BigInteger.valueOf(ByteTables.rank(word.toLong(), word.size()));
    }
    return word.size() < SPLIT_RANK_SIZE
        ? Scan.rank(word, count)
        : SplitRank.rank(word, count, progress);
  }

  /** Returns the word of a rank from 0 to {@code count - 1}. */
  public static DyckWord unrank(
      int size, BigInteger rank, BigInteger count, DoubleConsumer progress) {
    if (size <= ByteTables.SIZE) {
      return DyckWord.of(ByteTables.unrank(rank.longValue(), size));
    }
    return size < SPLIT_UNRANK_SIZE
        ? Scan.unrank(size, rank, count)
        : SplitUnrank.unrank(size, rank, count, progress);
  }
}
