package org.dyck.series.rule.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * A term as a graph with one node for each letter, fork or test: the construction of Thompson,
 * <i>Regular expression search algorithm</i> (1968). Each term is built in front of the node that
 * follows it.
 */
final class Nfa {
  /** The node that accepts the end of a word. */
  static final int ACCEPT = 0;

  /** The node that reads any letter and stays. A lookahead's body leads there. */
  static final int MATCHED = 1;

  private static final int MAX_DEPTH = 1_500;

  /** Alternatives share the nodes of at most so many letters with which they all begin. */
  private static final int SHARED_LETTERS = 200;

  /**
   * A node. With no test it is a fork, which goes to both nodes. For a lookahead, {@code other} is
   * the first node of its body, and for a lookbehind its place in {@link #lookbehinds}.
   */
  record Node(@Nullable Term test, int next, int other) {}

  final List<Node> nodes = new ArrayList<>();

  /**
   * For each lookbehind, the first node of the words that end with its body. Each comes after those
   * that it holds.
   */
  final Ints lookbehinds = new Ints();

  final int start;
  private final Budget budget;
  private final IdentityHashMap<Term, Integer> lookaheads = new IdentityHashMap<>();
  private final Map<Term, Integer> placesOfLookbehinds = new HashMap<>();
  private final IdentityHashMap<Term, Automaton> differences = new IdentityHashMap<>();
  private final int rest;

  Nfa(Term term, Budget budget) {
    this.budget = budget;
    add(new Term.Letter(LetterSet.NONE), ACCEPT, 0);
    add(new Term.Letter(LetterSet.ALL), MATCHED + 1, 0);
    rest = add(null, MATCHED, ACCEPT);
    start = build(term, ACCEPT, 0);
  }

  /** Returns all the sets of letters that its nodes read. */
  Set<LetterSet> letterSets() {
    Set<LetterSet> sets = new HashSet<>();
    for (Node node : nodes) {
      if (node.test instanceof Term.Letter letter) {
        sets.add(letter.letters());
      }
    }
    return sets;
  }

  /** Returns the nodes from which a lookbehind can be reached. */
  BitSet lookingBehind() {
    BitSet found = new BitSet();
    // Only loops lead to later nodes, so this takes about one round for each level of loops.
    int before = -1;
    while (lookbehinds.size() > 0 && before < found.cardinality()) {
      before = found.cardinality();
      budget.addSteps(nodes.size());
      for (int i = 0; i < nodes.size(); i++) {
        Node node = nodes.get(i);
        if (node.test instanceof Term.Behind || found.get(node.next) || found.get(node.other)) {
          found.set(i);
        }
      }
    }
    return found;
  }

  private int add(@Nullable Term test, int next, int other) {
    nodes.add(new Node(test, next, other));
    return nodes.size() - 1;
  }

  /** Returns a node that goes to two others, of which the second may be -1 for none. */
  private int fork(int one, int other) {
    return other < 0 ? one : add(null, one, other);
  }

  private int build(Term term, int next, int depth) {
    budget.addPart();
    if (depth > MAX_DEPTH) {
      throw new LimitException(
          "the rules are nested past the limit of " + Quote.count(MAX_DEPTH) + " levels");
    } else if (term instanceof Term.Sequence sequence) {
      int first = next;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        first = build(sequence.parts().get(i), first, depth + 1);
      }
      return first;
    } else if (term instanceof Term.Either either) {
      List<List<Term>> alternatives = new ArrayList<>();
      for (Term part : either.parts()) {
        alternatives.add(part instanceof Term.Sequence sequence ? sequence.parts() : List.of(part));
      }
      return either(alternatives, 0, next, depth + 1);
    } else if (term instanceof Term.Repeat repeat) {
      return repeat(repeat, next, depth + 1);
    } else if (term instanceof Term.Ahead ahead) {
      if (!lookaheads.containsKey(ahead)) {
        lookaheads.put(ahead, build(ahead.body(), rest, depth + 1));
      }
      return add(term, next, requireNonNull(lookaheads.get(ahead)));
    } else if (term instanceof Term.Behind behind) {
      return add(term, next, lookbehind(behind.body(), depth + 1));
    } else if (term instanceof Term.Except except) {
      return difference(except, next);
    }
    return add(term, next, 0);
  }

  /**
   * Builds alternatives from a part on. Those that go on with one letter share its node, so a list
   * of words becomes a trie.
   */
  private int either(List<List<Term>> alternatives, int from, int next, int depth) {
    Map<LetterSet, List<List<Term>>> byLetter = new LinkedHashMap<>();
    int first = -1;
    for (List<Term> parts : alternatives) {
      boolean mayShare = alternatives.size() > 1 && from < Math.min(parts.size(), SHARED_LETTERS);
      if (mayShare && parts.get(from) instanceof Term.Letter letter) {
        byLetter.computeIfAbsent(letter.letters(), unseen -> new ArrayList<>()).add(parts);
      } else {
        int one = next;
        for (int i = parts.size() - 1; i >= from; i--) {
          one = build(parts.get(i), one, depth);
        }
        first = fork(one, first);
      }
    }
    for (List<List<Term>> alike : byLetter.values()) {
      first =
          fork(build(alike.get(0).get(from), either(alike, from + 1, next, depth), depth), first);
    }
    return first < 0 ? add(new Term.Letter(LetterSet.NONE), next, 0) : first;
  }

  /** Each optional copy can leave straight to the end, so that few nodes are active at once. */
  private int repeat(Term.Repeat repeat, int next, int depth) {
    int first = next;
    int copies = repeat.least();
    if (repeat.most() == Term.ANY_NUMBER) {
      int loop = add(null, next, next);
      int body = build(repeat.body(), loop, depth);
      nodes.set(loop, new Node(null, body, next));
      first = copies-- > 0 ? body : loop;
    } else {
      for (int i = copies; i < repeat.most(); i++) {
        first = add(null, build(repeat.body(), first, depth), next);
      }
    }
    for (int i = 0; i < copies; i++) {
      first = build(repeat.body(), first, depth);
    }
    return first;
  }

  private int lookbehind(Term body, int depth) {
    Integer place = placesOfLookbehinds.get(body);
    if (place == null) {
      int first = build(Term.sequence(Term.anything(), body), ACCEPT, depth);
      place = lookbehinds.add(first).size() - 1;
      placesOfLookbehinds.put(body, place);
    }
    return place;
  }

  /** A difference is made into an automaton of its own, and that is copied in. */
  private int difference(Term.Except except, int next) {
    Automaton automaton =
        differences.computeIfAbsent(
            except,
            unseen ->
                Automaton.of(
                    Term.sequence(Term.whole(except.dropped(), false), except.kept()),
                    LetterSet.UNICODE_AND_RULES));
    if (automaton.letters().and(LetterSet.UNICODE.not()).size() > 0) {
      throw new LimitException(
          "A - B is past the limit where it needs a rule whose automaton is large");
    }
    int base = nodes.size();
    for (int state = 0; state < automaton.states(); state++) {
      add(new Term.Letter(LetterSet.NONE), next, 0);
    }
    for (int state = 0; state < automaton.states(); state++) {
      Edges edges = automaton.edges(state);
      int first = automaton.accepts(state) ? next : -1;
      for (int e = 0; e < edges.size(); e++) {
        Term letter = new Term.Letter(LetterSet.range(edges.first(e), edges.last(e)));
        first = fork(build(letter, base + edges.target(e), 0), first);
      }
      if (first >= 0) {
        nodes.set(base + state, new Node(null, first, first));
      }
    }
    return base;
  }
}
