package org.dyck.cli.command;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.dyck.cli.io.Output;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.feed.Feed;
import org.dyck.series.Order;
import org.dyck.series.PackedRange;

/** Prints the ranks or indices of lines of up to 32 pairs, straight from their bytes. */
final class PackedWords implements Lines.ShortCut {
  private final Feed<?> feed;
  private final Output out;
  private final boolean backwards;
  private final IntFunction<BigInteger> firstOfSize;
  private final PackedRange[] ranges = new PackedRange[PackedRange.MAX_SIZE + 1];

  /**
   * The number of each size's first word in open-first order, or -1 until a word of that size
   * comes.
   */
  private final long[] firsts = new long[ranges.length];

  private ByteBuffer eights = ByteBuffer.allocate(0);

  /** {@code firstOfSize} gives the number to print for a size's first word. */
  PackedWords(Feed<?> feed, Output out, Order order, IntFunction<BigInteger> firstOfSize) {
    this.feed = feed;
    this.out = out;
    this.backwards = order == Order.CLOSE_FIRST;
    this.firstOfSize = firstOfSize;
    Arrays.setAll(ranges, PackedRange::of);
    Arrays.fill(firsts, -1);
  }

  @Override
  public int answer(byte[] bytes, int start, int end) {
    if (eights.array() != bytes) {
      eights = ByteBuffer.wrap(bytes);
    }
    long bits = 0;
    int at = start;
    for (long eight;
        at + 8 <= Math.min(end, start + Long.SIZE)
            && ((eight = eights.getLong(at) ^ 0x2929292929292929L) & ~0x0101010101010101L) == 0;
        at += 8) {
      // Each '(' is now a byte of 1, and the product gathers them in its top byte.
      bits = bits << 8 | (eight * 0x0102040810204080L) >>> 56;
    }
    for (; at < Math.min(end, start + Long.SIZE) && (bytes[at] | 1) == ')'; at++) {
      bits = bits << 1 | (bytes[at] ^ ')');
    }
    int size = Long.bitCount(bits);
    if (at >= end
        || (bytes[at] != '\n' && bytes[at] != '\r')
        || size == 0
        || at - start != 2 * size) {
      return -1;
    }
    long rank;
    try {
      rank = ranges[size].rank(bits);
    } catch (IllegalArgumentException e) {
      return -1;
    }
    if (firsts[size] < 0) {
      firsts[size] =
          firstOfSize.apply(size).longValueExact() + (backwards ? ranges[size].count() - 1 : 0);
    }
    feed.drain();
    out.line(backwards ? firsts[size] - rank : firsts[size] + rank);
    return at;
  }
}
