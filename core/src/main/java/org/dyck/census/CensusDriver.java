package org.dyck.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dyck.catalogue.Catalogue;
import org.dyck.catalogue.FamilyRow;
import org.dyck.dialect.Dialect;
import org.dyck.dialect.TopologyDialect;
import org.dyck.dialect.UnorderedDialect;
import org.dyck.newick.ParsedTree;
import org.dyck.nodes.Taxa;
import org.dyck.option.Common;
import org.dyck.option.Document;
import org.dyck.option.Message;
import org.dyck.option.Parameter;
import org.dyck.option.Problem;
import org.dyck.option.Selection;
import org.dyck.option.Type;
import org.dyck.reader.Front;
import org.dyck.reader.Item;
import org.dyck.reader.ItemFile;
import org.dyck.reader.Items;
import org.dyck.reader.Restriction;
import org.dyck.reader.feed.Feed;
import org.dyck.reader.table.GroupsFile;
import org.dyck.text.Quote;
import org.dyck.tree.Rooting;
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

  public static final Parameter<Document> GROUPS =
      Parameter.of(
          "groups",
          new Type<Document>(Type.Form.FILE_OF_TEXT, "FILE", List.of()),
          "Groups",
          "Weigh the topologies of groups. Each line has a leaf and its group.");

  /** The same table, as a program gives it. */
  public static final Parameter<List<GroupsFile.Member>> MEMBERS =
      Parameter.of(
          "members", new Type<List<GroupsFile.Member>>(Type.Form.NAMES, "", List.of()), "", "");

  public static final Parameter<Boolean> EACH =
      Parameter.of(
              "each",
              Type.SWITCH,
              "Each",
              "Print each tree's name, ways and topologies, and no sums.")
          .orElse(false);

  /** What a census takes besides a family and its notations. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(BURN_IN, GROUPS, Common.WEIGHTS, EACH);

  /**
   * What has been made of one tree: the ways of each item that it stands for, unless it lacks a
   * name.
   */
  private record Reading(
      String name, Map<Object, BigInteger> ways, Weight weight, Restriction.@Nullable Lack lack) {}

  /** One item that a tree stands for, with its number of ways. */
  public record Part(String name, BigInteger ways, Object item) {}

  private static final Message.Mention UNROOTED = Common.ROOTING.is(Rooting.UNROOTED);

  private final Catalogue catalogue;
  private final BurnIn burnIn;
  private final Shares shares;
  private final LeftOut leftOut = new LeftOut();
  private final @Nullable Grouping grouping;
  private final boolean weighs;
  private final boolean sums;
  private @Nullable Consumer<List<Part>> listener;
  private @Nullable Track track;
  private final Selection asked;
  private final boolean familyIsOpen;

  /**
   * Whether each tree so far hangs from one leaf by an edge of length 0. Any thread may clear it.
   */
  private volatile boolean allHang = true;

  private final Feed<Reading> feed;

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
    sums = !selection.has(EACH);
    weighs = Boolean.TRUE.equals(selection.get(Common.WEIGHTS));
    if (weighs && !sums) {
      front.note(
          Message.of(
              "note: the rows of ",
              EACH,
              " have ways, which ",
              Common.WEIGHTS,
              " does not change"));
    }
    List<GroupsFile.Member> members =
        selection.has(GROUPS)
            ? GroupsFile.read(selection.value(GROUPS), front::note)
            : selection.get(MEMBERS);
    grouping =
        members == null ? null : new Grouping(new Groups(members, selection.get(Common.ONLY)));
    shares = new Shares(!weighs && grouping == null);
    boolean named =
        grouping != null
            || selection.has(Common.ROOTING)
            || selection.has(Common.TAXA)
            || Common.OLA.equals(selection.get(Common.FROM))
            || Common.OLA.equals(selection.get(Common.TO));
    Selection given = selection.with(Common.WEIGHTS, sums ? Boolean.valueOf(weighs) : null);
    asked =
        named && !given.has(Common.FAMILY) && catalogue.row(given).selector() == null
            ? given.with(Common.FAMILY, "topology")
            : given;
    familyIsOpen =
        Collections.disjoint(asked.given(), catalogue.parameters()) && !asked.has(Common.APPLY);
    dialect = catalogue.dialect(asked);
    if (grouping != null) {
      requireFit(grouping.groups);
    }
    feed = new Feed<>(front, dialect.syntax(), this::reading, this::count);
    feed.filter(this::admits);
  }

  private void requireFit(Groups groups) {
    dialect.selection.refuse(!(dialect instanceof TopologyDialect), GROUPS);
    Problem.refuse(
        asked.has(Common.SIZE) || Common.OLA.equals(asked.get(Common.FROM)),
        GROUPS,
        " goes with neither ",
        Common.SIZE,
        " nor ",
        Common.FROM.is(Common.OLA));
    Problem.refuse(
        asked.has(Common.TAXA)
            && Taxa.inOrder(asked.value(Common.TAXA)).among(groups.names.names()).size()
                < groups.names.size(),
        "with ",
        GROUPS,
        ", ",
        Common.TAXA,
        " must name all the groups");
    groups.requireEnough(dialect.selection.rooting());
  }

  /** Hands over each tree's parts in its turn, those with the most ways first. */
  public void each(Consumer<List<Part>> parts) {
    listener = parts;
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
    burnIn.requireRest(Items.ARGUMENTS, items.size());
  }

  /** Returns the family as it is known so far. */
  public Dialect<?> dialect() {
    return dialect;
  }

  /**
   * Streams the rows, the most frequent first. It refuses a name that no tree has had, and weights
   * that are all 0.
   */
  public Stream<Shares.Share> rows() {
    requireCounted();
    return shares.rows();
  }

  private void requireCounted() {
    if (counted == 0) {
      leftOut.requireEachSomewhere(grouping == null ? null : grouping.groups);
    } else if (shares.isWeightless()) {
      throw Problem.at(0, "every tree has the weight 0, so there are no shares");
    }
  }

  /** Keeps what a figure needs to plot the weights of groups. Call this before reading. */
  public void keepTrack() {
    track = grouping == null ? null : new Track();
  }

  /** Returns the weights along the trees, if there are groups and they were kept. */
  public @Nullable Track track() {
    return track;
  }

  /** Returns an item in the notation that was asked for. */
  @SuppressWarnings("unchecked") // The item is one that this dialect has read.
  public String write(Object item) {
    return ((Dialect<Object>) dialect).write(item);
  }

  /** Returns a row as a line of the table. */
  public String line(Shares.Share row) {
    return row.count().toPlainString()
        + "\t"
        + row.share().toPlainString()
        + "\t"
        + row.cumulative().toPlainString()
        + "\t"
        + write(row.item());
  }

  /** Says what was counted, and as what. */
  public String summary() {
    Selection selection = dialect.selection;
    FamilyRow row = catalogue.row(selection);
    long bad = read - skipped - counted - leftOut.trees;
    return Quote.plural(read, "item")
        + " read, "
        + Quote.count(skipped)
        + " skipped, "
        + (bad == 0 ? "" : Quote.count(bad) + " bad, ")
        + leftOut.describe(grouping != null)
        + (sums ? Quote.count(shares.distinct()) + " distinct" : Quote.count(counted) + " listed")
        + "; family "
        + row
        + (row.isUnordered() ? ", " + selection.rooting() : "")
        + (selection.has(UnorderedDialect.AS_MARKED) ? ", as the mark [&U] says" : "");
  }

  /** Returns the notes that need all the items, or refuses as {@link #rows} does. */
  public List<Message> lastNotes() {
    requireCounted();
    List<Message> notes =
        new ArrayList<>(grouping == null || counted == 0 ? List.of() : grouping.unusedLeaves());
    if (allHang && counted > 0 && isRootingOpen()) {
      notes.add(
          Message.of(
              "note: every tree hangs from one leaf by an edge of length 0, as unrooted trees are often written; they are read as rooted, unless you give ",
              UNROOTED));
    }
    return notes;
  }

  private boolean isRootingOpen() {
    return dialect instanceof UnorderedDialect && !dialect.selection.has(Common.ROOTING);
  }

  /** Reads an admitted item, on any thread. */
  private Reading reading(Item item) {
    Map<Object, BigInteger> ways;
    try {
      ways =
          grouping == null
              ? Map.of(dialect.read(item), BigInteger.ONE)
              : grouping.count(item, (UnorderedDialect<?>) dialect);
    } catch (Restriction.Lack lack) {
      return new Reading("", Map.of(), Weight.ONE, lack);
    }
    ParsedTree tree = item.parsed();
    if (allHang && (tree == null || !tree.hangsFromLeaf())) {
      allHang = false;
    }
    if (tree != null && tree.rootDegree() == 3 && isRootingOpen() && !tree.isMarkedRooted()) {
      item.note(
          Rooting.class,
          "the root has three children, as an unrooted tree's does; it is read as rooted, unless you give ",
          UNROOTED);
    } else if (tree != null
        && tree.hasNames()
        && familyIsOpen
        && !(dialect instanceof TopologyDialect)) {
      item.note(
          CensusDriver.class,
          "this tree has names, but the first item had none, so they are not used; to count by them, give ",
          Common.FAMILY.is("topology"));
    }
    return new Reading(
        listener == null ? "" : item.name(), ways, weighs ? Weight.of(tree) : Weight.ONE, null);
  }

  private void count(Reading reading) {
    if (reading.lack != null) {
      leftOut.add(reading.lack);
      return;
    }
    if (listener != null) {
      Map<String, Part> byText = new TreeMap<>();
      reading.ways.forEach(
          (item, ways) ->
              byText.put(
                  reading.ways.size() == 1 ? "" : item.toString(),
                  new Part(reading.name, ways, item)));
      listener.accept(byText.values().stream().sorted((a, b) -> b.ways.compareTo(a.ways)).toList());
    }
    if (track != null) {
      track.add(reading.ways);
    }
    if (sums) {
      shares.add(reading.ways, reading.weight);
    }
    counted++;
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
    if (grouping != null) {
      grouping.groups.requireEnough(selection.rooting());
    }
  }
}
