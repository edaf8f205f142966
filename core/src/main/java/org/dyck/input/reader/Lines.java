package org.dyck.input.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into numbered lines, whatever its line ends, with look-ahead. */
public final class Lines {
  /** The most bytes in a line: room for the longest word with a space after each bracket. */
  public static final int MAX_LENGTH = 100_000_000;

  /** The most lines to look at ahead for the end of something that may be unfinished. */
  public static final int LOOK_AHEAD = 1_000;

  /** Answers short lines straight from their bytes. */
  public interface ShortCut {
    /**
     * Answers the line at {@code start} and returns the offset of its line end, or declines by -1.
     */
    int answer(byte[] bytes, int start, int end);
  }

  public final String name;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];

  /** Lines that have been read but not taken: those from {@code first} on. */
  private final List<String> ahead = new ArrayList<>();

  public long maxBytes = Long.MAX_VALUE;

  /** Whether a line that is not UTF-8 is read as Latin-1, so that names that differ stay apart. */
  public boolean keepsNames;

  private final Consumer<Message> notes;
  private boolean notedLatin;
  private long bytes;
  private int first;
  private int at;
  private int end;
  private boolean afterReturn;
  private boolean ended;
  private long number;

  /** Why the stream ended early. It is told only when the lines before it have been taken. */
  private @Nullable String failure;

  public Lines(String name, InputStream in, Consumer<Message> notes, Runnable beforeWait) {
    this.name = name;
    this.notes = notes;
    this.in =
        new Decoded(in, note -> notes.accept(Message.of(name + ": note: " + note)), beforeWait);
  }

  /** The number of the line that {@link #next} returned last, from 1. */
  public long number() {
    return number;
  }

  public @Nullable String next() {
    String line = first == ahead.size() ? read() : ahead.set(first++, "");
    if (line == null) {
      requireIntact();
      return null;
    } else if (first > 0 && 2 * first >= ahead.size()) {
      ahead.subList(0, first).clear();
      first = 0;
    }
    number++;
    return line;
  }

  /** Returns a coming line, the next being 0, or null past the end; and leaves it unread. */
  public @Nullable String peek(int distance) {
    while (first + distance >= ahead.size()) {
      String line = read();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(first + distance);
  }

  /** Returns the next line that is not blank, or null; and leaves it unread. */
  public @Nullable String peekFilled() {
    int distance = 0;
    String line = peek(0);
    while (line != null && Characters.lastVisible(line) == 0 && distance < LOOK_AHEAD) {
      line = peek(++distance);
    }
    return line;
  }

  /** Whether more text has come already, or is coming in bulk. */
  public boolean hasMoreAtHand() {
    return first < ahead.size() || at + (afterReturn ? 1 : 0) < end || end == buffer.length;
  }

  /** Refuses to take the end of the lines for the end of the file, if it is not. */
  public void requireIntact() {
    if (failure != null) {
      throw fatal(number + ahead.size() - first + 1, failure);
    }
  }

  public Fault.Fatal fatal(long line, Object... reason) {
    return new Fault.Fatal(
        new Fault(name, line, 1, Message.of(reason), ""),
        bytes > maxBytes ? Problem.Kind.LIMIT : Problem.Kind.INPUT);
  }

  /** Makes an item of text on the current line, which starts at an offset there. */
  public Item item(int offset, String text, Item.Kind kind) {
    return new Item(name, number, offset + 1, text, kind);
  }

  /** Lets a short cut answer the lines that are at hand, as long as it can. It never waits. */
  public void offer(ShortCut shortCut) {
    while (first == ahead.size() && at < end) {
      int stop = shortCut.answer(buffer, afterReturn && buffer[at] == '\n' ? at + 1 : at, end);
      if (stop < 0) {
        return;
      }
      at = stop + 1;
      afterReturn = buffer[stop] == '\r';
      number++;
    }
  }

  private @Nullable String read() {
    String line = decode();
    boolean opening = number == 0 && ahead.isEmpty();
    return opening && line != null && line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  private @Nullable String decode() {
    // A long line is kept in pieces, so that one past the limit takes no more than the limit.
    List<byte[]> pieces = List.of();
    int length = 0;
    while (at < end || fill()) {
      int start = afterReturn && buffer[at] == '\n' ? at + 1 : at;
      int stop = lineEnd(start);
      at = Math.min(end, stop + 1);
      afterReturn = stop < end && buffer[stop] == '\r';
      if (stop < end && length == 0) {
        return text(buffer, start, stop - start);
      }
      length += stop - start;
      if (length > MAX_LENGTH) {
        fail("the line goes on past the limit of " + Quote.count(MAX_LENGTH) + " bytes");
        return null;
      }
      if (pieces.isEmpty()) {
        pieces = new ArrayList<>();
      }
      pieces.add(Arrays.copyOfRange(buffer, start, stop));
      if (stop < end) {
        return join(pieces, length);
      }
    }
    return length == 0 || failure != null ? null : join(pieces, length);
  }

  private String join(List<byte[]> pieces, int length) {
    ByteBuffer line = ByteBuffer.allocate(length);
    for (byte[] piece : pieces) {
      line.put(piece);
    }
    pieces.clear();
    return text(line.array(), 0, length);
  }

  private String text(byte[] line, int start, int length) {
    String text = new String(line, start, length, UTF_8);
    if (!keepsNames || text.indexOf('\uFFFD') < 0 || text.indexOf(0) >= 0) {
      return text;
    }
    byte[] again = text.getBytes(UTF_8);
    if (Arrays.equals(again, Arrays.copyOfRange(line, start, start + length))) {
      return text;
    }
    if (!notedLatin) {
      notedLatin = true;
      notes.accept(
          Message.of(
              name
                  + ":"
                  + (number + ahead.size() - first + 1)
                  + ": note: this line is not UTF-8; such lines are read as Latin-1"));
    }
    return new String(line, start, length, ISO_8859_1);
  }

  private int lineEnd(int start) {
    for (int i = start; i < end; i++) {
      if (buffer[i] <= '\r' && (buffer[i] == '\n' || buffer[i] == '\r')) {
        return i;
      }
    }
    return end;
  }

  private boolean fill() {
    at = 0;
    end = 0;
    try {
      end = ended ? 0 : Math.max(0, in.read(buffer));
    } catch (EOFException e) {
      fail("the gzip data is cut off here");
    } catch (IOException e) {
      fail("cannot be read: " + e.getMessage());
    }
    bytes += end;
    if (bytes > maxBytes) {
      end = 0;
      fail("the text goes on past the limit of " + Quote.count(maxBytes) + " bytes");
    }
    ended = end == 0;
    return !ended;
  }

  private void fail(String reason) {
    failure = reason;
    ended = true;
    at = end;
  }
}
