package org.dyck.series.rule.walk;

import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * An automaton beside a height: the paper's triangle, for any steps and any rule. For strings there
 * is no height, and it is just the automaton. Immutable.
 *
 * <p>A node is a height and a state, as (height − lowest) · states + state. A place is the sum of
 * the widths so far, and a word's length is its last place.
 */
public final class Walk {
  /** The greatest length of a word with no heights. */
  public static final int FLAT_LIMIT = 10_000;

  private static final int ASCII = 128;
  private static final int FEW_STATES = 256;

  public final Automaton automaton;
  public final Symbols symbols;

  /** The steps, or null for strings. */
  public final @Nullable WalkPlan<?> plan;

  /** No count grows by more bits than this for each letter. */
  public final double bitsALetter;

  private final int states;

  /** The most that a letter of the automaton climbs, and falls. */
  private final int rise;

  private final int fall;

  /** The plan's bounds, or else the heights that no word within the limit passes. */
  private final int lowest;

  private final int highest;
  private final int end;

  /** For strings with few states, the node after each node and ASCII letter. Else it is empty. */
  private final int[] afterAscii;

  /** Takes an automaton that reads the symbols. */
  public Walk(Automaton automaton, Symbols symbols, @Nullable WalkPlan<?> plan) {
    this.automaton = automaton;
    this.symbols = symbols;
    this.plan = plan;
    states = automaton.states();
    rise = steepest(1);
    fall = steepest(-1);
    end = plan == null ? 0 : plan.end();
    lowest = plan == null ? 0 : Math.max(plan.floor(), -reach(fall, rise));
    highest = plan == null ? 0 : Math.min(plan.ceiling(), reach(rise, fall));
    if ((highest - lowest + 1L) * states > Integer.MAX_VALUE) {
      throw new LimitException(
          "the rule's states times the heights that its paths can reach are past the limit of "
              + Quote.count(Integer.MAX_VALUE));
    }
    afterAscii = new int[plan == null && states <= FEW_STATES ? states * ASCII : 0];
    for (int at = 0; at < afterAscii.length; at++) {
      afterAscii[at] = automaton.next(at / ASCII, at % ASCII);
    }
    int most = 1;
    for (int state = 0; state < states; state++) {
      Edges edges = automaton.edges(state);
      int letters = 0;
      for (int e = 0; e < edges.size(); e++) {
        letters += edges.letters(e);
      }
      most = Math.max(most, letters);
    }
    bitsALetter = Math.log(plan == null ? most : Math.min(most, plan.steps().size())) / Math.log(2);
  }

  private int steepest(int sign) {
    int most = 0;
    if (plan != null) {
      for (int symbol : automaton.letters().toArray()) {
        most = Math.max(most, sign * plan.rise(symbol / symbols.classes()));
      }
    }
    return most;
  }

  /** Returns how far a word can get from 0 in one direction, if it has to come back to its end. */
  private int reach(int away, int back) {
    long free = (long) away * limit();
    return (int)
        (end == WalkPlan.ANY_END
            ? free
            : Math.min(free, Math.abs(end) + (long) back * limit() + away));
  }

  /** Returns the greatest length of a word. */
  public int limit() {
    return plan != null && plan.hasHeights() ? RuleWords.NESTED_LIMIT : FLAT_LIMIT;
  }

  /** Returns the greatest width of a letter. */
  public int widest() {
    return plan == null ? 1 : plan.widest();
  }

  public int start() {
    return -lowest * states;
  }

  public int state(int node) {
    return node % states;
  }

  public int height(int node) {
    return node / states + lowest;
  }

  /** Returns whether a word may end at a node. */
  public boolean accepts(int node) {
    return (end == WalkPlan.ANY_END || height(node) == end) && automaton.accepts(state(node));
  }

  /** Returns a node that no node at a place is below. */
  int leastNode(int place) {
    return Math.max(0, -fall * place - lowest) * states;
  }

  /**
   * Returns whether a step from a node may leave the heights that nodes have, though the plan
   * allows it.
   */
  boolean isAtBrink(int node) {
    return plan != null
        && ((highest < plan.ceiling()
                && height(node) + rise > highest
                && (fall > 0 || end == WalkPlan.ANY_END))
            || (lowest > plan.floor()
                && height(node) - fall < lowest
                && (rise > 0 || end == WalkPlan.ANY_END)));
  }

  /**
   * Finds the moves from a node after which the end's height is in reach, with so much width left.
   */
  public void moves(int node, int left, Moves moves) {
    moves.clear();
    Edges edges = automaton.edges(state(node));
    if (plan == null) {
      for (int e = 0; left > 0 && e < edges.size(); e++) {
        moves.add(edges.first(e), edges.letters(e), 1, edges.target(e));
      }
      return;
    }
    int from = height(node);
    for (int letter = 0; letter < plan.steps().size(); letter++) {
      int height = from + plan.rise(letter);
      if (canEnd(height, left - plan.width(letter))) {
        int state = edges.after(symbols.of(letter, height));
        if (state >= 0) {
          moves.add(letter, 1, plan.width(letter), (height - lowest) * states + state);
        }
      }
    }
  }

  /** Returns the node that a letter leads to, or -1 if it is none of the moves. */
  int after(int node, int letter) {
    return letter < ASCII && afterAscii.length > 0
        ? afterAscii[node * ASCII + letter]
        : search(node, letter);
  }

  private int search(int node, int letter) {
    if (plan == null) {
      return automaton.next(node, letter);
    }
    int height = height(node) + plan.rise(letter);
    int state =
        canEnd(height, Integer.MAX_VALUE)
            ? automaton.next(state(node), symbols.of(letter, height))
            : -1;
    return state < 0 ? -1 : (height - lowest) * states + state;
  }

  private boolean canEnd(int height, long left) {
    if (left < 0 || height < lowest || height > highest) {
      return false;
    }
    return end == WalkPlan.ANY_END || (height - fall * left <= end && end <= height + rise * left);
  }
}
