package org.dyck.series.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.grammar.Intersection;
import org.dyck.series.rule.grammar.Network;
import org.dyck.series.rule.syntax.Grammar;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.walk.Symbols;
import org.dyck.series.rule.walk.Walk;
import org.dyck.series.rule.words.RuleWords;

/**
 * The grammar of a plan's nested words, over its {@link Symbols}. The rule for a height derives the
 * non-empty words that start and end there and never go below it:
 *
 * <pre>rule(h) = 1*(level / open [rule(h + r)] close [rule(h + r − 1)] close … close)</pre>
 *
 * Heights that nothing tells apart share a rule, so with no test and no ceiling there is one.
 */
final class NestedGrammar {
  private static final int DEEPEST = RuleWords.NESTED_LIMIT / 2;

  private final WalkPlan<?> plan;
  private final Symbols symbols;

  /** From this height on, the rules repeat with the period. */
  private final int settled;

  private final int period;

  private NestedGrammar(WalkPlan<?> plan, Symbols symbols) {
    this.plan = plan;
    this.symbols = symbols;
    boolean bounded = plan.ceiling() < DEEPEST;
    settled = bounded ? plan.ceiling() + 1 : Math.min(symbols.settledFrom(), DEEPEST + 1);
    int cycle = symbols.period() % 2 == 0 ? symbols.period() : 2 * symbols.period();
    period = bounded ? 0 : symbols.classes() == 1 ? 1 : cycle;
  }

  /**
   * Returns whether the grammar holds for words of all sizes, and not only for those within the
   * limit.
   */
  static boolean holdsForAllSizes(WalkPlan<?> plan, Symbols symbols) {
    return plan.ceiling() < DEEPEST
        || (plan.ceiling() == WalkPlan.NO_CEILING && symbols.settledFrom() <= DEEPEST);
  }

  /**
   * Returns the network of the nested words that a walk's automaton accepts, over their symbols.
   */
  static Network network(WalkPlan<?> plan, Walk walk) {
    return Intersection.of(
        Network.of(new NestedGrammar(plan, walk.symbols).grammar()), walk.automaton);
  }

  private Grammar grammar() {
    List<Term> bodies = new ArrayList<>();
    for (int height = 0; height < settled + period; height++) {
      List<Term> items = new ArrayList<>();
      for (int letter = 0; letter < plan.steps().size(); letter++) {
        if (plan.rise(letter) >= 0 && (period > 0 || height + plan.rise(letter) < settled)) {
          items.add(item(letter, height));
        }
      }
      bodies.add(new Term.Repeat(new Term.Either(items), 1, Term.ANY_NUMBER));
    }
    return new Grammar(maybeRule(0), bodies, Collections.nCopies(bodies.size() + 1, ""));
  }

  private Term item(int letter, int base) {
    int top = base + plan.rise(letter);
    List<Term> parts = new ArrayList<>(List.of(Term.letter(symbols.of(letter, top - base, top))));
    for (int height = top; height > base; height--) {
      parts.add(maybeRule(height));
      parts.add(Term.letter(symbols.of(letter + 1, -1, height - 1)));
    }
    return new Term.Sequence(parts);
  }

  private Term maybeRule(int height) {
    int rule = height < settled ? height : settled + (height - settled) % period;
    return Term.optional(Term.letter(LetterSet.FIRST_RULE + rule));
  }
}
