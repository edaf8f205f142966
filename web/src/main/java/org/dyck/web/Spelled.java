package org.dyck.web;

import org.dyck.input.option.Common;
import org.dyck.word.literal.JsonString;

/**
 * A word as a field can hold it. One with a line break or another control letter is a JSON string.
 *
 * @param notation the value of {@link Common#FROM} that reads it, or nothing
 */
record Spelled(String text, String notation) {
  static Spelled of(String word) {
    return word.chars().anyMatch(letter -> JsonString.isControl((char) letter))
        ? new Spelled(JsonString.write(word), Common.JSON_STRING)
        : new Spelled(word, "");
  }
}
