package org.dyck.series.rule.automaton;

import java.util.BitSet;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;

/**
 * A deterministic automaton whose edges are ranges of letters, so each word has one path. It starts
 * at state 0, and every state can be reached from there. Immutable.
 *
 * <p>The automaton {@link #of} a term is minimal: from every state an accepting one can be reached,
 * unless there is no word at all.
 */
public final class Automaton {
  public static final int MAX_STATES = 100_000;

  private final Edges[] edges;
  private final BitSet accepting;

  Automaton(Edges[] edges, BitSet accepting) {
    this.edges = edges;
    this.accepting = accepting;
  }

  /** Returns the automaton of a term's strings over an alphabet. */
  public static Automaton of(Term term, LetterSet alphabet) {
    return of(term, alphabet, MAX_STATES);
  }

  /** The same under a lower limit, which also gives up sooner. */
  public static Automaton of(Term term, LetterSet alphabet, int maxStates) {
    Budget budget = new Budget(maxStates);
    Nfa nfa = new Nfa(term, budget);
    LetterClasses classes = new LetterClasses(alphabet, nfa.letterSets());
    Automaton byClass = new Subsets(nfa, classes, budget).automaton();
    Edges[] edges = new Edges[byClass.states()];
    long total = 0;
    for (int state = 0; state < edges.length; state++) {
      edges[state] = classes.spell(byClass.edges[state]);
      total += edges[state].size();
      budget.requireKept(edges.length, total);
    }
    return new Automaton(edges, byClass.accepting);
  }

  public int states() {
    return edges.length;
  }

  public Edges edges(int state) {
    return edges[state];
  }

  /** Returns whether a state accepts. The state -1, after a letter with no edge, does not. */
  public boolean accepts(int state) {
    return state >= 0 && accepting.get(state);
  }

  /** Returns the state after a letter, or -1. */
  public int next(int state, int letter) {
    return state < 0 ? -1 : edges[state].after(letter);
  }

  /** Returns the letters that its words may have. */
  public LetterSet letters() {
    return Edges.lettersOf(edges);
  }

  /** Lists the states, one a line. A star marks those that accept. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int state = 0; state < edges.length; state++) {
      text.append((state + (accepts(state) ? "*: " : ": ") + edges[state]).strip()).append('\n');
    }
    return text.toString();
  }
}
