package org.dyck.series.rule.automaton;

import java.util.ArrayList;
import java.util.List;
import org.dyck.series.rule.syntax.Ints;

/**
 * The lookaheads that a thread has passed and that are not yet settled. Each lookahead has a
 * minimal automaton, and a duty is a state of that, which reads the same letters as the thread
 * does. A set of duties is known by its number.
 */
final class Duties {
  /** The empty set. */
  static final int NONE = 0;

  /** Stands for a set of which one duty can no longer be met. */
  static final int FAILED = -1;

  /**
   * The automaton of the words that begin with a lookahead's body.
   *
   * @param matched the state from which every word is accepted, or -1
   */
  private record Lookahead(Automaton automaton, int matched, boolean wanted) {}

  private final List<Lookahead> lookaheads = new ArrayList<>();
  private final Register sets = new Register();
  private final int classes;
  private final Budget budget;

  Duties(int classes, Budget budget) {
    this.classes = classes;
    this.budget = budget;
    sets.numberOf(new Ints());
  }

  /** Takes a lookahead's automaton, and returns its number. */
  int register(Automaton automaton, boolean wanted) {
    int matched = -1;
    for (int state = 0; state < automaton.states(); state++) {
      Edges edges = automaton.edges(state);
      if (automaton.accepts(state)
          && edges.size() == 1
          && edges.letters(0) == classes
          && edges.target(0) == state) {
        matched = state;
      }
    }
    lookaheads.add(new Lookahead(automaton, matched, wanted));
    return lookaheads.size() - 1;
  }

  /** Returns a set with a lookahead that begins here. */
  int with(int set, int lookahead) {
    Ints open = new Ints();
    for (int entry : sets.get(set).toArray()) {
      open.add(entry);
    }
    return keep(open, lookahead, 0) ? numberOf(open) : FAILED;
  }

  /** Returns a set after a class of letters. */
  int after(int set, int letter) {
    if (set == NONE) {
      return NONE;
    }
    Ints owed = sets.get(set);
    Ints open = new Ints();
    for (int i = 0; i < owed.size(); i += 2) {
      int state = lookaheads.get(owed.get(i)).automaton.next(owed.get(i + 1), letter);
      if (!keep(open, owed.get(i), state)) {
        return FAILED;
      }
    }
    return numberOf(open);
  }

  /** Returns whether all the duties of a set are met if the word ends here. */
  boolean areMet(int set) {
    Ints owed = sets.get(set);
    for (int i = 0; i < owed.size(); i += 2) {
      Lookahead lookahead = lookaheads.get(owed.get(i));
      if (lookahead.automaton.accepts(owed.get(i + 1)) != lookahead.wanted) {
        return false;
      }
    }
    return true;
  }

  /** Adds a duty to a list unless it is settled. Returns false if it has failed. */
  private boolean keep(Ints open, int number, int state) {
    Lookahead lookahead = lookaheads.get(number);
    if (state < 0) {
      return !lookahead.wanted;
    } else if (state == lookahead.matched) {
      return lookahead.wanted;
    }
    open.add(number).add(state);
    return true;
  }

  private int numberOf(Ints open) {
    budget.addSteps(20 + 2L * open.size());
    budget.requireDraft(sets.size(), 0, sets.ints());
    return sets.numberOf(open.size() <= 2 ? open : Register.addSorted(new Ints(), open));
  }
}
