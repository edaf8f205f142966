package org.dyck.series.family.tree;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.series.family.Growth;
import org.dyck.series.family.Numbering;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.Attachments;
import org.dyck.tree.nodes.GrownText;
import org.dyck.tree.nodes.NamedTree;
import org.dyck.tree.nodes.Taxa;
import org.jspecify.annotations.Nullable;

/**
 * Trees with named leaves, numbered by the steps that grow them; see {@link Attachments}. What the
 * binary trees and those with any forks share is here.
 */
abstract class Topologies implements Numbering<Topology> {
  private final Rooting rooting;
  private final boolean unrooted;
  private final @Nullable Taxa order;

  /** Takes the order of the taxa, or null for their natural one and the names 1 to n. */
  Topologies(Rooting rooting, @Nullable Taxa order) {
    this.rooting = requireNonNull(rooting);
    this.unrooted = rooting == Rooting.UNROOTED;
    this.order = order;
  }

  /** Returns the most leaves. */
  abstract int maxLeaves();

  /** Returns the number of ways to take so many steps. */
  abstract BigInteger ways(int steps);

  /** Returns the sum of the ways to take 0 to {@code steps - 1} steps, given those for steps. */
  abstract BigInteger waysBefore(int steps, BigInteger ways);

  /** Estimates the natural logarithm of {@link #ways}. */
  abstract double logWays(int steps);

  abstract BigInteger rankSteps(int[] steps);

  abstract int[] unrankSteps(int steps, BigInteger rank);

  /**
   * Changes some steps into those after or before them and returns them, or returns null at the
   * end.
   */
  abstract int @Nullable [] neighbourSteps(int[] steps, boolean after);

  @Override
  public final int maxSize() {
    return order == null ? maxLeaves() : Math.min(order.size(), maxLeaves());
  }

  @Override
  public final String alphabet() {
    return "(,);";
  }

  @Override
  public final Topology parse(CharSequence text) {
    Topology tree = Topology.parse(text, rooting);
    sizeOf(tree);
    return tree;
  }

  @Override
  public int sizeOf(Topology tree) {
    if (tree.rooting() != rooting) {
      throw new IllegalArgumentException(
          "the tree is " + tree.rooting() + ", but the series is " + rooting);
    }
    for (int i = 0; order != null && i < tree.size(); i++) {
      if (order.placeOf(tree.leaves().get(i)) < 0) {
        throw new IllegalArgumentException(
            "the name " + Quote.excerpt(tree.leaves().get(i), 0) + " is not among the taxa");
      }
    }
    return Require.limit("number of leaves", tree.size(), 1, maxSize());
  }

  @Override
  public final BigInteger count(int size) {
    return size == 0 ? ZERO : ways(steps(size));
  }

  @Override
  public final BigInteger countBefore(int size, BigInteger count) {
    return waysBefore(steps(size), count).add(unrooted && size > 1 ? ONE : ZERO);
  }

  /** Each size has so many more trees than the one before that the last count is the sum. */
  @Override
  public final int estimateSize(BigInteger index) {
    return Growth.search(index, maxSize(), size -> logWays(steps(size)) + 0.01 + 2.0 / size);
  }

  @Override
  public final BigInteger rank(Topology tree, int size, BigInteger count) {
    return rankSteps(Attachments.of(inOrder(tree)));
  }

  @Override
  public final Topology unrank(int size, BigInteger rank, BigInteger count) {
    return grow(unrankSteps(steps(size), rank), names(size));
  }

  /** A neighbour of the same size keeps the tree's own names. */
  @Override
  public final @Nullable Topology neighbour(Topology tree, int size, boolean after) {
    NamedTree named = inOrder(tree);
    int[] steps = neighbourSteps(Attachments.of(named), after);
    return steps == null ? null : grow(steps, named.taxa());
  }

  /** The lines are Newick. */
  @Override
  public final boolean writeLines(
      Topology first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    if (size < 3) {
      return false;
    }
    NamedTree named = inOrder(first);
    GrownText text = new GrownText(named.taxa(), unrooted);
    int[] steps = Attachments.of(named);
    for (long left = words; left > 0; left--) {
      text.add(left == words ? steps : requireNonNull(neighbourSteps(steps, up)));
      if (text.isFull() || left == 1) {
        Job.checkInterrupt();
        out.accept(text.take());
      }
    }
    return true;
  }

  final int steps(int size) {
    return Attachments.count(size, unrooted);
  }

  final Taxa names(int size) {
    return order == null ? Taxa.numbered(size) : order.first(size);
  }

  final Topology grow(int[] steps, Taxa taxa) {
    NamedTree tree = Attachments.grow(steps, taxa, unrooted);
    return Topology.of(tree.shape(), tree.leaves(), rooting);
  }

  private NamedTree inOrder(Topology tree) {
    NamedTree named = NamedTree.of(tree.shape(), tree.leaves(), unrooted, null);
    return order == null ? named : named.orderedBy(order.among(tree.leaves()));
  }
}
