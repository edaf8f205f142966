package org.dyck.series.rule;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.limit.LimitException;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.grammar.Ambiguity;
import org.dyck.series.rule.grammar.GrammarWords;
import org.dyck.series.rule.grammar.Intersection;
import org.dyck.series.rule.grammar.LrTest;
import org.dyck.series.rule.grammar.Network;
import org.dyck.series.rule.syntax.Grammar;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.RuleGraph;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.walk.Symbols;
import org.dyck.series.rule.walk.Unfolding;
import org.dyck.series.rule.walk.Walk;
import org.dyck.series.rule.walk.WalkWords;
import org.dyck.series.rule.words.Lettering;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * Builds the strings of some rules, or of a grammar and some rules, with the cheapest engine that
 * holds them.
 */
final class TextRule {
  /**
   * Where a grammar is too large for one automaton, a rule of up to so many states is still written
   * out.
   */
  private static final int SMALL_STATES = 300;

  /** A rule with more states than this is taken apart. */
  private static final int RULE_STATES = 5_000;

  private TextRule() {}

  static RuleWords<String> words(@Nullable RuleGraph graph, Rules rules) {
    if (graph == null) {
      return regular(Term.anything(), rules, rules.alphabet());
    }
    try {
      return words(Grammar.of(graph), rules);
    } catch (LimitException e) {
      Grammar pieces =
          Grammar.inPieces(
              graph, body -> fits(body, SMALL_STATES), body -> fits(body, RULE_STATES));
      return nested(pieces, rules);
    }
  }

  private static boolean fits(Term body, int states) {
    try {
      Automaton.of(body, LetterSet.UNICODE_AND_RULES, states);
      return true;
    } catch (LimitException e) {
      return false;
    }
  }

  private static RuleWords<String> words(Grammar grammar, Rules rules) {
    if (!grammar.bodies().isEmpty()) {
      return nested(grammar, rules);
    }
    LetterSet letters =
        rules.isEmpty()
            ? LetterSet.UNICODE
            : Automaton.of(grammar.root(), LetterSet.UNICODE).letters();
    return regular(grammar.root(), rules, letters);
  }

  private static RuleWords<String> regular(Term words, Rules rules, LetterSet letters) {
    Symbols symbols = new Symbols(letters);
    Walk walk = new Walk(symbols.automaton(rules.narrow(words, letters)), symbols, null);
    return new WalkWords<>(
        walk, Lettering.TEXT, () -> requireNonNull(Unfolding.of(walk)).longest());
  }

  private static RuleWords<String> nested(Grammar grammar, Rules rules) {
    Network whole = Network.of(grammar);
    Network network = narrowed(whole, rules);
    return new GrammarWords<>(
        network,
        Lettering.TEXT,
        () -> {
          boolean proved = LrTest.passes(whole) || (!rules.isEmpty() && LrTest.passes(network));
          return proved ? Ambiguity.NONE : Ambiguity.search(network);
        },
        network.longest());
  }

  private static Network narrowed(Network whole, Rules rules) {
    LetterSet letters = whole.letters().and(LetterSet.UNICODE);
    return rules.isEmpty()
        ? whole
        : Intersection.of(whole, Automaton.of(rules.narrow(Term.anything(), letters), letters));
  }

  /**
   * Returns the network of a grammar's strings that pass some rules, with a mark where each use of
   * some rules begins.
   */
  static Network marked(RuleGraph graph, List<String> used, Rules rules) {
    return narrowed(
        Network.of(Grammar.of(graph.marking(used)), LetterSet.marks(used.size())), rules);
  }
}
