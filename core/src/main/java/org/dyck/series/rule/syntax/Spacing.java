package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Rewrites a grammar so that a separator stands between each two neighbouring tokens. The tokens
 * are the strings, the classes and the token rules that the other rules use.
 *
 * <p>A rewritten term has only the words with at least one token, so that a separator always has a
 * token on both sides. Where a part may have none, it is optional together with its separator.
 */
final class Spacing {
  /** A name with this ending means the rewritten rule. No parser lets a name end so. */
  private static final String SPACED = " ";

  private final RuleGraph graph;
  private final Term separator;

  /** The rules that have a word with no token, and those that have one with some. */
  private final BitSet mayBeEmpty = new BitSet();

  private final BitSet mayBeFilled = new BitSet();

  private Spacing(RuleGraph graph, Term separator) {
    this.graph = graph;
    this.separator = separator;
  }

  static RuleGraph of(RuleGraph graph, Term separator) {
    Spacing spacing = new Spacing(graph, separator);
    int before = -1;
    while (before < spacing.mayBeEmpty.cardinality() + spacing.mayBeFilled.cardinality()) {
      before = spacing.mayBeEmpty.cardinality() + spacing.mayBeFilled.cardinality();
      for (int rule = graph.rules.size() - 1; rule >= 0; rule--) {
        spacing.mayBeEmpty.set(rule, spacing.mayBeEmpty(graph.rules.get(rule).body()));
        spacing.mayBeFilled.set(rule, spacing.mayBeFilled(graph.rules.get(rule).body()));
      }
    }
    Rule first = graph.rules.get(0);
    if (first.isToken() || !spacing.mayBeFilled.get(0)) {
      return graph;
    }
    Map<Integer, Rule> spaced = new HashMap<>();
    IntFunction<Rule> rewritten =
        rule ->
            spaced.computeIfAbsent(
                rule,
                unseen -> graph.rules.get(rule).with(spacing.filled(graph.rules.get(rule).body())));
    Rule start =
        spacing.mayBeEmpty.get(0)
            ? first.with(Term.optional(rewritten.apply(0).body()))
            : rewritten.apply(0);
    return graph.rewritten(
        start,
        name ->
            name.name().endsWith(SPACED)
                ? rewritten.apply(
                    graph.number(
                        new Term.Name(name.name().stripTrailing(), name.text(), name.offset())))
                : graph.rules.get(graph.number(name)));
  }

  /** A sequence is a string unless it is an alternative, and the callers take those apart first. */
  private boolean isToken(Term term) {
    return term instanceof Term.Name name
        ? graph.rules.get(graph.number(name)).isToken()
        : !(term instanceof Term.Either
            || term instanceof Term.Repeat
            || term.equals(Term.sequence()));
  }

  private boolean mayBeEmpty(Term term) {
    if (isToken(term)) {
      return false;
    } else if (term instanceof Term.Name name) {
      return mayBeEmpty.get(graph.number(name));
    } else if (term instanceof Term.Repeat repeat) {
      return repeat.least() == 0 || mayBeEmpty(repeat.body());
    }
    return term instanceof Term.Sequence
        || Term.parts(term).stream()
            .anyMatch(each -> Term.parts(each).stream().allMatch(this::mayBeEmpty));
  }

  private boolean mayBeFilled(Term term) {
    if (isToken(term)) {
      return true;
    } else if (term instanceof Term.Name name) {
      return mayBeFilled.get(graph.number(name));
    } else if (term instanceof Term.Either) {
      return Term.parts(term).stream()
          .anyMatch(each -> Term.parts(each).stream().anyMatch(this::mayBeFilled));
    }
    return Term.parts(term).stream().anyMatch(this::mayBeFilled);
  }

  /** Returns the words of a term that have a token, with their separators. */
  private Term filled(Term term) {
    if (isToken(term)) {
      return term;
    } else if (term instanceof Term.Name name) {
      return new Term.Name(name.name() + SPACED, name.text(), name.offset());
    } else if (term instanceof Term.Repeat repeat) {
      Term once = filled(repeat.body());
      int least = mayBeEmpty(repeat.body()) ? 0 : Math.max(0, repeat.least() - 1);
      int most = repeat.most() == Term.ANY_NUMBER ? repeat.most() : repeat.most() - 1;
      return most == 0
          ? once
          : Term.sequence(once, new Term.Repeat(Term.sequence(separator, once), least, most));
    }
    List<Term> alternatives = new ArrayList<>();
    for (Term alternative : Term.parts(term)) {
      List<Term> parts = Term.parts(alternative).stream().filter(this::mayBeFilled).toList();
      int anchor = 0;
      while (anchor < parts.size() && mayBeEmpty(parts.get(anchor))) {
        anchor++;
      }
      if (anchor < parts.size()) {
        alternatives.add(around(parts, anchor));
      }
      // If every part may be empty, each in turn is the first that is not.
      for (int first = 0; anchor == parts.size() && first < anchor; first++) {
        alternatives.add(around(parts.subList(first, anchor), 0));
      }
    }
    return new Term.Either(alternatives);
  }

  /** One part is there for certain. The others have their separator on its side. */
  private Term around(List<Term> parts, int anchor) {
    List<Term> joined = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Term part = parts.get(i);
      if (i == anchor) {
        joined.add(filled(part));
      } else if (part instanceof Term.Repeat repeat && !mayBeEmpty(repeat.body())) {
        joined.add(
            new Term.Repeat(
                beside(filled(repeat.body()), i < anchor), repeat.least(), repeat.most()));
      } else {
        Term whole = beside(filled(part), i < anchor);
        joined.add(mayBeEmpty(part) ? Term.optional(whole) : whole);
      }
    }
    return new Term.Sequence(joined);
  }

  private Term beside(Term term, boolean isBefore) {
    return isBefore ? Term.sequence(term, separator) : Term.sequence(separator, term);
  }
}
