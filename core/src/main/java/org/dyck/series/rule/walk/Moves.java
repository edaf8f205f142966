package org.dyck.series.rule.walk;

import java.util.Arrays;

/**
 * The ways to go on from a node of a {@link Walk}, in the order of their letters. Each reads one of
 * a range of letters. One instance is filled again and again, so that a pass allocates nothing.
 */
public final class Moves {
  private static final int FIELDS = 4;

  private int[] fields = new int[4 * FIELDS];
  private int size;

  void clear() {
    size = 0;
  }

  void add(int first, int letters, int width, int target) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at] = first;
    fields[at + 1] = letters;
    fields[at + 2] = width;
    fields[at + 3] = target;
  }

  public int size() {
    return size;
  }

  /** Returns the first letter of a move's range. */
  public int first(int move) {
    return fields[FIELDS * move];
  }

  /** Returns the number of letters in it. */
  public int letters(int move) {
    return fields[FIELDS * move + 1];
  }

  public int width(int move) {
    return fields[FIELDS * move + 2];
  }

  /** Returns the node that a move leads to. */
  public int target(int move) {
    return fields[FIELDS * move + 3];
  }
}
