package org.dyck.format;

import org.jspecify.annotations.Nullable;

/** The reader of one format. */
interface FormatReader {
  /** Returns the next item, good or bad, or null at the end of the file. */
  @Nullable Item next();
}
