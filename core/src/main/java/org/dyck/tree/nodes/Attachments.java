package org.dyck.tree.nodes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rooted tree as the steps that grow it from leaf 0: leaf m either splits the edge above a node,
 * making an inner node, or joins one. Inner nodes are numbered as they are made. An unrooted tree
 * is the rooted one that hangs from its first taxon.
 *
 * <p>Step m − 1 is j for the edge above leaf j, m + j for the edge above inner node j, and −1 − j
 * for joining inner node j. For binary trees this is the ordered leaf attachment of Richman, Zhang
 * and Matsen (2025). Both directions take linear time.
 */
public final class Attachments {
  private Attachments() {}

  /** Returns the number of steps of a tree with so many leaves. */
  public static int count(int leaves, boolean unrooted) {
    return Math.max(0, leaves - (unrooted ? 2 : 1));
  }

  /** Returns a tree's steps. */
  public static int[] of(NamedTree tree) {
    int skipped = tree.isUnrooted() ? 1 : 0;
    int[] steps = new int[count(tree.taxa().size(), tree.isUnrooted())];
    int[] parents = Parents.of(tree.shape());
    // An inner node is made by the least leaf of its second child. A leaf counts as made by 0.
    int[] least = new int[parents.length];
    int[] maker = new int[parents.length];
    int[] below = new int[parents.length];
    int[] owners = new int[steps.length + 1];
    int leaf = tree.taxa().size();
    for (int node = parents.length - 1; node >= 0 && steps.length > 0; node--) {
      if (Parents.isLeaf(parents, node)) {
        least[node] = tree.taxon(--leaf) - skipped;
      } else {
        // When it was made, the top of its first child was the nearest node down that is older.
        while (maker[below[node]] > maker[node]) {
          below[node] = below[below[node]];
        }
      }
      if (node > 0 && least[node] >= 0) {
        int parent = parents[node];
        if (below[parent] > 0) {
          maker[parent] = least[parent];
          owners[least[parent]] = parent;
        }
        least[parent] = least[node];
        below[parent] = node;
      }
    }
    int[] numbers = new int[parents.length];
    for (int m = 1, made = 0; m <= steps.length; m++) {
      int node = owners[m];
      if (maker[node] == m) {
        numbers[node] = made++;
        steps[m - 1] = maker[below[node]] == 0 ? least[below[node]] : m + numbers[below[node]];
      } else {
        steps[m - 1] = -1 - numbers[node];
      }
    }
    return steps;
  }

  /** Grows the tree of some steps, which must be possible. */
  public static NamedTree grow(int[] steps, Taxa taxa, boolean unrooted) {
    int leaves = taxa.size();
    int skipped = unrooted ? 1 : 0;
    int[] parents = new int[2 * leaves];
    // The top hangs from the first taxon, or from nothing.
    Arrays.fill(parents, unrooted ? 0 : -1);
    parents[0] = -1;
    for (int m = 1, made = 0; m <= steps.length; m++) {
      int step = steps[m - 1];
      int inner = leaves + (step < 0 ? -1 - step : made++);
      if (step >= 0) {
        int node = step < m ? step + skipped : leaves + step - m;
        parents[inner] = parents[node];
        parents[node] = inner;
      }
      parents[m + skipped] = inner;
    }
    return NamedTree.canonical(parents, IntStream.range(0, leaves).toArray(), taxa, unrooted);
  }

  /** Returns a rooted binary tree's vector: j for leaf j, and −i for the node that leaf i made. */
  public static List<Integer> toOla(NamedTree tree) {
    if (tree.isUnrooted() || tree.shape().size() != 2 * tree.taxa().size() - 2) {
      throw new IllegalArgumentException("the notation ola is only for rooted binary trees");
    }
    int[] steps = of(tree);
    return IntStream.range(0, steps.length)
        .mapToObj(i -> steps[i] <= i ? steps[i] : i - steps[i])
        .toList();
  }

  /** Undoes {@link #toOla}, and refuses an entry that is out of range. */
  public static NamedTree ofOla(List<Integer> vector, Taxa taxa) {
    int[] steps = new int[vector.size()];
    for (int i = 0; i < steps.length; i++) {
      int entry = vector.get(i);
      if (entry < -i || entry > i) {
        throw new IllegalArgumentException(
            "not an ola vector: entry "
                + (i + 1)
                + " is "
                + entry
                + ", but must be from "
                + -i
                + " to "
                + i);
      }
      steps[i] = entry >= 0 ? entry : i - entry;
    }
    return grow(steps, taxa, false);
  }
}
