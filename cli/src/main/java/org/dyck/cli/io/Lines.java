package org.dyck.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into numbered lines, whatever its line ends, with a little look-ahead. */
final class Lines {
  /** The most bytes in a line: room for the longest word with a space after each bracket. */
  static final int MAX_LENGTH = 100_000_000;

  private final String name;
  private final InputStream in;
  private final Output out;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteBuffer longs = ByteBuffer.wrap(buffer);
  private final Deque<String> ahead = new ArrayDeque<>();
  private int at;
  private int end;
  private boolean afterReturn;
  private boolean ended;
  private long number;

  /** {@code out} is flushed before each wait for input, so that answers keep up with questions. */
  Lines(String name, InputStream in, Output out) throws IOException {
    this.name = name;
    this.out = out;
    this.in = Utf8Stream.of(in);
  }

  String name() {
    return name;
  }

  /** The number of the line that {@link #next} returned last, from 1. */
  long number() {
    return number;
  }

  @Nullable String next() throws IOException {
    String line = ahead.isEmpty() ? read() : ahead.removeFirst();
    if (line == null) {
      return null;
    }
    return ++number == 1 && line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /**
   * Takes the coming lines for as long as each is a word that a long holds, and {@code answer}
   * accepts its bits, packed as by {@link org.dyck.word.DyckWord#toLong}. It never waits for input.
   */
  void takePacked(LongPredicate answer) {
    while (ahead.isEmpty() && at < end) {
      int start = afterReturn && buffer[at] == '\n' ? at + 1 : at;
      int stop = start;
      long bits = 0;
      int last = Math.min(end, start + Long.SIZE);
      for (; stop + Long.BYTES <= last; stop += Long.BYTES) {
        // Each '(' becomes 1 and each ')' 0. The product gathers the eight in its top byte.
        long eight = longs.getLong(stop) ^ 0x2929292929292929L;
        if ((eight & ~0x0101010101010101L) != 0) {
          break;
        }
        bits = bits << 8 | (eight * 0x0102040810204080L) >>> 56;
      }
      for (; stop < last && (buffer[stop] | 1) == ')'; stop++) {
        bits = 2 * bits + (buffer[stop] ^ ')');
      }
      if (stop == end || !endsLine(buffer[stop]) || buffer[start] != '(' || !answer.test(bits)) {
        break;
      }
      at = stop + 1;
      afterReturn = buffer[stop] == '\r';
      number++;
    }
  }

  /** Returns the first coming line that passes a test, or null, and leaves all of them unread. */
  @Nullable String peek(Predicate<String> test) throws IOException {
    for (String line : ahead) {
      if (test.test(line)) {
        return line;
      }
    }
    for (String line = read(); line != null; line = read()) {
      ahead.addLast(line);
      if (test.test(line)) {
        return line;
      }
    }
    return null;
  }

  private @Nullable String read() throws IOException {
    ByteArrayOutputStream longLine = null;
    while (at < end || fill()) {
      if (afterReturn && buffer[at] == '\n') {
        at++;
      }
      int start = at;
      int stop = lineEnd(start);
      at = Math.min(end, stop + 1);
      afterReturn = stop < end && buffer[stop] == '\r';
      if (stop < end && longLine == null) {
        return new String(buffer, start, stop - start, UTF_8);
      }
      longLine = longLine == null ? new ByteArrayOutputStream() : longLine;
      if (longLine.size() + stop - start > MAX_LENGTH) {
        throw new InputException(
            name
                + ":"
                + (number + ahead.size() + 1)
                + ":1: the line goes on past the limit of "
                + Quote.count(MAX_LENGTH)
                + " bytes");
      }
      longLine.write(buffer, start, stop - start);
      if (stop < end) {
        return longLine.toString(UTF_8);
      }
    }
    return longLine == null || longLine.size() == 0 ? null : longLine.toString(UTF_8);
  }

  private int lineEnd(int start) {
    for (int i = start; i < end; i++) {
      if (endsLine(buffer[i])) {
        return i;
      }
    }
    return end;
  }

  private static boolean endsLine(byte c) {
    return c <= '\r' && (c == '\n' || c == '\r');
  }

  private boolean fill() throws IOException {
    out.flush();
    at = 0;
    end = ended ? 0 : Math.max(0, in.read(buffer));
    ended = end == 0;
    return !ended;
  }
}
