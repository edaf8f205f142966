package org.dyck.census;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.dyck.catalogue.Catalogue;
import org.dyck.catalogue.FamilyRow;
import org.dyck.dialect.Dialect;
import org.dyck.dialect.UnorderedDialect;
import org.dyck.option.Common;
import org.dyck.option.Message;
import org.dyck.option.Parameter;
import org.dyck.option.Selection;
import org.dyck.option.Type;
import org.dyck.reader.Feed;
import org.dyck.reader.Front;
import org.dyck.reader.Item;
import org.dyck.reader.ItemFile;
import org.dyck.reader.ItemReader;
import org.dyck.reader.item.ParsedTree;
import org.dyck.text.Quote;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Takes a census: reads files, leaves out their burn-in, and counts what is left, in memory that
 * grows only with the distinct items. The command line, the page and the exported {@code Census}
 * all count here.
 */
public final class CensusDriver {
  public static final Parameter<String> BURN_IN =
      Parameter.of(
              "burnin",
              Type.text("N"),
              "Burn-in",
              "Leave out the first N items, or N%, of each file.")
          .orElse("0");

  /** What a census takes besides a family and its notations. */
  public static final List<Parameter<?>> PARAMETERS = List.of(BURN_IN);

  private static final Message.Mention UNROOTED = Common.ROOTING.is(Rooting.UNROOTED);

  private final Catalogue catalogue;
  private final BurnIn burnIn;
  private final Shares shares = new Shares();
  private final Selection asked;
  private final boolean familyIsOpen;

  /**
   * Whether each tree so far hangs from one leaf by an edge of length 0. Any thread may clear it.
   */
  private volatile boolean allHang = true;

  private final Feed<Object> feed;

  /** Where the selection leaves the family or the rooting open, the first good item settles it. */
  private volatile Dialect<?> dialect;

  private boolean settled;
  private long read;
  private long skipped;
  private long counted;

  /** The items of the current file that are still to be left out. */
  private long toSkip;

  /** Prepares to count. */
  public CensusDriver(Catalogue catalogue, Selection selection, Front front) {
    this.catalogue = catalogue;
    burnIn = BurnIn.parse(selection.value(BURN_IN));
    boolean named =
        selection.has(Common.ROOTING)
            || selection.has(Common.TAXA)
            || Common.OLA.equals(selection.get(Common.FROM))
            || Common.OLA.equals(selection.get(Common.TO));
    Selection given =
        selection.with(
            Common.WEIGHTS, selection.has(Common.WEIGHTS) && selection.value(Common.WEIGHTS));
    asked =
        named && !given.has(Common.FAMILY) && catalogue.row(given).selector() == null
            ? given.with(Common.FAMILY, "topology")
            : given;
    familyIsOpen =
        Collections.disjoint(asked.given(), catalogue.parameters()) && !asked.has(Common.APPLY);
    dialect = catalogue.dialect(asked);
    feed =
        new Feed<>(
            front,
            dialect.syntax(),
            this::word,
            word -> {
              shares.add(word);
              counted++;
            });
    feed.filter(this::admits);
  }

  /** Counts the items of a file, or of one of its columns. */
  public void read(ItemFile file, @Nullable String column) {
    // A file that is still being written is read only as far as it was counted.
    long items = burnIn.isPercentage() ? feed.count(file, column) : 0;
    long before = read;
    toSkip = burnIn.of(items);
    feed.read(file, column, items > 0 ? items : Long.MAX_VALUE);
    burnIn.requireRest(file.name(), read - before);
  }

  /** Counts some texts, each of which is one item, as if they were a file. */
  public void read(List<String> items) {
    toSkip = burnIn.of(items.size());
    feed.readArguments(items);
    burnIn.requireRest(ItemReader.ARGUMENTS, items.size());
  }

  /** Returns the family as it is known so far. */
  public Dialect<?> dialect() {
    return dialect;
  }

  /** Streams the rows, the most frequent first, and ties by first appearance. */
  public Stream<Shares.Row> rows() {
    return shares.rows();
  }

  /** Returns a row's item in the notation that was asked for. */
  @SuppressWarnings("unchecked") // The item is one that this dialect has read.
  public String write(Shares.Row row) {
    return ((Dialect<Object>) dialect).write(row.item());
  }

  /** Returns a row as a line of the table. */
  public String line(Shares.Row row) {
    return row.count().toPlainString()
        + "\t"
        + row.share().toPlainString()
        + "\t"
        + row.cumulative().toPlainString()
        + "\t"
        + write(row);
  }

  /** Says what was counted, and as what. */
  public String summary() {
    Selection selection = dialect.selection;
    FamilyRow row = catalogue.row(selection);
    long bad = read - skipped - counted;
    return Quote.plural(read, "item")
        + " read, "
        + Quote.count(skipped)
        + " skipped, "
        + (bad == 0 ? "" : Quote.count(bad) + " bad, ")
        + Quote.count(shares.distinct())
        + " distinct; family "
        + row
        + (row.isUnordered() ? ", " + selection.rooting() : "")
        + (selection.has(UnorderedDialect.AS_MARKED) ? ", as the mark [&U] says" : "");
  }

  /** Returns the notes that need all the items. */
  public List<Message> lastNotes() {
    return allHang && counted > 0 && isRootingOpen()
        ? List.of(
            Message.of(
                "note: every tree hangs from one leaf by an edge of length 0, as unrooted trees are often written; they are read as rooted, unless you give ",
                UNROOTED))
        : List.of();
  }

  private boolean isRootingOpen() {
    return dialect instanceof UnorderedDialect && !dialect.selection.has(Common.ROOTING);
  }

  /** Reads an admitted item, on any thread. */
  private Object word(Item item) {
    Object word = dialect.read(item);
    ParsedTree tree = item.parsed();
    if (allHang && (tree == null || !tree.hangsFromLeaf())) {
      allHang = false;
    }
    if (tree != null && tree.rootDegree() == 3 && isRootingOpen() && !tree.isMarkedRooted()) {
      item.note(
          Rooting.class,
          "the root has three children, as an unrooted tree's does; it is read as rooted, unless you give ",
          UNROOTED);
    } else if (tree != null && tree.hasNames() && familyIsOpen && !(word instanceof Topology)) {
      item.note(
          CensusDriver.class,
          "this tree has names, but the first item had none, so they are not used; to count by them, give ",
          Common.FAMILY.is("topology"));
    }
    return word;
  }

  /** Takes note of the file's next item, and returns whether it is past the burn-in. */
  private boolean admits(Item item) {
    read++;
    if (toSkip > 0) {
      toSkip--;
      skipped++;
      return false;
    } else if (!settled) {
      settle(item);
    }
    return true;
  }

  private void settle(Item item) {
    Selection selection = asked;
    try {
      ParsedTree tree = item.isTree() ? item.tree(ParsedTree.ORDERED, true) : null;
      if (tree != null && familyIsOpen && tree.hasNames()) {
        selection = selection.with(Common.FAMILY, "topology").with(Common.FROM, null);
      }
      if (tree != null
          && tree.isMarkedUnrooted()
          && !asked.has(Common.ROOTING)
          && catalogue.row(selection).isUnordered()) {
        selection =
            selection.with(Common.ROOTING, Rooting.UNROOTED).with(UnorderedDialect.AS_MARKED, true);
      }
      if (tree == null) {
        dialect.read(item);
      }
    } catch (IllegalArgumentException e) {
      // A bad item settles nothing. It is refused in its turn.
      return;
    }
    settled = true;
    dialect = catalogue.dialect(selection);
  }
}
