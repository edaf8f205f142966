package org.dyck.dialect;

import org.dyck.nodes.ChildCounts;
import org.dyck.option.Selection;
import org.dyck.reader.Item;
import org.dyck.reader.item.ParsedTree;
import org.dyck.series.Series;
import org.dyck.tree.Rooting;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/**
 * What the families of unordered trees share: they never guess a rooting in silence, and they tell
 * when they pass through a node.
 *
 * @param <W> the type of a tree
 */
abstract class UnorderedDialect<W> extends Dialect<W> {
  final boolean unrooted;
  private final boolean binary;
  private final boolean byLeaves;

  UnorderedDialect(Series<W> series, boolean binary, boolean byLeaves, Selection selection) {
    super(series, selection);
    this.binary = binary;
    this.byLeaves = byLeaves;
    unrooted = selection.rooting() == Rooting.UNROOTED;
    selection.refuse(!selection.maps.isEmpty(), "--apply");
  }

  /** Parses an item as Newick, and looks at its marks. */
  final ParsedTree tree(Item item, boolean detailed) {
    ParsedTree tree = item.tree(ParsedTree.ORDERED, detailed);
    if (tree.isMarkedUnrooted() && selection.rooting == null) {
      throw new IllegalArgumentException(
          "this tree is marked [&U]; give --unrooted, or --rooted to take it as it is written");
    } else if (tree.isMarkedRooted() && selection.followsMark) {
      throw new IllegalArgumentException(
          "this tree is marked [&R], but the first [&U]; give --rooted or --unrooted");
    }
    return tree;
  }

  /** Refuses a word's tree at a letter, or leaves notes on its item. */
  final void check(DyckWord word, Item item) {
    ChildCounts degrees = ChildCounts.of(word);
    if (degrees.looksUnrooted() && selection.rooting == null) {
      String doubt = "the root has three children, as an unrooted tree's does; ";
      if (binary) {
        throw new MalformedWordException(
            doubt + "give --unrooted if it is one", degrees.rootFork() + 1);
      }
      item.note(Rooting.class, doubt + "it is read as rooted, unless you give --unrooted");
    }
    if (binary) {
      degrees.requireBinary(unrooted);
    }
    if (byLeaves && degrees.single() >= 0) {
      item.note(ChildCounts.class, "a node with one child is passed through");
    }
  }

  @Override
  public final String prefix(String typed) {
    selection.refuse(!typed.isEmpty(), "--prefix");
    return typed;
  }
}
