package org.dyck.input.reader;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.dyck.input.option.Problem;
import org.dyck.tree.nodes.Taxa;
import org.jspecify.annotations.Nullable;

/**
 * The place among some taxa that each label of a file stands for. It remembers them, as the next
 * tree has the same. Safe to share between threads.
 */
public final class LabelPlaces {
  private static final int MOST_KEPT = 50_000;
  private static final int UNEXPLAINED = -2;

  private final LeafNames translation;
  private final Taxa taxa;
  private final Map<String, Integer> known = new ConcurrentHashMap<>();

  private LabelPlaces(LeafNames translation, Taxa taxa) {
    this.translation = translation;
    this.taxa = taxa;
  }

  /**
   * Returns the places of an earlier tree if they fit this item and these taxa, and else new ones.
   */
  public static LabelPlaces of(@Nullable LabelPlaces earlier, Item item, Taxa taxa) {
    return earlier != null
            && earlier.translation.equals(item.translation())
            && earlier.taxa.equals(taxa)
        ? earlier
        : new LabelPlaces(item.translation(), taxa);
  }

  /**
   * Returns each label's place, or -1 if it has none.
   *
   * @param found gets the places that occur
   * @param position gives the position in the text of a leaf, for the fault if its number has no
   *     name or its place is repeated
   */
  public int[] find(List<String> labels, BitSet found, IntUnaryOperator position) {
    int[] places = new int[labels.size()];
    for (int leaf = 0; leaf < places.length; leaf++) {
      Integer kept = known.get(labels.get(leaf));
      int place = kept != null ? kept : lookUp(labels.get(leaf));
      if (place == UNEXPLAINED || (place >= 0 && found.get(place))) {
        throw Problem.at(
            position.applyAsInt(leaf),
            place < 0 ? LeafNames.unexplained(labels.get(leaf)) : Taxa.repeated(taxa.name(place)));
      } else if (place >= 0) {
        found.set(place);
      }
      places[leaf] = place;
    }
    return places;
  }

  private int lookUp(String label) {
    String name = translation.of(label);
    int place = name == null ? UNEXPLAINED : taxa.placeOf(name);
    if (known.size() < MOST_KEPT) {
      known.put(label, place);
    }
    return place;
  }
}
