package org.dyck.reader;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dyck.nodes.Taxa;
import org.dyck.option.Problem;
import org.dyck.reader.item.ParsedTree;
import org.dyck.text.Nearest;
import org.dyck.text.Quote;

/** Takes trees down to the leaves of some names. Immutable. */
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

  /** Takes the names, and refuses an empty or a repeated one. */
  public Restriction(List<String> names) {
    wanted = Taxa.inOrder(names);
  }

  /**
   * Returns for each leaf of a detailed tree the place of its name among some taxa, or -1. It
   * refuses a tree in which one of those names stands twice.
   *
   * @param found gets the places that occur
   */
  public static int[] places(ParsedTree tree, LeafNames translation, Taxa taxa, BitSet found) {
    int[] places = new int[tree.names().size()];
    for (int leaf = 0; leaf < places.length; leaf++) {
      String label = tree.names().get(leaf);
      String name = translation.of(label);
      int place = name == null ? -1 : taxa.placeOf(name);
      if (name == null || (place >= 0 && found.get(place))) {
        throw Problem.at(
            tree.positionOfLeaf(leaf),
            name == null
                ? "the file has no name for the number " + Quote.excerpt(label, 0)
                : Taxa.repeated(name));
      } else if (place >= 0) {
        found.set(place);
      }
      places[leaf] = place;
    }
    return places;
  }

  ParsedTree apply(ParsedTree tree, LeafNames translation, int arity) {
    BitSet found = new BitSet();
    int[] places = places(tree, translation, wanted, found);
    if (found.cardinality() < wanted.size()) {
      throw new Lack(
          IntStream.range(0, wanted.size())
              .filter(place -> !found.get(place))
              .mapToObj(wanted::name)
              .toList(),
          tree.names(),
          translation);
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
