package org.dyck.series.rule;

import java.util.ArrayList;
import java.util.List;
import org.dyck.series.rule.syntax.Doubt;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * What a word must satisfy, all at once. Immutable.
 *
 * @param expressions regular expressions that the whole word matches; they are read again once the
 *     alphabet is known
 * @param tests terms that hold at the start of the word, and read no letter
 * @param letters the only letters that it may have, or null if none were given
 * @param doubts those about the patterns
 */
record Rules(
    List<String> expressions, List<Term> tests, @Nullable LetterSet letters, List<Doubt> doubts) {
  static final Rules NONE = new Rules(List.of(), List.of(), null, List.of());

  /** Adds an expression, or throws {@link MalformedWordException}. */
  Rules matching(String expression) {
    Expression.of(expression, LetterSet.NONE);
    return new Rules(plus(expressions, expression), tests, letters, doubts);
  }

  /** Adds a term that the whole word must match. */
  Rules like(Term term) {
    return new Rules(expressions, plus(tests, Term.whole(term, true)), letters, doubts);
  }

  /** Adds a term that no part of the word may match. */
  Rules without(Term term) {
    return new Rules(
        expressions,
        plus(tests, new Term.Ahead(Term.sequence(Term.anything(), term), false)),
        letters,
        doubts);
  }

  Rules over(LetterSet allowed) {
    return new Rules(expressions, tests, letters == null ? allowed : letters.and(allowed), doubts);
  }

  Rules withoutTests() {
    return new Rules(expressions, List.of(), letters, doubts);
  }

  boolean isEmpty() {
    return expressions.isEmpty() && tests.isEmpty() && letters == null;
  }

  /** Returns the letters of a series that these rules alone state. */
  LetterSet alphabet() {
    if (letters != null) {
      return letters;
    }
    LetterSet all = LetterSet.PRINTABLE;
    for (String expression : expressions) {
      all = all.or(Expression.of(expression, LetterSet.NONE).named());
    }
    return all;
  }

  /** Returns the term for those of some words, over an alphabet, that pass. */
  Term narrow(Term words, LetterSet alphabet) {
    List<Term> all = new ArrayList<>(tests);
    for (String expression : expressions) {
      all.add(Term.whole(Expression.of(expression, alphabet).term(), true));
    }
    if (letters != null && !alphabet.and(letters.not()).isEmpty()) {
      all.add(Term.whole(new Term.Repeat(new Term.Letter(letters), 0, Term.ANY_NUMBER), true));
    }
    // Where any word will do, the last expression is read itself, which spares a lookahead.
    if (words.equals(Term.anything()) && !expressions.isEmpty()) {
      int last = tests.size() + expressions.size() - 1;
      all.add(((Term.Ahead) all.remove(last)).body());
    } else {
      all.add(words);
    }
    return new Term.Sequence(all);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  Rules doubting(List<Doubt> more) {
    List<Doubt> all = new ArrayList<>(doubts);
    all.addAll(more);
    return new Rules(expressions, tests, letters, all);
  }
}
