package org.dyck.rule.words;

import java.util.function.IntFunction;
import org.dyck.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * Something that is computed for all lengths up to a bound at once. The bound at least doubles when
 * it is passed, so that rising lengths cost little more than the last of them.
 *
 * @param <T> what is computed
 */
public final class Horizon<T> {
  private record Known<T>(int bound, T value) {}

  private final int limit;
  private final IntFunction<T> compute;
  private volatile @Nullable Known<T> known;
  private boolean doubles = true;

  public Horizon(int limit, IntFunction<T> compute) {
    this.limit = limit;
    this.compute = compute;
  }

  /** Returns the value for a bound of at least this length. */
  public T upTo(int length) {
    Known<T> last = known;
    return last != null && last.bound >= length ? last.value : extend(length);
  }

  private synchronized T extend(int length) {
    Known<T> last = known;
    if (last != null && last.bound >= length) {
      return last.value;
    }
    int bound =
        last == null
            ? length
            : Math.max(
                length, Math.min(limit, doubles ? 2 * last.bound : last.bound + last.bound / 8));
    try {
      last = new Known<>(bound, compute.apply(bound));
    } catch (LimitException e) {
      if (bound == length) {
        throw e;
      }
      doubles = false;
      last = new Known<>(length, compute.apply(length));
    }
    known = last;
    return last.value;
  }
}
