package org.dyck.series;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.stream.Stream;
import org.dyck.series.rule.Recipe;
import org.dyck.word.MalformedWordException;

/**
 * What it takes to number a family of words: an alphabet, and how many words go on with each
 * letter. {@link #series} derives everything else.
 *
 * <p>Letters are Unicode code points. A family must be safe to share between threads; a {@link
 * Walk} need not be.
 */
public interface Family {
  /** Returns the letters, least first, each once. */
  String alphabet();

  /** Returns the largest size to accept. The series lowers it to what a string can hold. */
  int maxSize();

  /** Starts a walk before the first letter of a word of the given size, which is at least 1. */
  Walk walk(int size);

  /** Returns the number of letters for each unit of size; by default 1. */
  default int lettersPerSize() {
    return 1;
  }

  /**
   * Throws {@link MalformedWordException} with the rule that a text over the alphabet breaks. This
   * only improves the message: by default nothing is thrown, and the walk finds the fault.
   */
  default void checkRules(String text) {}

  /**
   * Returns the numbers of words of sizes 1, 2, 3, … An index needs all those below its size. By
   * default each comes from a new walk; override this if a recurrence is cheaper.
   */
  default Iterator<BigInteger> counts() {
    return Stream.iterate(1, size -> size + 1).map(size -> OwnFamily.count(this, size)).iterator();
  }

  /**
   * Returns the family's series. Ranking and unranking call {@link Walk#count} at most once for
   * each position and letter; parsing, next and prev call only {@link Walk#allows}.
   *
   * @throws IllegalArgumentException if the alphabet is empty or repeats a letter, the largest size
   *     is negative, or a size has no letters
   */
  default Series<String> series() {
    return new Series<>(Recipe.of("words over " + alphabet(), new OwnFamily(this)), null);
  }

  /**
   * A prefix that grows one letter at a time. It is never asked about a letter past the word's end.
   */
  interface Walk {
    /** Returns the number of words that go on with this letter. */
    BigInteger count(int letter);

    /** Returns whether any word goes on with this letter. Override it if counting is dear. */
    default boolean allows(int letter) {
      return count(letter).signum() > 0;
    }

    /** Adds a letter that the walk allows. */
    void append(int letter);
  }
}
