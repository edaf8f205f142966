package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyck.base.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of letters, held as ranges. Letters past Unicode stand for a grammar's rules.
 */
public final class LetterSet {
  /** The letter that stands for the first rule. */
  public static final int FIRST_RULE = Character.MAX_CODE_POINT + 1;

  public static final LetterSet NONE = new LetterSet();
  public static final LetterSet ALL = new LetterSet(0, 2 * FIRST_RULE);
  public static final LetterSet PRINTABLE = range(' ', '~');

  /** Every code point but the surrogates. */
  public static final LetterSet UNICODE = new LetterSet(0, 0xD800, 0xE000, FIRST_RULE);

  /** Those, and the letters that stand for rules. */
  public static final LetterSet UNICODE_AND_RULES =
      new LetterSet(0, 0xD800, 0xE000, 2 * FIRST_RULE);

  private static final int RANGES_SHOWN = 12;

  /**
   * The marks are every second surrogate from here on, so that no range joins one to another
   * letter.
   */
  private static final int FIRST_MARK = 0xD801;

  /** Rising. A range begins at each even place, and ends just before the border after it. */
  private final int[] borders;

  private LetterSet(int... borders) {
    this.borders = borders;
  }

  public static LetterSet range(int first, int last) {
    return new LetterSet(first, last + 1);
  }

  public static LetterSet of(int letter) {
    return range(letter, letter);
  }

  /** Returns the ranges whose first and last letters stand in pairs in a text. */
  public static LetterSet ranges(String pairs) {
    LetterSet set = NONE;
    for (int i = 0; i < pairs.length(); i += 2) {
      set = set.or(range(pairs.charAt(i), pairs.charAt(i + 1)));
    }
    return set;
  }

  public static LetterSet of(BitSet letters) {
    Ints borders = new Ints();
    for (int first = letters.nextSetBit(0); first >= 0; ) {
      int end = letters.nextClearBit(first);
      borders.add(first).add(end);
      first = letters.nextSetBit(end);
    }
    return new LetterSet(borders.toArray());
  }

  public boolean contains(int letter) {
    int found = Arrays.binarySearch(borders, letter);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  public boolean isEmpty() {
    return borders.length == 0;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < borders.length; i += 2) {
      size += borders[i + 1] - borders[i];
    }
    return size;
  }

  public LetterSet or(LetterSet other) {
    return merge(other, 1);
  }

  public LetterSet and(LetterSet other) {
    return merge(other, 2);
  }

  public LetterSet not() {
    return merge(ALL, 0);
  }

  /** Returns this set with the other case of each ASCII letter in it. */
  LetterSet inBothCases() {
    LetterSet set = this;
    for (int upper = 'A'; upper <= 'Z'; upper++) {
      if (contains(upper) != contains(upper + 32)) {
        set = set.or(of(upper)).or(of(upper + 32));
      }
    }
    return set;
  }

  public int[] toArray() {
    Ints letters = new Ints();
    for (int i = 0; i < borders.length; i += 2) {
      for (int letter = borders[i]; letter < borders[i + 1]; letter++) {
        letters.add(letter);
      }
    }
    return letters.toArray();
  }

  /** Keeps the letters that are in at least so many of the two sets; for 0, in exactly one. */
  private LetterSet merge(LetterSet other, int least) {
    Ints merged = new Ints();
    int i = 0;
    int j = 0;
    while (i < borders.length || j < other.borders.length) {
      int mine = i < borders.length ? borders[i] : Integer.MAX_VALUE;
      int theirs = j < other.borders.length ? other.borders[j] : Integer.MAX_VALUE;
      i += mine <= theirs ? 1 : 0;
      j += theirs <= mine ? 1 : 0;
      int sets = i % 2 + j % 2;
      if ((least == 0 ? sets == 1 : sets >= least) != (merged.size() % 2 == 1)) {
        merged.add(Math.min(mine, theirs));
      }
    }
    return new LetterSet(merged.toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LetterSet set && Arrays.equals(borders, set.borders);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(borders);
  }

  /** Lists the letters for a message, as in {@code '.', 'a' to 'z'}. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < Math.min(borders.length, 2 * RANGES_SHOWN); i += 2) {
      int more = borders[i + 1] - 1 - borders[i];
      parts.add(
          Quote.letter(borders[i])
              + (more == 0 ? "" : (more == 1 ? ", " : " to ") + Quote.letter(borders[i] + more)));
    }
    return String.join(", ", parts) + (borders.length > 2 * RANGES_SHOWN ? ", ..." : "");
  }

  /** Returns the letters of a text. */
  public static LetterSet in(String text) {
    BitSet letters = new BitSet();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      letters.set(text.codePointAt(at));
    }
    return of(letters);
  }

  /** Returns the number of ranges. */
  public int ranges() {
    return borders.length / 2;
  }

  /** Returns the first letter of a range. */
  public int first(int range) {
    return borders[2 * range];
  }

  /** Returns the last letter of a range. */
  public int last(int range) {
    return borders[2 * range + 1] - 1;
  }

  /** Returns the letter that has so many of the set before it. */
  public int letterAt(int place) {
    int range = 0;
    int rest = place;
    while (rest > last(range) - first(range)) {
      rest -= last(range) - first(range) + 1;
      range++;
    }
    return first(range) + rest;
  }

  /** Returns the k-th of the letters that mark a place in a parse, and are not written. */
  public static int mark(int k) {
    return FIRST_MARK + 2 * k;
  }

  /** Returns the first so many marks. */
  public static LetterSet marks(int count) {
    LetterSet marks = NONE;
    for (int k = 0; k < count; k++) {
      marks = marks.or(of(mark(k)));
    }
    return marks;
  }

  /** Returns which mark a letter is, or -1. */
  public static int markOf(int letter) {
    return letter >= FIRST_MARK && letter < 0xE000 ? (letter - FIRST_MARK) / 2 : -1;
  }
}
