package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.dyck.base.work.Job;
import org.dyck.series.family.Numbering;
import org.jspecify.annotations.Nullable;

/** Walks consecutive ranks by successor, and splits them by arithmetic alone. */
final class RankSpliterator<W> implements Spliterator<W> {
  /** Halving more ranks than a long counts could go on for ever, so these split off a batch. */
  private static final long BATCH = 1 << 12;

  private final Range<W> range;
  private final BigInteger end;
  private BigInteger next;

  /** The word of rank {@code next - 1}, if it is at hand. */
  private @Nullable W last;

  RankSpliterator(Range<W> range, BigInteger start, BigInteger end) {
    this.range = range;
    this.next = start;
    this.end = end;
  }

  @Override
  public boolean tryAdvance(Consumer<? super W> action) {
    if (next.equals(end)) {
      return false;
    }
    Job.checkInterrupt();
    last = nextWord();
    next = next.add(BigInteger.ONE);
    action.accept(last);
    return true;
  }

  private W nextWord() {
    Numbering<W> numbering = range.series.numbering();
    if (last != null) {
      return requireNonNull(numbering.neighbour(last, range.size(), true));
    }
    return next.signum() == 0
        ? requireNonNull(numbering.extreme(range.size(), "", true))
        : range.unrank(next);
  }

  @Override
  public void forEachRemaining(Consumer<? super W> action) {
    while (!next.equals(end)) {
      long words = estimateSize();
      W first = nextWord();
      next = next.add(BigInteger.valueOf(words));
      last = null;
      range.series.numbering().forEach(first, range.size(), words, action);
    }
  }

  @Override
  public @Nullable Spliterator<W> trySplit() {
    long size = estimateSize();
    if (size < 2) {
      return null;
    }
    BigInteger middle = next.add(BigInteger.valueOf(size == Long.MAX_VALUE ? BATCH : size / 2));
    RankSpliterator<W> front = new RankSpliterator<>(range, next, middle);
    front.last = last;
    next = middle;
    last = null;
    return front;
  }

  @Override
  public long estimateSize() {
    BigInteger size = end.subtract(next);
    return size.bitLength() < Long.SIZE ? size.longValue() : Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    int sized = estimateSize() < Long.MAX_VALUE ? SIZED | SUBSIZED : 0;
    return ORDERED | DISTINCT | NONNULL | IMMUTABLE | sized;
  }
}
