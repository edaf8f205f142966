package org.dyck.rule.words;

import java.math.BigInteger;
import java.util.random.RandomGenerator;
import org.dyck.limit.LimitException;
import org.dyck.rule.automaton.Departure;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * A set of words, numbered within each length in alphabetical order. A word is an array of letters,
 * each of which is a number. Safe to share between threads.
 */
public interface Language {
  /** The longest word of a language that has no longest. */
  int ENDLESS = Integer.MAX_VALUE;

  /** A word of a fixed length that is chosen from left to right, and may be taken back. */
  interface Trail {
    /**
     * Keeps the letters before a place, and puts there the first letter with which a word goes on.
     * The search begins at {@code from}, and goes up or down. Returns the letter, or -1.
     */
    int choose(int place, int from, boolean up);

    /**
     * Returns a number that tells how the letters before a place can go on, or -1 if there is none.
     */
    default int state(int place) {
      return -1;
    }

    /**
     * Changes the letters before {@code end} to the next that a word has, and completes them.
     * Returns the first place that differs, or else -1.
     */
    default int step(int[] letters, int end, boolean up) {
      for (int place = end - 1; place >= 0; place--) {
        int letter = choose(place, letters[place] + (up ? 1 : -1), up);
        if (letter >= 0) {
          letters[place] = letter;
          fill(letters, place + 1, up);
          return place;
        }
      }
      return -1;
    }

    /** Fills in the least or the greatest letters from a place on. */
    default void fill(int[] letters, int from, boolean least) {
      for (int place = from; place < letters.length; place++) {
        letters[place] = choose(place, least ? 0 : Integer.MAX_VALUE, least);
      }
    }
  }

  /** Returns the most letters that a word may have. */
  int limit();

  /** Returns the length of the longest word, or 0 if there is none, or {@link #ENDLESS}. */
  int longest();

  /** Returns the letters that words may have. */
  LetterSet letters();

  /** Returns null for a word of the language. */
  @Nullable Departure departure(int[] word);

  boolean hasWords(int length);

  BigInteger count(int length);

  BigInteger rank(int[] word);

  int[] unrank(int length, BigInteger rank);

  /** Draws a uniform word of a length that has one. */
  int[] random(int length, RandomGenerator random);

  /** Starts a trail through a length that has words. */
  Trail trail(int length);

  /** Returns false if the words can be listed and drawn, but not counted. */
  default boolean isCountable() {
    return true;
  }

  /** Returns why the counts might be too high, or null if they are certain. */
  default @Nullable String caveat() {
    return null;
  }

  static LimitException tooLong(int length) {
    return new LimitException(
        "the table of counts for "
            + Quote.count(length)
            + " letters of this rule is past the limit; ask for shorter words, or simplify the rule");
  }
}
