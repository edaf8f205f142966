package org.dyck.series.ranking;

import java.nio.ByteBuffer;

/**
 * Lines of one length that share their start. Only the part of the start that changes is written
 * again.
 */
final class LineBlock {
  /** Direct, so that it is not copied on its way out. */
  private final ByteBuffer text;

  private final int line;

  /** Takes the text, and the bytes in each of its lines. */
  LineBlock(byte[] lines, int line) {
    text = ByteBuffer.allocateDirect(lines.length).put(lines);
    this.line = line;
  }

  /** Returns the number of lines. */
  int lines() {
    return text.capacity() / line;
  }

  /** Gives each line the first bytes of a buffer, eight a store where there are so many. */
  void startWith(ByteBuffer start, int bytes) {
    for (int column = 0; bytes < Long.BYTES && column < bytes; column++) {
      for (int at = text.get(column) == start.get(column) ? text.capacity() : column;
          at < text.capacity();
          at += line) {
        text.put(at, start.get(column));
      }
    }
    for (int right = bytes < Long.BYTES ? 0 : bytes; right > 0; right -= Long.BYTES) {
      int column = Math.max(0, right - Long.BYTES);
      long eight = start.getLong(column);
      if (text.getLong(column) != eight) {
        for (int at = column; at < text.capacity(); at += line) {
          text.putLong(at, eight);
        }
      }
    }
  }

  /** Returns some of the lines, which are good until their start changes. */
  ByteBuffer slice(int first, int count) {
    return text.slice(first * line, count * line);
  }
}
