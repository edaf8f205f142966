package org.dyck.cli.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/** Decodes a stream into numbered lines, whatever its line ends, with a little look-ahead. */
final class Lines {
  /** The most characters in a line: room for the longest word with a space after each bracket. */
  static final int MAX_LENGTH = 100_000_000;

  private final String name;
  private final Reader reader;
  private final Output out;
  private final char[] buffer = new char[1 << 15];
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
    PushbackInputStream stream = new PushbackInputStream(in, 2);
    Charset charset = UTF_8;
    int first = stream.read();
    ended = first < 0;
    if (first >= 0xFE) {
      int second = stream.read();
      if (second == (first ^ 1)) {
        charset = first == 0xFF ? UTF_16LE : UTF_16BE;
      }
      if (second >= 0) {
        stream.unread(second);
      }
    }
    if (!ended) {
      stream.unread(first);
    }
    reader = new InputStreamReader(stream, charset);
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
      for (int last = Math.min(end, start + Long.SIZE);
          stop < last && (buffer[stop] ^ ')') <= 1;
          stop++) {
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
    StringBuilder longLine = null;
    while (at < end || fill()) {
      if (afterReturn && buffer[at] == '\n') {
        at++;
      }
      int start = at;
      int stop = lineEnd(start);
      at = Math.min(end, stop + 1);
      afterReturn = stop < end && buffer[stop] == '\r';
      String piece = new String(buffer, start, stop - start);
      if (stop < end && longLine == null) {
        return piece;
      }
      longLine = longLine == null ? new StringBuilder() : longLine;
      if (longLine.length() + piece.length() > MAX_LENGTH) {
        throw new InputException(
            name
                + ":"
                + (number + ahead.size() + 1)
                + ":"
                + (MAX_LENGTH + 1)
                + ": the line goes on past the limit of "
                + Quote.count(MAX_LENGTH)
                + " characters");
      }
      longLine.append(piece);
      if (stop < end) {
        return longLine.toString();
      }
    }
    return longLine == null || longLine.isEmpty() ? null : longLine.toString();
  }

  private int lineEnd(int start) {
    for (int i = start; i < end; i++) {
      if (endsLine(buffer[i])) {
        return i;
      }
    }
    return end;
  }

  private static boolean endsLine(char c) {
    return c <= '\r' && (c == '\n' || c == '\r');
  }

  private boolean fill() throws IOException {
    out.flush();
    at = 0;
    end = ended ? 0 : Math.max(0, reader.read(buffer));
    ended = end == 0;
    return !ended;
  }
}
