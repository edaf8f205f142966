package org.dyck.series.rule.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.syntax.Grammar;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;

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
  public final Edges[] letters;

  /** An edge that calls a rule, which is known by its first state. */
  public record Call(int rule, int after) {}

  final Call[][] calls;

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

  public Network(List<Edges> letters, List<Call[]> calls, BitSet accepting, List<String> names) {
    this.letters = letters.toArray(new Edges[0]);
    this.calls = calls.toArray(new Call[0][]);
    this.accepting = accepting;
    this.names = names;
    order = sorted(false);
    place = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    shortest = new int[order.length];
    longest = new int[order.length];
    Arrays.fill(longest, Numbering.ENDLESS);
    for (int state : sorted(true)) {
      measure(state);
    }
  }

  /** Returns the network of a grammar. Parses that differ only within a rule's body become one. */
  public static Network of(Grammar grammar) {
    return of(grammar, LetterSet.NONE);
  }

  /** The same for a grammar that has some {@linkplain LetterSet#mark marks} among its letters. */
  public static Network of(Grammar grammar, LetterSet marks) {
    LetterSet alphabet = LetterSet.UNICODE_AND_RULES.or(marks);
    int rules = grammar.bodies().size();
    Term filled = new Term.Ahead(Term.end(), false);
    List<Automaton> automata = new ArrayList<>();
    int states = 0;
    for (Term body : grammar.bodies()) {
      automata.add(Automaton.of(Term.sequence(filled, body), alphabet));
      states += automata.get(automata.size() - 1).states();
      if (states > Automaton.MAX_STATES) {
        throw new LimitException(
            "the automata of the grammar's rules are together past the limit of "
                + Quote.count(Automaton.MAX_STATES)
                + " states");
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
            bodies.add(grammar.bodies().get(other));
            members.add(Term.letter(LetterSet.FIRST_RULE + other));
          }
        }
        Term noMember = Term.whole(new Term.Either(members), false);
        automata.set(
            rule, Automaton.of(Term.sequence(filled, noMember, new Term.Either(bodies)), alphabet));
      }
    }
    automata.add(Automaton.of(grammar.root(), alphabet));
    return Intersection.of(
        join(automata, grammar.names()), Automaton.of(Term.anything(), alphabet));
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
      first[rule] = first[before] + 1 + automata.get(before).states();
    }
    List<Edges> letters = new ArrayList<>();
    List<Call[]> calls = new ArrayList<>();
    List<String> names = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int i = 0; i < first.length; i++) {
      int rule = (i + first.length - 1) % first.length;
      Automaton automaton = automata.get(rule);
      for (int state = -1; state < automaton.states(); state++) {
        Edges edges = automaton.edges(Math.max(0, state));
        Edges.Builder reads = new Edges.Builder();
        List<Call> called = new ArrayList<>();
        for (int e = 0; e < edges.size(); e++) {
          int target = first[rule] + 1 + edges.target(e);
          if (edges.first(e) < LetterSet.FIRST_RULE) {
            reads.add(edges.first(e), Math.min(edges.last(e), Character.MAX_CODE_POINT), target);
          }
          for (int letter = Math.max(edges.first(e), LetterSet.FIRST_RULE);
              letter <= edges.last(e);
              letter++) {
            called.add(new Call(first[letter - LetterSet.FIRST_RULE], target));
          }
        }
        accepting.set(letters.size(), automaton.accepts(Math.max(0, state)));
        letters.add(reads.build());
        calls.add(called.toArray(new Call[0]));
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
      Ints needed = new Ints();
      for (int e = 0; byAllEdges && e < letters[state].size(); e++) {
        needed.add(letters[state].target(e));
      }
      for (Call call : calls[state]) {
        if (byAllEdges) {
          needed.add(call.rule).add(call.after);
        } else if (accepting.get(call.after)) {
          needed.add(call.rule);
        }
      }
      for (int other : needed.toArray()) {
        users[other].add(state);
      }
      waiting[state] = needed.size();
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
    for (int e = 0; e < letters[state].size(); e++) {
      least = Math.min(least, 1L + shortest[letters[state].target(e)]);
      most = Math.max(most, 1L + longest[letters[state].target(e)]);
    }
    for (Call call : calls[state]) {
      least = Math.min(least, (long) shortest[call.rule] + shortest[call.after]);
      most = Math.max(most, (long) longest[call.rule] + longest[call.after]);
    }
    shortest[state] = (int) least;
    longest[state] = (int) Math.min(Numbering.ENDLESS, most);
  }

  public boolean accepts(int state) {
    return accepting.get(state);
  }

  public List<Call> calls(int state) {
    return List.of(calls[state]);
  }

  /** Returns the length of the shortest word of a network with no cycle. */
  public int shortest() {
    return shortest[0];
  }

  /** Returns the length of the longest word, or {@link Numbering#ENDLESS}. */
  public int longest() {
    return longest[0];
  }

  /** Returns the letters that its words may have. */
  public LetterSet letters() {
    return Edges.lettersOf(letters);
  }

  /**
   * Returns the network with each letter divided by a number. No two edges of a state may then
   * meet.
   */
  public Network dividedBy(int divisor) {
    List<Edges> divided = new ArrayList<>();
    for (Edges edges : letters) {
      Edges.Builder own = new Edges.Builder();
      for (int e = 0; e < edges.size(); e++) {
        for (int letter = edges.first(e); letter <= edges.last(e); letter++) {
          own.add(letter / divisor, letter / divisor, edges.target(e));
        }
      }
      divided.add(own.build());
    }
    return new Network(divided, Arrays.asList(calls), accepting, names);
  }
}
