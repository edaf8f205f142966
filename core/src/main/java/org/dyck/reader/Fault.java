package org.dyck.reader;

/**
 * Input that cannot be used, with its place.
 *
 * @param source the file's name
 * @param line the line or argument, from 1
 * @param column the column, from 1
 * @param reason what was found, and what is allowed
 * @param excerpt the text around the fault, quoted, or empty if the reason has it
 */
public record Fault(String source, long line, int column, String reason, String excerpt) {
  /** Ends the reading of a file. It is no IllegalArgumentException, which is for one bad item. */
  public static final class Fatal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Fault fault;

    /** Takes the fault. */
    public Fatal(Fault fault) {
      super(fault.toString());
      this.fault = fault;
    }

    /** Returns the fault. */
    public Fault fault() {
      return fault;
    }
  }

  @Override
  public String toString() {
    return source
        + ":"
        + line
        + ":"
        + column
        + ": "
        + reason
        + (excerpt.isEmpty() ? "" : ", in " + excerpt);
  }
}
