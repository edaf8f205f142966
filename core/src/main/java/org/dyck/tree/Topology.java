package org.dyck.tree;

import static java.util.Objects.requireNonNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import org.dyck.tree.newick.NewickParser;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.nodes.Attachments;
import org.dyck.tree.nodes.NamedTree;
import org.dyck.tree.nodes.Taxa;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * A tree with named leaves, whose children have no order. Immutable, and equal to another exactly
 * if they are the same tree: {@code ((a,b),c);} equals {@code (c,(b,a));}.
 *
 * <p>Nodes with one child are passed through. In a name, an underscore and a space are the same
 * letter. The <i>taxa</i> are the names in their natural order: runs of digits compare by value, so
 * that {@code t2} comes before {@code t10}, and the rest by code point. Making a topology takes
 * linear time after that sort, at any depth.
 */
public final class Topology implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  // Not transient: Kryo copies the fields, and knows nothing of the serial form below.
  @SuppressWarnings("serial")
  private final NamedTree tree;

  private Topology(NamedTree tree) {
    this.tree = tree;
  }

  /**
   * Reads one Newick tree. Lengths, comments and the labels of inner nodes are dropped.
   *
   * @throws MalformedWordException at a fault, or at a leaf whose name is missing or repeated
   */
  public static Topology parse(CharSequence newick, Rooting rooting) {
    ParsedTree parsed =
        NewickParser.parse(newick.toString(), new ParsedTree(ParsedTree.ORDERED, true), false);
    try {
      return of(parsed.word(), parsed.names(), rooting);
    } catch (MalformedWordException e) {
      throw parsed.inText(e);
    }
  }

  /**
   * Returns the topology of an ordered tree.
   *
   * @param leaves the names of its leaves, from left to right
   * @throws IllegalArgumentException unless each leaf has a name of its own
   */
  public static Topology of(DyckWord shape, List<String> leaves, Rooting rooting) {
    return new Topology(
        NamedTree.of(shape, leaves, requireNonNull(rooting) == Rooting.UNROOTED, null));
  }

  /**
   * Returns the rooted binary tree of an {@link #ola} vector, with the names 1 to n.
   *
   * @throws IllegalArgumentException unless entry m, from 1, lies between −m and m
   */
  public static Topology ofOla(List<Integer> vector) {
    return new Topology(Attachments.ofOla(vector, Taxa.numbered(vector.size() + 1)));
  }

  /** Returns the number of leaves. */
  public int size() {
    return tree.taxa().size();
  }

  /** Returns whether the root counts. */
  public Rooting rooting() {
    return tree.isUnrooted() ? Rooting.UNROOTED : Rooting.ROOTED;
  }

  /**
   * Returns the ordered tree that {@link #toString} writes, for statistics, pictures and folds.
   * Children are in the order of their least taxon, and an unrooted tree has the neighbour of its
   * first taxon as its root.
   */
  public DyckWord shape() {
    return tree.shape();
  }

  /** Returns the names of the leaves of {@link #shape}, from left to right. */
  public List<String> leaves() {
    return tree.leaves();
  }

  /**
   * Returns the vector of ordered leaf attachment (Richman, Zhang and Matsen, 2025). With the taxa
   * numbered from 0, entry m is j if leaf m splits the edge above leaf j, and −i if it splits that
   * above the inner node that leaf i made.
   *
   * @throws IllegalArgumentException unless the tree is rooted and binary
   */
  public List<Integer> ola() {
    return Attachments.toOla(tree);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Topology topology && tree.equals(topology.tree);
  }

  @Override
  public int hashCode() {
    return tree.hashCode();
  }

  /** Returns canonical Newick, with no lengths, and quotes only where a name needs them. */
  @Override
  public String toString() {
    return tree.toString();
  }

  @Serial
  private Object writeReplace() {
    return new Form(shape(), leaves().toArray(new String[0]), tree.isUnrooted());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a topology is read only from its serial form");
  }

  /** The serial form, which is checked as any other tree is. */
  @SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
  private record Form(DyckWord shape, String[] leaves, boolean unrooted) implements Serializable {
    @Serial
    private Object readResolve() throws InvalidObjectException {
      try {
        return of(shape, List.of(leaves), unrooted ? Rooting.UNROOTED : Rooting.ROOTED);
      } catch (IllegalArgumentException | NullPointerException e) {
        throw new InvalidObjectException("not a topology: " + e.getMessage());
      }
    }
  }
}
