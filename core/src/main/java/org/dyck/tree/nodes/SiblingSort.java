package org.dyck.tree.nodes;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Sorts the siblings of a {@link FlatTree} alphabetically by their words, in O(n log n) time.
 * Levels are ranked from the deepest up, so that two subtrees compare by their children's ranks
 * (Aho, Hopcroft and Ullman's tree isomorphism test).
 */
public final class SiblingSort {
  private final int[] first;
  private final int[] slots;
  private final int[] ranks;

  private SiblingSort(FlatTree tree) {
    first = tree.first;
    slots = tree.slots;
    ranks = new int[slots.length];
  }

  /** Sorts a tree whose siblings have not been moved, and returns it. */
  public static FlatTree sort(FlatTree tree) {
    new SiblingSort(tree).sortLevels();
    return tree;
  }

  private void sortLevels() {
    int[] levels = new int[slots.length];
    int depth = 0;
    for (int start = 0; start < slots.length; start = first[start]) {
      levels[depth++] = start;
    }
    int[] nodes = new int[slots.length];
    int[] room = new int[slots.length];
    IntBinaryOperator alphabetical = this::compare;
    for (int level = depth - 1; level > 0; level--) {
      int start = levels[level];
      int inner = 0;
      for (int v = start; v < first[start]; v++) {
        // A leaf comes after every other node.
        ranks[v] = Integer.MAX_VALUE;
        nodes[inner] = v;
        inner += Integer.signum(first[v + 1] - first[v]);
      }
      NodeSort.rank(nodes, 0, inner, alphabetical, ranks, room);
      for (int parent = levels[level - 1]; parent < start; parent++) {
        sortChildren(first[parent], first[parent + 1] - first[parent]);
      }
    }
  }

  private void sortChildren(int left, int children) {
    if (children > 2) {
      long[] keys = new long[children];
      for (int i = 0; i < children; i++) {
        keys[i] = (long) ranks[left + i] << Integer.SIZE | (left + i);
      }
      Arrays.sort(keys);
      for (int i = 0; i < children; i++) {
        slots[left + i] = (int) keys[i];
      }
    } else if (children == 2 && ranks[left] > ranks[left + 1]) {
      slots[left] = left + 1;
      slots[left + 1] = left;
    }
  }

  /** Where one node runs out of children it closes and the other opens, so it comes later. */
  private int compare(int v, int w) {
    int i = first[v];
    int j = first[w];
    for (; i < first[v + 1] && j < first[w + 1]; i++, j++) {
      if (ranks[slots[i]] != ranks[slots[j]]) {
        return Integer.compare(ranks[slots[i]], ranks[slots[j]]);
      }
    }
    return Integer.compare(first[w + 1] - j, first[v + 1] - i);
  }
}
