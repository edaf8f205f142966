package org.dyck.structure.tally;

import java.util.List;
import org.dyck.word.DyckWord;

/**
 * Each statistic of Dyck words, defined by what an opening bracket does to its value. That is the
 * fast way for one word and for a listing; a {@link StepStatistic} is the same statistic on any
 * path. The last four rules look further back, so {@link AreaWalk} has them.
 */
public enum StepRule {
  SIZE(0),
  AREA(2),
  MAJOR_INDEX(2),
  PEAKS(1),
  VALLEYS(1),
  DOUBLE_RISES(1),
  RETURNS(1),
  /** The blocks that are {@code ()}. */
  HILLS(1),
  /** The opening brackets that do not end at a height divisible by three. */
  RISES_OFF_THIRDS(1),
  INITIAL_RISES(1),
  HEIGHT(1),
  FIRST_RETURN(1),
  END_HEIGHT(0),
  HEIGHT_SUM(2),

  /** The occurrences of a pattern, which only a {@link StepStatistic} can count. */
  MARK(1),
  BOUNCE(2),
  DINV(2),
  PYRAMID_WEIGHT(1),
  CENTERED_TUNNELS(1);

  /** The values grow with this power of the size. */
  final int degree;

  StepRule(int degree) {
    this.degree = degree;
  }

  /** Returns this statistic of a word. */
  public long of(DyckWord word) {
    if (!isLocal()) {
      return word.size() == 0 ? 0 : new AreaWalk(word, List.of(this)).value(0);
    }
    long value = 0;
    for (int i = 0, at = -1; i < word.size(); i++) {
      int before = at;
      do {
        at++;
      } while (!word.isOpen(at));
      value = after(value, i, 2 * i - at, i > 0 && at == before + 1);
    }
    return value;
  }

  /**
   * Whether the rule needs only the bracket at hand, so that a walk over all words can carry it.
   */
  boolean isLocal() {
    return compareTo(BOUNCE) < 0;
  }

  /** Whether what a bracket adds does not depend on the value so far. */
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

  /**
   * Returns the value after an opening bracket.
   *
   * @param i the opening brackets before it
   * @param depth those of them that are still open
   * @param rising whether it comes right after one of them
   */
  long after(long value, int i, int depth, boolean rising) {
    return value + gain(value, i, depth, rising);
  }

  /** This stays under 325 bytes of code, past which the JVM would not inline it in a loop. */
  private long gain(long value, int i, int depth, boolean rising) {
    return switch (this) {
      case SIZE -> 1;
      case AREA -> depth;
      case MAJOR_INDEX -> rising ? 0 : 2 * i - depth;
      case PEAKS -> rising ? 0 : 1;
      case VALLEYS -> rising || i == 0 ? 0 : 1;
      case DOUBLE_RISES -> rising ? 1 : 0;
      case RETURNS -> depth == 0 ? 1 : 0;
      // A block is a hill until its second letter opens too.
      case HILLS -> depth == 0 ? 1 : depth == 1 && rising ? -1 : 0;
      case RISES_OFF_THIRDS -> depth % 3 != 2 ? 1 : 0;
      case INITIAL_RISES -> depth == i ? 1 : 0;
      case HEIGHT -> Math.max(0, depth + 1 - value);
      // The value keeps up with i for as long as the first block lasts.
      case FIRST_RETURN -> value == i && (depth > 0 || i == 0) ? 1 : 0;
      // The pair adds the height after it opens, and the one after it closes.
      case HEIGHT_SUM -> 2 * depth + 1;
      case END_HEIGHT, MARK, BOUNCE, DINV, PYRAMID_WEIGHT, CENTERED_TUNNELS -> 0;
    };
  }
}
