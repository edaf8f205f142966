package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns rules that use each other only at their ends, or only at their starts, into repetitions. By
 * Arden's lemma X = aX / b is X = *a b, and the rules are eliminated one by one like equations.
 */
final class LinearRules {
  /** The key of the part of a rule that uses no other of its group. */
  private static final int CONSTANT = -1;

  private final RuleGraph graph;
  private final Term[] written;
  private final boolean atEnd;

  private LinearRules(RuleGraph graph, Term[] written, boolean atEnd) {
    this.graph = graph;
    this.written = written;
    this.atEnd = atEnd;
  }

  /** Writes a group of rules out and returns true, or returns false if it is not of this kind. */
  static boolean solve(RuleGraph graph, int[] group, Term[] written, boolean atEnd) {
    LinearRules rules = new LinearRules(graph, written, atEnd);
    List<Map<Integer, Term>> equations = new ArrayList<>();
    for (int rule : group) {
      Map<Integer, Term> equation = new TreeMap<>();
      if (!rules.collect(graph.rules.get(rule).body(), Term.sequence(), equation)) {
        return false;
      }
      equations.add(equation);
    }
    for (int i = group.length - 1; i >= 0; i--) {
      rules.eliminate(group[i], equations.get(i), equations);
    }
    for (int i = 0; i < group.length; i++) {
      written[group[i]] = equations.get(i).getOrDefault(CONSTANT, Term.either());
    }
    return true;
  }

  /** Adds factor · term to an equation, which has a factor for each rule. */
  private boolean collect(Term term, Term factor, Map<Integer, Term> equation) {
    List<Term> parts = Term.parts(term);
    if (!graph.isOpen(term, written)) {
      equation.merge(CONSTANT, join(factor, graph.writeOut(term, written)), Term::either);
      return true;
    } else if (term instanceof Term.Name name) {
      equation.merge(graph.number(name), factor, Term::either);
      return true;
    } else if (term instanceof Term.Sequence) {
      Term rest =
          new Term.Sequence(
              atEnd ? parts.subList(0, parts.size() - 1) : parts.subList(1, parts.size()));
      return !graph.isOpen(rest, written)
          && collect(
              parts.get(atEnd ? parts.size() - 1 : 0),
              join(factor, graph.writeOut(rest, written)),
              equation);
    } else if (term instanceof Term.Repeat repeat) {
      return repeat.most() == 1
          && collect(repeat.body(), factor, equation)
          && (repeat.least() == 1 || collect(Term.sequence(), factor, equation));
    }
    return term instanceof Term.Either
        && parts.stream().allMatch(part -> collect(part, factor, equation));
  }

  private void eliminate(int rule, Map<Integer, Term> own, List<Map<Integer, Term>> equations) {
    Term loop = own.remove(rule);
    if (loop != null) {
      own.replaceAll((other, factor) -> join(new Term.Repeat(loop, 0, Term.ANY_NUMBER), factor));
    }
    for (Map<Integer, Term> equation : equations) {
      Term outer = equation.remove(rule);
      if (outer != null) {
        own.forEach((other, factor) -> equation.merge(other, join(outer, factor), Term::either));
      }
    }
  }

  private Term join(Term outer, Term inner) {
    if (outer instanceof Term.Sequence sequence && sequence.parts().isEmpty()) {
      return inner;
    }
    return atEnd ? Term.sequence(outer, inner) : Term.sequence(inner, outer);
  }
}
