package org.dyck.formula;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is found when it is first needed. Safe to share between threads.
 *
 * @param <T> the type of the value
 */
final class Later<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  Later(Supplier<T> source) {
    this.source = source;
  }

  synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
