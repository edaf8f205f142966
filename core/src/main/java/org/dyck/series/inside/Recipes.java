package org.dyck.series.inside;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.series.family.Numbering;
import org.dyck.series.rule.Recipe;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library's later folders see the {@link Recipe} behind a series or a range, which no
 * exported method may show. {@link Series} installs the way in when it is first used.
 */
public final class Recipes {
  private static volatile @Nullable Access access;

  /** The way in. */
  public interface Access {
    <W> Recipe<W> recipe(Series<W> series);

    <W> Series<W> series(Range<W> range);

    <T> T watch(Series<?> series, Supplier<T> work);
  }

  private Recipes() {}

  /** Installs the way in. */
  public static void install(Access way) {
    access = way;
  }

  public static <W> Recipe<W> of(Series<W> series) {
    return requireNonNull(access).recipe(series);
  }

  public static <W> Recipe<W> of(Range<W> range) {
    return of(requireNonNull(access).series(range));
  }

  /** Returns the engine of a series. */
  public static <W> Numbering<W> numbering(Series<W> series) {
    return of(series).numbering();
  }

  /** Does work that reports to the listener of a series. */
  public static <T> T watch(Series<?> series, Supplier<T> work) {
    return requireNonNull(access).watch(series, work);
  }

  /** Does work that reports to the listener of a range's series. */
  public static <T> T watch(Range<?> range, Supplier<T> work) {
    return watch(requireNonNull(access).series(range), work);
  }
}
