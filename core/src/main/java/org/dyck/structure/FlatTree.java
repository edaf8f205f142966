package org.dyck.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.dyck.nodes.NodeSort;
import org.dyck.word.DyckWord;

/**
 * An ordered tree in flat arrays, for the maps that rearrange one. Nodes are numbered level by
 * level from the root, 0, so that the children of each node are consecutive.
 */
final class FlatTree {
  /** The children of node v fill the slots from first[v] up to first[v + 1]. */
  private final int[] first;

  /** The node in each slot. It starts as the slot's own number, and changes as siblings move. */
  private final int[] slots;

  private FlatTree(int[] degrees) {
    first = new int[degrees.length + 1];
    first[0] = 1;
    slots = new int[degrees.length];
    for (int v = 0; v < degrees.length; v++) {
      first[v + 1] = first[v] + degrees[v];
      slots[v] = v;
    }
  }

  /** The tree whose edges are the word's pairs. */
  static FlatTree of(DyckWord word) {
    return of(word.toBitSet(), word.size());
  }

  private static FlatTree of(BitSet openings, int edges) {
    int[] nextAtDepth = new int[edges + 2];
    for (int i = 0, depth = 0; i < 2 * edges; i++) {
      depth += openings.get(i) ? 1 : -1;
      nextAtDepth[depth + 1] += openings.get(i) ? 1 : 0;
    }
    nextAtDepth[0] = 1;
    for (int depth = 1; depth < nextAtDepth.length; depth++) {
      nextAtDepth[depth] += nextAtDepth[depth - 1];
    }
    int[] degrees = new int[edges + 1];
    for (int i = 0, depth = 0; i < 2 * edges; i++) {
      if (openings.get(i)) {
        degrees[nextAtDepth[depth++] - 1]++;
        nextAtDepth[depth]++;
      } else {
        depth--;
      }
    }
    return new FlatTree(degrees);
  }

  /** The full binary tree in which (A)B is a node with the children A and B. */
  static FlatTree ofBinary(DyckWord word) {
    BitSet openings = new BitSet();
    int[] length = {0};
    Trees.walkBinary(
        word,
        () -> openings.set(length[0]++),
        () -> {},
        () -> {
          openings.set(length[0] + 1);
          length[0] += 2;
        },
        () -> length[0]++);
    return of(openings, word.length());
  }

  /** Undoes {@link #levelOrderCode}. */
  static FlatTree ofLevelOrderCode(DyckWord code) {
    int[] degrees = new int[code.size() + 1];
    for (int i = 0, node = 0; i < code.length(); i++) {
      if (code.isOpen(i)) {
        degrees[node]++;
      } else {
        node++;
      }
    }
    return new FlatTree(degrees);
  }

  /** Each node's number of children in unary, level by level. This is Haglund's zeta map. */
  DyckWord levelOrderCode() {
    BitSet openings = new BitSet();
    for (int v = 0; v < slots.length; v++) {
      openings.set(first[v] - 1 + v, first[v + 1] - 1 + v);
    }
    return DyckWord.of(openings);
  }

  /** Swaps the children of every node of a binary tree. */
  FlatTree mirrored() {
    for (int slot = 1; slot < slots.length; slot += 2) {
      slots[slot] = slot + 1;
      slots[slot + 1] = slot;
    }
    return this;
  }

  /**
   * Sorts siblings alphabetically by their words. Levels are ranked from the deepest up, so that
   * two subtrees compare by their children's ranks (Aho, Hopcroft and Ullman's tree isomorphism
   * test).
   */
  FlatTree sorted() {
    int[] ranks = new int[slots.length];
    int[] levels = new int[slots.length];
    int depth = 0;
    for (int start = 0; start < slots.length; start = first[start]) {
      levels[depth++] = start;
    }
    int[] nodes = new int[slots.length];
    int[] room = new int[slots.length];
    IntBinaryOperator alphabetical = (v, w) -> compare(v, w, ranks);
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
        sortChildren(parent, ranks);
      }
    }
    return this;
  }

  private void sortChildren(int parent, int[] ranks) {
    int left = first[parent];
    int children = first[parent + 1] - left;
    if (children <= 2) {
      if (children == 2 && ranks[left] > ranks[left + 1]) {
        slots[left] = left + 1;
        slots[left + 1] = left;
      }
      return;
    }
    long[] keys = new long[children];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) ranks[left + i] << Integer.SIZE | (left + i);
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      slots[left + i] = (int) keys[i];
    }
  }

  /** Where one node runs out of children it closes and the other opens, so it comes later. */
  private int compare(int v, int w, int[] ranks) {
    int i = first[v];
    int j = first[w];
    for (; i < first[v + 1] && j < first[w + 1]; i++, j++) {
      if (ranks[slots[i]] != ranks[slots[j]]) {
        return Integer.compare(ranks[slots[i]], ranks[slots[j]]);
      }
    }
    return Integer.compare(first[w + 1] - j, first[v + 1] - i);
  }

  /** The offsets of the opening brackets in the tree's word. */
  BitSet openings() {
    return write(slot -> true);
  }

  /** Undoes {@link #ofBinary}: only the edges to left children, in odd slots, are pairs. */
  DyckWord toBinaryWord() {
    return DyckWord.of(write(slot -> slot % 2 == 1));
  }

  private BitSet write(IntPredicate isPair) {
    BitSet openings = new BitSet();
    int length = 0;
    int[] path = new int[slots.length];
    int depth = 0;
    for (int slot = first[0]; depth > 0 || slot < first[1]; ) {
      if (slot < first[slots[path[depth]] + 1]) {
        if (isPair.test(slot)) {
          openings.set(length++);
        }
        path[++depth] = slot;
        slot = first[slots[slot]];
      } else {
        length += isPair.test(path[depth]) ? 1 : 0;
        slot = path[depth--] + 1;
      }
    }
    return openings;
  }
}
