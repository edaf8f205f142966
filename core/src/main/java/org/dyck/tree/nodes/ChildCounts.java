package org.dyck.tree.nodes;

import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/**
 * What the numbers of children in a word's ordered tree say about it. Nodes with one child are
 * passed through, so the root here is the first node that branches.
 *
 * @param leaves the number of leaves; the lone root is one
 * @param single the offset of an only child's opening bracket, or -1
 * @param rootDegree the root's children
 * @param rootFork the offset of the root's third child, or -1
 * @param fork the offset of the first other child that a binary tree has no room for, or -1
 */
public record ChildCounts(int leaves, int single, int rootDegree, int rootFork, int fork) {
  /** Looks at a word. */
  public static ChildCounts of(DyckWord word) {
    int[] children = new int[word.size() + 2];
    int[] thirds = new int[children.length];
    int leaves = 0;
    int single = -1;
    int fork = -1;
    int rootDegree = 0;
    int rootFork = -1;
    int fourth = -1;
    for (int i = 0, depth = 0; i <= word.length(); i++) {
      if (i < word.length() && word.isOpen(i)) {
        if (++children[depth] == 3) {
          thirds[depth] = i;
        }
        if (fourth < 0 && children[depth] == 4) {
          fourth = i;
        }
        children[++depth] = 0;
        continue;
      }
      int degree = children[depth];
      leaves += degree == 0 ? 1 : 0;
      if (degree == 1 && single < 0) {
        single = word.match(i - 1);
      }
      if (degree > 1) {
        // The last node to branch is the root, so the one before it was not.
        fork = fork < 0 ? rootFork : fork;
        rootDegree = degree;
        rootFork = degree > 2 ? thirds[depth] : -1;
      }
      depth--;
    }
    return new ChildCounts(leaves, single, rootDegree, rootFork, fork < 0 ? fourth : fork);
  }

  /**
   * Returns whether the tree is binary but for a root with three children, as unrooted ones are.
   */
  public boolean looksUnrooted() {
    return rootDegree == 3 && fork < 0;
  }

  /** Throws {@link MalformedWordException} at a child that a binary tree has no room for. */
  public void requireBinary(boolean unrooted) {
    if (fork >= 0 || (rootFork >= 0 && !unrooted)) {
      throw new MalformedWordException(
          "this child is one too many; a binary tree's nodes have two children"
              + (unrooted ? ", and an unrooted one's root up to three" : ""),
          (fork >= 0 ? fork : rootFork) + 1);
    }
  }
}
