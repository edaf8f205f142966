package org.dyck.input;

import org.dyck.input.reader.Fault;

/** Thrown for a file that cannot be used. The message gives the file, the place and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Where the fault is. */
  private final long line;

  /** Where it is in its line. */
  private final int column;

  InputException(Fault fault) {
    super(fault.toString());
    line = fault.line();
    column = fault.column();
  }

  /** Returns the fault's line, from 1. */
  public long line() {
    return line;
  }

  /** Returns the fault's column, from 1. */
  public int column() {
    return column;
  }
}
