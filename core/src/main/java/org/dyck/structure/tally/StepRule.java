package org.dyck.structure.tally;

import org.dyck.word.DyckWord;

/**
 * The definition of each statistic of paths. Most are the occurrences of a pattern, in which U is
 * any step that rises and D any that falls. The others go by the heights, in {@link #after}, or
 * need the whole word, in {@link AreaWalk}.
 */
public enum StepRule {
  SIZE(0, Scope.PATHS, ""),
  /** Each occurrence counts with the height below it. */
  AREA(2, Scope.DYCK, "U"),
  /** Each occurrence counts with its place. */
  MAJOR_INDEX(2, Scope.DYCK, "DU"),
  PEAKS(1, Scope.PATHS, "UD"),
  VALLEYS(1, Scope.PATHS, "DU"),
  DOUBLE_RISES(1, Scope.PATHS, "UU"),
  RETURNS(1, Scope.PATHS, "(U|D)<0>"),
  HILLS(1, Scope.DYCK, "<0>UD"),
  RISES_OFF_THIRDS(1, Scope.DYCK, "U<1 mod 3,2 mod 3>"),
  INITIAL_RISES(1, Scope.PATHS, "^U+"),
  HEIGHT(1, Scope.PATHS, ""),
  FIRST_RETURN(1, Scope.DYCK, ""),
  END_HEIGHT(0, Scope.PATHS, ""),
  HEIGHT_SUM(2, Scope.PATHS, ""),
  /** The occurrences of the user's pattern. */
  MARK(1, Scope.PATHS, ""),
  /** The uses of a grammar's rule. */
  USES(1, Scope.PATHS, ""),
  BOUNCE(2, Scope.WHOLE_WORD, ""),
  DINV(2, Scope.WHOLE_WORD, ""),
  PYRAMID_WEIGHT(1, Scope.WHOLE_WORD, ""),
  CENTERED_TUNNELS(1, Scope.WHOLE_WORD, "");

  /** What a rule can be worked out on. */
  enum Scope {
    /** Any path, step by step. */
    PATHS,
    /** A Dyck word, step by step. */
    DYCK,
    /** A Dyck word as a whole. */
    WHOLE_WORD
  }

  /** The values grow with this power of the size. */
  final int degree;

  final Scope scope;
  final String pattern;

  StepRule(int degree, Scope scope, String pattern) {
    this.degree = degree;
    this.scope = scope;
    this.pattern = pattern;
  }

  /** Returns this statistic of a word. */
  public long of(DyckWord word) {
    return AreaWalk.of(this, word);
  }

  /**
   * Returns the value after a step. The size and the last height are left for the end.
   *
   * @param place the sum of the widths before it
   * @param height the height after it
   * @param occurs whether the pattern ends with it
   */
  long after(long value, int place, int height, boolean occurs) {
    return switch (this) {
      case MAJOR_INDEX -> value + (occurs ? place : 0);

      case AREA -> value + (occurs ? height - 1 : 0);
      case HEIGHT_SUM -> value + height;
      case HEIGHT -> Math.max(value, height);
      case FIRST_RETURN -> value == 0 && height == 0 ? (place + 1) / 2 : value;
      default -> value + (occurs ? 1 : 0);
    };
  }

  /** Returns the value of a whole word, given that after its last step. */
  long atEnd(long value, int size, int height, boolean occursLast) {
    return switch (this) {
      case SIZE -> size;
      case END_HEIGHT -> height;
      default -> value + (occursLast ? 1 : 0);
    };
  }

  /** Whether the rule needs only the step at hand, so that a walk over all words can carry it. */
  public boolean isLocal() {
    return scope != Scope.WHOLE_WORD;
  }

  /** Whether what a step adds does not depend on the value so far. */
  public boolean isAdditive() {
    return isLocal() && this != HEIGHT && this != FIRST_RETURN;
  }

  /** Whether its values grow with the square of the size. */
  public boolean isQuadratic() {
    return degree > 1;
  }

  /** Returns a local rule that has the same distribution over all the words of a size. */
  StepRule equidistributed() {
    return switch (this) {
      case BOUNCE, DINV -> AREA;
      case CENTERED_TUNNELS -> HILLS;
      case PYRAMID_WEIGHT -> RISES_OFF_THIRDS;
      default -> this;
    };
  }
}
