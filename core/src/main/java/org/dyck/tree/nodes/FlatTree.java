package org.dyck.tree.nodes;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.dyck.word.DyckWord;

/**
 * An ordered tree in flat arrays, for the maps that rearrange one. Nodes are numbered level by
 * level from the root, 0, so that the children of each node are consecutive.
 */
public final class FlatTree {
  /** The children of node v fill the slots from first[v] up to first[v + 1]. */
  public final int[] first;

  /** The node in each slot. It starts as the slot's own number, and changes as siblings move. */
  final int[] slots;

  public FlatTree(int[] degrees) {
    first = new int[degrees.length + 1];
    first[0] = 1;
    slots = new int[degrees.length];
    for (int v = 0; v < degrees.length; v++) {
      first[v + 1] = first[v] + degrees[v];
      slots[v] = v;
    }
  }

  /** The tree whose edges are the word's pairs. */
  public static FlatTree of(DyckWord word) {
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
  public static FlatTree ofBinary(DyckWord word) {
    BitSet openings = new BitSet();
    int[] length = {0};
    walkBinary(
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

  /** Swaps the children of every node of a binary tree. */
  public FlatTree mirrored() {
    for (int slot = 1; slot < slots.length; slot += 2) {
      slots[slot] = slot + 1;
      slots[slot + 1] = slot;
    }
    return this;
  }

  /** The offsets of the opening brackets in the tree's word. */
  public BitSet openings() {
    return write(slot -> true);
  }

  /** Undoes {@link #ofBinary}: only the edges to left children, in odd slots, are pairs. */
  public DyckWord toBinaryWord() {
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

  /**
   * Walks around a word's binary tree, with a call before, between and after the children of each
   * inner node, and one at each leaf.
   */
  public static void walkBinary(
      DyckWord word, Runnable enter, Runnable leaf, Runnable between, Runnable leave) {
    // For each inner node on the way down, whether the walk is in its right child.
    boolean[] inRight = new boolean[word.size() + 1];
    int depth = 0;
    for (int i = 0; i <= word.length(); i++) {
      if (i < word.length() && word.isOpen(i)) {
        enter.run();
        inRight[++depth] = false;
        continue;
      }
      leaf.run();
      for (; inRight[depth]; depth--) {
        leave.run();
      }
      if (depth > 0) {
        between.run();
        inRight[depth] = true;
      }
    }
  }
}
