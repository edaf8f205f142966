package org.dyck.cases;

import java.util.ArrayList;
import java.util.List;
import org.dyck.series.rule.syntax.LetterSet;

/**
 * The edits that put in what validators often let pass: a line feed or a blank at an end, a digit
 * or a letter of another script, a letter that folds to an ASCII one, and NUL.
 */
final class Strangers {
  private static final int ARABIC_ZERO = 0x0660;
  private static final int CYRILLIC_A = 0x0430;
  private static final int KELVIN = 0x212A;
  private static final int LONG_S = 0x017F;
  private static final int DOTLESS_I = 0x0131;

  private Strangers() {}

  /** Returns the edits of a whole string. */
  static List<Edit> atEnds(int length) {
    return List.of(
        new Edit("a line feed comes last", length, length, '\n'),
        new Edit("a blank comes last", length, length, ' '),
        new Edit("a blank comes first", 0, 0, ' '),
        new Edit("a line feed comes first", 0, 0, '\n'),
        new Edit("NUL comes last", length, length, 0));
  }

  /** Returns the edits of one letter, where the rule has a choice of some. */
  static List<Edit> inPlaceOf(LetterSet letters, int at) {
    List<Edit> edits = new ArrayList<>();
    if (!letters.and(LetterSet.range('0', '9')).isEmpty()) {
      edits.add(
          new Edit(
              "a digit is of another script",
              at,
              at + 1,
              ARABIC_ZERO + letters.and(LetterSet.range('0', '9')).first(0) - '0'));
    }
    if (!letters.and(LetterSet.ranges("AZaz")).isEmpty()) {
      edits.add(new Edit("a letter is of another script", at, at + 1, CYRILLIC_A));
    }
    int[] folding = {KELVIN, LONG_S, DOTLESS_I};
    for (int i = 0; i < folding.length; i++) {
      if (letters.contains("ksi".charAt(i)) || letters.contains("KSI".charAt(i))) {
        edits.add(new Edit("a letter only folds to an ASCII one", at, at + 1, folding[i]));
      }
    }
    return edits;
  }
}
