package org.dyck.structure;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list that takes over an array, at four bytes an entry. */
final class IntList extends AbstractList<Integer> implements RandomAccess {
  private final int[] values;

  IntList(int[] values) {
    this.values = values;
  }

  static List<Integer> copyOf(List<Integer> list) {
    return list instanceof IntList ? list : new IntList(values(list));
  }

  /** Returns the entries in a new array. */
  static int[] values(List<Integer> list) {
    int[] values = new int[list.size()];
    int at = 0;
    for (int value : list) {
      values[at++] = value;
    }
    return values;
  }

  @Override
  public Integer get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
