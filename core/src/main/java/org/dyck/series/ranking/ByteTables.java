package org.dyck.series.ranking;

import java.util.function.LongConsumer;
import org.dyck.base.work.Job;

/**
 * Ranks, unranks and lists words of up to 32 pairs in a long, eight letters a look-up.
 *
 * <p>A shorter word is padded in front with {@code ()()…}. The padded words are the last ones of 32
 * pairs, in the same order, so one set of tables serves every size. Each table is built on first
 * use.
 */
public final class ByteTables {
  /** The most pairs that a long holds. */
  public static final int SIZE = 32;

  private static final long PADDING = 0xAAAAAAAAAAAAAAAAL;
  private static final int ENDING_LETTERS = 16;

  /**
   * PATHS[r][h] counts the ways to finish with r letters from height h. The entries that a word can
   * reach, those with r + h ≤ 64, are at most c(32) &lt; 2^56; no table is built from the others.
   */
  private static final long[][] PATHS = paths();

  private static final long ALL = PATHS[2 * SIZE][0];

  private ByteTables() {}

  /** Returns the number of words of a size. */
  public static long count(int size) {
    return PATHS[2 * size][0];
  }

  /** Returns the rank of a word of this size, or a negative number if the bits are not one. */
  public static long rank(long bits, int size) {
    if ((bits & ~mask(size)) != 0) {
      return -1;
    }
    long word = bits | (PADDING & ~mask(size));
    long[] jumps = Jumps.TABLE;
    long rank = jumps[(int) (word >>> 56)];
    for (int place = 1; place < 8; place++) {
      int halfHeight = Long.bitCount(word >>> (64 - 8 * place)) - 4 * place;
      rank += jumps[state(place, halfHeight) << 8 | ((int) (word >>> (56 - 8 * place)) & 0xFF)];
    }
    return rank - (ALL - count(size));
  }

  /** Returns the word of a rank that this size has. */
  public static long unrank(long rank, int size) {
    long rest = rank + (ALL - count(size));
    long word = 0;
    int halfHeight = 0;
    for (int place = 0; place < 6; place++) {
      int state = state(place, halfHeight);
      int slot = state << Choices.GUIDE_BITS | (int) (rest >>> Choices.SHIFTS[state]);
      int choice = state * Choices.STRIDE + (Choices.GUIDES[slot] & 0xFF);
      long key = rest << 8 | 0xFF;
      // The first correction is the likely one, and is made without a branch.
      choice += (int) (~(key - Choices.TABLE[choice + 1]) >>> 63);
      while (key - Choices.TABLE[choice + 1] >= 0) {
        choice++;
      }
      rest = (key - Choices.TABLE[choice]) >>> 8;
      int eight = (int) Choices.TABLE[choice] & 0xFF;
      word = word << 8 | eight;
      halfHeight += Integer.bitCount(eight) - 4;
    }
    return (word << ENDING_LETTERS | Endings.TABLE[halfHeight][(int) rest]) & mask(size);
  }

  /** Passes on the words with ranks from {@code start} up to {@code end}, in order. */
  public static void forEach(int size, long start, long end, LongConsumer action) {
    for (long rank = start; rank < end; ) {
      Job.checkInterrupt();
      long word = unrank(rank, size);
      long padded = word | (PADDING & ~mask(size));
      int halfHeight = ENDING_LETTERS / 2 - Integer.bitCount((char) padded);
      char[] endings = Endings.TABLE[halfHeight];
      int from = 0;
      while (endings[from] != (char) padded) {
        from++;
      }
      int to = (int) Math.min(endings.length, from + (end - rank));
      join(word - (char) padded, endings, from, to, action);
      rank += to - from;
    }
  }

  /** Adds the endings to a prefix. In a word below eight pairs, the sum takes the padding off. */
  private static void join(long prefix, char[] endings, int from, int to, LongConsumer action) {
    for (int i = from; i < to; i++) {
      action.accept(prefix + endings[i]);
    }
  }

  private static long mask(int size) {
    return size == 0 ? 0 : -1L >>> (64 - 2 * size);
  }

  /** Numbers the places between bytes by height. Bits that are no word still get a number. */
  private static int state(int place, int halfHeight) {
    return place << 5 | (halfHeight & 31);
  }

  private static long[][] paths() {
    long[][] paths = new long[2 * SIZE + 1][2 * SIZE + 2];
    paths[0][0] = 1;
    for (int r = 1; r < paths.length; r++) {
      for (int h = 0; h <= r; h++) {
        paths[r][h] = paths[r - 1][h + 1] + (h == 0 ? 0 : paths[r - 1][h - 1]);
      }
    }
    return paths;
  }

  private static int highestHalfHeight(int place) {
    return 4 * Math.min(place, 8 - place);
  }

  /** The number of words that go on from a state with these eight letters. */
  private static long wordsWith(int place, int halfHeight, int eight) {
    int height = 2 * halfHeight;
    if (height >= 8) {
      return PATHS[56 - 8 * place][height + 2 * Integer.bitCount(eight) - 8];
    }
    for (int bit = 7; bit >= 0 && height >= 0; bit--) {
      height += 2 * (eight >> bit & 1) - 1;
    }
    return height < 0 ? 0 : PATHS[56 - 8 * place][height];
  }

  /** For each state and byte, the words that the byte skips. */
  private static final class Jumps {
    /**
     * Stands for a byte that no word has there. It outweighs any sum, and eight do not overflow.
     */
    private static final long IMPOSSIBLE = -1L << 58;

    static final long[] TABLE = build();

    private static long[] build() {
      long[] table = new long[state(8, 0) << 8];
      for (int place = 0; place < 8; place++) {
        for (int halfHeight = 0; halfHeight <= highestHalfHeight(place); halfHeight++) {
          long skipped = 0;
          for (int eight = 255; eight >= 0; eight--) {
            long words = wordsWith(place, halfHeight, eight);
            table[state(place, halfHeight) << 8 | eight] = words == 0 ? IMPOSSIBLE : skipped;
            skipped += words;
          }
        }
      }
      return table;
    }
  }

  /** For each state, the bytes that can follow it, and a guide from rank to byte. */
  private static final class Choices {
    static final int GUIDE_BITS = 10;
    static final int STRIDE = 257;

    /**
     * 256 times the rank where a byte starts, plus the byte. This may wrap, but neighbours are less
     * than 2^63 apart, so their difference compares them.
     */
    static final long[] TABLE = new long[state(6, 0) * STRIDE];

    /** For a rank's leading bits, the first choice that can hold it. */
    static final byte[] GUIDES = new byte[state(6, 0) << GUIDE_BITS];

    static final int[] SHIFTS = new int[state(6, 0)];

    static {
      for (int place = 0; place < 6; place++) {
        for (int halfHeight = 0; halfHeight <= highestHalfHeight(place); halfHeight++) {
          SHIFTS[state(place, halfHeight)] = fill(place, halfHeight, TABLE, GUIDES);
        }
      }
    }

    /**
     * Returns the shift. The tables are passed in, as static fields are slow to read this early.
     */
    private static int fill(int place, int halfHeight, long[] table, byte[] guides) {
      int state = state(place, halfHeight);
      long total = PATHS[64 - 8 * place][2 * halfHeight];
      int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - GUIDE_BITS);
      long start = 0;
      int choice = 0;
      int slot = 0;
      for (int eight = 255; eight >= 0; eight--) {
        long words = wordsWith(place, halfHeight, eight);
        if (words > 0) {
          table[state * STRIDE + choice] = start << 8 | eight;
          start += words;
          while ((long) slot << shift < start) {
            guides[state << GUIDE_BITS | slot++] = (byte) choice;
          }
          choice++;
        }
      }
      table[state * STRIDE + choice] = total << 8;
      return shift;
    }
  }

  /** For each even height, the last sixteen letters of the words, in order. */
  private static final class Endings {
    static final char[][] TABLE = build();

    private static char[][] build() {
      char[][] byHeight = {{0}};
      for (int letters = 1; letters <= ENDING_LETTERS; letters++) {
        char[][] longer = new char[letters / 2 + 1][];
        for (int height = letters % 2; height <= letters; height += 2) {
          char[] endings = new char[(int) PATHS[letters][height]];
          int opening = (int) PATHS[letters - 1][height + 1];
          for (int i = 0; i < opening; i++) {
            endings[i] = (char) (1 << (letters - 1) | byHeight[(height + 1) / 2][i]);
          }
          if (height > 0) {
            System.arraycopy(
                byHeight[(height - 1) / 2], 0, endings, opening, endings.length - opening);
          }
          longer[height / 2] = endings;
        }
        byHeight = longer;
      }
      return byHeight;
    }
  }
}
