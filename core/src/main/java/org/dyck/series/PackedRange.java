package org.dyck.series;

import java.math.BigInteger;
import java.util.function.LongConsumer;
import org.dyck.base.text.Require;
import org.dyck.series.ranking.ByteTables;
import org.dyck.word.DyckWord;

/**
 * The Dyck words of up to 32 pairs as {@code long} values, in open-first order, with no allocation.
 *
 * <p>A word of n pairs is the low 2n bits, first bracket highest, with 1 for {@code (}, as in
 * {@link DyckWord#toLong}. Ranking and unranking take eight table look-ups or fewer. All sizes
 * share the tables, which take about 1 MB and are built on first use.
 */
public final class PackedRange {
  /** The most pairs that a long holds. */
  public static final int MAX_SIZE = ByteTables.SIZE;

  private final int size;
  private final long count;

  private PackedRange(int size) {
    this.size = size;
    this.count = ByteTables.count(size);
  }

  /**
   * Returns the words of one size.
   *
   * @throws IllegalArgumentException unless the size is from 0 to {@link #MAX_SIZE}
   */
  public static PackedRange of(int size) {
    return new PackedRange(Require.limit("size", size, 0, MAX_SIZE));
  }

  /** Returns the number of pairs in each word. */
  public int size() {
    return size;
  }

  /** Returns the number of words. */
  public long count() {
    return count;
  }

  /**
   * Returns the number of words before this one.
   *
   * @throws IllegalArgumentException if the bits are not a Dyck word of this size
   */
  public long rank(long bits) {
    long rank = ByteTables.rank(bits, size);
    if (rank < 0) {
      throw new IllegalArgumentException(
          "the bits " + Long.toBinaryString(bits) + " are not a Dyck word of " + size + " pairs");
    }
    return rank;
  }

  /**
   * Returns the word that has {@code rank} words before it.
   *
   * @throws IllegalArgumentException unless the rank is from 0 to {@code count() - 1}
   */
  public long unrank(long rank) {
    if (rank < 0 || rank >= count) {
      throw Require.outsideRange(
          "rank", BigInteger.valueOf(rank), 0, BigInteger.valueOf(count), size);
    }
    return ByteTables.unrank(rank, size);
  }

  /** Passes on every word, in order, at the cost of about one addition each. */
  public void forEach(LongConsumer action) {
    forEach(0, count, action);
  }

  /**
   * Passes on the words with ranks from {@code start} up to but not including {@code end}, in
   * order.
   *
   * @throws IllegalArgumentException unless 0 ≤ start ≤ end ≤ {@code count()}
   */
  public void forEach(long start, long end, LongConsumer action) {
    if (start < 0 || start > end || end > count) {
      throw new IllegalArgumentException(
          "ranks need 0 <= start <= end <= " + count + ", not " + start + " to " + end);
    }
    ByteTables.forEach(size, start, end, action);
  }
}
