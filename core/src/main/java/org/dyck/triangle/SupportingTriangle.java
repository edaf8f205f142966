package org.dyck.triangle;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.word.DyckWord;

/**
 * The part of the Dyck triangle that the paths of one size run in, with corners (0,0), (n,n) and
 * (2n,0). Labels take quasi-linear time.
 *
 * @param size the n: the paths' number of pairs, and the triangle's height
 */
public record SupportingTriangle(int size) {
  /** The largest size for {@link #sumOfSquares}, which takes more than quadratic time. */
  private static final int MAX_SQUARES = 50_000;

  /**
   * Names a triangle.
   *
   * @throws IllegalArgumentException unless the size is from 0 to {@link DyckWord#MAX_SIZE}
   */
  public SupportingTriangle {
    Require.limit("size", size, 0, DyckWord.MAX_SIZE);
  }

  /** Returns whether some path of this size passes through the node. */
  public boolean contains(Node node) {
    return node.isReachable() && node.isoline() <= size;
  }

  /**
   * Returns (2n − i, j).
   *
   * @throws IllegalArgumentException if the triangle does not contain the node, saying why
   */
  public Node mirror(Node node) {
    if (node.isoline() > size) {
      throw new IllegalArgumentException(
          "node "
              + node
              + " is outside the supporting triangle of size "
              + size
              + "; it needs a size of at least "
              + node.isoline());
    }
    return new Node(2 * size - node.i(), node.j());
  }

  /**
   * Returns the number of paths from the node to (2n,0), which is the label of its mirror.
   *
   * @throws IllegalArgumentException if the triangle does not contain the node
   */
  public BigInteger inverseLabel(Node node) {
    return mirror(node).label();
  }

  /**
   * Returns the number of whole paths through the node: label times inverse label (Proposition
   * 3.1).
   *
   * @throws IllegalArgumentException if the triangle does not contain the node
   */
  public BigInteger pathsThrough(Node node) {
    return Products.multiply(inverseLabel(node), node.label());
  }

  /**
   * Adds up the squared labels of column n, which gives c(n) by Corollary 3.2. Takes n/2
   * multiplications.
   *
   * @throws IllegalArgumentException if the size is above 50,000
   */
  public BigInteger sumOfSquares() {
    Require.limit("size", size, 0, MAX_SQUARES);
    return Job.run(
        (long) size * size / 8,
        job -> {
          BigInteger sum = BigInteger.ZERO;
          BigInteger label = BigInteger.ONE;
          for (long j = size, downs = 0; j >= 0; j -= 2, downs++) {
            job.advance(downs);
            sum = sum.add(Products.multiply(label, label));
            label = Binomials.scale(label, (j - 1) * (size + 1 - downs), (j + 1) * (downs + 1));
          }
          return sum;
        });
  }
}
