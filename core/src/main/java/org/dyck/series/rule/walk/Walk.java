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
 * <p>A node is a height and a state, as (height − lowest) · states + state, after any nodes of
 * {@link DeepSteps}. A place is the sum of the widths so far, and a word's length is its last
 * place.
 */
public final class Walk {
  /** The greatest length of a word with no heights. */
  public static final int FLAT_LIMIT = 10_000;

  private static final int ASCII = 128;
  private static final int FEW_STATES = 256;

  /** How far a step of any depth goes. */
  private static final int ANY_DEPTH = 1 << 30;

  public final Automaton automaton;
  public final Symbols symbols;

  /** The steps, or null for strings. */
  public final @Nullable WalkPlan<?> plan;

  /** About the most bits by which a count grows for each unit of length. */
  public final double bitsALetter;

  /** The plan's bounds, or else the heights that no word within the limit passes. */
  final int lowest;

  final int highest;

  private final int states;

  /** The most that a letter of the automaton climbs, and falls. */
  private final int rise;

  private final int fall;
  private final int end;
  private final @Nullable DeepSteps deep;

  /** The first node that is not within a step. */
  private final int firstPlain;

  /** For strings with few states, the node after each node and ASCII letter. Else it is empty. */
  private final int[] afterAscii;

  /**
   * Takes an automaton that reads the symbols.
   *
   * @throws IllegalArgumentException if a size has infinitely many paths
   */
  public Walk(Automaton automaton, Symbols symbols, @Nullable WalkPlan<?> plan) {
    this(automaton, symbols, plan, 0);
  }

  /** Takes also how far the heights may be from 0, or 0 for as far as words within the limit go. */
  Walk(Automaton automaton, Symbols symbols, @Nullable WalkPlan<?> plan, int farthest) {
    this.automaton = automaton;
    this.symbols = symbols;
    this.plan = plan;
    states = automaton.states();
    rise = steepest(1);
    fall = steepest(-1);
    end = plan == null ? 0 : plan.end();
    lowest =
        plan == null ? 0 : Math.max(plan.floor(), -(farthest > 0 ? farthest : reach(fall, rise)));
    highest =
        plan == null ? 0 : Math.min(plan.ceiling(), farthest > 0 ? farthest : reach(rise, fall));
    requireFinite(plan);
    long heights = highest - (long) lowest + 1;
    int phases = plan == null ? 0 : plan.phases();
    if ((double) heights * states * (phases + 1) > Integer.MAX_VALUE) {
      throw new LimitException(
          "the rule's states times the heights that its paths can reach are past the limit of "
              + Quote.count(Integer.MAX_VALUE));
    }
    firstPlain = (int) heights * states * phases;
    deep = plan != null && phases > 0 ? new DeepSteps(this, plan, (int) heights) : null;
    afterAscii = new int[plan == null && states <= FEW_STATES ? states * ASCII : 0];
    for (int at = 0; at < afterAscii.length; at++) {
      afterAscii[at] = automaton.next(at / ASCII, at % ASCII);
    }
    bitsALetter = Math.log(choices()) / Math.log(2);
  }

  private int steepest(int sign) {
    int most = 0;
    if (plan != null) {
      for (int symbol : automaton.letters().toArray()) {
        WalkPlan.Step step = plan.steps().get(symbols.letterOf(symbol));
        most = Math.max(most, step.further() == sign ? ANY_DEPTH : sign * step.rise());
      }
    }
    return most;
  }

  /** Returns how far a word can get from 0 in one direction, if it has to come back to its end. */
  private int reach(int away, int back) {
    long free = (long) away * limit();
    long returning = Math.abs((long) end) + (long) back * limit() + (away == ANY_DEPTH ? 0 : away);
    return (int) Math.min(ANY_DEPTH, end == WalkPlan.ANY_END ? free : Math.min(free, returning));
  }

  private void requireFinite(@Nullable WalkPlan<?> steps) {
    boolean up = steps != null && highest == ANY_DEPTH && steps.ceiling() == WalkPlan.NO_CEILING;
    boolean down = steps != null && lowest == -ANY_DEPTH && steps.floor() == WalkPlan.NO_FLOOR;
    if (steps == null || !(up || down)) {
      return;
    }
    int letter = 0;
    while (steps.steps().get(letter).further() != (up ? 1 : -1)) {
      letter++;
    }
    throw new IllegalArgumentException(
        "a size may have infinitely many of these paths, since the step "
            + Quote.letter(steps.alphabet().letter(letter))
            + (up ? " rises by any amount; " : " falls by any amount; ")
            + (up && down ? "a floor and a greatest depth" : up ? "a greatest depth" : "a floor")
            + (rise == fall ? "" : ", or a last height,")
            + " would end that");
  }

  /** Returns about the most ways to go on by one unit of length. */
  private double choices() {
    int most = 1;
    for (int state = 0; state < states; state++) {
      Edges edges = automaton.edges(state);
      int letters = 0;
      for (int e = 0; e < edges.size(); e++) {
        letters += edges.letters(e);
      }
      most = Math.max(most, letters);
    }
    if (plan == null) {
      return most;
    }
    // A step of any depth goes about as far as the others come back.
    double depths =
        deep == null ? 1 : Math.min(highest - (double) lowest, Math.min(rise, fall)) + 2;
    return Math.min(most, plan.steps().size()) * depths;
  }

  /** Returns the greatest length of a word. */
  public int limit() {
    return plan != null && plan.hasHeights() ? RuleWords.NESTED_LIMIT : FLAT_LIMIT;
  }

  /** Returns the greatest width of a letter. */
  public int widest() {
    return plan == null ? 1 : plan.widest();
  }

  /** Returns whether some moves have the width 0. */
  public boolean isDeep() {
    return deep != null;
  }

  public int start() {
    return node(0, 0);
  }

  int node(int height, int state) {
    return firstPlain + (height - lowest) * states + state;
  }

  public int state(int node) {
    return node % states;
  }

  /** Returns the height of a node that is not within a step. */
  public int height(int node) {
    return (node - firstPlain) / states + lowest;
  }

  boolean isWithinStep(int node) {
    return node < firstPlain;
  }

  /** Returns the height after a move that ends a step. */
  public int heightAfter(int node, int letter) {
    if (plan == null) {
      return 0;
    }
    return deep != null && node < firstPlain
        ? deep.landingHeight(node)
        : height(node) + plan.rise(letter);
  }

  /** Returns what the automaton reads on a move, or -1 if the move does not end a step. */
  public int symbol(int node, int letter) {
    if (plan == null) {
      return letter;
    } else if (deep != null && letter == plan.landing()) {
      return deep.landingSymbol(node);
    } else if (node < firstPlain || plan.steps().get(letter).further() != 0) {
      return -1;
    }
    return symbols.of(letter, plan.rise(letter), heightAfter(node, letter));
  }

  /** Returns whether a word may end at a node. */
  public boolean accepts(int node) {
    return node >= firstPlain
        && (end == WalkPlan.ANY_END || height(node) == end)
        && automaton.accepts(state(node));
  }

  /** Returns a node that no node at a place is below. */
  int leastNode(int place) {
    return deep != null ? 0 : Math.max(0, -fall * place - lowest) * states;
  }

  /**
   * Returns whether a step from a node may leave the heights that nodes have, though the plan
   * allows it.
   */
  boolean isAtBrink(int node) {
    long height = height(node);
    return plan != null
        && ((highest < plan.ceiling()
                && height + rise > highest
                && (fall > 0 || end == WalkPlan.ANY_END))
            || (lowest > plan.floor()
                && height - fall < lowest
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
    } else if (deep != null && node < firstPlain) {
      deep.goOn(node, left, moves);
      return;
    }
    int from = height(node);
    for (int letter = 0; letter < plan.steps().size(); letter++) {
      WalkPlan.Step step = plan.steps().get(letter);
      int height = from + step.rise();
      if (deep != null && step.further() != 0) {
        deep.begin(letter, from, state(node), left, moves);
      } else if (canEnd(height, left - step.width())) {
        int state = edges.after(symbols.of(letter, step.rise(), height));
        if (state >= 0) {
          moves.add(letter, 1, step.width(), node(height, state));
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
    } else if (deep != null) {
      Moves moves = new Moves();
      moves(node, Integer.MAX_VALUE, moves);
      for (int move = 0; move < moves.size(); move++) {
        if (moves.first(move) == letter) {
          return moves.target(move);
        }
      }
      return -1;
    }
    int height = height(node) + plan.rise(letter);
    int state =
        canEnd(height, Integer.MAX_VALUE)
            ? automaton.next(state(node), symbols.of(letter, plan.rise(letter), height))
            : -1;
    return state < 0 ? -1 : node(height, state);
  }

  boolean canEnd(int height, long left) {
    return left >= 0 && mayComeBack(height, 1, left) && mayComeBack(height, -1, left);
  }

  /** Returns whether a height is not too high to go on from, for the sign 1, or not too low. */
  boolean mayComeBack(int height, int sign, long left) {
    return sign > 0
        ? height <= highest && (end == WalkPlan.ANY_END || height - fall * left <= end)
        : height >= lowest && (end == WalkPlan.ANY_END || end <= height + rise * left);
  }
}
