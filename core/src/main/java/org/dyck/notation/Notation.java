package org.dyck.notation;

import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.structure.Bijection;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.JsonScanner;

/**
 * A way to write a Dyck word, or the object that it stands for. Examples are for {@code (())()}.
 */
public enum Notation {
  /** {@code (())()}. */
  PARENS,
  /**
   * {@code 110010}, as in OEIS A063171. Also reads Sage's {@code [1, 1, 0, 0, 1, 0]}, in any
   * brackets.
   */
  BINARY,
  /** {@code 112212}. */
  ONE_TWO,
  /** {@code UUDDUD}. Also reads lower case. */
  STEPS,
  /** {@code 50}, the binary notation as a number, as in OEIS A014486. */
  DECIMAL,
  /** {@code [3,4,6]}; see {@link Bijection#CLOSINGS}. */
  CLOSINGS,
  /** {@code ((),);}, the ordered tree; see {@link Newick}. */
  NEWICK,
  /** {@code ((,),(,));}, the binary tree; see {@link Newick}. */
  BINARY_NEWICK,
  /** {@code [0,1,0]}; see {@link Bijection#AREA_SEQUENCE}. */
  AREA_SEQUENCE,
  /** {@code [0,1,2,1,0,1,0]}; see {@link Bijection#HEIGHTS}. */
  HEIGHTS,
  /** {@code [2]}; see {@link Bijection#PARTITION}. Reading it needs the size. */
  PARTITION,
  /** {@code [[1,2,5],[3,4,6]]}; see {@link Bijection#TABLEAU}. */
  TABLEAU,
  /** {@code [[1,2],[3]]}; see {@link Bijection#NONCROSSING_PARTITION}. */
  NONCROSSING_PARTITION,
  /** {@code [2,1,3]}; see {@link Bijection#PERMUTATION_312}. */
  PERMUTATION_312,
  /** {@code [3,1,2]}; see {@link Bijection#PERMUTATION_132}. */
  PERMUTATION_132,
  /** {@code [3,1,2]}; see {@link Bijection#PERMUTATION_321}. */
  PERMUTATION_321,
  /** {@code [1,1,3]}; see {@link Bijection#PARKING_FUNCTION}. */
  PARKING_FUNCTION,
  /**
   * {@code [[1,3],[1,4]]}; see {@link Bijection#TRIANGULATION}. No diagonals read as {@code ()},
   * unless the size is given as 0.
   */
  TRIANGULATION,
  /** {@code [[[]],[]]}: each node is the list of its children. */
  ORDERED_TREE,
  /** {@code [[null,null],[null,null]]}: each inner node is a list of two, and each leaf null. */
  BINARY_TREE;

  /** The most pairs in a notation that writes a number for each. */
  public static final int MAX_LIST_SIZE = JsonScanner.MAX_SIZE;

  /**
   * Tells the notation of a text: Newick by a closing {@code ;}, and the first four by their
   * letters. Anything else is taken for {@link #PARENS}, whose parser then names the fault.
   */
  public static Notation detect(CharSequence text) {
    int end = text.length();
    while (end > 0 && Characters.isSpace(text.charAt(end - 1))) {
      end--;
    }
    if (end > 0 && Characters.narrow(text.charAt(end - 1)) == ';') {
      return NEWICK;
    }
    if (JsonScanner.isTupleOfBits(text.toString())) {
      return BINARY;
    }
    for (int i = 0; i < end; i++) {
      char letter = (char) Characters.narrow(text.charAt(i));
      if (letter == '1' || letter == '0' || letter == '2') {
        return text.chars().anyMatch(c -> Characters.narrow(c) == '2') ? ONE_TWO : BINARY;
      } else if ("UDud".indexOf(letter) >= 0) {
        return STEPS;
      } else if (letter != '[' && !Characters.isSpace(letter)) {
        break;
      }
    }
    return PARENS;
  }

  /**
   * Reads a word. Spaces of any kind and full-width forms are accepted.
   *
   * @throws MalformedWordException if the text is not an object of this notation
   * @throws IllegalArgumentException for {@link #PARTITION}, which needs {@link
   *     #parse(CharSequence, int)}
   */
  public DyckWord parse(CharSequence text) {
    return Codec.of(this).read(text.toString(), Codec.ANY_SIZE);
  }

  /**
   * Reads a word of a known size.
   *
   * @throws MalformedWordException if the text is not an object of this notation and size
   */
  public DyckWord parse(CharSequence text, int size) {
    DyckWord word =
        Codec.of(this).read(text.toString(), Require.limit("size", size, 0, DyckWord.MAX_SIZE));
    if (word.size() != size) {
      throw new MalformedWordException(
          "found size " + word.size() + " where size " + size + " was given", 1);
    }
    return word;
  }

  /**
   * Writes a word, with no spaces.
   *
   * @throws IllegalArgumentException if this notation is a list of numbers, and the word has more
   *     than {@link #MAX_LIST_SIZE} pairs
   */
  public String format(DyckWord word) {
    return Codec.of(this).write(word);
  }

  /** Returns the name that the command line uses, such as {@code binary-newick}. */
  @Override
  public String toString() {
    return Quote.name(this);
  }
}
