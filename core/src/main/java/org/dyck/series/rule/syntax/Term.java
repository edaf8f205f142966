package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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

  /** No letter, at a place where the word so far ends with the body, or does not. */
  record Behind(Term body, boolean wanted) implements Term {}

  /** The strings of one term that are not strings of another. */
  record Except(Term kept, Term dropped) implements Term {}

  /** A grammar's rule, with the text and the offset where it is used. */
  record Name(String name, GrammarText text, int offset) implements Term {}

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

  /** Returns the term for the start of the word. */
  static Term start() {
    return new Behind(new Letter(LetterSet.ALL), false);
  }

  /** Returns the term for the end of the word. */
  static Term end() {
    return new Ahead(new Letter(LetterSet.ALL), false);
  }

  /** Returns the term for just these letters. */
  static Term string(int... letters) {
    List<Term> parts = new ArrayList<>();
    for (int letter : letters) {
      parts.add(letter(letter));
    }
    return new Sequence(parts);
  }

  /** Returns a test, at the start of a word, that the whole word matches a term or does not. */
  static Term whole(Term term, boolean wanted) {
    return new Ahead(sequence(term, end()), wanted);
  }

  /** Returns a term's direct parts. Those of a lookaround read no letter, and are left out. */
  static List<Term> parts(Term term) {
    if (term instanceof Repeat repeat) {
      return repeat.most() == 0 ? List.of() : List.of(repeat.body());
    } else if (term instanceof Except except) {
      return List.of(except.kept(), except.dropped());
    } else if (term instanceof Sequence sequence) {
      return sequence.parts();
    }
    return term instanceof Either either ? either.parts() : List.of();
  }

  /**
   * Returns a term with some of its pieces replaced. The function sees a piece before its parts,
   * and gives null to leave it and go into them.
   */
  static Term replace(Term term, Function<Term, @Nullable Term> change) {
    Term changed = change.apply(term);
    if (changed != null) {
      return changed;
    } else if (term instanceof Ahead ahead) {
      return new Ahead(replace(ahead.body(), change), ahead.wanted());
    } else if (term instanceof Behind behind) {
      return new Behind(replace(behind.body(), change), behind.wanted());
    }
    List<Term> parts = new ArrayList<>();
    for (Term part : parts(term)) {
      parts.add(replace(part, change));
    }
    if (term instanceof Repeat repeat) {
      return parts.isEmpty() ? sequence() : new Repeat(parts.get(0), repeat.least(), repeat.most());
    } else if (term instanceof Except) {
      return new Except(parts.get(0), parts.get(1));
    } else if (parts.size() == 1) {
      return parts.get(0);
    } else if (term instanceof Sequence) {
      return new Sequence(parts);
    }
    return term instanceof Either ? new Either(parts) : term;
  }

  /**
   * Returns whether a term has a string in which every difference, and every piece that has no
   * parts, passes a test.
   */
  static boolean hasString(Term term, Predicate<Term> piece) {
    if (term instanceof Repeat repeat) {
      return repeat.least() == 0 || hasString(repeat.body(), piece);
    } else if (term instanceof Except except) {
      return hasString(except.kept(), piece) && piece.test(term);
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
