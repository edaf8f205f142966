package org.dyck.rule.automaton;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.syntax.RegexParser;
import org.dyck.rule.syntax.Term;
import org.dyck.word.MalformedWordException;

/**
 * The expressions and globs that a word must satisfy, all at once. Immutable. A method that adds
 * one throws {@link MalformedWordException} if it is wrong.
 */
public final class Rules {
  /** Lets every word pass. */
  public static final Rules NONE = new Rules(List.of(), List.of(), LetterSet.PRINTABLE);

  private final List<String> expressions;

  /** Each glob is a lookahead from the start of the word. */
  private final List<Term> globs;

  /** The letters of a series that is given by these rules alone. */
  public final LetterSet alphabet;

  private Rules(List<String> expressions, List<Term> globs, LetterSet alphabet) {
    this.expressions = expressions;
    this.globs = globs;
    this.alphabet = alphabet;
  }

  /** Adds a regular expression that the whole word must match. */
  public Rules matching(String expression) {
    LetterSet named = new RegexParser(expression, LetterSet.NONE).named();
    return new Rules(plus(expressions, expression), globs, alphabet.or(named));
  }

  /** Adds a glob that the whole word must match. */
  public Rules like(String glob) {
    Term whole = new Term.Ahead(Term.sequence(glob(glob), Term.end()), true);
    return new Rules(expressions, plus(globs, whole), alphabet);
  }

  /** Adds a glob that no part of the word may match. */
  public Rules avoiding(String glob) {
    Term noPart = new Term.Ahead(Term.sequence(Term.anything(), glob(glob)), false);
    return new Rules(expressions, plus(globs, noPart), alphabet);
  }

  public boolean isEmpty() {
    return expressions.isEmpty() && globs.isEmpty();
  }

  /** Returns the automaton of the strings of a term, over some letters, that pass these rules. */
  public Automaton narrow(Term words, LetterSet letters) {
    List<Term> all = new ArrayList<>(globs);
    for (String expression : expressions) {
      Term term = new RegexParser(expression, letters).term;
      all.add(new Term.Ahead(Term.sequence(term, Term.end()), true));
    }
    all.add(words);
    return Automaton.of(new Term.Sequence(all), letters);
  }

  /** Returns a glob with each of its letters replaced. A fault is moved to its letter's place. */
  public static String translate(String glob, UnaryOperator<String> letters) {
    StringBuilder translated = new StringBuilder();
    for (int at = 0; at < glob.length(); at += Character.charCount(glob.codePointAt(at))) {
      if (glob.charAt(at) == '?' || glob.charAt(at) == '*') {
        translated.append(glob.charAt(at));
        continue;
      }
      at = afterEscape(glob, at);
      try {
        String letter = letters.apply(new String(Character.toChars(glob.codePointAt(at))));
        translated.append(letter.isEmpty() ? "" : "\\").append(letter);
      } catch (MalformedWordException e) {
        throw new MalformedWordException(e.reason(), at + 1);
      }
    }
    return translated.toString();
  }

  private static Term glob(String glob) {
    List<Term> parts = new ArrayList<>();
    for (int at = 0; at < glob.length(); at += Character.charCount(glob.codePointAt(at))) {
      char sign = glob.charAt(at);
      at = afterEscape(glob, at);
      parts.add(
          sign == '*'
              ? Term.anything()
              : sign == '?' ? new Term.Letter(LetterSet.ALL) : Term.letter(glob.codePointAt(at)));
    }
    return new Term.Sequence(parts);
  }

  private static int afterEscape(String glob, int at) {
    if (glob.charAt(at) == '\\' && at + 1 == glob.length()) {
      throw new MalformedWordException(
          "this \\ has nothing to escape; for the letter itself, write two", at + 1);
    }
    return glob.charAt(at) == '\\' ? at + 1 : at;
  }

  private static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }
}
