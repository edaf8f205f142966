package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dyck.word.MalformedWordException;

/**
 * A rule of a grammar, with the place where it is defined.
 *
 * @param adds whether it adds alternatives to a rule that is defined elsewhere
 */
public record Rule(String name, GrammarText text, int offset, Term body, boolean adds) {
  /** Returns this rule with the alternatives of another. */
  Rule plus(Rule more) {
    List<Term> both = new ArrayList<>(Term.parts(body));
    both.addAll(Term.parts(more.body));
    return new Rule(name, text, offset, new Term.Either(both), adds);
  }

  /**
   * Returns whether the rule only points to its definition in words, as in {@code <see RFC 3986>}.
   */
  boolean isProse() {
    Term only = body;
    while (!(only instanceof Term.Repeat) && Term.parts(only).size() == 1) {
      only = Term.parts(only).get(0);
    }
    return only instanceof Term.Name prose && prose.name().startsWith("<");
  }

  MalformedWordException fault(String reason) {
    return text.fault(offset, reason);
  }

  Rule with(Term other) {
    return new Rule(name, text, offset, other, adds);
  }

  /** Returns whether its words are tokens, with nothing between their parts. */
  boolean isToken() {
    return text.terminalsFrom >= 0
        ? offset >= text.terminalsFrom
        : name.chars().noneMatch(Character::isLowerCase);
  }
}
