package org.dyck.structure.tally;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Counts rows of values, without allocating for a row that it has seen. */
public final class Tally {
  private final Map<Key, Key> rows = new HashMap<>();
  private final Key probe;

  /** The values that {@link #count} counts next. */
  final long[] values;

  public Tally(int width) {
    values = new long[width];
    probe = new Key(values);
  }

  void count() {
    find(probe).count++;
  }

  /** Counts the row whose k-th value a function gives. */
  public void add(IntToLongFunction value) {
    Arrays.setAll(values, value);
    count();
  }

  public Tally merge(Tally other) {
    for (Key row : other.rows.keySet()) {
      find(row).count += row.count;
    }
    return this;
  }

  public SortedMap<List<Long>, Long> sorted() {
    SortedMap<List<Long>, Long> sorted = new TreeMap<>(Tally::compare);
    for (Key row : rows.keySet()) {
      sorted.put(Arrays.stream(row.values).boxed().toList(), row.count);
    }
    return sorted;
  }

  private Key find(Key like) {
    Key row = rows.get(like);
    if (row == null) {
      row = new Key(like.values.clone());
      rows.put(row, row);
    }
    return row;
  }

  /** Orders rows by their first value, then their second, and so on. */
  public static int compare(List<Long> first, List<Long> second) {
    int order = 0;
    for (int i = 0; i < Math.min(first.size(), second.size()) && order == 0; i++) {
      order = first.get(i).compareTo(second.get(i));
    }
    return order != 0 ? order : first.size() - second.size();
  }

  private static final class Key {
    final long[] values;
    long count;

    Key(long[] values) {
      this.values = values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key row && has(row.values);
    }

    /** This stands apart so that both methods are short enough to inline. */
    private boolean has(long[] others) {
      long differing = 0;
      for (int i = 0; i < values.length; i++) {
        differing |= values[i] ^ others[i];
      }
      return differing == 0;
    }

    @Override
    public int hashCode() {
      // Values are small and dense; the usual multiplier of 31 would make most of them collide.
      int hash = 0;
      for (long value : values) {
        hash = (hash + Long.hashCode(value)) * 0x9E3779B9;
      }
      return hash;
    }
  }
}
