package org.dyck.input.reader;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file's text as UTF-8, so that the readers know one encoding. Its first bytes tell gzip and
 * UTF-16, and nothing is read before the text is.
 */
public final class Decoded extends InputStream {
  private static final int GZIP = 0x1F8B;

  private final InputStream raw;
  private final Consumer<String> notes;
  private @Nullable InputStream text;

  /** Calls {@code beforeWait} whenever the stream has nothing at hand. */
  Decoded(InputStream in, Consumer<String> notes, Runnable beforeWait) {
    this.notes = notes;
    raw =
        new FilterInputStream(in) {
          private boolean ended;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          /** A terminal would wait for more after its end, if it were asked again. */
          @Override
          public int read(byte[] bytes, int start, int length) throws IOException {
            if (!ended && !isAtHand(in)) {
              beforeWait.run();
            }
            int count = ended ? -1 : in.read(bytes, start, length);
            ended = count < 0;
            return count;
          }
        };
  }

  @Override
  public int read() throws IOException {
    return text().read();
  }

  @Override
  public int read(byte[] bytes, int start, int length) throws IOException {
    return text().read(bytes, start, length);
  }

  /** Some pipes cannot tell, and throw. If the stream is broken, reading it will say so. */
  private static boolean isAtHand(InputStream in) {
    try {
      return in.available() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private InputStream text() throws IOException {
    if (text == null) {
      PushbackInputStream stream = new PushbackInputStream(raw, 2);
      if (mark(stream) == GZIP) {
        stream = new PushbackInputStream(new GzipStream(stream, notes), 2);
      }
      int mark = mark(stream);
      text = mark == 0xFEFF || mark == 0xFFFE ? new Utf8Stream(stream) : stream;
    }
    return text;
  }

  /** Returns the first two bytes if they may be a mark, and leaves them unread. */
  private static int mark(PushbackInputStream stream) throws IOException {
    int first = stream.read();
    int second = first == 0x1F || first >= 0xFE ? stream.read() : -1;
    if (second >= 0) {
      stream.unread(second);
    }
    if (first >= 0) {
      stream.unread(first);
    }
    return first << 8 | second;
  }
}
