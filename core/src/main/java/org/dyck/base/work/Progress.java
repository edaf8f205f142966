package org.dyck.base.work;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the current thread's {@link Job}s report. A caller installs a listener around its work, and
 * work that has several stages gives each a part of the way.
 */
public final class Progress {
  private static final ThreadLocal<@Nullable DoubleConsumer> LISTENER = new ThreadLocal<>();

  private Progress() {}

  /** Does work whose fraction done goes to a listener; for null, to the one that is installed. */
  public static <T> T watch(@Nullable DoubleConsumer listener, Supplier<T> work) {
    return listener == null ? work.get() : under(new Rising(listener), work);
  }

  /** Does the stage of the watched work that leads from one fraction to another. */
  public static <T> T part(double from, double to, Supplier<T> work) {
    DoubleConsumer whole = LISTENER.get();
    return whole == null
        ? work.get()
        : under(done -> whole.accept(done == 1 ? to : from + done * (to - from)), work);
  }

  /** Does work that reports nothing. */
  public static <T> T unwatched(Supplier<T> work) {
    return under(null, work);
  }

  static @Nullable DoubleConsumer listener() {
    return LISTENER.get();
  }

  static <T> T under(@Nullable DoubleConsumer listener, Supplier<T> work) {
    DoubleConsumer outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.set(outer);
    }
  }

  /** Keeps a listener from seeing the work go back. */
  private static final class Rising implements DoubleConsumer {
    private final DoubleConsumer listener;
    private double reached;

    Rising(DoubleConsumer listener) {
      this.listener = listener;
    }

    @Override
    public synchronized void accept(double fraction) {
      if (fraction > reached) {
        reached = fraction;
        listener.accept(fraction);
      }
    }
  }
}
