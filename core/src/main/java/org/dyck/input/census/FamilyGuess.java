package org.dyck.input.census;

import java.util.Collections;
import java.util.List;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.TopologyDialect;
import org.dyck.input.dialect.UnorderedDialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.tree.Rooting;
import org.dyck.tree.newick.ParsedTree;

/**
 * The family and the rooting of a census. Where the user leaves them open, the first good item
 * settles them.
 */
final class FamilyGuess {
  private static final Message.Mention UNROOTED = Common.ROOTING.is(Rooting.UNROOTED);

  final Selection asked;
  private final Catalogue catalogue;
  private final boolean familyIsOpen;
  private volatile Dialect<?> dialect;
  private boolean settled;
  private String mark = "";

  /**
   * Whether each tree so far hangs from one leaf by an edge of length 0. Any thread may clear it.
   */
  private volatile boolean allHang = true;

  FamilyGuess(Catalogue catalogue, Selection selection, CensusOptions options) {
    this.catalogue = catalogue;
    Selection given =
        selection.with(Common.WEIGHTS, options.sums() ? Boolean.valueOf(options.weighs()) : null);
    if (options.outgroup() != null) {
      Problem.refuse(
          given.get(Common.ROOTING) == Rooting.ROOTED,
          CensusOptions.OUTGROUP,
          " counts unrooted topologies, so it does not go with ",
          Common.ROOTING.is(Rooting.ROOTED));
      // The rooted topologies are what is written.
      given = given.with(Common.ROOTING, Rooting.UNROOTED).with(Common.TO, null);
    }
    boolean named =
        options.groups() != null
            || given.has(Common.ROOTING)
            || given.has(Common.TAXA)
            || Common.OLA.equals(given.get(Common.FROM))
            || Common.OLA.equals(given.get(Common.TO));
    if (named && !given.has(Common.FAMILY) && catalogue.row(given).selector() == null) {
      given = given.with(Common.FAMILY, "topology");
    }
    asked = given;
    familyIsOpen =
        Collections.disjoint(asked.given(), catalogue.parameters()) && !asked.has(Common.APPLY);
    dialect = catalogue.dialect(asked);
  }

  /** Returns the family as it is known so far. */
  Dialect<?> dialect() {
    return dialect;
  }

  /** Looks at the next item in its turn, and returns whether that has settled the family. */
  boolean settle(Item item) {
    if (settled) {
      return false;
    }
    Selection selection = asked;
    try {
      ParsedTree tree = item.isTree() ? item.tree(ParsedTree.ORDERED, true) : null;
      if (tree == null) {
        dialect.read(item);
      } else {
        if (familyIsOpen && tree.hasNames()) {
          selection = selection.with(Common.FAMILY, "topology").with(Common.FROM, null);
        }
        if (tree.isMarkedUnrooted()
            && !asked.has(Common.ROOTING)
            && catalogue.row(selection).isUnordered()) {
          selection = selection.withRooting(Rooting.UNROOTED, Selection.RootingSource.MARK);
          mark = tree.unrootedMark();
        }
      }
    } catch (IllegalArgumentException e) {
      // A bad item settles nothing. It is refused in its turn.
      return false;
    } finally {
      item.dropParsed();
    }
    settled = true;
    dialect = catalogue.dialect(selection);
    return true;
  }

  /**
   * Leaves a note on an item that has been read and speaks against the guess. Any thread may call
   * this.
   */
  void doubt(Item item) {
    ParsedTree tree = item.parsed();
    if (allHang && (tree == null || !tree.hangsFromLeaf())) {
      allHang = false;
    }
    if (tree == null) {
      return;
    }
    if (tree.rootDegree() == 3 && isRootingOpen() && !tree.isMarkedRooted()) {
      item.note(
          Rooting.class,
          "the root has three children, as an unrooted tree's does; it is read as rooted, unless you give ",
          UNROOTED);
    } else if (tree.hasNames() && familyIsOpen && !(dialect instanceof TopologyDialect)) {
      item.note(
          FamilyGuess.class,
          "this tree has names, but the first item had none, so they are not used; to count by them, give ",
          Common.FAMILY.is("topology"));
    }
  }

  /** Returns the doubts that need all the items, of which there is at least one. */
  List<Message> lastNotes() {
    return allHang && isRootingOpen()
        ? List.of(
            Message.of(
                "note: every tree hangs from one leaf by an edge of length 0, as unrooted trees are often written; they are read as rooted, unless you give ",
                UNROOTED))
        : List.of();
  }

  private boolean isRootingOpen() {
    return dialect instanceof UnorderedDialect && !dialect.selection.has(Common.ROOTING);
  }

  /** Says what the items are counted as. */
  @Override
  public String toString() {
    Selection selection = dialect.selection;
    FamilyRow row = catalogue.row(selection);
    return "family "
        + row
        + (row.isUnordered() ? ", " + selection.rooting() : "")
        + (selection.rootingSource() == Selection.RootingSource.MARK
            ? ", as the mark " + mark + " says"
            : "");
  }
}
