package org.dyck.series.family.word;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.dyck.base.arithmetic.Limbs;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * Every eighth column of the paper's triangle, near its axis, for ranking many Dyck words. One
 * triangle serves every size up to its own. Immutable.
 *
 * <p>d(r, h) counts the ways to finish with r letters from the height h. The words that eight
 * letters skip are Σ c(j)·d(r, h − 8 + 2j), where c(j) counts the strings of eight letters that
 * come before them and have j opening brackets. So a rank takes no division and no long product.
 */
final class StoredTriangle {
  /** A triangle takes about so many bytes for the square of its size: 20 MB for the largest. */
  private static final long BYTES_A_SQUARE = 5;

  /** A digit times the c(j) of all the 512 bytes of a word fits a double, so carries can wait. */
  private static final int DIGIT_BITS = 36;

  private static final long MASK = (1L << DIGIT_BITS) - 1;
  private static final int BLOCK = 8;

  /** Building a triangle costs about as much as one scan of its size for so many pairs. */
  private static final int PAIRS_A_SCAN = 2;

  /**
   * −c(j) for j from 1 to 8, by the {@link #kind} of a block and its letters. The JVM makes no
   * vectors of a sum whose terms it may swap, so products are subtracted.
   */
  private static final double[] MULTIPLIERS = multipliers();

  /** The pairs of the words that have gone without a triangle since the last one was built. */
  private static final Cache<AtomicLong> SCANNED = new Cache<>(Engine.STORED_TRIANGLE);

  /** This takes under a millisecond to build, so even the first word has it. */
  private static final StoredTriangle SMALL = new StoredTriangle(128);

  private static final Cache<StoredTriangle> SHARED = new Cache<>(Engine.STORED_TRIANGLE);

  private final int size;

  /**
   * A word may be this high at a column. About one in a thousand of the largest size climbs higher.
   */
  final int ceiling;

  /**
   * For each column and each even h from −8 on, the digits of d(r, h). The JVM makes vector
   * instructions of a loop over doubles.
   */
  private final double[][][] columns;

  StoredTriangle(int size) {
    this.size = size;
    ceiling = 2 * (int) (1.6 * Math.sqrt(size)) + BLOCK;
    columns = new double[2 * size / BLOCK + 2][][];
    int last = BLOCK * (columns.length - 1);
    int top = ceiling + BLOCK;
    // The height h is at h + 1. One above those that are summed cannot reach the band in time.
    long[][] heights = new long[(last + top) / 2 + 3][digits(last)];
    heights[1][0] = 1;
    for (int r = 0; r <= last; r++) {
      Job.checkInterrupt();
      int digits = digits(r);
      for (int h = r % 2; r > 0 && h <= Math.min(r, last - r + top); h += 2) {
        add(heights[h], heights[h + 2], heights[h + 1], digits);
      }
      if (r % BLOCK == 0) {
        columns[r / BLOCK] = new double[(top + BLOCK + 2) / 2][digits];
        for (int h = 0; h <= Math.min(r, top); h += 2) {
          copy(heights[h + 1], columns[r / BLOCK][(h + BLOCK) / 2]);
        }
      }
    }
  }

  /**
   * Returns a triangle for a word of this size, once the words that were scanned without one would
   * have paid for it.
   */
  static @Nullable StoredTriangle covering(int size) {
    if (!Engine.STORED_TRIANGLE.serves(2 * size)) {
      return null;
    }
    StoredTriangle known = size <= SMALL.size ? SMALL : SHARED.get();
    if (known != null && size <= known.size) {
      return known;
    }
    long scanned = SCANNED.orElse(AtomicLong::new).addAndGet(size);
    boolean isDue = scanned > (long) size * size / PAIRS_A_SCAN;
    return isDue && Cache.budget() > BYTES_A_SQUARE * size * size ? grow(size) : null;
  }

  private static synchronized StoredTriangle grow(int size) {
    StoredTriangle known = SHARED.get();
    if (known != null && size <= known.size) {
      return known;
    }
    SCANNED.put(new AtomicLong(), 0);
    int grown = Math.min(Engine.STORED_TRIANGLE.longest() / 2, size + size / 8);
    return SHARED.put(new StoredTriangle(grown), BYTES_A_SQUARE * grown * grown);
  }

  /** Returns the rank of a word's letters, or null if it climbs out of the band. */
  @Nullable BigInteger rank(byte[] word) {
    double[] sum = new double[digits(word.length)];
    if (pass(ByteBuffer.wrap(word), word.length, 0, 0, sum) < 0) {
      return null;
    }
    long[] rank = new long[sum.length];
    move(sum, 1, rank, rank.length);
    return Limbs.ofDigits(rank, DIGIT_BITS);
  }

  /**
   * Returns the letters of a rank, or null if it climbs out of the band or lies very near a border.
   * Doubles decide some forty letters, and then the words that those skip are taken off exactly.
   */
  byte @Nullable [] unrank(int pairs, BigInteger rank, BigInteger count) {
    byte[] word = new byte[2 * pairs];
    ByteBuffer letters = ByteBuffer.wrap(word);
    long[] rest = Limbs.toDigits(rank, DIGIT_BITS, digits(word.length));
    double[] all = copy(Limbs.toDigits(count, DIGIT_BITS, rest.length), new double[rest.length]);
    double[] skipped = new double[rest.length];
    BallotCursor ahead = new BallotCursor(2, pairs);
    for (int left = word.length, height = 0; left > 0; ) {
      // The aim is the middle of the word's share, so that no border is ever hit exactly.
      double fraction =
          fraction(rest, left == word.length ? all : columns[left / BLOCK][(height + BLOCK) / 2]);
      int end = (ahead.decode(word, left, height, fraction) + BLOCK - 1) / BLOCK * BLOCK;
      height = end >= left ? -1 : pass(letters, left, end, height, skipped);
      if (height < 0) {
        return null;
      }
      move(skipped, -1, rest, digits(left));
      left = end;
    }
    return word;
  }

  /**
   * Adds the words that the letters skip between two places. Returns the height there, or -1 above
   * the band.
   */
  private int pass(ByteBuffer word, int from, int to, int firstHeight, double[] sum) {
    int height = firstHeight;
    for (int left = from; left > to; ) {
      int letters = (left - 1) % BLOCK + 1;
      // The product gathers eight bytes of 0 or 1 in its top byte, the first highest.
      int closings =
          (int)
              ((word.getLong(word.capacity() - left) * 0x0102040810204080L)
                  >>> (Long.SIZE - letters));
      left -= letters;
      addMultiples(
          sum,
          columns[left / BLOCK],
          height / 2 + 1,
          (kind(letters, height) << BLOCK | closings) * BLOCK);
      height += letters - 2 * Integer.bitCount(closings);
      if (height > ceiling) {
        return -1;
      }
    }
    return height;
  }

  private static void addMultiples(double[] sum, double[][] column, int row, int multipliers) {
    for (int j = 0; j < BLOCK; j += 4) {
      double[] d0 = column[row + j];
      double[] d1 = column[row + j + 1];
      double[] d2 = column[row + j + 2];
      double[] d3 = column[row + j + 3];
      double c0 = MULTIPLIERS[multipliers + j];
      double c1 = MULTIPLIERS[multipliers + j + 1];
      double c2 = MULTIPLIERS[multipliers + j + 2];
      double c3 = MULTIPLIERS[multipliers + j + 3];
      for (int k = 0; k < d0.length; k++) {
        sum[k] = sum[k] - c0 * d0[k] - c1 * d1[k] - c2 * d2[k] - c3 * d3[k];
      }
    }
  }

  /**
   * A whole block may feel the axis from below the height 8. A word's first block may be shorter.
   */
  private static int kind(int letters, int height) {
    return letters < BLOCK ? 4 + letters / 2 : Math.min(4, height / 2);
  }

  private static double[] multipliers() {
    double[] table = new double[(BLOCK * BLOCK) << BLOCK];
    for (int kind = 0; kind < BLOCK; kind++) {
      int letters = kind > 4 ? 2 * (kind - 4) : BLOCK;
      int start = kind > 4 ? 0 : 2 * kind;
      for (int closings = 0; closings + 1 < 1 << letters; closings++) {
        int height = start;
        for (int bit = letters - 1; bit >= 0 && height >= 0; bit--) {
          height += 1 - 2 * (closings >> bit & 1);
        }
        int next = (kind << BLOCK | closings + 1) * BLOCK;
        System.arraycopy(table, next - BLOCK, table, next, BLOCK);
        table[next + Math.max(0, (height - start + BLOCK) / 2 - 1)] -= height < 0 ? 0 : 1;
      }
    }
    return table;
  }

  /** Returns (rest + 1/2)/count. */
  private static double fraction(long[] rest, double[] count) {
    int top = count.length - 1;
    while (count[top] == 0) {
      top--;
    }
    double above = top < 3 ? 0.5 : 0;
    double below = 0;
    for (int k = Math.max(0, top - 2); k <= top; k++) {
      above = (k == 0 ? above : above / (MASK + 1)) + (double) rest[k];
      below = below / (MASK + 1) + count[k];
    }
    return above / below;
  }

  private static void add(long[] a, long[] b, long[] sum, int digits) {
    long carry = 0;
    for (int k = 0; k < digits; k++) {
      carry += a[k] + b[k];
      sum[k] = carry & MASK;
      carry >>= DIGIT_BITS;
    }
  }

  /** Adds a sum to a number or takes it off, passes the carries on, and empties the sum. */
  private static void move(double[] sum, int sign, long[] number, int digits) {
    long carry = 0;
    for (int k = 0; k < digits; k++) {
      carry += number[k] + sign * (long) sum[k];
      sum[k] = 0;
      number[k] = carry & MASK;
      carry >>= DIGIT_BITS;
    }
  }

  private static double[] copy(long[] from, double[] to) {
    for (int k = 0; k < to.length; k++) {
      to[k] = (double) from[k];
    }
    return to;
  }

  private static int digits(int r) {
    return r / DIGIT_BITS + 1;
  }
}
