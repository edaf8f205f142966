package org.dyck.series.family.tree;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Radix;
import org.dyck.series.family.Growth;
import org.dyck.series.family.Uniform;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.Taxa;
import org.jspecify.annotations.Nullable;

/**
 * Binary trees with named leaves. Leaf m has 2m − 1 edges to split, so the steps are the digits of
 * a mixed-radix number, lowest first: TreeTools' {@code TreeNumber}.
 */
public final class BinaryTopologies extends Topologies {
  private static final int MAX_LEAVES = 1_000_000;

  /** Takes the order of the taxa, or null for their natural one. */
  public BinaryTopologies(Rooting rooting, @Nullable Taxa order) {
    super(rooting, order);
  }

  private static int base(int step) {
    return 2 * step + 1;
  }

  @Override
  int maxLeaves() {
    return MAX_LEAVES;
  }

  @Override
  public int sizeOf(Topology tree) {
    int size = super.sizeOf(tree);
    if (tree.shape().size() < size + steps(size) - 1) {
      throw new IllegalArgumentException(
          "the tree has a fork; a binary tree's nodes have two children");
    }
    return size;
  }

  @Override
  BigInteger ways(int steps) {
    long[] factors = new long[(steps + 1) / 2];
    Arrays.setAll(factors, i -> (long) base(2 * i) * (2 * i + 1 < steps ? base(2 * i + 1) : 1));
    return Products.of(factors, factors.length);
  }

  /** The sum of the products of the first bases is the number whose digits are all 1. */
  @Override
  BigInteger waysBefore(int steps, BigInteger ways) {
    int[] ones = new int[steps];
    Arrays.fill(ones, 1);
    return Radix.value(ones, BinaryTopologies::base);
  }

  @Override
  double logWays(int steps) {
    return Growth.logFactorial(2.0 * steps) - Growth.logFactorial(steps) - steps * Math.log(2);
  }

  @Override
  BigInteger rankSteps(int[] steps) {
    return Radix.value(steps, BinaryTopologies::base);
  }

  @Override
  int[] unrankSteps(int steps, BigInteger rank) {
    return Radix.digits(rank, steps, BinaryTopologies::base);
  }

  @Override
  int @Nullable [] neighbourSteps(int[] steps, boolean after) {
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] != (after ? base(i) - 1 : 0)) {
        steps[i] += after ? 1 : -1;
        return steps;
      }
      steps[i] = after ? 0 : base(i) - 1;
    }
    return null;
  }

  @Override
  public Topology random(int size, RandomGenerator random, Supplier<Topology> byRank) {
    int[] steps = new int[steps(size)];
    for (int i = 1; i < steps.length; i++) {
      steps[i] = (int) Uniform.below(base(i), random);
    }
    return grow(steps, names(size));
  }
}
