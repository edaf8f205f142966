package org.dyck.series.ranking;

/** The start of a word of known length, which grows by letters. A letter is its place, from 0. */
public interface Prefix {
  /** Returns whether some word goes on with this letter. */
  boolean allows(int letter);

  /** Adds a letter that is allowed. */
  void append(int letter);

  /** Returns the first allowed letter from {@code first} on, in steps of 1 or −1, or else -1. */
  default int firstAllowed(int first, int step, int letters) {
    for (int letter = first; letter >= 0 && letter < letters; letter += step) {
      if (allows(letter)) {
        return letter;
      }
    }
    return -1;
  }
}
