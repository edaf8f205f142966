package org.dyck.tree.nodes;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * A tree with named leaves in canonical form: no node has one child, and children are in the order
 * of their least taxon. An unrooted tree is held from the neighbour of its first taxon. Immutable.
 */
public final class NamedTree {
  private final DyckWord shape;

  /** The taxon of each leaf, from left to right. */
  private final int[] order;

  private final Taxa taxa;
  private final boolean unrooted;

  private NamedTree(DyckWord shape, int[] order, Taxa taxa, boolean unrooted) {
    this.shape = shape;
    this.order = order;
    this.taxa = taxa;
    this.unrooted = unrooted;
  }

  /**
   * Returns the tree of a shape and its leaves' names, with the taxa in their natural order.
   *
   * @param likely the taxa that it probably has, which saves sorting them
   * @throws MalformedWordException at the opening bracket of a leaf whose name is empty or repeated
   */
  public static NamedTree of(
      DyckWord shape, List<String> names, boolean unrooted, @Nullable Taxa likely) {
    if (names instanceof Leaves leaves && leaves.fit(shape, unrooted)) {
      return leaves.tree();
    }
    int[] order = likely != null && likely.size() == names.size() ? places(names, likely) : null;
    Taxa taxa = order != null && likely != null ? likely : Taxa.sorted(names);
    return of(shape, names, order != null ? order : places(names, taxa), taxa, unrooted);
  }

  /**
   * Returns the tree on some of the leaves of a tree whose nodes are in preorder.
   *
   * @param places each leaf's taxon from the left, or -1; each taxon stands once
   */
  public static NamedTree of(int[] parents, int[] places, Taxa taxa, boolean unrooted) {
    int[] nodes = new int[taxa.size()];
    for (int node = 0, leaf = 0; node < parents.length; node++) {
      if (Parents.isLeaf(parents, node) && places[leaf++] >= 0) {
        nodes[places[leaf - 1]] = node;
      }
    }
    return canonical(parents, nodes, taxa, unrooted);
  }

  private static int @Nullable [] places(List<String> names, Taxa taxa) {
    int[] places = new int[names.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = taxa.placeOf(names.get(i));
      if (places[i] < 0) {
        return null;
      }
    }
    return places;
  }

  private static NamedTree of(
      DyckWord shape, List<String> names, int @Nullable [] places, Taxa taxa, boolean unrooted) {
    int[] parents = Parents.of(shape);
    int[] nodes = new int[taxa.size()];
    int leaves = 0;
    for (int node = 0; node < parents.length; node++) {
      if (Parents.isLeaf(parents, node) && leaves++ < names.size()) {
        int taxon = places == null ? taxa.placeOf(names.get(leaves - 1)) : places[leaves - 1];
        if (taxon < 0 || nodes[taxon] > 0) {
          throw new MalformedWordException(
              taxon < 0
                  ? "this leaf has no name; each needs one"
                  : Taxa.repeated(names.get(leaves - 1)),
              position(shape, node));
        }
        nodes[taxon] = node;
      }
    }
    if (leaves != names.size()) {
      throw new IllegalArgumentException(
          "the shape has " + leaves + " leaves, but there are " + names.size() + " names");
    }
    return canonical(parents, nodes, taxa, unrooted);
  }

  private static int position(DyckWord shape, int node) {
    int at = 0;
    for (int opened = 0; opened < node; at++) {
      opened += shape.isOpen(at) ? 1 : 0;
    }
    return Math.max(1, at);
  }

  /**
   * Brings any tree into canonical form, in linear time: climbing from each leaf in the order of
   * the taxa meets every node's children in the order of their least taxon.
   *
   * @param parents which this uses up
   * @param leaves the node of each taxon
   */
  public static NamedTree canonical(int[] parents, int[] leaves, Taxa taxa, boolean unrooted) {
    if (leaves.length <= 2) {
      return new NamedTree(
          DyckWord.parse(leaves.length == 1 ? "" : "()()"),
          IntStream.range(0, leaves.length).toArray(),
          taxa,
          unrooted);
    } else if (unrooted) {
      Parents.reroot(parents, leaves[0]);
    }
    ChildLists children = new ChildLists(parents);
    for (int taxon = unrooted ? 1 : 0; taxon < leaves.length; taxon++) {
      children.climbFrom(leaves[taxon], taxon);
    }
    BitSet openings = new BitSet(2 * parents.length);
    int[] order = new int[leaves.length];
    // The first taxon of an unrooted tree is the first child of the node that it hangs from.
    openings.set(0, unrooted);
    children.write(openings, order, unrooted ? 1 : 0);
    return new NamedTree(DyckWord.of(openings), order, taxa, unrooted);
  }

  /** Returns this tree with its root on the edge to a taxon. */
  public NamedTree rootedOn(int taxon) {
    int[] held = Parents.of(shape);
    int[] nodes = new int[order.length];
    int leaf = 0;
    for (int node = 0; node < held.length; node++) {
      if (Parents.isLeaf(held, node)) {
        nodes[order[leaf++]] = node;
      }
    }
    int root = held.length;
    int[] parents = Arrays.copyOf(held, root + 1);
    parents[root] = parents[nodes[taxon]];
    parents[nodes[taxon]] = root;
    Parents.reroot(parents, root);
    return canonical(parents, nodes, taxa, false);
  }

  /** Returns the same tree, canonical for another order of its taxa. */
  public NamedTree orderedBy(Taxa others) {
    List<String> names = leaves();
    return others.equals(taxa) ? this : of(shape, names, places(names, others), others, unrooted);
  }

  /** Returns the ordered tree. */
  public DyckWord shape() {
    return shape;
  }

  /** Returns the taxa. */
  public Taxa taxa() {
    return taxa;
  }

  /** Returns whether the tree is unrooted. */
  public boolean isUnrooted() {
    return unrooted;
  }

  /**
   * Returns the leaves' names from left to right. From this list, {@link #of} finds the tree again.
   */
  public List<String> leaves() {
    return new Leaves();
  }

  int taxon(int leaf) {
    return order[leaf];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamedTree tree
        && unrooted == tree.unrooted
        && shape.equals(tree.shape)
        && Arrays.equals(order, tree.order)
        && taxa.equals(tree.taxa);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * shape.hashCode() + Arrays.hashCode(order)) + taxa.hashCode();
  }

  /** Returns canonical Newick. */
  @Override
  public String toString() {
    return NewickWriter.write(shape, leaf -> taxa.newick(order[leaf]));
  }

  private final class Leaves extends AbstractList<String> implements RandomAccess {
    boolean fit(DyckWord word, boolean asUnrooted) {
      return taxa.isNatural() && asUnrooted == unrooted && word.equals(shape);
    }

    NamedTree tree() {
      return NamedTree.this;
    }

    @Override
    public String get(int leaf) {
      return taxa.name(order[leaf]);
    }

    @Override
    public int size() {
      return order.length;
    }
  }
}
