package org.dyck.input.census;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.NamedTree;
import org.dyck.tree.nodes.Taxa;

/**
 * Gives each rooted topology on some groups a small number, so that two are joined by one look-up.
 * For one thread.
 *
 * <ul>
 *   <li>0 is the topology on no groups, and g + 1 that on the group g alone.
 *   <li>Any other has a first child, which holds its least group, and a rest. The rest is its
 *       second child, or in a polytomy the topology that has the other children.
 * </ul>
 */
final class Clades {
  static final int EMPTY = 0;

  /** Eight groups have 1,066,048 topologies on their subsets. */
  static final int LIMIT = 3_000_000;

  private static final long MIX = 0x9E3779B97F4A7C15L;

  int size;

  /** The first child in the high half, and in the low half twice the rest, plus 1 in a polytomy. */
  private long[] parts = new long[128];

  private int[] sets = new int[parts.length];
  private int[] hashed = new int[2 * parts.length];
  private final Map<Long, Integer> setNumbers = new HashMap<>();
  private long[] masks = new long[parts.length];

  Clades(int groups) {
    for (int group = -1; group < groups; group++) {
      sets[size++] = setOf(group < 0 ? 0 : 1L << group);
    }
  }

  /** Returns the number of a topology's set of groups. There are no more sets than topologies. */
  int set(int clade) {
    return sets[clade];
  }

  long mask(int set) {
    return masks[set];
  }

  /** Returns the topology whose root has two children. If one is empty, that is the other. */
  int pair(int a, int b) {
    return a == EMPTY || b == EMPTY ? a + b : precedes(a, b) ? number(a, 2 * b) : number(b, 2 * a);
  }

  /**
   * Returns a topology with one more child at its root. The recursion is no deeper than there are
   * groups.
   */
  int widen(int clade, int child) {
    if (child == EMPTY) {
      return clade;
    } else if (precedes(child, clade)) {
      return number(child, 2 * clade + 1);
    }
    int rest = (int) parts[clade];
    return number(
        (int) (parts[clade] >> 32),
        2 * (rest % 2 == 0 ? pair(rest / 2, child) : widen(rest / 2, child)) + 1);
  }

  Topology topology(int clade, Taxa groups, Rooting rooting) {
    int[] parents = new int[2 * groups.size()];
    int[] leaves = new int[groups.size()];
    int nodes = write(clade, -1, 0, parents, leaves);
    NamedTree tree =
        NamedTree.canonical(
            Arrays.copyOf(parents, nodes), leaves, groups, rooting == Rooting.UNROOTED);
    return Topology.of(tree.shape(), tree.leaves(), rooting);
  }

  /** Writes a topology's nodes from a number on, and returns the next free one. */
  private int write(int clade, int parent, int node, int[] parents, int[] leaves) {
    parents[node] = parent;
    if (clade <= leaves.length) {
      leaves[clade - 1] = node;
      return node + 1;
    }
    int next = node + 1;
    int rest = 2 * clade + 1;
    for (; rest % 2 == 1; rest = (int) parts[rest / 2]) {
      next = write((int) (parts[rest / 2] >> 32), node, next, parents, leaves);
    }
    return write(rest / 2, node, next, parents, leaves);
  }

  private boolean precedes(int a, int b) {
    return Long.numberOfTrailingZeros(masks[sets[a]]) < Long.numberOfTrailingZeros(masks[sets[b]]);
  }

  private int number(int first, int rest) {
    long key = (long) first << 32 | rest;
    int slot = slot(key);
    if (hashed[slot] != 0) {
      return hashed[slot];
    } else if (size == LIMIT) {
      throw tooMany();
    } else if (size == parts.length) {
      grow();
      slot = slot(key);
    }
    parts[size] = key;
    sets[size] = setOf(masks[sets[first]] | masks[sets[rest / 2]]);
    hashed[slot] = size;
    return size++;
  }

  private int slot(long key) {
    int slot = (int) ((key * MIX) >>> 33) & (hashed.length - 1);
    while (hashed[slot] != 0 && parts[hashed[slot]] != key) {
      slot = (slot + 1) & (hashed.length - 1);
    }
    return slot;
  }

  private void grow() {
    parts = Arrays.copyOf(parts, 2 * size);
    sets = Arrays.copyOf(sets, 2 * size);
    hashed = new int[4 * size];
    for (int clade = 0; clade < size; clade++) {
      if (parts[clade] != 0) {
        hashed[slot(parts[clade])] = clade;
      }
    }
  }

  private int setOf(long mask) {
    int set = setNumbers.computeIfAbsent(mask, unseen -> setNumbers.size());
    if (set >= masks.length) {
      masks = Arrays.copyOf(masks, 2 * set);
    }
    masks[set] = mask;
    return set;
  }

  static Problem tooMany() {
    return new Problem(
        Problem.Kind.LIMIT,
        0,
        Message.of(
            "the groups are so mixed in this tree that their topologies are past the limit of "
                + Quote.count(LIMIT)
                + "; eight groups always work, so pick some with ",
            Common.ONLY));
  }
}
