package org.dyck.rule.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyck.text.Quote;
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
  public static final LetterSet SURROGATES = range(0xD800, 0xDFFF);

  private static final int RANGES_SHOWN = 12;

  /** Rising. A range begins at each even place, and ends just before the border after it. */
  public final int[] borders;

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
  static LetterSet ranges(String pairs) {
    LetterSet set = NONE;
    for (int i = 0; i < pairs.length(); i += 2) {
      set = set.or(range(pairs.charAt(i), pairs.charAt(i + 1)));
    }
    return set;
  }

  /**
   * Returns the letters of some edges, each of which is a first letter, a last one and a target.
   */
  public static LetterSet ofEdges(int[]... rows) {
    BitSet letters = new BitSet();
    Set<Long> seen = new HashSet<>();
    for (int[] edges : rows) {
      for (int e = 0; e < edges.length; e += 3) {
        if (seen.add((long) edges[e] << 32 | edges[e + 1])) {
          letters.set(edges[e], edges[e + 1] + 1);
        }
      }
    }
    return of(letters);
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

  boolean isEmpty() {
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
}
