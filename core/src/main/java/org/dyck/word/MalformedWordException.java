package org.dyck.word;

/** Thrown for text that is not a word of its family, or not an object of its notation. */
public final class MalformedWordException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is wrong. */
  private final String reason;

  /** Where it is wrong. */
  private final int position;

  /**
   * Reports a fault.
   *
   * @param reason what was found, and the rule that it breaks
   * @param position the faulty character, from 1
   */
  public MalformedWordException(String reason, int position) {
    super("position " + position + ": " + reason);
    this.reason = reason;
    this.position = position;
  }

  /** Returns the message without the position. */
  public String reason() {
    return reason;
  }

  /**
   * Returns the position of the faulty character, from 1; one past the end if more was expected.
   */
  public int position() {
    return position;
  }
}
