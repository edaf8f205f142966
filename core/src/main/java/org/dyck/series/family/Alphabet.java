package org.dyck.series.family;

import java.util.Arrays;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/** Distinct letters, as code points, in order; and words held as strings of them. */
public final class Alphabet implements Spelling<String> {
  private static final int ASCII = 128;

  private final String text;
  private final int[] letters;
  private final int[] asciiPlaces = new int[ASCII];

  /** Takes the letters, and refuses none or a repeated one. */
  public Alphabet(String text) {
    this.text = text;
    this.letters = new int[text.codePointCount(0, text.length())];
    if (letters.length == 0) {
      throw new IllegalArgumentException("the alphabet is empty; it needs at least one letter");
    }
    Arrays.fill(asciiPlaces, -1);
    for (int i = 0, at = 0; i < letters.length; at += Character.charCount(letters[i++])) {
      letters[i] = text.codePointAt(at);
      if (text.indexOf(letters[i]) < at) {
        throw new MalformedWordException(
            "the alphabet repeats " + Quote.letter(letters[i]) + "; each letter may appear once",
            i + 1);
      } else if (letters[i] < ASCII) {
        asciiPlaces[letters[i]] = i;
      }
    }
  }

  public int size() {
    return letters.length;
  }

  /** Returns the letter at a place. */
  public int letter(int place) {
    return letters[place];
  }

  /** Returns a letter's place, from 0, or -1. */
  public int placeOf(int letter) {
    if (letter < ASCII) {
      return asciiPlaces[letter];
    }
    for (int place = 0; place < letters.length; place++) {
      if (letters[place] == letter) {
        return place;
      }
    }
    return -1;
  }

  @Override
  public Alphabet alphabet() {
    return this;
  }

  @Override
  public String parse(CharSequence word) {
    return word.toString();
  }

  @Override
  public int[] places(String word) {
    int[] places = new int[word.codePointCount(0, word.length())];
    for (int i = 0, at = 0; i < places.length; i++) {
      int letter = word.codePointAt(at);
      places[i] = placeOf(letter);
      if (places[i] < 0) {
        throw new MalformedWordException(
            "found "
                + Quote.letter(letter)
                + "; only the letters "
                + Quote.excerpt(text, 0)
                + " are allowed",
            at + 1);
      }
      at += Character.charCount(letter);
    }
    return places;
  }

  @Override
  public String spell(int[] places) {
    int[] word = new int[places.length];
    for (int i = 0; i < word.length; i++) {
      word[i] = letters[places[i]];
    }
    return new String(word, 0, word.length);
  }

  @Override
  public String toString() {
    return text;
  }
}
