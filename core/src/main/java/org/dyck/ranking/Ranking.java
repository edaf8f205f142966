package org.dyck.ranking;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The entry point: ranks and unranks the words of one family by the fastest method for their
 * length. Safe to share between threads.
 */
public final class Ranking {
  /** The length from which binary splitting ranks faster than the scan. */
  static final int SPLIT_RANK_LENGTH = 5_000;

  /** The same for unranking. */
  static final int SPLIT_UNRANK_LENGTH = 13_000;

  /** A table costs about as much as this many scans for each letter. */
  private static final int SCANS_A_LETTER = 2;

  /** The length from which checkpoints rank faster than the scan. */
  static final int KEPT_LENGTH = 4_000;

  /** The memory for all the tables of a family. */
  private static final int TABLE_BYTES = 16 << 20;

  /** Tables are immutable, so a thread that sees one sees all of it. */
  private final @Nullable JumpTable[] tables = new JumpTable[JumpTable.MAX_LENGTH + 1];

  private final int[] uses = new int[tables.length];
  private int bytesLeft = TABLE_BYTES;

  /** That of the latest length. The collector may drop it. */
  private volatile SoftReference<Kept> latest = new SoftReference<>(null);

  /** Returns a word's rank among the {@code count} that go on from the start. */
  public BigInteger rank(Cursor start, byte[] word, BigInteger count) {
    JumpTable table = table(start);
    if (table != null) {
      return table.rank(word);
    }
    Kept kept = kept(start);
    Checkpoints columns = kept == null ? null : kept.nextWord();
    BigInteger rank = columns == null ? null : columns.rank((RatioCursor) start, word, count);
    if (rank != null) {
      return rank;
    }
    return start instanceof RatioCursor ratios && start.left < SPLIT_RANK_LENGTH
        ? Scan.rank(ratios, word, count)
        : SplitRank.rank(start, word, count, kept == null ? null : kept.denominators());
  }

  /** Returns the word of a rank from 0 to {@code count - 1}. */
  public byte[] unrank(Cursor start, BigInteger rank, BigInteger count) {
    JumpTable table = table(start);
    if (table != null) {
      return table.unrank(rank);
    }
    Kept kept = kept(start);
    Checkpoints columns = kept == null ? null : kept.nextWord();
    byte[] word = columns == null ? null : columns.unrank((RatioCursor) start, rank, count);
    if (word != null) {
      return word;
    }
    return start instanceof RatioCursor ratios && start.left < SPLIT_UNRANK_LENGTH
        ? Scan.unrank(ratios, rank, count)
        : SplitUnrank.unrank(start, rank, count);
  }

  /** Starts counting the words again, and drops what long ones have left. */
  public synchronized void forget() {
    Arrays.fill(uses, 0);
    latest.clear();
  }

  /** Returns the table of a length once it has been asked for often enough to repay building it. */
  private @Nullable JumpTable table(Cursor start) {
    if (start.left >= tables.length) {
      return null;
    }
    JumpTable table = tables[start.left];
    return table != null ? table : countUse(start);
  }

  private synchronized @Nullable JumpTable countUse(Cursor start) {
    int length = start.left;
    int due = SCANS_A_LETTER * length;
    if (uses[length] <= due && uses[length]++ == due) {
      JumpTable table = JumpTable.of(start, bytesLeft);
      bytesLeft -= table == null ? 0 : table.bytes();
      tables[length] = table;
    }
    return tables[length];
  }

  /** Returns null unless the word is long, and the walk's q does not depend on it. */
  private @Nullable Kept kept(Cursor start) {
    if (start.left < KEPT_LENGTH
        || !(start instanceof RatioCursor ratios && ratios.fallsInStretches())) {
      return null;
    }
    Kept kept = latest.get();
    if (kept == null || kept.length != start.left) {
      kept = new Kept(start);
      latest = new SoftReference<>(kept);
    }
    return kept;
  }
}
