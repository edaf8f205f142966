package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The number of words that have some values. */
public record TallyRow(List<Long> values, BigInteger count) {
  /** Returns this row with a size before its values. */
  public TallyRow ofSize(int size) {
    List<Long> longer = new ArrayList<>(List.of((long) size));
    longer.addAll(values);
    return new TallyRow(longer, count);
  }

  /** Sorts some rows, and returns them with those of the same values added up. */
  static List<TallyRow> merged(List<TallyRow> rows) {
    rows.sort((first, second) -> Tally.compare(first.values, second.values));
    List<TallyRow> merged = new ArrayList<>();
    for (TallyRow row : rows) {
      int last = merged.size() - 1;
      if (last >= 0 && Tally.compare(merged.get(last).values, row.values) == 0) {
        merged.set(last, new TallyRow(row.values, merged.get(last).count.add(row.count)));
      } else {
        merged.add(row);
      }
    }
    return merged;
  }
}
