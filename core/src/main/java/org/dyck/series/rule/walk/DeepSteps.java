package org.dyck.series.rule.walk;

import org.dyck.series.family.WalkPlan;

/**
 * The nodes of a {@link Walk} that lie within a step of any depth. Such a step is read as its
 * letter and its underscores, all of width 0, and then a landing that has the step's width and is
 * not written. The automaton sees only the landing. So each height adds a few edges, not one for
 * each depth.
 *
 * <p>A step's phase is its number of underscores, up to the first at which it slopes the way that
 * they lead. In that last phase a node has the height that has been reached, and before it the
 * height at which the step began. Each phase has a block of nodes, and the plain nodes come after
 * them all, so that a move of width 0 always leads to a smaller node.
 */
final class DeepSteps {
  private final Walk walk;
  private final WalkPlan<?> plan;
  private final int heights;

  /** The letter and the phase of each block, and the block of each letter's first phase. */
  private final int[] letterOf;

  private final int[] phaseOf;
  private final int[] firstBlock;

  DeepSteps(Walk walk, WalkPlan<?> plan, int heights) {
    this.walk = walk;
    this.plan = plan;
    this.heights = heights;
    letterOf = new int[plan.phases()];
    phaseOf = new int[letterOf.length];
    firstBlock = new int[plan.steps().size()];
    int block = 0;
    for (int letter = 0; letter < firstBlock.length; letter++) {
      for (int phase = plan.steps().get(letter).phases() - 1; phase >= 0; phase--) {
        letterOf[block] = letter;
        phaseOf[block] = phase;
        firstBlock[letter] = block++;
      }
    }
  }

  private int block(int node) {
    return node / walk.automaton.states() / heights;
  }

  private WalkPlan.Step step(int block) {
    return plan.steps().get(letterOf[block]);
  }

  private boolean isLast(int block) {
    return phaseOf[block] == step(block).phases() - 1;
  }

  /** Returns the rise so far, or in the last phase the least one. */
  private int rise(int block) {
    return step(block).rise() + phaseOf[block] * step(block).further();
  }

  private int heldHeight(int node) {
    int row = node / walk.automaton.states() % heights;
    return step(block(node)).further() > 0 ? walk.highest - row : walk.lowest + row;
  }

  /** Returns the height at which the step would land from a node. */
  int landingHeight(int node) {
    int block = block(node);
    return heldHeight(node) + (isLast(block) ? 0 : rise(block));
  }

  /** Returns what the automaton reads if the step lands from a node. */
  int landingSymbol(int node) {
    int block = block(node);
    return walk.symbols.of(letterOf[block], rise(block), landingHeight(node));
  }

  /** Adds the move that begins a step. */
  void begin(int letter, int height, int state, int left, Moves moves) {
    int block = firstBlock[letter];
    if (left >= step(block).width()
        && walk.symbols.hasLetter(walk.automaton.edges(state), letter)) {
      enter(letter, block, isLast(block) ? height + rise(block) : height, state, left, moves);
    }
  }

  /** Adds the moves from a node within a step: the landing, and then the underscore. */
  void goOn(int node, int left, Moves moves) {
    int block = block(node);
    int state = walk.state(node);
    int width = step(block).width();
    int height = landingHeight(node);
    int next =
        walk.canEnd(height, left - width) ? walk.automaton.next(state, landingSymbol(node)) : -1;
    if (next >= 0) {
      moves.add(plan.landing(), 1, width, walk.node(height, next));
    }
    int onward = isLast(block) ? block : block - 1;
    int held = isLast(onward) ? height + step(block).further() : heldHeight(node);
    enter(plan.landing() + 1, onward, held, state, left, moves);
  }

  private void enter(int letter, int block, int height, int state, int left, Moves moves) {
    int further = step(block).further();
    if (!isLast(block) || walk.mayComeBack(height, further, left - step(block).width())) {
      int row = further > 0 ? walk.highest - height : height - walk.lowest;
      moves.add(letter, 1, 0, (block * heights + row) * walk.automaton.states() + state);
    }
  }
}
