package org.dyck.input.reader;

import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;

/**
 * Input that cannot be used, with its place.
 *
 * @param source the file's name
 * @param line the line or argument, from 1
 * @param column the column, from 1
 * @param reason what was found, and what is allowed
 * @param excerpt the text around the fault, quoted, or empty if the reason has it
 */
public record Fault(String source, long line, int column, Message reason, String excerpt) {
  /** Ends the reading of a file. It is no IllegalArgumentException, which is for one bad item. */
  public static final class Fatal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Fault fault;

    private final Problem.Kind kind;

    /** Takes the fault, and whether the file is wrong or only too large. */
    public Fatal(Fault fault, Problem.Kind kind) {
      super(fault.toString());
      this.fault = fault;
      this.kind = kind;
    }

    /** Returns the error as a front needs it. */
    public Problem problem() {
      return new Problem(kind, 0, fault.message());
    }

    /** Returns the fault. */
    public Fault fault() {
      return fault;
    }
  }

  @Override
  public String toString() {
    return message().toString();
  }

  /** Returns the place, the reason and the excerpt. */
  public Message message() {
    return Message.of(
        source + ":" + line + ":" + column + ": ",
        reason,
        excerpt.isEmpty() ? "" : ", in " + excerpt);
  }

  /** Returns this fault with more words after its reason. */
  public Fault advising(Object... advice) {
    return new Fault(source, line, column, Message.of(reason, Message.of(advice)), excerpt);
  }
}
