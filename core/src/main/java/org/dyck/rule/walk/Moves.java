package org.dyck.rule.walk;

import org.dyck.rule.syntax.Ints;

/**
 * The ways to go on from a node of a {@link Walk}, in the order of their letters. Each reads one of
 * a range of letters. One instance is filled again and again, so that a pass allocates nothing.
 */
public final class Moves {
  private static final int FIELDS = 4;

  private final Ints fields = new Ints();

  void clear() {
    fields.clear();
  }

  void add(int first, int letters, int width, int target) {
    fields.add(first).add(letters).add(width).add(target);
  }

  public int size() {
    return fields.size() / FIELDS;
  }

  /** Returns the first letter of a move's range. */
  public int first(int move) {
    return fields.get(FIELDS * move);
  }

  /** Returns the number of letters in it. */
  public int letters(int move) {
    return fields.get(FIELDS * move + 1);
  }

  public int width(int move) {
    return fields.get(FIELDS * move + 2);
  }

  /** Returns the node that a move leads to. */
  public int target(int move) {
    return fields.get(FIELDS * move + 3);
  }
}
