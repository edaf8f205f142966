package org.dyck.structure;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/** Counts words by their values of some statistics, without allocating for a value seen before. */
final class Tally {
  private final List<Statistic> statistics;
  private final Map<Row, Row> rows = new HashMap<>();
  private final Openings openings = new Openings();
  private final Row probe;

  Tally(List<Statistic> statistics) {
    this.statistics = statistics;
    this.probe = new Row(new long[statistics.size()]);
  }

  void add(DyckWord word) {
    openings.load(word);
    for (int i = 0; i < probe.values.length; i++) {
      probe.values[i] = statistics.get(i).of(openings);
    }
    find(probe).count++;
  }

  Tally merge(Tally other) {
    for (Row row : other.rows.keySet()) {
      find(row).count += row.count;
    }
    return this;
  }

  SortedMap<List<Long>, Long> sorted() {
    SortedMap<List<Long>, Long> sorted = new TreeMap<>(Tally::compare);
    for (Row row : rows.keySet()) {
      sorted.put(Arrays.stream(row.values).boxed().toList(), row.count);
    }
    return Collections.unmodifiableSortedMap(sorted);
  }

  private Row find(Row like) {
    Row row = rows.get(like);
    if (row == null) {
      row = new Row(like.values.clone());
      rows.put(row, row);
    }
    return row;
  }

  private static int compare(List<Long> first, List<Long> second) {
    return Arrays.compare(first.toArray(new Long[0]), second.toArray(new Long[0]));
  }

  private static final class Row {
    final long[] values;
    long count;

    Row(long[] values) {
      this.values = values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row row && Arrays.equals(values, row.values);
    }

    @Override
    public int hashCode() {
      // Values are small and dense; the usual multiplier of 31 would make most of them collide.
      long hash = 0;
      for (long value : values) {
        hash = (hash + value) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> 32);
    }
  }
}
