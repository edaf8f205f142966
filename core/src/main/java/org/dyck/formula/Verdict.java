package org.dyck.formula;

import java.util.OptionalInt;

/**
 * What has become of a claim about a series. Made by {@link Formula#prove}.
 *
 * @param n for a proved recurrence, the least n at which no index is negative and from which it
 *     holds; for a false claim, the first n, or power of x, at which it fails
 * @param reason why an open claim is not decided, and else nothing
 * @since 1.3
 */
public record Verdict(Verdict.Kind kind, OptionalInt n, String reason) {
  /** The three outcomes. */
  public enum Kind {
    /** It has passed an exact check. */
    PROVED,
    /** An exact term refutes it. */
    FALSE,
    /** Neither is known. */
    OPEN
  }

  /**
   * Returns the line that {@code dyck formula --prove} prints, such as {@code proved for n >= 8}.
   */
  @Override
  public String toString() {
    return switch (kind) {
      case PROVED -> n.isPresent() ? "proved for n >= " + n.getAsInt() : "proved";
      case FALSE -> "false at n = " + n.orElseThrow();
      case OPEN -> "not decided; " + reason;
    };
  }
}
