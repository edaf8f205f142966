package org.dyck.spark;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.unsafe.types.UTF8String;
import org.dyck.input.dialect.Dialect;
import org.dyck.notation.Numerals;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.series.family.SplitMix;

/** Makes the rows of a partition, on an executor. It computes only the columns that are wanted. */
record Rows(Request request, List<String> columns) implements PartitionReaderFactory {
  /** As the only column, this asks for one row with the number of rows. */
  static final String COUNT = "count";

  /** The ranks of a sweep, or the places of a sample's rows. */
  record Part(Intervals rows) implements InputPartition {}

  @Override
  public PartitionReader<InternalRow> createReader(InputPartition partition) {
    Intervals rows = ((Part) partition).rows();
    return columns.contains(COUNT)
        ? new Count(rows.count())
        : new Words<>(this, request.dialect(), rows);
  }

  private static final class Count implements PartitionReader<InternalRow> {
    private final long count;
    private int calls;

    Count(long count) {
      this.count = count;
    }

    @Override
    public boolean next() {
      return calls++ == 0;
    }

    @Override
    public InternalRow get() {
      return new GenericInternalRow(new Object[] {count});
    }

    @Override
    public void close() {}
  }

  private static final class Words<W> implements PartitionReader<InternalRow> {
    private final Dialect<W> dialect;
    private final Range<W> range;
    private final Iterator<Ranks> intervals;
    private final boolean sample;
    private final long seed;
    private final int rankAt;
    private final int wordAt;
    private final Object[] cells;
    private Iterator<W> listing = Collections.emptyIterator();
    private long place;
    private long end;

    Words(Rows rows, Dialect<W> dialect, Intervals places) {
      this.dialect = dialect;
      range = rows.request.range(dialect);
      intervals = places.stream().iterator();
      sample = rows.request.isSample();
      seed = sample ? rows.request.seed() : 0;
      rankAt = rows.columns.indexOf(DyckSource.RANK);
      wordAt = rows.columns.indexOf(DyckSource.WORD);
      cells = new Object[rows.columns.size()];
    }

    @Override
    public boolean next() {
      if (place == end) {
        if (!intervals.hasNext()) {
          return false;
        }
        Ranks ranks = intervals.next();
        place = ranks.start().longValue();
        end = ranks.end().longValue();
        listing = Listing.of(range, ranks);
      }
      if (sample) {
        draw();
      } else {
        if (rankAt >= 0) {
          cells[rankAt] = place;
        }
        if (wordAt >= 0) {
          cells[wordAt] = UTF8String.fromString(dialect.write(listing.next()));
        }
      }
      place++;
      return true;
    }

    /** Each row has a seed of its own, so that it does not depend on its partition. */
    private void draw() {
      W word = range.random(new SplitMix(SplitMix.at(seed, place)));
      if (rankAt >= 0) {
        BigInteger rank = range.rank(word);
        cells[rankAt] =
            Request.hasLongRanks(range)
                ? rank.longValue()
                : UTF8String.fromString(Numerals.format(rank));
      }
      if (wordAt >= 0) {
        cells[wordAt] = UTF8String.fromString(dialect.write(word));
      }
    }

    @Override
    public InternalRow get() {
      return new GenericInternalRow(cells);
    }

    @Override
    public void close() {}
  }
}
