package org.dyck.series;

import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;

/** Distinct letters, as code points, in order. */
final class Alphabet {
  private final String text;
  private final int[] letters;

  Alphabet(String text) {
    this.text = text;
    this.letters = text.codePoints().toArray();
    if (letters.length == 0) {
      throw new IllegalArgumentException("the alphabet is empty; it needs at least one letter");
    }
    for (int i = 0; i < letters.length; i++) {
      if (placeOf(letters[i]) != i) {
        throw new MalformedWordException(
            "the alphabet repeats " + Quote.letter(letters[i]) + "; each letter may appear once",
            i + 1);
      }
    }
  }

  int size() {
    return letters.length;
  }

  int letter(int place) {
    return letters[place];
  }

  /** Returns a letter's place, from 0, or -1. */
  int placeOf(int letter) {
    for (int place = 0; place < letters.length; place++) {
      if (letters[place] == letter) {
        return place;
      }
    }
    return -1;
  }

  /** Returns the places of a word's letters, and refuses any other character. */
  int[] places(String word) {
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

  String spell(int[] places) {
    StringBuilder word = new StringBuilder(places.length);
    for (int place : places) {
      word.appendCodePoint(letters[place]);
    }
    return word.toString();
  }
}
