package org.dyck.cli.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Writer;

/** Turns UTF-16 into UTF-8, so that the rest of the reader knows one encoding. */
final class Utf8Stream extends InputStream {
  private final Reader reader;
  private final char[] chars = new char[1 << 13];
  private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
  private final Writer writer = new OutputStreamWriter(encoded, UTF_8);
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

  private Utf8Stream(InputStream utf16) {
    reader = new InputStreamReader(utf16, UTF_16);
  }

  /** Returns the text as UTF-8. It is UTF-16 if it starts with that byte-order mark. */
  static InputStream of(InputStream in) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(in, 2);
    int first = stream.read();
    if (first < 0) {
      // A terminal would wait for more, if it were asked again.
      return InputStream.nullInputStream();
    }
    int second = first >= 0xFE ? stream.read() : -1;
    if (second >= 0) {
      stream.unread(second);
    }
    stream.unread(first);
    return second == (first ^ 1) ? new Utf8Stream(stream) : stream;
  }

  @Override
  public int read() throws IOException {
    return refilled().read();
  }

  @Override
  public int read(byte[] bytes, int start, int length) throws IOException {
    return length == 0 ? 0 : refilled().read(bytes, start, length);
  }

  private ByteArrayInputStream refilled() throws IOException {
    while (ready.available() == 0) {
      int count = reader.read(chars);
      if (count < 0) {
        break;
      }
      writer.write(chars, 0, count);
      writer.flush();
      ready = new ByteArrayInputStream(encoded.toByteArray());
      encoded.reset();
    }
    return ready;
  }
}
