package org.dyck.series.rule.words;

import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.limit.LimitException;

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
  private final ToLongFunction<T> bytes;
  private final Cache<Known<T>> known = new Cache<>(Engine.RULE_TABLES);
  private boolean doubles = true;

  public Horizon(int limit, IntFunction<T> compute, ToLongFunction<T> bytes) {
    this.bytes = bytes;
    this.limit = limit;
    this.compute = compute;
  }

  /** Returns the value for a bound of at least this length. */
  public T upTo(int length) {
    Known<T> last = known.get();
    return last != null && last.bound >= length ? last.value : extend(length);
  }

  private synchronized T extend(int length) {
    Known<T> last = known.get();
    if (last != null && last.bound >= length) {
      return last.value;
    }
    int bound = length;
    if (last != null) {
      int grown = doubles ? 2 * last.bound : last.bound + last.bound / 8;
      bound = Math.max(length, Math.min(limit, grown));
    }
    try {
      last = new Known<>(bound, compute.apply(bound));
    } catch (LimitException e) {
      if (bound == length) {
        throw e;
      }
      doubles = false;
      last = new Known<>(length, compute.apply(length));
    }
    return known.put(last, bytes.applyAsLong(last.value)).value;
  }
}
