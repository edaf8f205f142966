package org.dyck.base.work;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs independent pieces of one computation, on several cores when they are worth the hand-over.
 */
public final class Parallel {
  private Parallel() {}

  /** Runs {@code piece} for each of 0 to {@code count - 1}; on one thread unless {@code large}. */
  public static void each(int count, boolean large, IntConsumer piece) {
    if (large) {
      split(0, count, piece);
    } else {
      for (int i = 0; i < count; i++) {
        piece.accept(i);
      }
    }
  }

  /** Computes the pieces 0 and 1 and combines them. */
  public static <T> T halves(boolean large, IntFunction<T> half, BinaryOperator<T> combine) {
    if (!large) {
      return combine.apply(half.apply(0), half.apply(1));
    }
    AtomicReference<T> first = new AtomicReference<>();
    AtomicReference<T> second = new AtomicReference<>();
    Platform.both(() -> first.set(half.apply(0)), () -> second.set(half.apply(1)));
    return combine.apply(requireNonNull(first.get()), requireNonNull(second.get()));
  }

  private static void split(int from, int to, IntConsumer piece) {
    if (to - from == 1) {
      piece.accept(from);
    } else if (to > from) {
      int middle = (from + to) >>> 1;
      Platform.both(() -> split(from, middle, piece), () -> split(middle, to, piece));
    }
  }
}
