package org.dyck.series;

import java.math.BigInteger;
import java.util.Iterator;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.jspecify.annotations.Nullable;

/** Searches a series across its sizes, some of which may have no words. */
final class Seeker<W> {
  private final Series<W> series;
  private final Numbering<W> numbering;

  Seeker(Series<W> series) {
    this.series = series;
    this.numbering = series.numbering();
  }

  /** Returns the word after one of a given size, or null if the series has ended. */
  @Nullable W after(W word, int size) {
    W next = numbering.neighbour(word, size, true);
    return next != null ? next : firstFrom(size + 1);
  }

  /** Returns the first word of at least a size, or null if the series has ended. */
  @Nullable W firstFrom(int least) {
    for (int size = Math.max(least, numbering.minSize()); size <= numbering.maxSize(); size++) {
      if (numbering.hasWords(size)) {
        W first = numbering.extreme(size, "", true);
        if (first != null) {
          return first;
        }
      } else if (size > numbering.lastSize()) {
        return null;
      }
    }
    if (numbering.lastSize() > numbering.maxSize()) {
      throw pastLimit("the next word");
    }
    return null;
  }

  /** Returns the range that holds a positive index. */
  Range<W> rangeAt(BigInteger index) {
    int size = numbering.estimateSize(index);
    if (size > numbering.maxSize()) {
      throw pastEnd(index);
    }
    Range<W> range = series.range(size);
    BigInteger before = range.wordsBefore();
    while (index.compareTo(before) <= 0) {
      range = series.range(--size);
      before = before.subtract(range.count());
    }
    Iterator<BigInteger> counts = null;
    BigInteger count = range.count();
    while (index.compareTo(before.add(count)) > 0) {
      if (size++ == numbering.maxSize() || (count.signum() == 0 && size > numbering.lastSize())) {
        throw pastEnd(index);
      }
      Job.checkInterrupt();
      if (counts == null) {
        counts = numbering.counts(size);
      }
      before = before.add(count);
      count = counts.next();
    }
    return series.range(size).knowing(count, before);
  }

  private IllegalArgumentException pastEnd(BigInteger index) {
    if (numbering.lastSize() > numbering.maxSize()) {
      return pastLimit("index " + Quote.number(index));
    }
    Range<W> last = series.range(Math.max(1, numbering.lastSize()));
    return new IllegalArgumentException(
        "index "
            + Quote.number(index)
            + " is out of range; the series ends at "
            + Quote.number(last.wordsBefore().add(last.count()))
            + (series.recipe.isText() && numbering.hasWords(0)
                ? ", as the empty word has no index"
                : ""));
  }

  private IllegalArgumentException pastLimit(String what) {
    return new LimitException(
        what
            + " is past the limit; the largest size allowed is "
            + Quote.count(numbering.maxSize()));
  }
}
