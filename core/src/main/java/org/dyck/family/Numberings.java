package org.dyck.family;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library's later packages see the {@link Numbering} behind a series or a range, which no
 * exported method may show. {@code Series} installs the way in when it is first used.
 */
public final class Numberings {
  private static volatile @Nullable Access access;

  /** The way in. */
  public interface Access {
    /** Returns the numbering of a {@code Series} or a {@code Range}. */
    Numbering<?> of(Object seriesOrRange);

    /** Does work that reports to the listener of a {@code Range}'s series. */
    <T> T watch(Object range, Supplier<T> work);
  }

  private Numberings() {}

  /** Installs the way in. */
  public static void install(Access way) {
    access = way;
  }

  /** Returns the numbering of a {@code Series<W>} or a {@code Range<W>}. */
  @SuppressWarnings("unchecked") // Both hold a numbering of their own W.
  public static <W> Numbering<W> of(Object seriesOrRange) {
    return (Numbering<W>) requireNonNull(access).of(seriesOrRange);
  }

  /** See {@link Access#watch}. */
  public static <T> T watch(Object range, Supplier<T> work) {
    return requireNonNull(access).watch(range, work);
  }
}
