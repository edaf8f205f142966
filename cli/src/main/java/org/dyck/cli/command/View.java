package org.dyck.cli.command;

import org.dyck.base.text.Quote;

/** The values of {@code draw --as}. */
public enum View {
  PATH,
  TREE,
  ARCS;

  @Override
  public String toString() {
    return Quote.name(this);
  }
}
