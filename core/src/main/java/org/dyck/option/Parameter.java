package org.dyck.option;

import org.dyck.text.Quote;

/** What a family may be given besides its name. */
public enum Parameter {
  ORDER,
  MAX_DEPTH,
  BRACKETS,
  ARITY,
  PEAKS,
  ROOTING,
  TAXA;

  @Override
  public String toString() {
    return Quote.name(this);
  }
}
