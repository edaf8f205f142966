package org.dyck.rule.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyck.rule.automaton.Automaton;
import org.dyck.rule.syntax.Grammar;
import org.dyck.rule.syntax.Ints;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.syntax.Term;
import org.dyck.rule.words.Language;

/**
 * A grammar as one minimal automaton for each rule, in which an edge reads a letter or calls a
 * rule: Woods, <i>Transition network grammars for natural language analysis</i> (1970). Immutable.
 *
 * <ul>
 *   <li>The root is state 0. From every state some word leads to the end of its rule.
 *   <li>A rule's first state has no edge into it, and does not accept. So a call reads a letter.
 *   <li>No rule derives just itself. So a word has finitely many parses.
 * </ul>
 */
public final class Network {
  /** The edges that read letters, as an {@link Automaton} has them. */
  public final int[][] letters;

  /** The edges that call rules, as pairs: the rule's first state, and the state after it. */
  final int[][] calls;

  final BitSet accepting;

  /** The name of each state's rule. */
  final List<String> names;

  /** All states. A state comes after each rule with whose word alone it can end. */
  final int[] order;

  /** The place of each state in that order. */
  final int[] place;

  /** The least and the most letters from each state to its end; 0 and endless near a cycle. */
  final int[] shortest;

  public final int[] longest;

  public Network(List<int[]> letters, List<int[]> calls, BitSet accepting, List<String> names) {
    this.letters = letters.toArray(new int[0][]);
    this.calls = calls.toArray(new int[0][]);
    this.accepting = accepting;
    this.names = names;
    order = sorted(false);
    place = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    shortest = new int[order.length];
    longest = new int[order.length];
    Arrays.fill(longest, Language.ENDLESS);
    for (int state : sorted(true)) {
      measure(state);
    }
  }

  /** Returns the network of a grammar. Parses that differ only within a rule's body become one. */
  public static Network of(Grammar grammar) {
    LetterSet alphabet = LetterSet.SURROGATES.not();
    int rules = grammar.bodies.size();
    Term filled = new Term.Ahead(Term.end(), false);
    List<Automaton> automata = new ArrayList<>();
    int states = 0;
    for (Term body : grammar.bodies) {
      automata.add(Automaton.of(Term.sequence(filled, body), alphabet));
      states += automata.get(automata.size() - 1).edges.length;
      if (states > Automaton.MAX_STATES) {
        throw Automaton.tooLarge();
      }
    }
    // Rules that derive each other alone have the same words. Each takes all their bodies, less the
    // strings that are just one of them.
    BitSet[] alone = derivedAlone(automata);
    for (int rule = 0; rule < rules; rule++) {
      if (alone[rule].get(rule)) {
        List<Term> bodies = new ArrayList<>();
        List<Term> members = new ArrayList<>();
        for (int other = 0; other < rules; other++) {
          if (alone[rule].get(other) && alone[other].get(rule)) {
            bodies.add(grammar.bodies.get(other));
            members.add(Term.letter(LetterSet.FIRST_RULE + other));
          }
        }
        Term noMember = new Term.Ahead(Term.sequence(new Term.Either(members), Term.end()), false);
        automata.set(
            rule, Automaton.of(Term.sequence(filled, noMember, new Term.Either(bodies)), alphabet));
      }
    }
    automata.add(Automaton.of(grammar.root, alphabet));
    return Intersection.of(join(automata, grammar.names), Automaton.of(Term.anything(), alphabet));
  }

  private static BitSet[] derivedAlone(List<Automaton> automata) {
    BitSet[] alone = new BitSet[automata.size()];
    for (int rule = 0; rule < alone.length; rule++) {
      alone[rule] = new BitSet();
      for (int other = 0; other < alone.length; other++) {
        int state = automata.get(rule).next(0, LetterSet.FIRST_RULE + other);
        alone[rule].set(other, state >= 0 && automata.get(rule).accepts(state));
      }
    }
    for (int via = 0; via < alone.length; via++) {
      for (BitSet derived : alone) {
        if (derived.get(via)) {
          derived.or(alone[via]);
        }
      }
    }
    return alone;
  }

  /** Lays the automata out, with the last one first, and each behind a copy of its first state. */
  private static Network join(List<Automaton> automata, List<String> ruleNames) {
    int[] first = new int[automata.size()];
    for (int rule = 0, before = automata.size() - 1; rule < first.length - 1; before = rule++) {
      first[rule] = first[before] + 1 + automata.get(before).edges.length;
    }
    List<int[]> letters = new ArrayList<>();
    List<int[]> calls = new ArrayList<>();
    List<String> names = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int i = 0; i < first.length; i++) {
      int rule = (i + first.length - 1) % first.length;
      Automaton automaton = automata.get(rule);
      for (int state = -1; state < automaton.edges.length; state++) {
        int[] edges = automaton.edges[Math.max(0, state)];
        Ints reads = new Ints();
        Ints called = new Ints();
        for (int e = 0; e < edges.length; e += 3) {
          int target = first[rule] + 1 + edges[e + 2];
          if (edges[e] < LetterSet.FIRST_RULE) {
            reads.add(edges[e]).add(Math.min(edges[e + 1], Character.MAX_CODE_POINT)).add(target);
          }
          for (int letter = Math.max(edges[e], LetterSet.FIRST_RULE);
              letter <= edges[e + 1];
              letter++) {
            called.add(first[letter - LetterSet.FIRST_RULE]).add(target);
          }
        }
        accepting.set(letters.size(), automaton.accepts(Math.max(0, state)));
        letters.add(reads.toArray());
        calls.add(called.toArray());
        names.add(ruleNames.get(rule));
      }
    }
    return new Network(letters, calls, accepting, names);
  }

  /** Returns whether a state has the empty word and no other. */
  boolean isEnd(int state) {
    return longest[state] == 0;
  }

  /**
   * Sorts the states after those that they need: all that their edges name, or only the rules with
   * which they can end. A state that leads to a cycle is left out.
   */
  private int[] sorted(boolean byAllEdges) {
    int[] waiting = new int[letters.length];
    Ints[] users = new Ints[letters.length];
    Arrays.setAll(users, state -> new Ints());
    Ints sorted = new Ints();
    for (int state = 0; state < letters.length; state++) {
      for (int e = 2; byAllEdges && e < letters[state].length; e += 3) {
        users[letters[state][e]].add(state);
        waiting[state]++;
      }
      for (int i = 0; i < calls[state].length; i++) {
        if (byAllEdges || (i % 2 == 0 && accepting.get(calls[state][i + 1]))) {
          users[calls[state][i]].add(state);
          waiting[state]++;
        }
      }
      if (waiting[state] == 0) {
        sorted.add(state);
      }
    }
    for (int i = 0; i < sorted.size(); i++) {
      for (int user : users[sorted.get(i)].toArray()) {
        if (--waiting[user] == 0) {
          sorted.add(user);
        }
      }
    }
    return sorted.toArray();
  }

  private void measure(int state) {
    long least = accepting.get(state) ? 0 : Integer.MAX_VALUE;
    long most = 0;
    for (int e = 2; e < letters[state].length; e += 3) {
      least = Math.min(least, 1L + shortest[letters[state][e]]);
      most = Math.max(most, 1L + longest[letters[state][e]]);
    }
    for (int c = 0; c < calls[state].length; c += 2) {
      least = Math.min(least, (long) shortest[calls[state][c]] + shortest[calls[state][c + 1]]);
      most = Math.max(most, (long) longest[calls[state][c]] + longest[calls[state][c + 1]]);
    }
    shortest[state] = (int) least;
    longest[state] = (int) Math.min(Language.ENDLESS, most);
  }
}
