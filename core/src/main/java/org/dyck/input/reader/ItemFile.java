package org.dyck.input.reader;

import java.io.InputStream;
import java.util.function.Function;

/** The bytes of a file, wherever a front has them from. */
public interface ItemFile {
  /** Returns the name for messages. */
  String name();

  /** Does some work on the bytes. */
  <T> T read(Function<InputStream, T> work);

  /** Lets the file be read twice. */
  default void keep() {}

  /** Returns the share of the file that the current work has read, or 0 if that is not known. */
  double shareRead();

  /** Returns the most bytes that the file may unpack to. */
  default long maxBytes() {
    return Long.MAX_VALUE;
  }
}
