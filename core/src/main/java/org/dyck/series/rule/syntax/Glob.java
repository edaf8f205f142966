package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.series.family.Signs;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a glob, in which {@code ?} is any letter, {@code *} any letters, and a backslash escapes.
 */
public final class Glob {
  private Glob() {}

  /** Returns the term of a glob in a family's signs, or in any letters for null. */
  public static Term of(String glob, @Nullable Signs signs) {
    List<Term> parts = new ArrayList<>();
    int at = 0;
    while (at < glob.length()) {
      boolean escaped = glob.charAt(at) == '\\';
      if (escaped && ++at == glob.length()) {
        throw new MalformedWordException(
            "this \\ has nothing to escape; for the letter itself, write two", at);
      }
      int sign = glob.codePointAt(at);
      if (sign == '*' && !escaped) {
        parts.add(Term.anything());
      } else if (sign == '?' && !escaped) {
        parts.add(new Term.Letter(LetterSet.ALL));
      } else if (signs == null) {
        parts.add(Term.letter(sign));
      } else if (signs.letterOf(sign) >= 0) {
        parts.add(Term.letter(signs.letterOf(sign)));
      } else if (!Characters.isSpace(sign)) {
        throw new MalformedWordException(signs.refusal(sign), at + 1);
      }
      at += Character.charCount(sign);
    }
    return new Term.Sequence(parts);
  }
}
