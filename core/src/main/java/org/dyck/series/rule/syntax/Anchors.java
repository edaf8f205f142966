package org.dyck.series.rule.syntax;

/** The anchors of a regular expression, as lookarounds. Each has the meaning that Java gives it. */
final class Anchors {
  private static final LetterSet LINE_ENDS = LetterSet.ranges("\n\n\r\r\u0085\u0085\u2028\u2029");
  private static final LetterSet WORD = LetterSet.ranges("09AZ__az");

  private Anchors() {}

  /** Returns the letters that end a line. Under the flag d, only a line feed does. */
  static LetterSet lineEnds(boolean unix) {
    return unix ? LetterSet.of('\n') : LINE_ENDS;
  }

  /** Returns {@code $}, which holds at the end and before a last line break. */
  static Term end(boolean unix) {
    Term lastBreak = Term.optional(new Term.Letter(lineEnds(unix)));
    Term rest = unix ? lastBreak : Term.either(lastBreak, Term.string('\r', '\n'));
    return Term.sequence(notWithinBreak(unix), Term.whole(rest, true));
  }

  /** Returns {@code $} under the flag m, which holds at the end and before any line break. */
  static Term lineEnd(boolean unix) {
    return Term.sequence(notWithinBreak(unix), ahead(lineEnds(unix).not(), false));
  }

  /**
   * Returns {@code ^} under the flag m, which holds at the start of a line but never at the end.
   */
  static Term lineStart(boolean unix) {
    return Term.sequence(
        notWithinBreak(unix), behind(lineEnds(unix).not(), false), ahead(LetterSet.ALL, true));
  }

  /** Returns a place that has a letter of a word on just one side, or any other place. */
  static Term wordBorder(boolean wanted) {
    return Term.either(
        Term.sequence(behind(WORD, true), ahead(WORD, !wanted)),
        Term.sequence(behind(WORD, false), ahead(WORD, wanted)));
  }

  /** A CR and an LF are one line break. */
  private static Term notWithinBreak(boolean unix) {
    if (unix) {
      return Term.sequence();
    }
    return Term.either(
        behind(LetterSet.of('\r'), false),
        Term.sequence(behind(LetterSet.of('\r'), true), ahead(LetterSet.of('\n'), false)));
  }

  private static Term ahead(LetterSet letters, boolean wanted) {
    return new Term.Ahead(new Term.Letter(letters), wanted);
  }

  private static Term behind(LetterSet letters, boolean wanted) {
    return new Term.Behind(new Term.Letter(letters), wanted);
  }
}
