package org.dyck.series.rule.automaton;

import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;

/**
 * The limits on building one automaton. All go by its most states, and each has its own message.
 */
final class Budget {
  private static final int PARTS_A_STATE = 30;
  private static final int UNMERGED_A_STATE = 3;
  private static final int EDGES_A_STATE = 40;
  private static final int MOVES_A_STATE = 80;
  private static final int INTS_A_STATE = 240;
  private static final int STEPS_A_STATE = 2_500;

  private final long maxStates;
  private long parts;
  private long steps;

  Budget(int maxStates) {
    this.maxStates = maxStates;
  }

  /** Counts a part of the rule that is written out. */
  void addPart() {
    require(
        ++parts, PARTS_A_STATE, "the rule, with its repetitions and rules written out,", "parts");
  }

  /** Counts steps of work, each of which takes a few nanoseconds. */
  void addSteps(long more) {
    steps += more;
    require(steps, STEPS_A_STATE, "building the rule's automaton", "steps");
  }

  /** Checks a table that is being built, in which equal states have yet to be merged. */
  void requireDraft(int states, long moves, long ints) {
    if (states > UNMERGED_A_STATE * maxStates) {
      throw new LimitException(
          "the rule's automaton is past the limit of "
              + Quote.count(maxStates)
              + " states, and of "
              + Quote.count(UNMERGED_A_STATE * maxStates)
              + " before equal ones are merged");
    }
    require(moves, MOVES_A_STATE, "the rule's automaton", "edges before equal states are merged");
    require(
        ints,
        INTS_A_STATE,
        "building the rule's automaton",
        "places in the rule that are followed at once");
  }

  /** Checks a finished automaton. */
  void requireKept(int states, long edges) {
    require(states, 1, "the rule's automaton", "states");
    require(edges, EDGES_A_STATE, "the rule's automaton", "edges");
  }

  private void require(long value, int aState, String what, String unit) {
    if (value > aState * maxStates) {
      throw new LimitException(
          what + " is past the limit of " + Quote.count(aState * maxStates) + " " + unit);
    }
  }
}
