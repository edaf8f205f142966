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
}
