package org.dyck.series;

import org.dyck.base.text.Quote;

/** Which bracket comes first in the alphabet. */
public enum Order {
  /** {@code (} before {@code )}, as in Eremin's paper and at contest judges. */
  OPEN_FIRST,
  /** {@code )} before {@code (}, as in Sage, Knuth and OEIS A014486. */
  CLOSE_FIRST;

  /** Returns the name that the command line uses, such as {@code open-first}. */
  @Override
  public String toString() {
    return Quote.name(this);
  }
}
