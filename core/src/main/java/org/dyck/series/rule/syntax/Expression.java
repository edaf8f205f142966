package org.dyck.series.rule.syntax;

import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.series.family.Signs;
import org.dyck.word.MalformedWordException;

/**
 * A regular expression, as it has been read.
 *
 * @param named the letters that it names outside any negated class
 * @param mentioned the letters that stand alone in it, also in a negated class
 */
public record Expression(Term term, LetterSet named, LetterSet mentioned, List<Doubt> doubts) {
  /**
   * Reads an expression, or throws {@link MalformedWordException}.
   *
   * @param alphabet the letters for which a Unicode property has to be looked up
   */
  public static Expression of(String text, LetterSet alphabet) {
    return new RegexParser(text, alphabet, null, false).read();
  }

  /**
   * Reads a pattern: an expression in a family's signs, which may test the heights if it has any.
   */
  public static Expression pattern(String text, Signs signs, boolean hasHeights) {
    return new RegexParser(text, LetterSet.in(signs.alphabet()), signs, hasHeights).read();
  }

  /** Reads an alphabet: one class of letters, or {@code all}. */
  public static LetterSet letters(String text) {
    if (text.equals("all")) {
      return LetterSet.UNICODE;
    }
    RegexText signs = new RegexText(text);
    if (signs.peek(0) == '[' || signs.peek(0) == '\\') {
      LetterSet letters = new ClassParser(signs, LetterSet.UNICODE, null).read();
      if (signs.peek(0) == RegexText.END) {
        return letters.and(LetterSet.UNICODE);
      }
    }
    throw signs.fault(signs.at, "the letters are one class, such as [a-z0-9] or \\p{L}, or all");
  }

  /** Returns a doubt if this expression, on a family, names a sign that is none of its letters. */
  public List<Doubt> strangers(Signs signs) {
    LetterSet strange = mentioned.and(LetterSet.in(signs.alphabet()).not());
    if (strange.contains('<') && strange.contains('>')) {
      return List.of(
          new Doubt(
              "an expression cannot test a height, so < and > are letters that match nothing; give a pattern to ",
              Doubt.Remedy.FORBID));
    }
    String start = "an expression takes only the family's own letters, so ";
    for (int i = 0; i < signs.aliases().length(); i += 2) {
      char sign = signs.aliases().charAt(i);
      if (strange.contains(sign)) {
        return List.of(
            new Doubt(
                start
                    + sign
                    + " matches nothing; write "
                    + Signs.inExpression(signs.aliases().charAt(i + 1))
                    + " for it, or give a pattern to ",
                Doubt.Remedy.FORBID));
      }
    }
    return strange.isEmpty()
        ? List.of()
        : List.of(new Doubt(start + Quote.letter(strange.first(0)) + " matches nothing"));
  }

  /**
   * Reads what stands between two tokens of a grammar, over the default letters of an expression.
   */
  public static Term separator(String text) {
    LetterSet letters = LetterSet.PRINTABLE.or(of(text, LetterSet.NONE).named);
    return Term.replace(
        of(text, letters).term,
        piece -> {
          if (piece instanceof Term.Ahead || piece instanceof Term.Behind) {
            throw new MalformedWordException(
                "what stands between tokens may have no anchor and no lookaround", 1);
          }
          return piece instanceof Term.Letter letter
              ? new Term.Letter(letter.letters().and(letters))
              : null;
        });
  }
}
