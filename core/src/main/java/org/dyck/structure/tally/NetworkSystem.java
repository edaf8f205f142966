package org.dyck.structure.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.series.rule.Parses;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.automaton.Joint;
import org.dyck.series.rule.grammar.Intersection;
import org.dyck.series.rule.grammar.Network;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;

/**
 * The equations of a grammar's parses. A {@link Network} is such a system already, with an unknown
 * for each state. Here it is first joined with the automata that find some patterns, so that each
 * edge knows its weight.
 */
final class NetworkSystem {
  private NetworkSystem() {}

  /** Takes the factor for each occurrence of a statistic's pattern, or each use of its rule. */
  static Equations of(Recipe<?> recipe, List<StepStatistic> statistics, List<Polynomial> factors) {
    List<String> used =
        statistics.stream().map(StepStatistic::used).filter(Objects::nonNull).toList();
    Parses parses = recipe.parses(StepStatistic.patterns(statistics), used);
    Automaton never = parses.symbols().automaton(Term.either());
    List<Joint.Watcher> watchers = new ArrayList<>();
    for (StepStatistic statistic : statistics) {
      PatternFinder finder = new PatternFinder(statistic, parses.symbols(), recipe.plan());
      watchers.add(new Joint.Watcher(Objects.requireNonNullElse(finder.within, never), false));
      watchers.add(new Joint.Watcher(Objects.requireNonNullElse(finder.last, never), false));
    }
    Joint joint = new Joint(parses.symbols().automaton(Term.anything()), watchers);
    Intersection.Product product = Intersection.product(parses.network(), joint.automaton);
    Network network = product.network();
    // The first watcher of a statistic accepts after an occurrence, and the second at one that
    // needs the end.
    BiFunction<Integer, Integer, Polynomial> gain =
        (state, which) ->
            Systems.product(
                factors,
                k ->
                    watchers
                        .get(2 * k + which)
                        .automaton
                        .accepts(joint.stateOf(2 * k + which, product.others().get(state))));
    Equations.Builder<Integer> builder = new Equations.Builder<>();
    return builder.build(
        -1,
        state -> {
          if (state < 0) {
            builder.add(gain.apply(0, 0), null, 0);
            return;
          } else if (network.accepts(state)) {
            builder.add(
                product.endsWord().get(state) ? gain.apply(state, 1) : Polynomial.ONE, null, null);
          }
          Edges edges = network.letters[state];
          for (int e = 0; e < edges.size(); e++) {
            int mark = LetterSet.markOf(edges.first(e));
            builder.add(
                mark >= 0
                    ? Systems.product(factors, k -> used.get(mark).equals(statistics.get(k).used()))
                    : gain.apply(edges.target(e), 0)
                        .times(edges.letters(e))
                        .times(Variable.X.to(1)),
                null,
                edges.target(e));
          }
          for (Network.Call call : network.calls(state)) {
            builder.add(Polynomial.ONE, call.rule(), call.after());
          }
        });
  }
}
