package org.dyck.input.reader;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;

/** Turns UTF-16 into UTF-8. */
final class Utf8Stream extends InputStream {
  private final Reader reader;
  private final char[] chars = new char[1 << 13];
  private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
  private final Writer writer = new OutputStreamWriter(encoded, UTF_8);
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

  Utf8Stream(InputStream utf16) {
    reader = new InputStreamReader(utf16, UTF_16);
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
