package org.dyck.cli.command;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.dyck.cli.io.Output;
import org.dyck.series.PackedRange;
import org.dyck.series.Ranks;

/** Prints packed words as lines of brackets, eight letters a store. */
final class PackedLines implements LongConsumer {
  private static final int CAPACITY = 1 << 16;

  /** The text of each byte, first letter lowest. */
  private static final long[] TEXT = text();

  private final Output out;
  private final int size;
  private final ByteBuffer lines =
      ByteBuffer.allocateDirect(CAPACITY + 80).order(ByteOrder.LITTLE_ENDIAN);
  private int used;

  PackedLines(Output out, int size) {
    this.out = out;
    this.size = size;
  }

  void print(Ranks ranks) {
    PackedRange.of(size)
        .forEach(ranks.start().longValueExact(), ranks.end().longValueExact(), this);
    flush();
  }

  @Override
  public void accept(long bits) {
    // Whole longs are stored; what they write past the word is overwritten by the next one.
    int length = 2 * size;
    long word = bits << -length;
    int at = used;
    store(at, word);
    store(at + 16, word << 16);
    if (length > 32) {
      store(at + 32, word << 32);
      if (length > 48) {
        store(at + 48, word << 48);
      }
    }
    lines.put(at + length, (byte) '\n');
    used = at + length + 1;
    if (used >= CAPACITY) {
      flush();
    }
  }

  /** Stores the sixteen highest bits. */
  private void store(int at, long word) {
    lines.putLong(at, TEXT[(int) (word >>> 56)]);
    lines.putLong(at + 8, TEXT[(int) (word >>> 48) & 0xFF]);
  }

  private void flush() {
    out.write(lines.slice(0, used));
    used = 0;
  }

  private static long[] text() {
    long[] text = new long[256];
    for (int eight = 0; eight < text.length; eight++) {
      for (int bit = 0; bit < 8; bit++) {
        text[eight] = text[eight] << 8 | ((eight >> bit & 1) == 1 ? '(' : ')');
      }
    }
    return text;
  }
}
