package org.dyck.input.reader;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dyck.base.text.Nearest;
import org.dyck.base.text.Quote;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.nodes.Taxa;
import org.jspecify.annotations.Nullable;

/** Takes trees down to the leaves of some names. Safe to share between threads. */
public final class Restriction {
  /**
   * A tree lacks some of the names, or some groups of leaves. A census leaves it out, and elsewhere
   * it is a bad item.
   */
  public static final class Lack extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The names that it lacks. */
    public final transient List<String> missing;

    /** The names that it has. */
    public final transient List<String> leaves;

    /** Takes the names that a tree lacks, and its leaves' labels with what they stand for. */
    public Lack(List<String> missing, List<String> labels, LeafNames translation) {
      this.missing = missing;
      leaves =
          labels.stream()
              .map(label -> Objects.toString(translation.of(label), label))
              .filter(name -> !name.isEmpty())
              .toList();
    }

    @Override
    public String getMessage() {
      return "this tree has no leaf "
          + Quote.excerpt(missing.get(0), 0)
          + Nearest.offer(missing.get(0), leaves);
    }
  }

  private final Taxa wanted;
  private volatile @Nullable LabelPlaces latest;

  /** Takes the names, and refuses an empty or a repeated one. */
  public Restriction(List<String> names) {
    wanted = Taxa.inOrder(names);
  }

  ParsedTree apply(ParsedTree tree, Item item, int arity) {
    BitSet found = new BitSet();
    LabelPlaces labels = LabelPlaces.of(latest, item, wanted);
    latest = labels;
    int[] places = labels.find(tree.names(), found, tree::positionOfLeaf);
    if (found.cardinality() < wanted.size()) {
      throw new Lack(
          IntStream.range(0, wanted.size())
              .filter(place -> !found.get(place))
              .mapToObj(wanted::name)
              .toList(),
          tree.names(),
          item.translation());
    }
    BitSet kept = new BitSet();
    for (int leaf = 0; leaf < places.length; leaf++) {
      if (places[leaf] >= 0) {
        kept.set(leaf);
      }
    }
    return tree.pruned(kept, arity);
  }
}
