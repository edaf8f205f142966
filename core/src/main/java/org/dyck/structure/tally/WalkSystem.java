package org.dyck.structure.tally;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.base.work.Effort;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a walk, for words of every size.
 *
 * <p>Each step is cut into moves of one unit of height, of which one has the step's weight. The
 * heights that the rule tells apart form a zone. Beyond it the walk repeats itself, so a height is
 * taken modulo the period there. With U, H and D for the moves away from the zone, level and
 * towards it, there are three kinds of unknown:
 *
 * <ul>
 *   <li>G, the paths beyond the zone up to their first move below their start: G = D + H·G + U·G·G.
 *   <li>M, the paths that never make that move, and end: M = [ends] + H·M + U·(M + G·M).
 *   <li>F, the paths from within the zone to their end. A move out of the zone goes on as G·F + M.
 * </ul>
 */
final class WalkSystem {
  /**
   * Where a path is, but for its height.
   *
   * @param state that of the automaton
   * @param owed the rise that a step has yet to make, before it lands or takes an underscore
   * @param letter the step of any depth that is under way, or -1
   * @param slope a rise that has the sign of that step's whole rise so far
   */
  private record Control(int state, int owed, int letter, int slope) {}

  private record Move(int rise, Polynomial weight, Control to) {}

  /** A control at a height. */
  private record Spot(int height, Control control) {}

  /** An unknown: the paths from a spot to their end, which is F or M, or else G up to a control. */
  private record Key(Spot from, @Nullable Control to) {}

  /** The one letter of a string has no height. */
  private static final WalkPlan.Step LETTER = new WalkPlan.Step(0, 1);

  private final WatchedWalk watched;
  private final Walk walk;
  private final List<Polynomial> factors;

  /** What a move of one unit up gains, where the last height is marked. */
  private final int powerAUnit;

  private final int floor;
  private final int ceiling;
  private final int end;
  private final int bottom;
  private final int top;

  private final Map<Spot, List<Move>> moves = new HashMap<>();

  /** For each spot beyond the zone, the controls that G leads to. */
  private final Map<Spot, Set<Control>> returns = new LinkedHashMap<>();

  private final Equations.Builder<Key> builder = new Equations.Builder<>();

  private WalkSystem(WatchedWalk watched, List<Polynomial> factors) {
    this.watched = watched;
    this.factors = factors;
    walk = watched.walk;
    WalkPlan<?> plan = walk.plan;
    floor = plan == null ? 0 : plan.floor();
    ceiling = plan == null ? 0 : plan.ceiling();
    end = plan == null ? 0 : plan.end();
    int last = end == WalkPlan.ANY_END ? 0 : end;
    // A step reads the class of its last height when it begins, so the zone has room for that.
    int up =
        plan == null || !walk.symbols.hasBorders()
            ? 0
            : walk.symbols.settledFrom() + plan.steepest(-1) - 1;
    int down =
        plan == null || !walk.symbols.hasBorders()
            ? 0
            : walk.symbols.settledTo() - plan.steepest(1) + 1;
    top = ceiling != WalkPlan.NO_CEILING ? ceiling : Math.max(0, Math.max(up, last));
    bottom = floor != WalkPlan.NO_FLOOR ? floor : Math.min(0, Math.min(down, last));
    powerAUnit =
        Systems.product(
                factors,
                k ->
                    k < watched.statistics.size()
                        && watched.statistics.get(k).rule() == StepRule.END_HEIGHT)
            .degree(Variable.Q);
  }

  /** Takes the factor for an occurrence of each statistic, and then of each weight. */
  static Equations of(WatchedWalk walk, List<Polynomial> factors) {
    WalkSystem system = new WalkSystem(walk, factors);
    Key start = new Key(new Spot(0, new Control(0, 0, -1, 0)), null);
    Key whole = new Key(new Spot(0, new Control(-1, 0, -1, 0)), null);
    return system.builder.build(
        whole,
        key -> {
          if (key.equals(whole)) {
            system.builder.add(Systems.product(factors, walk::occursFirst), null, start);
          } else {
            system.addSide(key);
          }
        });
  }

  /** Returns 1 above the zone, −1 below it, and 0 within. */
  private int side(int height) {
    return height > top ? 1 : height < bottom ? -1 : 0;
  }

  /** Returns the spot beyond the zone, on one side, that stands for a height. */
  private Spot beyond(int side, int height, Control control) {
    int period = walk.symbols.period();
    return new Spot(
        side > 0
            ? top + 1 + Math.floorMod(height - top - 1, period)
            : bottom - 1 - Math.floorMod(bottom - 1 - height, period),
        control);
  }

  private void addSide(Key key) {
    int height = key.from.height;
    int side = side(height);
    Control control = key.from.control;
    boolean ends = control.owed == 0 && control.letter < 0 && walk.automaton.accepts(control.state);
    if (key.to == null && ends && (end == WalkPlan.ANY_END || height == end)) {
      builder.add(Systems.product(factors, k -> watched.occursLast(k, control.state)), null, null);
    }
    for (Move move : moves(key.from)) {
      int next = height + move.rise;
      if (side == 0 && side(next) == 0) {
        builder.add(move.weight, null, new Key(new Spot(next, move.to), null));
      } else if (move.rise == 0) {
        addIfPossible(move.weight, null, new Key(new Spot(height, move.to), key.to));
      } else if (move.rise != -side) {
        addExcursions(key, move);
      } else if (move.to.equals(key.to)) {
        builder.add(move.weight, null, null);
      }
    }
  }

  /**
   * Adds the paths that move away from the zone, and then come back to their height or never do.
   */
  private void addExcursions(Key key, Move move) {
    Spot outer = beyond(move.rise, key.from.height + move.rise, move.to);
    for (Control back : returnsOf(outer)) {
      addIfPossible(
          move.weight, new Key(outer, back), new Key(new Spot(key.from.height, back), key.to));
    }
    if (key.to == null && end == WalkPlan.ANY_END) {
      builder.add(move.weight, null, new Key(outer, null));
    }
  }

  private void addIfPossible(Polynomial weight, @Nullable Key first, Key second) {
    if (second.to == null || returnsOf(second.from).contains(second.to)) {
      builder.add(weight, first, second);
    }
  }

  /**
   * Solves the equation of G with yes and no for numbers, for a spot and all those that it needs.
   */
  private Set<Control> returnsOf(Spot spot) {
    if (!returns.containsKey(spot)) {
      List<Spot> open = new ArrayList<>();
      known(spot, open);
      boolean changed = true;
      while (changed) {
        int before = open.size();
        changed = false;
        for (int i = before - 1; i >= 0; i--) {
          changed |= addReturns(open.get(i), open);
        }
        changed |= open.size() > before;
      }
    }
    return requireNonNull(returns.get(spot));
  }

  private Set<Control> known(Spot spot, List<Spot> open) {
    if (returns.putIfAbsent(spot, new LinkedHashSet<>()) == null) {
      open.add(spot);
    }
    Set<Control> known = requireNonNull(returns.get(spot));
    Effort.spend(100 + 40L * known.size());
    return known;
  }

  private boolean addReturns(Spot spot, List<Spot> open) {
    int side = side(spot.height);
    Set<Control> found = new LinkedHashSet<>();
    for (Move move : moves(spot)) {
      if (move.rise == -side) {
        found.add(move.to);
      } else {
        for (Control back :
            move.rise == 0
                ? Set.of(move.to)
                : known(beyond(side, spot.height + side, move.to), open)) {
          found.addAll(known(new Spot(spot.height, back), open));
        }
      }
    }
    return known(spot, open).addAll(found);
  }

  private List<Move> moves(Spot spot) {
    return moves.computeIfAbsent(spot, this::findMoves);
  }

  private List<Move> findMoves(Spot spot) {
    List<Move> found = new ArrayList<>();
    Control at = spot.control;
    WalkPlan<?> plan = walk.plan;
    if (at.owed != 0) {
      add(spot, Polynomial.ONE, at, found);
    } else if (plan == null) {
      Edges edges = walk.automaton.edges(at.state);
      for (int e = 0; e < edges.size(); e++) {
        read(spot, LETTER, edges.first(e), edges.letters(e), found);
      }
    } else if (at.letter >= 0) {
      WalkPlan.Step step = plan.steps().get(at.letter);
      read(
          spot,
          new WalkPlan.Step(0, step.width()),
          walk.symbols.of(at.letter, at.slope, spot.height),
          1,
          found);
      add(
          spot,
          Polynomial.ONE,
          new Control(at.state, step.further(), at.letter, step.further()),
          found);
    } else {
      for (int letter = 0; letter < plan.steps().size(); letter++) {
        begin(spot, letter, plan.steps().get(letter), found);
      }
    }
    return found;
  }

  /**
   * Until a step of any depth slopes the way of its underscores, each of its rises is a plain step.
   */
  private void begin(Spot spot, int letter, WalkPlan.Step step, List<Move> found) {
    for (int phase = 0; phase < Math.max(1, step.phases()); phase++) {
      int rise = step.rise() + phase * step.further();
      if (phase != step.phases() - 1) {
        read(
            spot,
            new WalkPlan.Step(rise, step.width()),
            walk.symbols.of(letter, rise, spot.height + rise),
            1,
            found);
      } else if (walk.symbols.hasLetter(walk.automaton.edges(spot.control.state), letter)) {
        add(
            spot,
            Polynomial.ONE,
            new Control(spot.control.state, rise, letter, step.further()),
            found);
      }
    }
  }

  /** Adds the first move of a step that the automaton reads now. */
  private void read(Spot spot, WalkPlan.Step step, int symbol, int letters, List<Move> found) {
    int state = spot.control.state;
    int next = walk.automaton.next(state, symbol);
    if (next >= 0) {
      Polynomial weight = Systems.product(factors, k -> watched.occurs(k, state, symbol));
      add(
          spot,
          weight.times(letters).times(Variable.X.to(step.width())),
          new Control(next, step.rise(), -1, 0),
          found);
    }
  }

  /** Adds the move that makes one unit of the rise which a control owes. */
  private void add(Spot spot, Polynomial weight, Control owing, List<Move> found) {
    int rise = Integer.signum(owing.owed);
    if (spot.height + rise >= floor && spot.height + rise <= ceiling) {
      found.add(
          new Move(
              rise,
              weight.times(Variable.Q.to(rise * powerAUnit)),
              new Control(owing.state, owing.owed - rise, owing.letter, owing.slope)));
    }
  }
}
