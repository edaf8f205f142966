package org.dyck.input.reader;

import org.jspecify.annotations.Nullable;

/** The reader of one format. */
public interface FormatReader {
  /** Returns the next item, good or bad, or null at the end of the file. */
  @Nullable Item next();
}
