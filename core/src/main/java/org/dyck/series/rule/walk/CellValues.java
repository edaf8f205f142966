package org.dyck.series.rule.walk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pass from the start carries along all the paths of a {@link Walk} at once, such as their
 * number.
 *
 * @param <T> what it holds for the paths that lead to one cell
 */
public interface CellValues<T> {
  /** Returns the value for the empty path. */
  T start();

  /**
   * Adds the paths that take a move from a node to those that have arrived at its target so far.
   */
  T push(@Nullable T arrived, T value, int place, int node, Moves moves, int move);

  /** Takes the value of a cell at which words end. */
  void finish(T value, int place, int node);

  /**
   * Does the work that {@link #push} has put off, for some cells of a place that have all their
   * paths.
   */
  default void settle(List<T> values, int place) {}

  /** Returns the work at a place for each cell, in any unit. */
  default long work(int place) {
    return place + 1L;
  }
}
