package org.dyck.tree.nodes;

import java.util.Arrays;
import java.util.BitSet;

/** The children of each node of a tree, in the order in which climbs from its leaves reach them. */
final class ChildLists {
  private static final int NONE = -1;

  private final int[] parents;
  private final int[] firstChild;
  private final int[] nextSibling;

  /** An inner node's last child, and a leaf's taxon. */
  private final int[] last;

  private int root;

  ChildLists(int[] parents) {
    this.parents = parents;
    firstChild = new int[parents.length];
    nextSibling = new int[parents.length];
    last = new int[parents.length];
    Arrays.fill(firstChild, NONE);
    Arrays.fill(nextSibling, NONE);
  }

  /** Adds a leaf, and the nodes above it that no earlier climb has reached. */
  void climbFrom(int leaf, int taxon) {
    last[leaf] = taxon;
    int node = leaf;
    int above = parents[node];
    while (above >= 0 && firstChild[above] == NONE) {
      firstChild[above] = node;
      last[above] = node;
      node = above;
      above = parents[node];
    }
    if (above < 0) {
      root = node;
    } else {
      nextSibling[last[above]] = node;
      last[above] = node;
    }
  }

  /**
   * Writes the word of the tree and the taxa of its leaves. A node with one child adds no brackets.
   *
   * @param before the leaves under the root that have been written already
   */
  void write(BitSet openings, int[] taxa, int before) {
    while (hasOneChild(root)) {
      root = firstChild[root];
    }
    int leaves = before;
    int length = 2 * before;
    int node = firstChild[root];
    while (true) {
      for (; firstChild[node] != NONE; node = firstChild[node]) {
        if (!hasOneChild(node)) {
          openings.set(length++);
        }
      }
      openings.set(length);
      length += 2;
      taxa[leaves++] = last[node];
      while (nextSibling[node] == NONE) {
        node = parents[node];
        if (node == root) {
          return;
        } else if (!hasOneChild(node)) {
          length++;
        }
      }
      node = nextSibling[node];
    }
  }

  private boolean hasOneChild(int node) {
    return nextSibling[firstChild[node]] == NONE;
  }
}
