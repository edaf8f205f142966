package org.dyck.tally;

import org.jspecify.annotations.Nullable;

/**
 * A statistic that a walk can carry: each step changes it by a rule that looks only at that step.
 */
enum StepRule {
  SIZE(0),
  AREA(2),
  MAJOR_INDEX(2),
  PEAKS(1),
  VALLEYS(1),
  DOUBLE_RISES(1),
  RETURNS(1),
  /** The blocks that are {@code ()}. */
  HILLS(1),
  /** The up-steps that do not end at a height divisible by three. */
  RISES_OFF_THIRDS(1),
  HEIGHT(1),
  FIRST_RETURN(1),
  INITIAL_RISES(1);

  /** The values grow with this power of the size. */
  final int degree;

  StepRule(int degree) {
    this.degree = degree;
  }

  /**
   * Returns a statistic's rule, or null.
   *
   * @param alone whether another rule will do, if it has the same distribution over all the words
   */
  static @Nullable StepRule of(Statistic statistic, boolean alone) {
    return switch (statistic) {
      case BOUNCE, DINV -> alone ? AREA : null;
      case CENTERED_TUNNELS -> alone ? HILLS : null;
      case PYRAMID_WEIGHT -> alone ? RISES_OFF_THIRDS : null;
      default -> valueOf(statistic.name());
    };
  }

  /** Whether what a step adds does not depend on the value so far. */
  boolean isAdditive() {
    return compareTo(HEIGHT) < 0;
  }

  /** Returns the value after a step from a height, with {@code done} steps before it. */
  int after(int value, int done, int height, boolean wasUp, boolean up) {
    boolean valley = up && !wasUp && done > 0;
    boolean lands = !up && height == 1;
    return switch (this) {
      case SIZE -> value + (up ? 1 : 0);
      case AREA -> value + (up ? height : 0);
      case MAJOR_INDEX -> value + (valley ? done : 0);
      case PEAKS -> value + (wasUp && !up ? 1 : 0);
      case VALLEYS -> value + (valley ? 1 : 0);
      case DOUBLE_RISES -> value + (wasUp && up ? 1 : 0);
      case RETURNS -> value + (lands ? 1 : 0);
      case HILLS -> value + (lands && wasUp ? 1 : 0);
      case RISES_OFF_THIRDS -> value + (up && height % 3 != 2 ? 1 : 0);
      case HEIGHT -> up ? Math.max(value, height + 1) : value;
      case FIRST_RETURN -> value == 0 && lands ? (done + 1) / 2 : value;
      case INITIAL_RISES -> value + (up && value == done ? 1 : 0);
    };
  }
}
