package org.dyck.series.ranking;

import java.util.Arrays;

/** A word of a fixed size that is chosen from left to right, and may be taken back. */
public abstract class Trail {
  /** The {@link #state} of a trail that cannot tell when two beginnings go on alike. */
  public static final long NO_STATE = -1;

  /** The letters so far. There is room for the longest word. */
  protected final int[] letters;

  private int length;

  protected Trail(int mostLetters) {
    letters = new int[mostLetters];
  }

  /**
   * Keeps the letters before a place, and returns the first letter with which a word goes on there,
   * or -1. The search begins at {@code from}, and goes up or down. The trail then stands after that
   * letter.
   */
  protected abstract int choose(int place, int from, boolean up);

  /** Returns whether the letters before a place are a whole word. */
  protected boolean endsAt(int place) {
    return place == letters.length;
  }

  /** Returns a number that is equal whenever the letters before this place go on alike. */
  protected long state(int place) {
    return NO_STATE;
  }

  /** Returns the letters so far. */
  public final int[] word() {
    return Arrays.copyOf(letters, length);
  }

  /** Starts with as many of some letters as a word begins with, and returns how many those are. */
  public final int follow(int[] prefix) {
    length = 0;
    while (length < prefix.length
        && !endsAt(length)
        && choose(length, prefix[length], true) == prefix[length]) {
      letters[length] = prefix[length];
      length++;
    }
    return length;
  }

  /** Ends the word with the least or the greatest letters. */
  public final void fill(boolean least) {
    while (!endsAt(length)) {
      letters[length] = choose(length, least ? 0 : Integer.MAX_VALUE, least);
      length++;
    }
  }

  /** Goes to the next word or the one before, and returns whether there is one. */
  public final boolean step(boolean up) {
    return step(length, up) >= 0;
  }

  /**
   * Goes to the nearest word that differs before {@code end}. Returns the first place that differs,
   * or -1.
   */
  final int step(int end, boolean up) {
    for (int place = end - 1; place >= 0; place--) {
      int letter = choose(place, letters[place] + (up ? 1 : -1), up);
      if (letter >= 0) {
        letters[place] = letter;
        length = place + 1;
        fill(up);
        return place;
      }
    }
    return -1;
  }
}
