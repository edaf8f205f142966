package org.dyck.formula.fit;

import org.dyck.base.algebra.Field;
import org.jspecify.annotations.Nullable;

/** A series A(x) = x^offset·B(x^period), of which only the terms b(m) of B are fitted. */
public interface Packed {
  int offset();

  int period();

  /**
   * Returns the first so many b(m) in a field, at a value of q; or null if that field will not do.
   */
  double @Nullable [] in(Field field, double q, int count);
}
