package org.dyck.series.rule;

import java.util.ArrayList;
import java.util.List;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.grammar.Ambiguity;
import org.dyck.series.rule.grammar.GrammarWords;
import org.dyck.series.rule.grammar.Network;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.walk.Symbols;
import org.dyck.series.rule.walk.Unfolding;
import org.dyck.series.rule.walk.Walk;
import org.dyck.series.rule.walk.WalkWords;
import org.dyck.series.rule.words.Lettering;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * Builds the words of a plan that pass some rules. Mostly a height says all about a prefix, and
 * they are a {@link Walk}. With several kinds of bracket they need a grammar.
 */
final class PathRule {
  private PathRule() {}

  /** Returns the walk, with symbols that also serve some patterns. */
  static Walk walk(WalkPlan<?> plan, Rules rules, List<Term> patterns) {
    LetterSet letters = LetterSet.in(plan.alphabet().toString());
    Term own =
        plan.expression().equals(WalkPlan.ANY_WORD)
            ? Term.anything()
            : Expression.of(plan.expression(), letters).term();
    Term words = rules.narrow(own, letters);
    List<Term> all = new ArrayList<>(patterns);
    all.add(words);
    Symbols symbols = new Symbols(plan, all);
    return new Walk(symbols.automaton(words), symbols, plan);
  }

  /** Takes the family that is narrowed, if there is one. */
  static <W> RuleWords<W> words(WalkPlan<W> plan, @Nullable Numbering<W> family, Rules rules) {
    Walk walk = walk(plan, rules, List.of());
    Lettering<W> lettering = new Lettering.Placed<>(plan, family);
    boolean isWhole = isWhole(family);
    if (plan.hasKinds()) {
      Network network = NestedGrammar.network(plan, walk).dividedBy(walk.symbols.classes());
      boolean knowsEnd = NestedGrammar.holdsForAllSizes(plan, walk.symbols);
      return new GrammarWords<>(
          network,
          lettering,
          () -> Ambiguity.NONE,
          knowsEnd ? network.longest() : Numbering.ENDLESS);
    }
    return new WalkWords<>(
        walk, lettering, () -> isWhole ? longest(plan, walk) : Numbering.ENDLESS);
  }

  /**
   * Returns false for a family whose first word is too long for a walk. Its plan says no more than
   * that.
   */
  static boolean isWhole(@Nullable Numbering<?> family) {
    return family == null || family.minSize() <= RuleWords.NESTED_LIMIT / 2;
  }

  /**
   * An automaton with a cycle may still leave few balanced words, and only the grammar shows that.
   */
  private static int longest(WalkPlan<?> plan, Walk walk) {
    Unfolding finite = Unfolding.of(walk);
    if (finite != null) {
      return finite.longest();
    }
    try {
      return plan.kind() == WalkPlan.Kind.NESTED
              && NestedGrammar.holdsForAllSizes(plan, walk.symbols)
          ? NestedGrammar.network(plan, walk).longest()
          : Numbering.ENDLESS;
    } catch (LimitException e) {
      return Numbering.ENDLESS;
    }
  }

  /**
   * Returns rules that leave one closing bracket for all kinds. The opening brackets decide the
   * closing ones, so the walk then has one path for each word, with the same heights.
   */
  static Rules withOneCloser(WalkPlan<?> plan) {
    Rules rules = Rules.NONE;
    for (int closer = 3; closer < plan.steps().size(); closer += 2) {
      rules = rules.without(Term.letter(plan.alphabet().letter(closer)));
    }
    return rules;
  }
}
