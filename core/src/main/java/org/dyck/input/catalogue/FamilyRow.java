package org.dyck.input.catalogue;

import java.util.List;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Selection;
import org.jspecify.annotations.Nullable;

/** A family's row in the {@link Catalogue}: all that a front needs to offer it. */
public abstract class FamilyRow {
  /** The value of the parameter {@code family}. */
  public final String name;

  /** The name in a menu. */
  public final String title;

  /** What the size counts. */
  public final String unit;

  /** What the family takes. It needs the one that has its own name, which also selects it. */
  public final List<Parameter<?>> parameters;

  private final int pageLimit;

  /** Takes also the largest size that a browser handles in a few seconds. */
  protected FamilyRow(
      String name, String title, String unit, int pageLimit, Parameter<?>... parameters) {
    this.name = name;
    this.title = title;
    this.unit = unit;
    this.pageLimit = pageLimit;
    this.parameters = List.of(parameters);
  }

  /** Returns the series with its notations. The selection has been checked against this row. */
  protected abstract Dialect<?> dialect(Selection selection);

  /** Returns the largest size for the page. The series has the real limit. */
  public int pageLimit(Selection selection) {
    return pageLimit;
  }

  /** Returns the parameter that selects this family, or null. */
  public final @Nullable Parameter<?> selector() {
    return !parameters.isEmpty() && parameters.get(0).name().equals(name)
        ? parameters.get(0)
        : null;
  }

  /** Returns whether a selection that names no other family asks for this one. */
  protected boolean isSelectedBy(Selection selection) {
    Parameter<?> selector = selector();
    return selector != null && selection.has(selector);
  }

  /** Returns whether the items are trees whose children have no order. */
  public final boolean isUnordered() {
    return parameters.contains(Common.ROOTING);
  }

  @Override
  public final String toString() {
    return name;
  }
}
