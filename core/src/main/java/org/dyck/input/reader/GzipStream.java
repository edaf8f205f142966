package org.dyck.input.reader;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks gzip by RFC 1952. The JDK's own stream takes a file that is cut within a later member's
 * header for a whole one, and passes over anything after the last member in silence.
 */
final class GzipStream extends InputStream {
  private static final int DEFLATE = 8;
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private final InputStream in;
  private final Consumer<String> notes;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private long size;
  private boolean inMember;
  private boolean ended;

  /** Whether the latest member is a block of BGZF, whose files end with an empty one. */
  private boolean block;

  GzipStream(InputStream in, Consumer<String> notes) {
    this.in = in;
    this.notes = notes;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int start, int length) throws IOException {
    while (length > 0 && !ended) {
      if (!inMember) {
        inMember = readHeader();
        ended = !inMember;
      } else if (inflater.finished()) {
        readTrailer();
      } else {
        int count = inflate(bytes, start, length);
        if (count > 0) {
          return count;
        }
      }
    }
    return length == 0 ? 0 : -1;
  }

  private int inflate(byte[] bytes, int start, int length) throws IOException {
    // The page's inflater takes a call with no input for damage.
    if (inflater.needsInput() && fill()) {
      inflater.setInput(buffer, 0, end);
    }
    int count;
    try {
      count = inflater.inflate(bytes, start, length);
    } catch (DataFormatException e) {
      throw damaged("data");
    }
    crc.update(bytes, start, count);
    size += count;
    if (inflater.finished()) {
      at = end - inflater.getRemaining();
    } else if (count == 0 && inflater.needsInput()) {
      if (!fill()) {
        throw new EOFException();
      }
      inflater.setInput(buffer, 0, end);
    }
    return count;
  }

  /** Returns false if no member comes. */
  private boolean readHeader() throws IOException {
    int first = next();
    if (first != 0x1F || number(1) != 0x8B) {
      // Tapes and archives pad a file with zeros.
      while (first == 0) {
        first = next();
      }
      if (first >= 0) {
        notes.accept("skipped the bytes after the end of the gzip data");
      } else if (block && size > 0) {
        notes.accept("this blocked gzip file (BGZF) lacks its end block, so it may be cut off");
      }
      inflater.end();
      return false;
    }
    long method = number(1);
    long flags = number(1);
    if (method != DEFLATE || (flags & RESERVED) != 0) {
      throw damaged("header");
    }
    number(6);
    block = false;
    for (long extra = (flags & EXTRA) == 0 ? 0 : number(2), i = 0, id = 0; i < extra; i++) {
      id = id << 8 | number(1);
      block |= i == 1 && id == ('B' << 8 | 'C');
    }
    for (int field = NAME; field <= COMMENT; field *= 2) {
      for (boolean open = (flags & field) != 0; open; ) {
        open = number(1) != 0;
      }
    }
    number((flags & HEADER_CRC) == 0 ? 0 : 2);
    crc.reset();
    size = 0;
    inflater.reset();
    inflater.setInput(buffer, at, end - at);
    return true;
  }

  private void readTrailer() throws IOException {
    if (number(4) != crc.getValue() || number(4) != (size & 0xFFFFFFFFL)) {
      throw damaged("checksum");
    }
    inMember = false;
  }

  /** Reads a number whose lowest byte comes first. */
  private long number(int bytes) throws IOException {
    long number = 0;
    for (int i = 0; i < bytes; i++) {
      long next = next();
      if (next < 0) {
        throw new EOFException();
      }
      number |= next << (8 * i);
    }
    return number;
  }

  private int next() throws IOException {
    return at < end || fill() ? buffer[at++] & 0xFF : -1;
  }

  private boolean fill() throws IOException {
    at = 0;
    end = Math.max(0, in.read(buffer));
    return end > 0;
  }

  private static IOException damaged(String part) {
    return new IOException("the gzip " + part + " is damaged");
  }
}
