package org.dyck.web;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Function;
import org.dyck.input.reader.ItemFile;

/** A file that the user has picked, whose bytes the page holds. */
final class PickedFile implements ItemFile {
  /** The most bytes in a file, unpacked. */
  static final int MAX_BYTES = 20_000_000;

  private final String name;
  private final byte[] bytes;
  private ByteArrayInputStream rest;

  PickedFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    rest = new ByteArrayInputStream(bytes);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public <T> T read(Function<InputStream, T> work) {
    rest = new ByteArrayInputStream(bytes);
    return work.apply(rest);
  }

  @Override
  public double shareRead() {
    return 1 - rest.available() / (bytes.length + 1.0);
  }

  @Override
  public long maxBytes() {
    return MAX_BYTES;
  }
}
