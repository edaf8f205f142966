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

  /**
   * Returns a measure with a name, which is how it prints and how a {@link Distribution} calls it.
   */
  static <W> Measure<W> named(String name, Measure<? super W> measure) {
    return new Measure<>() {
      @Override
      public long of(W word) {
        return measure.of(word);
      }

      @Override
      public String toString() {
        return name;
      }
    };
  }
}
