package org.dyck.text;

import org.jspecify.annotations.Nullable;

/** A request that makes sense, but is more than the program will work on. */
public final class LimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes what is too large, and the limit. */
  public LimitException(@Nullable String message) {
    super(message);
  }
}
