package org.dyck.structure;

import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/**
 * How balanced a word's ordered tree is. Each takes linear time, and does not depend on the order
 * of children. The values are those of the R package treebalance.
 */
public enum Balance implements Measure<DyckWord> {
  /** The sum of the leaves' depths. */
  SACKIN,
  /** The sum of |left leaves − right leaves| over the inner nodes of a binary tree. */
  COLLESS,
  /** The pairs of leaves that have one parent. */
  CHERRIES,
  /** The sum of C(leaves below, 2) over the inner nodes but the root. */
  COPHENETIC,
  /**
   * The edges on the longest way from the root to a leaf, which treebalance calls the maximum
   * depth.
   */
  TREE_HEIGHT;

  /**
   * Returns this statistic of a word's tree.
   *
   * @throws MalformedWordException for {@link #COLLESS}, at a node that does not have two children
   * @throws IllegalArgumentException for {@link #COPHENETIC} past 2^63 − 1, which takes millions of
   *     leaves
   */
  @Override
  public long of(DyckWord word) {
    // For each node on the way down: the leaves and children so far, and the children that are
    // leaves.
    int[] leaves = new int[word.size() + 1];
    int[] children = new int[leaves.length];
    int[] tips = new int[leaves.length];
    long sum = 0;
    int depth = 0;
    for (int i = 0; i < word.length(); i++) {
      if (word.isOpen(i)) {
        if (++children[depth] > 2 && this == COLLESS) {
          throw notBinary("a third child", i);
        }
        depth++;
        leaves[depth] = 0;
        children[depth] = 0;
        tips[depth] = 0;
        continue;
      }
      requireNoOnlyChild(word, children[depth], i);
      long below = Math.max(1, leaves[depth]);
      boolean leaf = children[depth--] == 0;
      sum +=
          switch (this) {
            case SACKIN -> below;
            case COLLESS -> children[depth] == 2 ? Math.abs(below - leaves[depth]) : 0;
            case CHERRIES -> leaf ? tips[depth]++ : 0;
            case COPHENETIC -> below * (below - 1) / 2;
            case TREE_HEIGHT -> Math.max(0, depth + 1 - sum);
          };
      // No term is negative, so a sum that overflows is.
      if (sum < 0) {
        throw new LimitException("this tree's " + this + " index is past the limit of 2^63 - 1");
      }
      leaves[depth] += (int) below;
    }
    requireNoOnlyChild(word, children[0], word.length());
    return sum;
  }

  private void requireNoOnlyChild(DyckWord word, int children, int end) {
    if (children == 1 && this == COLLESS) {
      throw notBinary("an only child", word.match(end - 1));
    }
  }

  private static MalformedWordException notBinary(String what, int offset) {
    return new MalformedWordException(
        "this is " + what + "; colless is only for binary trees", offset + 1);
  }

  /** Returns the name that the command line uses, such as {@code sackin}. */
  @Override
  public String toString() {
    return Quote.name(this);
  }
}
