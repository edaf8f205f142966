package org.dyck.series.rule;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.dyck.series.family.Numbering;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library's later packages see the {@link Recipe} behind a series or a range, which no
 * exported method may show. {@code Series} installs the way in when it is first used.
 */
public final class Recipes {
  private static volatile @Nullable Access access;

  /** The way in. */
  public interface Access {
    /** Returns the recipe of a {@code Series} or a {@code Range}. */
    Recipe<?> of(Object seriesOrRange);

    /** Does work that reports to the listener of a {@code Series}, or of a {@code Range}'s. */
    <T> T watch(Object seriesOrRange, Supplier<T> work);
  }

  private Recipes() {}

  /** Installs the way in. */
  public static void install(Access way) {
    access = way;
  }

  /** Returns the recipe of a {@code Series<W>} or a {@code Range<W>}. */
  @SuppressWarnings("unchecked") // Both hold a recipe of their own W.
  public static <W> Recipe<W> of(Object seriesOrRange) {
    return (Recipe<W>) requireNonNull(access).of(seriesOrRange);
  }

  /** Returns the engine of a series or a range. */
  public static <W> Numbering<W> numbering(Object seriesOrRange) {
    return Recipes.<W>of(seriesOrRange).numbering();
  }

  /** See {@link Access#watch}. */
  public static <T> T watch(Object seriesOrRange, Supplier<T> work) {
    return requireNonNull(access).watch(seriesOrRange, work);
  }
}
