package org.dyck.limit;

import org.jspecify.annotations.Nullable;

/**
 * A request that makes sense, but is more than the library will work on. The message names the
 * limit. Any other {@link IllegalArgumentException} means that the request is wrong.
 *
 * @since 1.2
 */
public final class LimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes what is too large, and the limit. */
  public LimitException(@Nullable String message) {
    super(message);
  }
}
