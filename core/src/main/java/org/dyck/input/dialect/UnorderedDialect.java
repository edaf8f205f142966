package org.dyck.input.dialect;

import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.series.Series;
import org.dyck.tree.Rooting;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.newick.PlainNewick;
import org.dyck.tree.nodes.ChildCounts;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * What the families of unordered trees share: they never guess a rooting in silence, and they tell
 * when they pass through a node.
 *
 * @param <W> the type of a tree
 */
public abstract class UnorderedDialect<W> extends Dialect<W> {

  static final Message.Mention ROOTED = Common.ROOTING.is(Rooting.ROOTED);
  static final Message.Mention UNROOTED = Common.ROOTING.is(Rooting.UNROOTED);
  final boolean unrooted;
  final boolean binary;
  private final boolean byLeaves;

  UnorderedDialect(Series<W> series, boolean binary, boolean byLeaves, Selection selection) {
    super(series, selection);
    this.binary = binary;
    this.byLeaves = byLeaves;
    unrooted = selection.rooting() == Rooting.UNROOTED;
    selection.refuse(selection.has(Common.APPLY), Common.APPLY);
    Problem.refuse(
        binary && selection.has(collapser()),
        collapser(),
        " makes nodes with more than two children, which the trees of ",
        selection.chosen(),
        " do not have");
  }

  /** Parses an item as Newick, and looks at its marks. */
  final ParsedTree tree(Item item, boolean detailed) {
    ParsedTree tree = item.tree(ParsedTree.ORDERED, detailed);
    if (tree.isMarkedUnrooted() && !selection.has(Common.ROOTING)) {
      throw Problem.at(
          0,
          "this tree is marked " + tree.unrootedMark() + "; give ",
          UNROOTED,
          ", or ",
          ROOTED,
          " to take it as it is written");
    } else if (tree.isMarkedRooted() && selection.rootingSource() == Selection.RootingSource.MARK) {
      throw Problem.at(
          0,
          "this tree is marked [&R], but the first as unrooted; give ",
          ROOTED,
          " or ",
          UNROOTED);
    } else if (tree.isMarkedUnrooted()
        && !unrooted
        && selection.rootingSource() == Selection.RootingSource.PROGRAM) {
      item.note(
          Selection.RootingSource.PROGRAM,
          "this tree is marked " + tree.unrootedMark() + ", but is taken as rooted; it may need ",
          UNROOTED);
    }
    return tree;
  }

  /**
   * Returns a tree by the short cut, or null if {@link #asWritten} might refuse it or leave a note.
   */
  public final @Nullable PlainNewick asPlain(Item item) {
    PlainNewick tree = binary ? null : item.plainTree();
    boolean doubtless =
        tree != null
            && (selection.has(Common.ROOTING)
                ? tree.mark != (unrooted ? 'R' : 'U')
                : tree.looksRooted());
    return doubtless ? tree : null;
  }

  /** Reads a tree as it is written, with the refusals and the notes of this family. */
  public final ParsedTree asWritten(Item item) {
    ParsedTree tree = tree(item, true);
    try {
      check(tree.word(), item);
    } catch (MalformedWordException | Problem e) {
      throw inText(tree, e);
    }
    noteWeight(item);
    return tree;
  }

  /** Refuses a word's tree at a letter, or leaves notes on its item. */
  final void check(DyckWord word, Item item) {
    ChildCounts degrees = ChildCounts.of(word);
    ParsedTree tree = item.parsed();
    // What is left of a tree depends on its root, even where that is cut away.
    boolean collapses = selection.has(collapser());
    boolean cutAtFork =
        (collapses || selection.has(Common.ONLY))
            && tree != null
            && tree.rootDegree() == 3
            && !tree.isMarkedRooted();
    if (((degrees.looksUnrooted() && !collapses) || cutAtFork) && !selection.has(Common.ROOTING)) {
      String doubt = "the root has three children, as an unrooted tree's does; ";
      if (binary) {
        throw Problem.at(degrees.rootFork() + 1, doubt + "give ", UNROOTED, " if it is one");
      }
      item.note(Rooting.class, doubt + "it is read as rooted, unless you give ", UNROOTED);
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
    selection.refuse(!typed.isEmpty(), "a prefix");
    return typed;
  }

  /** Moves a fault at a letter of a tree's word to its place in the tree's text. */
  static Problem inText(ParsedTree tree, RuntimeException fault) {
    Problem problem = Problem.of(fault);
    return Problem.at(tree.positionOf(problem.position()), problem.message());
  }
}
