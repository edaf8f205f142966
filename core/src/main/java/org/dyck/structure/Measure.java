package org.dyck.structure;

/**
 * A number that describes a word or a tree: a {@link Statistic}, a {@link Balance}, or your own.
 *
 * @param <W> the type of a word
 */
@FunctionalInterface
public interface Measure<W> {
  /** Returns the number for a word. It may be called from several threads at once. */
  long of(W word);
}
