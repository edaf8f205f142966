package org.dyck.cli.io;

/**
 * Ends a run over bad input. It is no {@link IllegalArgumentException}, which stands for one bad
 * item.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the whole message, with its place. */
  public InputException(String message) {
    super(message);
  }
}
