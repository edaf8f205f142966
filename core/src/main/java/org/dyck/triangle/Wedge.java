package org.dyck.triangle;

import java.util.Optional;
import org.dyck.base.text.Require;
import org.dyck.word.DyckWord;

/**
 * How a node splits the supporting triangle that its isoline cuts off (section 5.2). Every
 * operation takes constant time.
 *
 * @param node the joint of the main and difference segments, which counts in both
 */
public record Wedge(Node node) {
  /** The three parts of the triangle. */
  public enum Segment {
    /** The nodes that the dynamics equation (3.1) needs for the label. */
    MAIN,
    /** The nodes that the difference equation (3.2) needs, down to the axis. */
    DIFFERENCE,
    /** The nodes that neither needs: the wedge itself. */
    DEAD
  }

  /**
   * Splits the triangle at a node.
   *
   * @throws IllegalArgumentException if the node is forbidden, or its isoline is above the largest
   *     size
   */
  public Wedge {
    Require.limit("isoline", node.isoline(), 0, DyckWord.MAX_SIZE);
  }

  /** Returns the triangle that is split. */
  public SupportingTriangle triangle() {
    return new SupportingTriangle(node.isoline());
  }

  /** Returns whether a segment has the given node. */
  public boolean contains(Segment segment, Node other) {
    boolean main = other.i() - other.j() <= node.i() - node.j();
    boolean difference = other.i() >= node.i();
    return triangle().contains(other)
        && switch (segment) {
          case MAIN -> main;
          case DIFFERENCE -> difference;
          case DEAD -> !main && !difference;
        };
  }

  /** Returns the number of nodes in a segment. */
  public long count(Segment segment) {
    long j = node.j();
    long n = node.isoline();
    return switch (segment) {
      case MAIN -> (n - j + 1) * (n + j + 2) / 2;
      case DIFFERENCE -> (j + 2) * (j + 2) / 4;
      case DEAD -> (j - 1) * (j - 1) / 4;
    };
  }

  /** Returns the highest dead node, (i − 1, j − 3), or nothing if j ≤ 2 and no node is dead. */
  public Optional<Node> top() {
    return node.j() > 2 ? Optional.of(new Node(node.i() - 1, node.j() - 3)) : Optional.empty();
  }
}
