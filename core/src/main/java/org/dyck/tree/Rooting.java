package org.dyck.tree;

import org.dyck.base.text.Quote;

/** Whether a tree's root is part of what it is. */
public enum Rooting {
  /** Trees with different roots are different. */
  ROOTED,
  /** Where a tree is written from does not matter. */
  UNROOTED;

  /** Returns the name that the command line uses, such as {@code unrooted}. */
  @Override
  public String toString() {
    return Quote.name(this);
  }
}
