package org.dyck.spark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.dyck.series.Range;
import org.dyck.series.Ranks;

/**
 * Words for Spark to pull. A stream pushes short ones far faster, so they come a batch at a time.
 */
final class Listing<W> implements Iterator<W> {
  private static final int SHORT_SIZE = 64;
  private static final BigInteger BATCH = BigInteger.valueOf(2048);

  private final Range<W> range;
  private Ranks rest;
  private Iterator<W> batch = Collections.emptyIterator();

  private Listing(Range<W> range, Ranks ranks) {
    this.range = range;
    this.rest = ranks;
  }

  static <W> Iterator<W> of(Range<W> range, Ranks ranks) {
    return new Listing<>(range, ranks);
  }

  @Override
  public boolean hasNext() {
    return batch.hasNext() || refill();
  }

  @Override
  public W next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return batch.next();
  }

  private boolean refill() {
    if (TaskContext.get().isInterrupted()) {
      throw new TaskKilledException();
    }
    Ranks ranks = rest.limit(BATCH);
    rest = rest.from(ranks.end());
    if (range.size() <= SHORT_SIZE) {
      List<W> words = new ArrayList<>(ranks.count().intValue());
      range.stream(ranks).forEach(words::add);
      batch = words.iterator();
    } else {
      batch = range.stream(ranks).iterator();
    }
    return batch.hasNext();
  }
}
