package org.dyck.tree.nodes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import org.dyck.word.DyckWord;

/**
 * An unordered tree with its children sorted by size and then by rank, in O(n log n) time and with
 * no long numbers. Trees of one size compare by their children's sizes and then by the children
 * themselves, so they can be put in order from the smallest up, as in Aho, Hopcroft and Ullman's
 * tree isomorphism test.
 *
 * <p>An unrooted tree hangs from its centroid. If it has two, a root is put between them.
 */
public final class SortedShape {
  private final boolean byLeaves;
  private final int[] sizes;

  /** The children of node v fill the slots from first[v] up to first[v + 1]. */
  private final int[] first;

  private final int[] slots;

  /** The nodes from the smallest up, the root being last. */
  private final int[] ascending;

  private boolean twoCentroids;

  /**
   * Sorts a word's tree.
   *
   * @param byLeaves whether size is leaves, with nodes of one child passed through, and not nodes
   */
  public SortedShape(DyckWord word, boolean byLeaves, boolean unrooted) {
    this.byLeaves = byLeaves;
    int[] given = Parents.of(word);
    int extra = given.length;
    int[] parents = Arrays.copyOf(given, extra + 1);
    parents[extra] = -1;
    sizes = new int[parents.length];
    for (int node = extra - 1; node >= 0; node--) {
      sizes[node] += !byLeaves || Parents.isLeaf(given, node) ? 1 : 0;
      sizes[node == 0 ? extra : parents[node]] += sizes[node];
    }
    int total = sizes[extra];
    sizes[extra] = 0;
    if (unrooted) {
      hangFromCentroid(parents, total);
    }
    ascending = keptNodes(parents, total);
    first = new int[parents.length + 1];
    slots = new int[ascending.length];
    for (int i = 0; i < ascending.length - 1; i++) {
      first[parents[ascending[i]] + 1]++;
    }
    for (int node = 1; node < first.length; node++) {
      first[node] += first[node - 1];
    }
    sort(parents);
  }

  /** Returns the nodes from the smallest up, so that the root is last. */
  public int[] ascending() {
    return ascending;
  }

  /** Returns a bound for the nodes' numbers. */
  public int capacity() {
    return sizes.length;
  }

  /** Returns a node's size. */
  public int size(int node) {
    return sizes[node];
  }

  /** Returns a node's children in order. */
  public int[] children(int node) {
    return Arrays.copyOfRange(slots, first[node], first[node + 1]);
  }

  /** Returns whether the root is only put between two centroids. */
  public boolean hasTwoCentroids() {
    return twoCentroids;
  }

  /** Returns the canonical word. Of two centroids, that of the lesser half is the root. */
  public DyckWord word() {
    int[] lengths = new int[sizes.length];
    for (int node : ascending) {
      for (int slot = first[node]; slot < first[node + 1]; slot++) {
        lengths[node] += lengths[slots[slot]] + 2;
      }
    }
    BitSet openings = new BitSet();
    int[] starts = new int[sizes.length];
    for (int i = ascending.length - 1; i >= 0; i--) {
      int node = ascending[i];
      for (int slot = first[node], at = starts[node]; slot < first[node + 1]; slot++) {
        int child = slots[slot];
        boolean merged =
            i == ascending.length - 1
                && slot == first[node]
                && merges(twoCentroids, byLeaves, sizes[node]);
        openings.set(at, !merged);
        starts[child] = merged ? at : at + 1;
        at += lengths[child] + (merged ? 0 : 2);
      }
    }
    return DyckWord.of(openings);
  }

  /** Returns whether a root's first child is written as the root. Two lone leaves keep theirs. */
  public static boolean merges(boolean twoCentroids, boolean byLeaves, int size) {
    return twoCentroids && !(byLeaves && size == 2);
  }

  /** The centroid is the last node in preorder with more than half of the tree under it. */
  private void hangFromCentroid(int[] parents, int total) {
    int extra = parents.length - 1;
    int centroid = 0;
    for (int node = 0; node < extra; node++) {
      if (2L * sizes[node] > total) {
        centroid = node;
      }
    }
    int half = -1;
    for (int node = centroid + 1; node < extra; node++) {
      if (parents[node] == centroid && 2L * sizes[node] == total) {
        half = node;
      }
    }
    for (int node = centroid, size = total; node >= 0; node = parents[node]) {
      int rest = total - sizes[node];
      sizes[node] = size;
      size = rest;
    }
    Parents.reroot(parents, centroid);
    if (half >= 0) {
      twoCentroids = true;
      parents[half] = extra;
      parents[centroid] = extra;
      sizes[centroid] = total / 2;
      sizes[extra] = total;
    }
  }

  /**
   * Drops the nodes with nothing under them and those with one child, and sorts the rest by size.
   */
  private int[] keptNodes(int[] parents, int total) {
    boolean[] passed = new boolean[parents.length];
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] >= 0 && sizes[parents[node]] == sizes[node]) {
        passed[parents[node]] = true;
      }
    }
    int[] starts = new int[total + 2];
    for (int node = 0; node < parents.length; node++) {
      if (sizes[node] > 0 && !passed[node]) {
        starts[sizes[node] + 1]++;
        while (parents[node] >= 0 && passed[parents[node]]) {
          parents[node] = parents[parents[node]];
        }
      }
    }
    for (int size = 1; size < starts.length; size++) {
      starts[size] += starts[size - 1];
    }
    int[] kept = new int[starts[total + 1]];
    for (int node = 0; node < parents.length; node++) {
      if (sizes[node] > 0 && !passed[node]) {
        kept[starts[sizes[node]]++] = node;
      }
    }
    return kept;
  }

  /** Puts each size in order, and hands its nodes to their parents in that order. */
  private void sort(int[] parents) {
    int[] ranks = new int[sizes.length];
    int[] filled = first.clone();
    int[] nodes = ascending.clone();
    int[] room = new int[nodes.length];
    IntBinaryOperator byRank = (v, w) -> compare(v, w, ranks);
    for (int from = 0, to = 0; from < ascending.length - 1; from = to) {
      while (sizes[ascending[to]] == sizes[ascending[from]]) {
        to++;
      }
      NodeSort.rank(nodes, from, to, byRank, ranks, room);
      for (int i = from; i < to; i++) {
        slots[filled[parents[nodes[i]]]++] = nodes[i];
      }
    }
  }

  private int compare(int v, int w, int[] ranks) {
    int order = compareChildren(v, w, sizes);
    return order != 0 ? order : compareChildren(v, w, ranks);
  }

  /** The children's sizes have equal sums, so neither list is a proper prefix of the other. */
  private int compareChildren(int v, int w, int[] keys) {
    int order = 0;
    for (int i = first[v], j = first[w]; i < first[v + 1] && order == 0; i++, j++) {
      order = keys[slots[i]] - keys[slots[j]];
    }
    return order;
  }
}
