package org.dyck.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/** Buffered UTF-8 output that is flushed between lines, and whose failures are not swallowed. */
public final class Output {
  /** The reader has gone, as {@code head} does. That is no error. */
  public static final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Long text is written in pieces, since the stream copies each piece to native memory. */
  private static final int PIECE = 1 << 16;

  private static final int LONG_DIGITS = 20;

  private final OutputStream stream;
  private final ProgressBar progress;
  private final byte[] buffer = new byte[PIECE];
  private final ByteBuffer eights = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  private int used;

  Output(OutputStream stream, ProgressBar progress) {
    this.stream = stream;
    this.progress = progress;
  }

  /** Writes text and a line feed. */
  public void line(String text) {
    print(text);
    buffer[used++] = '\n';
  }

  /** Writes a number from 0 up and a line feed, with no string in between. */
  public void line(long number) {
    if (PIECE - used <= LONG_DIGITS) {
      flush();
    }
    int end = used + LONG_DIGITS;
    int at = end;
    long rest = number;
    do {
      // Two digits a division halves the chain of them.
      int pair = (int) (rest % 100);
      rest /= 100;
      buffer[--at] = (byte) ('0' + pair % 10);
      buffer[--at] = (byte) ('0' + pair / 10);
    } while (rest > 0);
    at += buffer[at] == '0' ? 1 : 0;
    System.arraycopy(buffer, at, buffer, used, end - at);
    used += end - at;
    buffer[used++] = '\n';
  }

  /** Writes a packed word of up to 32 pairs and a line feed, eight brackets a step. */
  public void brackets(long bits, int length) {
    if (PIECE - used <= Long.SIZE + 1) {
      flush();
    }
    long rest = Long.reverse(bits << -length);
    for (int at = 0; at < length; at += Long.BYTES, rest >>>= Long.BYTES) {
      // Each byte keeps its own bit of the eight, which the sum then carries into its top bit.
      long spread =
          (((rest & 0xFF) * 0x0101010101010101L & 0x8040201008040201L) + 0x7F7F7F7F7F7F7F7FL) >>> 7;
      eights.putLong(used + at, 0x2929292929292929L - (spread & 0x0101010101010101L));
    }
    used += length;
    buffer[used++] = '\n';
  }

  /** Writes text as it is. */
  public void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length >= PIECE - used) {
      flush();
    }
    int at = 0;
    for (; bytes.length - at >= PIECE; at += PIECE) {
      write(bytes, at, PIECE);
    }
    System.arraycopy(bytes, at, buffer, used, bytes.length - at);
    used += bytes.length - at;
  }

  /** Writes whole lines that the caller has laid out. A direct buffer is not copied on the way. */
  public void lines(ByteBuffer lines) {
    if (lines.remaining() < Math.min(PIECE / 4, PIECE - used)) {
      int length = lines.remaining();
      lines.get(buffer, used, length);
      used += length;
      return;
    }
    flush();
    try {
      WritableByteChannel channel = Channels.newChannel(stream);
      while (lines.hasRemaining()) {
        channel.write(lines);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes what the buffer holds. */
  public void flush() {
    int length = used;
    used = 0;
    progress.makeRoom();
    if (length > 0) {
      write(buffer, 0, length);
    }
  }

  private void write(byte[] bytes, int start, int length) {
    try {
      stream.write(bytes, start, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static RuntimeException failure(IOException e) {
    String message = String.valueOf(e.getMessage());
    return message.contains("pipe") || message.equals(closedPipeMessage())
        ? new ClosedPipeException()
        : new UncheckedIOException("cannot write the output: " + message, e);
  }

  /**
   * Java gives no error number, and the system's message is translated: learn it from a pipe of our
   * own.
   */
  private static @Nullable String closedPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
