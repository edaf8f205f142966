package org.dyck.series.ranking;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.jspecify.annotations.Nullable;

/**
 * Ranks and unranks the words of one family by the first {@link Engine} that serves their length,
 * and else by binary splitting. A table is built once the words that went without it would have
 * paid for it. Safe to share between threads.
 */
public final class Ranking {
  /** A jump table costs about as much as this many scans for each letter. */
  private static final int SCANS_A_LETTER = 2;

  /** The first words cost twice as much with checkpoints, so those wait for this many. */
  static final int WORDS_BEFORE_CHECKPOINTS = 32;

  /** The table of a strip costs about as much as this many words without it. */
  private static final int WORDS_BEFORE_STRIP = 64;

  /** The memory for all the jump tables of a family. */
  private static final int TABLE_BYTES = 16 << 20;

  /** The jump tables by length. They are immutable, so a thread that sees one sees all of it. */
  private static final class Tables {
    final @Nullable JumpTable[] byLength =
        new JumpTable[Engine.JUMP_TABLE_FOR_STRIPS.longest() + 1];
    final int[] uses = new int[byLength.length];
    int bytesLeft = TABLE_BYTES;
  }

  /** The words of one length that have come in a row. */
  private record Streak(int length, AtomicLong words, Checkpoints checkpoints) {}

  private final Cache<Tables> tables = new Cache<>(Engine.JUMP_TABLE);
  private final Cache<Streak> streak = new Cache<>(Engine.CHECKPOINTS);

  /** Returns a word's rank among the {@code count} that go on from the start. */
  public BigInteger rank(Cursor start, byte[] word, BigInteger count) {
    JumpTable table = table(start);
    if (table != null) {
      return table.rank(word);
    }
    Checkpoints columns = checkpoints(start);
    BigInteger rank = columns == null ? null : columns.rank((RatioCursor) start, word, count);
    if (rank != null) {
      return rank;
    } else if (start instanceof RatioCursor ratios && Engine.SCAN_TO_RANK.serves(start.left)) {
      return Scan.rank(ratios, word, count);
    }
    return SplitRank.rank(start, word, count);
  }

  /** Returns the word of a rank from 0 to {@code count - 1}. */
  public byte[] unrank(Cursor start, BigInteger rank, BigInteger count) {
    JumpTable table = table(start);
    if (table != null) {
      return table.unrank(rank);
    }
    Checkpoints columns =
        Engine.CHECKPOINTS_TO_UNRANK.serves(start.left) ? checkpoints(start) : null;
    byte[] word = columns == null ? null : columns.unrank((RatioCursor) start, rank, count);
    if (word != null) {
      return word;
    } else if (start instanceof RatioCursor ratios && Engine.SCAN_TO_UNRANK.serves(start.left)) {
      return Scan.unrank(ratios, rank, count);
    }
    return SplitUnrank.unrank(start, rank, count);
  }

  /** Returns the rank of a word under a ceiling if a table has it, and else null. */
  public @Nullable BigInteger rankInStrip(Cursor start, Supplier<byte[]> word) {
    JumpTable table = strip(start);
    return table == null ? null : table.rank(word.get());
  }

  /** Does the same for the word of a rank. */
  public byte @Nullable [] unrankInStrip(Cursor start, BigInteger rank) {
    JumpTable table = strip(start);
    return table == null ? null : table.unrank(rank);
  }

  private @Nullable JumpTable strip(Cursor start) {
    return Engine.JUMP_TABLE_FOR_STRIPS.serves(start.left)
        ? table(start, WORDS_BEFORE_STRIP)
        : null;
  }

  private @Nullable JumpTable table(Cursor start) {
    if (!Engine.JUMP_TABLE.serves(start.left)
        || (start instanceof RatioCursor && !Engine.JUMP_TABLE_FOR_RATIOS.serves(start.left))) {
      return null;
    }
    return table(start, SCANS_A_LETTER * start.left);
  }

  private @Nullable JumpTable table(Cursor start, int due) {
    Tables known = tables.orElse(Tables::new);
    JumpTable table = known.byLength[start.left];
    return table != null ? table : countUse(known, start, due);
  }

  private synchronized @Nullable JumpTable countUse(Tables known, Cursor start, int due) {
    int length = start.left;

    if (known.uses[length] <= due && known.uses[length]++ == due) {
      JumpTable table = JumpTable.of(start, known.bytesLeft);
      if (table != null) {
        known.bytesLeft -= table.bytes();
        known.byLength[length] = table;
        tables.grow(table.bytes());
      }
    }
    return known.byLength[length];
  }

  /** Checkpoints need a walk whose q does not depend on the word. */
  private @Nullable Checkpoints checkpoints(Cursor start) {
    if (!Engine.CHECKPOINTS.serves(start.left)
        || !(start instanceof RatioCursor ratios && ratios.hasSmallFactors())
        || start.key() == Cursor.NO_KEY) {
      return null;
    }
    Streak known = streak.get();
    if (known == null || known.length != start.left) {
      known =
          streak.put(
              new Streak(start.left, new AtomicLong(), new Checkpoints(start.left, streak::grow)),
              0);
    }
    return known.words.incrementAndGet() > WORDS_BEFORE_CHECKPOINTS ? known.checkpoints : null;
  }
}
