package org.dyck.formula.growth;

/** Ends the search for a law of growth. Its message says why none is given. */
public final class NoLaw extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoLaw(String reason) {
    super(reason);
  }
}
