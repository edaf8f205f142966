package org.dyck.rule.syntax;

import java.util.List;
import java.util.function.Predicate;

/** A set of strings, as a parser has read it. Terms may share their parts. */
public interface Term {
  /** The deepest nesting of groups that a parser reads. */
  int MAX_NESTING = 100;

  /** As the most times to repeat something, this sets no bound. */
  int ANY_NUMBER = Integer.MAX_VALUE;

  /** One letter of a set. */
  record Letter(LetterSet letters) implements Term {}

  /** The parts, one after another. With no parts, this is the empty string. */
  record Sequence(List<Term> parts) implements Term {}

  /** Any one of the parts. */
  record Either(List<Term> parts) implements Term {}

  /** The body, so many times. */
  record Repeat(Term body, int least, int most) implements Term {}

  /** No letter, at a place where the rest of the word begins with the body, or does not. */
  record Ahead(Term body, boolean wanted) implements Term {}

  /** No letter, at a place whose {@link Nfa#START context} has its bit in a mask. */
  record After(int contexts) implements Term {}

  /** A grammar's rule, and the offset in its text where it is used. */
  record Name(String name, int offset) implements Term {}

  static Term sequence(Term... parts) {
    return new Sequence(List.of(parts));
  }

  static Term either(Term... parts) {
    return new Either(List.of(parts));
  }

  static Term letter(int letter) {
    return new Letter(LetterSet.of(letter));
  }

  static Term optional(Term body) {
    return new Repeat(body, 0, 1);
  }

  /** Returns the term for any letters. */
  static Term anything() {
    return new Repeat(new Letter(LetterSet.ALL), 0, ANY_NUMBER);
  }

  /** Returns the term for the end of the word. */
  static Term end() {
    return new Ahead(new Letter(LetterSet.ALL), false);
  }

  /** Returns a term's direct parts. Those of a lookahead read no letter, and are left out. */
  static List<Term> parts(Term term) {
    if (term instanceof Repeat repeat) {
      return repeat.most() == 0 ? List.of() : List.of(repeat.body());
    }
    return term instanceof Sequence sequence
        ? sequence.parts()
        : term instanceof Either either ? either.parts() : List.of();
  }

  /** Returns whether a term has a string in which every piece that has no parts passes a test. */
  static boolean hasString(Term term, Predicate<Term> piece) {
    if (term instanceof Repeat repeat) {
      return repeat.least() == 0 || hasString(repeat.body(), piece);
    } else if (!(term instanceof Sequence || term instanceof Either)) {
      return piece.test(term);
    }
    boolean any = term instanceof Either;
    for (Term part : parts(term)) {
      if (hasString(part, piece) == any) {
        return any;
      }
    }
    return !any;
  }
}
