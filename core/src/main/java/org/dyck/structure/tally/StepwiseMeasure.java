package org.dyck.structure.tally;

import org.dyck.series.rule.Recipe;
import org.jspecify.annotations.Nullable;

/** A measure that a walk may be able to carry. */
public interface StepwiseMeasure {
  /** Returns its stepwise on the steps that it was made for, or null if it has none. */
  @Nullable StepStatistic stepwise();

  /** Returns whether it was made for the steps of a series. */
  boolean suits(Recipe<?> recipe);
}
