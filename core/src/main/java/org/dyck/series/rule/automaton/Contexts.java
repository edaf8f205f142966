package org.dyck.series.rule.automaton;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;

/**
 * What the lookbehinds have seen. Each has an automaton of the words that end with its body, and a
 * context is a state of each. The context at the start of a word is 0.
 */
final class Contexts {
  /** Stands for any context where no lookbehind is left to ask. */
  static final int ANY = -1;

  private final List<Automaton> automata;
  private final Register contexts = new Register();
  private final Map<Long, Integer> moves = new HashMap<>();

  Contexts(List<Automaton> automata) {
    this.automata = List.copyOf(automata);
    Ints start = new Ints();
    for (int i = 0; i < automata.size(); i++) {
      start.add(0);
    }
    contexts.numberOf(start);
  }

  /** Returns whether the word so far ends with a lookbehind's body. */
  boolean endsWith(int context, int lookbehind) {
    return automata.get(lookbehind).accepts(contexts.get(context).get(lookbehind));
  }

  /** Returns the context after a class of letters. */
  int after(int context, int letter) {
    if (context == ANY) {
      return ANY;
    }
    long move = (long) context * LetterSet.FIRST_RULE + letter;
    Integer known = moves.get(move);
    if (known == null) {
      Ints states = new Ints();
      for (int i = 0; i < automata.size(); i++) {
        states.add(automata.get(i).next(contexts.get(context).get(i), letter));
      }
      known = contexts.numberOf(states);
      moves.put(move, known);
    }
    return known;
  }
}
