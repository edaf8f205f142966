package org.dyck.catalogue;

/** The options make no sense, alone or together. The exit status is 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Says what is wrong, and what is allowed. */
  public UsageException(String message) {
    super(message);
  }

  /** Throws if something is wrong. */
  public static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new UsageException(message);
    }
  }
}
