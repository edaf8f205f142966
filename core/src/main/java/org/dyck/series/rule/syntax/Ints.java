package org.dyck.series.rule.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list of ints that grows. As the key of a map, it must not be changed. */
public final class Ints {
  private int[] values;
  private int size;

  public Ints() {
    this(0);
  }

  /** Makes an empty list with room for so many ints. */
  public Ints(int room) {
    values = new int[Math.max(8, room)];
  }

  public Ints add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
    return this;
  }

  public int get(int index) {
    return values[index];
  }

  public int removeLast() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ints ints && Arrays.equals(values, 0, size, ints.values, 0, ints.size);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < size; i++) {
      hash = (hash + values[i]) * 0x9E3779B1;
    }
    return hash;
  }

  public void clear() {
    size = 0;
  }
}
