package org.dyck.series.family.tree;

import java.math.BigInteger;
import java.util.List;

/**
 * The ways in which the nodes of a family of shapes share their size among their children. The
 * <i>parts</i> are the children's sizes, ascending, and are in lexicographic order. A
 * <i>centroid</i> is the root of an unrooted tree, with every part below half of the size.
 *
 * <p>Tables grow on demand, and are safe to share between threads.
 */
interface Branchings {
  /**
   * Some parts, and a rank among the trees that have them.
   *
   * @param rank below the product of the multisets of each size
   */
  record Choice(List<Integer> parts, BigInteger rank) {}

  /** Returns the number of rooted trees of a size from 1 up. */
  BigInteger rooted(int size);

  /** Returns the number of unrooted trees of a size from 2 up that have one centroid. */
  BigInteger centred(int size);

  /** Returns the number of trees of a size whose parts come before these. */
  BigInteger before(int size, int[] parts, boolean centroid);

  /** Returns the parts of the tree of a rank. */
  Choice find(int size, BigInteger rank, boolean centroid);
}
