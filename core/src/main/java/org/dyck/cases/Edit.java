package org.dyck.cases;

import java.util.List;

/**
 * Some letters in the place of those from one offset up to another, and what that is meant to do.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
record Edit(String aim, int from, int to, int... instead) {
  /** The ways to be one edit away. */
  enum Kind {
    INSERT,
    CHANGE,
    DROP,
    SWAP
  }

  /** Returns an edit of a kind, or an insertion where the string ends too soon for that. */
  static Edit of(int[] letters, int at, Kind kind, int letter) {
    if (kind == Kind.CHANGE && at < letters.length) {
      return new Edit("a letter is changed", at, at + 1, letter);
    } else if (kind == Kind.DROP && at < letters.length) {
      return new Edit("a letter is left out", at, at + 1);
    } else if (kind == Kind.SWAP && at + 1 < letters.length) {
      return new Edit("two letters are swapped", at, at + 2, letters[at + 1], letters[at]);
    }
    return new Edit("a letter is inserted", at, at, letter);
  }

  String on(int[] letters) {
    return new Derivation(letters, List.of()).with(from, to, instead);
  }
}
