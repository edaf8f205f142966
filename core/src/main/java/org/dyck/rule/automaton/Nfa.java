package org.dyck.rule.automaton;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.dyck.limit.LimitException;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.syntax.Term;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * A term as a graph with one node for each letter, fork or test: the construction of Thompson,
 * <i>Regular expression search algorithm</i> (1968). Each term is built in front of the node that
 * follows it.
 */
final class Nfa {
  /** The contexts of a place: what comes before it. */
  static final int START = 0;

  static final int AFTER_RETURN = 1;
  static final int ELSEWHERE = 2;

  /** The node that accepts the end of a word. */
  static final int ACCEPT = 0;

  /** The node that reads any letter and stays. A lookahead's body leads there. */
  static final int MATCHED = 1;

  private static final int MAX_STEPS = 3_000_000;
  private static final int MAX_DEPTH = 1_500;

  /**
   * A node. With no test it is a fork, which goes to both nodes. For a lookahead, {@code other} is
   * its place in {@link #lookaheads}.
   */
  record Node(@Nullable Term test, int next, int other) {}

  /** A lookahead's first node, and whether its outcome may depend on the context. */
  record Lookahead(int start, boolean wanted, boolean usesContext) {}

  final List<Node> nodes = new ArrayList<>();

  /** Each comes after those that it holds. */
  final List<Lookahead> lookaheads = new ArrayList<>();

  final int start;

  private final IdentityHashMap<Term, Integer> built = new IdentityHashMap<>();
  private final int rest;
  private int contextTests;
  private int steps;

  Nfa(Term term) {
    add(new Term.Letter(LetterSet.NONE), ACCEPT, 0);
    add(new Term.Letter(LetterSet.ALL), MATCHED + 1, 0);
    rest = add(null, MATCHED, ACCEPT);
    start = build(term, ACCEPT, 0);
  }

  private int add(@Nullable Term test, int next, int other) {
    nodes.add(new Node(test, next, other));
    return nodes.size() - 1;
  }

  private int build(Term term, int next, int depth) {
    if (++steps > MAX_STEPS) {
      throw Automaton.tooLarge();
    } else if (depth > MAX_DEPTH) {
      throw new LimitException(
          "the rules are nested past the limit of " + Quote.count(MAX_DEPTH) + " levels");
    } else if (term instanceof Term.Sequence sequence) {
      int first = next;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        first = build(sequence.parts().get(i), first, depth + 1);
      }
      return first;
    } else if (term instanceof Term.Either either) {
      int first = -1;
      for (Term part : either.parts()) {
        int one = build(part, next, depth + 1);
        first = first < 0 ? one : add(null, one, first);
      }
      return first < 0 ? add(new Term.Letter(LetterSet.NONE), next, 0) : first;
    } else if (term instanceof Term.Repeat repeat) {
      return repeat(repeat, next, depth + 1);
    } else if (term instanceof Term.Ahead ahead) {
      return add(term, next, lookahead(ahead, depth + 1));
    }
    contextTests += term instanceof Term.After ? 1 : 0;
    return add(term, next, 0);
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

  private int lookahead(Term.Ahead ahead, int depth) {
    Integer index = built.get(ahead);
    if (index == null) {
      int before = contextTests;
      int first = build(ahead.body(), rest, depth);
      index = lookaheads.size();
      lookaheads.add(new Lookahead(first, ahead.wanted(), contextTests > before));
      built.put(ahead, index);
    }
    contextTests += lookaheads.get(index).usesContext() ? 1 : 0;
    return index;
  }
}
