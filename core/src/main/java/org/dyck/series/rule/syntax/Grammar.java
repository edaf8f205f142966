package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A grammar in which few rules are left. All others are written out where they are used, so that
 * one automaton takes them.
 *
 * <p>Each rule that is left is a letter from {@link LetterSet#FIRST_RULE} on, and stands for its
 * non-empty words only. Where it may be empty, its use is optional.
 *
 * @param root the words of the whole grammar
 * @param names the name of each body, and after them that of the root
 */
public record Grammar(Term root, List<Term> bodies, List<String> names) {
  /** Leaves only the rules that call themselves with letters on both sides. */
  public static Grammar of(RuleGraph graph) {
    Writer writer = new Writer(graph);
    for (int[] group : graph.groups()) {
      if (!LinearRules.solve(graph, group, writer.written, true)
          && !LinearRules.solve(graph, group, writer.written, false)) {
        writer.keep(group);
      }
    }
    return writer.grammar();
  }

  /**
   * Leaves also the rules whose automata would be large.
   *
   * @param isSmall says whether a body may be written out where it is used
   * @param fits says whether a body's own automaton can be built
   */
  public static Grammar inPieces(RuleGraph graph, Predicate<Term> isSmall, Predicate<Term> fits) {
    Writer writer = new Writer(graph);
    for (int[] group : graph.groups()) {
      boolean small =
          LinearRules.solve(graph, group, writer.written, true)
              || LinearRules.solve(graph, group, writer.written, false);
      for (int rule : group) {
        small = small && isSmall.test(writer.written[rule]);
      }
      if (!small) {
        int first = writer.bodies.size();
        writer.keep(group);
        for (int i = 0; i < group.length; i++) {
          if (!fits.test(writer.bodies.get(first + i))) {
            writer.bodies.set(first + i, writer.takenApart(graph.rules.get(group[i])));
          }
        }
      }
    }
    return writer.grammar();
  }

  /** The rules that have been written so far. */
  private static final class Writer {
    final RuleGraph graph;
    final Term[] written;
    final List<Term> bodies = new ArrayList<>();
    final List<String> names = new ArrayList<>();

    Writer(RuleGraph graph) {
      this.graph = graph;
      written = new Term[graph.rules.size()];
    }

    void keep(int[] group) {
      for (int i = 0; i < group.length; i++) {
        written[group[i]] = use(bodies.size() + i, graph.nullable.get(group[i]));
      }
      for (int rule : group) {
        bodies.add(graph.writeOut(graph.rules.get(rule).body(), written));
        names.add(graph.rules.get(rule).name());
      }
    }

    /** With a rule of its own for each piece, a body's automaton has about one state a piece. */
    Term takenApart(Rule rule) {
      return Term.replace(
          rule.body(),
          piece -> {
            if (!(piece instanceof Term.Letter
                || piece instanceof Term.Name
                || piece instanceof Term.Except)) {
              return null;
            }
            bodies.add(graph.writeOut(piece, written));
            names.add(rule.name());
            return use(bodies.size() - 1, Term.hasString(piece, graph::isEmptyIn));
          });
    }

    private static Term use(int body, boolean mayBeEmpty) {
      Term letter = Term.letter(LetterSet.FIRST_RULE + body);
      return mayBeEmpty ? Term.optional(letter) : letter;
    }

    Grammar grammar() {
      names.add(graph.rules.get(0).name());
      return new Grammar(written[0], bodies, names);
    }
  }
}
