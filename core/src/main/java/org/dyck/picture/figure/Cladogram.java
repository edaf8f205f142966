package org.dyck.picture.figure;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.structure.Trees;
import org.dyck.word.DyckWord;

/** A tree that grows to the right, with its leaves' names in one column. */
public final class Cladogram {
  private Cladogram() {}

  /** Takes the names of the leaves from left to right. */
  public static Figure of(DyckWord word, List<String> names) {
    List<Figure.Shape> edges = new ArrayList<>();
    List<Figure.Shape> labels = new ArrayList<>();
    Trees.<Figure.Point>fold(
        word,
        children -> {
          if (children.isEmpty()) {
            int leaf = labels.size();
            Figure.Point tip = new Figure.Point(0, -2 * leaf);
            labels.add(
                new Figure.Name(tip, leaf < names.size() ? Quote.escape(names.get(leaf)) : ""));
            return tip;
          }
          Figure.Point node =
              new Figure.Point(
                  children.stream().mapToInt(Figure.Point::x).min().orElseThrow() - 1,
                  (children.get(0).y() + children.get(children.size() - 1).y()) / 2);
          // An edge ends where its child's own begin, so the children are painted after it.
          children.forEach(child -> edges.add(0, new Figure.Elbow(node, child)));
          return node;
        });
    if (labels.size() != names.size()) {
      throw new IllegalArgumentException(
          "the tree has " + labels.size() + " leaves, but there are " + names.size() + " names");
    }
    edges.addAll(labels);
    return new Figure(
        "A tree with " + names.size() + " named leaves",
        new Figure.Scale(word.size() <= 60 ? 24 : 12, 10),
        new Figure.Scale(3, 1),
        edges,
        List.of());
  }
}
