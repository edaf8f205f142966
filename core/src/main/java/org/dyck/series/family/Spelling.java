package org.dyck.series.family;

import org.dyck.word.DyckWord;

/**
 * How the words of a family are held: as strings, or as {@link DyckWord}s.
 *
 * @param <W> the type of a word
 */
public interface Spelling<W> {
  /** Returns the letters. */
  Alphabet alphabet();

  /** Returns the value for a text, which the family has yet to check. */
  W parse(CharSequence text);

  /** Returns the places of a word's letters in the alphabet, and refuses any other character. */
  int[] places(W word);

  /** Returns the word with these letters. */
  W spell(int[] places);
}
