package org.dyck.tree.nodes;

import org.dyck.word.DyckWord;

/** A tree as the parent of each node, with -1 for the root's. */
public final class Parents {
  private Parents() {}

  /** Returns the parents of a word's nodes, which are numbered in preorder. */
  public static int[] of(DyckWord word) {
    int[] parents = new int[word.size() + 1];
    parents[0] = -1;
    for (int i = 0, node = 0, made = 0; i < word.length(); i++) {
      if (word.isOpen(i)) {
        parents[++made] = node;
        node = made;
      } else {
        node = parents[node];
      }
    }
    return parents;
  }

  /** Returns whether a node is a leaf, where the nodes are in preorder. */
  public static boolean isLeaf(int[] parents, int node) {
    return node + 1 == parents.length || parents[node + 1] != node;
  }

  /** Makes a node the root, by turning the path to it around. */
  static void reroot(int[] parents, int root) {
    for (int node = root, below = -1; node >= 0; ) {
      int above = parents[node];
      parents[node] = below;
      below = node;
      node = above;
    }
  }
}
