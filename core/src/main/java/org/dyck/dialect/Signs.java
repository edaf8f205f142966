package org.dyck.dialect;

import java.util.List;
import org.dyck.notation.Letters;
import org.dyck.option.Common;
import org.dyck.option.Parameter;
import org.dyck.option.Problem;
import org.dyck.option.Selection;
import org.dyck.rule.automaton.Rules;
import org.dyck.series.Series;
import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;

/** The ways to type a family's letters one for one, as in a prefix or a glob. */
public enum Signs {
  /** The family's letters, as people type them. */
  OWN("", ""),
  /** Brackets, or the notations binary, one-two and steps. */
  DYCK("1Uu02Dd", "((())))"),
  /** Motzkin words, or RNA's dots and brackets. */
  RNA(".", "0"),
  /** Any text, as it stands. */
  EXACT("", "");

  private final String others;
  private final String letters;

  Signs(String others, String letters) {
    this.others = others;
    this.letters = letters;
  }

  /** Returns the family's letters, or throws {@link MalformedWordException} at another sign. */
  public String read(String typed, Series<?> series) {
    String own = typed;
    for (int i = 0; i < others.length(); i++) {
      own = own.replace(others.charAt(i), letters.charAt(i));
    }
    return this == EXACT ? own : Letters.parse(own, series.alphabet());
  }

  /** Returns a series narrowed by the expressions and globs of a selection. */
  public <W> Series<W> narrow(Series<W> series, Selection selection) {
    Series<W> narrowed = series;
    for (Parameter<String> rule : List.of(Common.REGEX, Common.LIKE, Common.AVOID)) {
      for (String text : selection.all(rule)) {
        try {
          narrowed =
              rule.equals(Common.REGEX)
                  ? narrowed.matching(text)
                  : rule.equals(Common.LIKE)
                      ? narrowed.like(glob(text, series))
                      : narrowed.avoiding(glob(text, series));
        } catch (MalformedWordException e) {
          throw Problem.in(
              rule.is(text),
              e.position(),
              rule,
              " " + Quote.excerpt(text, e.position() - 1) + ", " + e.getMessage());
        }
      }
    }
    return narrowed;
  }

  private String glob(String typed, Series<?> series) {
    return Rules.translate(typed, letter -> read(letter, series));
  }
}
