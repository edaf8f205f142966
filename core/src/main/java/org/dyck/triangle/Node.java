package org.dyck.triangle;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.text.Require;
import org.dyck.word.DyckWord;

/**
 * A point of the grid that Dyck paths are drawn on.
 *
 * @param i the position: how many brackets have been read
 * @param j the height: how many of them are still open
 */
public record Node(int i, int j) {
  /**
   * Names a point.
   *
   * @throws IllegalArgumentException unless both coordinates are from 0 to twice {@link
   *     DyckWord#MAX_SIZE}
   */
  public Node {
    Require.limit("position", i, 0, 2 * DyckWord.MAX_SIZE);
    Require.limit("height", j, 0, 2 * DyckWord.MAX_SIZE);
  }

  /** Returns whether a path from the origin leads here: j ≤ i, and i + j is even. */
  public boolean isReachable() {
    return j <= i && (i + j) % 2 == 0;
  }

  /**
   * Returns d(i,j), the number of paths from the origin, which is 0 for a forbidden node. Uses the
   * closed form (j + 1)/(i + 1)·C(i + 1, (i − j)/2), in quasi-linear time and with no table.
   */
  public BigInteger label() {
    return isReachable() ? Binomials.ballot(i, j) : BigInteger.ZERO;
  }

  /**
   * Returns (i + j)/2, the number of the descending diagonal through this node.
   *
   * @throws IllegalArgumentException if the node is forbidden, saying why
   */
  public int isoline() {
    if (!isReachable()) {
      String why =
          j > i
              ? i + " steps cannot climb to height " + j
              : "the coordinates of a reachable node have an even sum";
      throw new IllegalArgumentException("node " + this + " is forbidden: " + why);
    }
    return (i + j) / 2;
  }

  /** Returns the coordinates as {@code (15,9)}. */
  @Override
  public String toString() {
    return "(" + i + "," + j + ")";
  }
}
