package org.dyck.input.census;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.dyck.base.work.Job;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.Taxa;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * Counts the ways to get each topology of some groups by taking one leaf of a tree from each:
 * Martin and Van Belleghem, <i>Exploring evolutionary relationships across the genome using
 * topology weighting</i> (2017). For one thread.
 *
 * <p>A node's {@link Ways} are joins of those of its children, so a tree takes at most its nodes
 * times twice the topologies on subsets of the groups. A choice that has passed over all the leaves
 * of a group is dropped at once. So groups that are not mixed cost nothing, however many they are.
 */
final class Weighting {
  /** A node of which some children have been read. */
  private static final class Open {
    /** The choices whose leaves are all under one child, or null before the first child. */
    @Nullable Ways apart;

    /** The choices whose topology has its root at this node. */
    @Nullable Ways together;

    /** The groups whose first leaf is under this node, and those whose last is. */
    long firsts;

    long lasts;
  }

  private final Taxa groups;
  private final Rooting rooting;
  private final Ways[] ofLeaf;
  private final Clades clades;
  private final Ways.Sum sum;
  private final Map<Integer, Topology> topologies = new HashMap<>();

  Weighting(Taxa groups, Rooting rooting) {
    this.groups = groups;
    this.rooting = rooting;
    ofLeaf = IntStream.range(-1, groups.size()).mapToObj(Ways::ofLeaf).toArray(Ways[]::new);
    clades = new Clades(groups.size());
    sum = new Ways.Sum(clades);
  }

  /**
   * Takes a tree, and for each leaf from the left its group or -1. Every group must have a leaf.
   */
  Map<Object, BigInteger> count(DyckWord tree, int[] groupOfLeaf) {
    int[] all = new int[groups.size()];
    for (int group : groupOfLeaf) {
      if (group >= 0) {
        all[group]++;
      }
    }
    double total = 1;
    for (int leaves : all) {
      total *= leaves;
    }
    sum.outgrowsLong = total > 0x1p62;
    Ways ways = atRoot(tree, groupOfLeaf, all);
    Map<Object, BigInteger> counts = new HashMap<>(2 * ways.clades.length);
    for (int i = 0; i < ways.clades.length; i++) {
      Topology topology =
          topologies.computeIfAbsent(
              ways.clades[i], clade -> clades.topology(clade, groups, rooting));
      // Several rooted topologies are one unrooted one.
      counts.merge(topology, ways.get(i), BigInteger::add);
    }
    return counts;
  }

  private Ways atRoot(DyckWord tree, int[] groupOfLeaf, int[] all) {
    int[] passed = new int[all.length];
    Deque<Open> path = new ArrayDeque<>();
    Open node = new Open();
    for (int i = 0, leaf = 0; i < tree.length(); i++) {
      if (tree.isOpen(i)) {
        path.push(node);
        node = new Open();
        continue;
      }
      Open child = node;
      node = path.pop();
      if (child.apart == null) {
        int group = groupOfLeaf[leaf++];
        child.apart = ofLeaf[group + 1];
        child.firsts = group >= 0 && passed[group]++ == 0 ? 1L << group : 0;
        child.lasts = group >= 0 && passed[group] == all[group] ? 1L << group : 0;
      }
      node.firsts |= child.firsts;
      node.lasts |= child.lasts;
      addChild(node, child.apart, i + 1 == tree.length() || !tree.isOpen(i + 1));
    }
    return requireNonNull(node.apart);
  }

  /**
   * After the last child, the node has all its choices in {@code apart}, as its parent sees them.
   */
  private void addChild(Open node, Ways child, boolean last) {
    Ways apart = node.apart;
    long needed = node.firsts & node.lasts;
    if (apart == null) {
      node.apart = child;
      return;
    }
    Job.checkInterrupt();
    if (node.together != null) {
      sum.add(node.together, child, Ways.Join.WIDEN, needed);
    }
    if (!last) {
      node.together = sum.add(apart, child, Ways.Join.TOGETHER, needed).take();
    }
    node.apart = sum.add(apart, child, last ? Ways.Join.ANY : Ways.Join.APART, needed).take();
  }
}
