package org.dyck.input.census;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.TopologyDialect;
import org.dyck.input.dialect.UnorderedDialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Front;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemFile;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Restriction;
import org.dyck.input.reader.Window;
import org.dyck.input.reader.feed.Feed;
import org.dyck.input.reader.table.GroupsFile;
import org.dyck.input.reader.table.WindowsFile;
import org.dyck.tree.Rooting;
import org.jspecify.annotations.Nullable;

/**
 * Takes a census: reads items and counts them, in memory that grows only with the distinct ones.
 * The command line, the page and the exported {@code Census} all count here.
 */
public final class CensusDriver {
  /**
   * What has been made of one tree: the ways of each item that it stands for, unless it lacks a
   * name.
   */
  private record Reading(
      Item item,
      Map<Object, BigInteger> ways,
      @Nullable Weight weight,
      Restriction.@Nullable Lack lack) {}

  /** One item that a tree stands for, with its number of ways. */
  public record Part(String name, BigInteger ways, Object item) {}

  private final CensusOptions options;
  private final Front front;
  private final FamilyGuess guess;
  private @Nullable Grouping grouping;
  private final @Nullable Outgroup outgroup;
  private final Admission admission = new Admission();
  private final LeftOut leftOut = new LeftOut();
  private final Shares shares;
  private final TreeNames names;
  private final Feed<Reading> feed;
  private final List<String> sources = new ArrayList<>();
  private @Nullable Consumer<List<Part>> listener;
  private boolean tracks;
  private long counted;
  private long weighed;

  /** Prepares to count. */
  public CensusDriver(Catalogue catalogue, Selection asked, CensusOptions options, Front front) {
    this.options = options;
    this.front = front;
    Groups groups =
        options.groups() == null
            ? null
            : new Groups(options.groups(), asked.get(Common.ONLY), front::note);
    grouping = groups == null ? null : new Grouping(groups);
    guess = new FamilyGuess(catalogue, asked, options);
    Dialect<?> dialect = guess.dialect();
    if (groups != null) {
      groups.requireFit(dialect);
    }
    if (options.outgroup() == null) {
      outgroup = null;
    } else {
      dialect.selection.refuse(!(dialect instanceof TopologyDialect), CensusOptions.OUTGROUP);
      Selection rooted =
          guess.asked.with(Common.ROOTING, Rooting.ROOTED).with(Common.TO, asked.get(Common.TO));
      outgroup = new Outgroup(options.outgroup(), catalogue.dialect(rooted), groups);
    }
    shares = new Shares(!options.weighs() && grouping == null);
    names = new TreeNames(front::note);
    feed = new Feed<>(front, dialect.syntax(), this::reading, this::count);
    feed.filter(this::admits);
  }

  /** Hands over each tree's parts in its turn, those with the most ways first. */
  public void each(Consumer<List<Part>> parts) {
    listener = parts;
  }

  /**
   * Keeps what a figure needs to plot the weights of groups, or of windows. Call this before
   * reading.
   */
  public void keepTrack() {
    tracks = true;
  }

  /** Takes more leaves for the groups, between two readings. */
  public void addLeaves(List<GroupsFile.Member> more) {
    grouping = requireNonNull(grouping).with(more, guess.asked.get(Common.ONLY));
  }

  /** Counts some trees. */
  public void read(TreeFiles trees) {
    ItemFile windows = trees.windows();
    if (windows != null && trees.files().size() > 1) {
      front.note(
          Message.of(
              "note: the rows of "
                  + Quote.escape(windows.name())
                  + " go with the trees of these files, in this order: "
                  + Quote.escape(
                      trees.files().stream()
                          .map(ItemFile::name)
                          .collect(Collectors.joining(", ")))));
    }
    if (tracks && admission.track == null && (grouping != null || windows != null)) {
      admission.track = new Track(windows != null, options.weighs());
    }
    if (windows == null) {
      readItems(trees);
      return;
    }
    windows.read(
        in -> {
          WindowsFile table = new WindowsFile(windows.name(), in, front::note);
          long before = admission.read;
          admission.windows = table;
          try {
            readItems(trees);
          } finally {
            admission.windows = null;
          }
          admission.requireRows(table, admission.read - before);
          return table;
        });
  }

  private void readItems(TreeFiles trees) {
    BurnIn burnIn = options.burnIn();
    for (ItemFile file : trees.files()) {
      sources.add(file.name());
      // A file that is still being written is read only as far as it was counted.
      long items = burnIn.isPercentage() ? feed.count(file, trees.column()) : 0;
      long before = admission.read;
      admission.toSkip = burnIn.of(items);
      feed.read(file, trees.column(), items > 0 ? items : Long.MAX_VALUE);
      burnIn.requireRest(file.name(), admission.read - before);
    }
    if (!trees.texts().isEmpty()) {
      sources.add(Items.ARGUMENTS);
      admission.toSkip = burnIn.of(trees.texts().size());
      feed.readArguments(trees.texts());
      burnIn.requireRest(Items.ARGUMENTS, trees.texts().size());
    }
  }

  private boolean admits(Item item) {
    try {
      if (!admission.admits(item)) {
        return false;
      }
    } catch (Fault.Fatal e) {
      // The trees before a bad window are answered first.
      feed.drain();
      throw e;
    }
    if (guess.settle(item) && grouping != null) {
      grouping.groups.requireEnough(guess.dialect().selection.rooting());
    }
    return true;
  }

  /** Reads an admitted item, on any thread. */
  private Reading reading(Item item) {
    Dialect<?> dialect = guess.dialect();
    Map<Object, BigInteger> ways;
    try {
      ways =
          grouping == null
              ? Map.of(dialect.read(item), BigInteger.ONE)
              : grouping.count(item, (UnorderedDialect<?>) dialect);
      if (outgroup != null) {
        ways = outgroup.root(ways);
      }
    } catch (Restriction.Lack lack) {
      return new Reading(item, Map.of(), null, lack);
    }
    guess.doubt(item);
    return new Reading(item, ways, options.weighs() ? Weight.of(item) : null, null);
  }

  private void count(Reading reading) {
    if (reading.lack != null) {
      leftOut.add(reading.lack);
      return;
    }
    if (listener != null) {
      listener.accept(parts(reading));
    }
    Weight weight = Weight.ONE;
    if (reading.weight != null) {
      weight = reading.weight;
      weighed++;
    }
    if (admission.track != null) {
      admission.track.add(requireNonNull(reading.item.window()), reading.ways, weight);
    }
    if (options.sums()) {
      shares.add(reading.ways, weight);
    }
    counted++;
  }

  private List<Part> parts(Reading reading) {
    Window window = reading.item.window();
    String name =
        window == null || window.scaffold().isEmpty() ? reading.item.name() : window.toString();
    if (!name.equals(reading.item.place())) {
      names.add(name, reading.item.place());
    }
    Map<String, Part> byText = new TreeMap<>();
    reading.ways.forEach(
        (item, ways) ->
            byText.put(
                reading.ways.size() == 1 ? "" : item.toString(), new Part(name, ways, item)));
    return byText.values().stream().sorted((a, b) -> b.ways.compareTo(a.ways)).toList();
  }

  /** Returns the family in which the rows are written, as it is known so far. */
  public Dialect<?> dialect() {
    return outgroup != null ? outgroup.dialect : guess.dialect();
  }

  /** Returns an item in the notation that was asked for. */
  @SuppressWarnings("unchecked") // The item is one of this dialect's.
  public String write(Object item) {
    return ((Dialect<Object>) dialect()).write(item);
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
      leftOut.requireEachSomewhere(
          grouping == null ? null : grouping.groups,
          outgroup == null || guess.asked.has(Common.ONLY) ? Common.ONLY : CensusOptions.OUTGROUP);
    } else if (shares.isWeightless()) {
      throw Problem.at(0, "every tree has the weight 0, so there are no shares");
    }
  }

  /** Returns the number of rows. */
  public int distinct() {
    return shares.distinct();
  }

  /** Returns the weights along the trees, if they were kept. */
  public @Nullable Track track() {
    return admission.track;
  }

  /** Returns the notes that need all the items, or refuses as {@link #rows} does. */
  public List<Message> lastNotes() {
    requireCounted();
    List<Message> notes = new ArrayList<>(feed.lastNotes());
    if (counted == 0) {
      return notes;
    }
    if (grouping != null) {
      notes.addAll(grouping.unusedLeaves());
    }
    notes.addAll(guess.lastNotes());
    if (options.weighs() && options.sums() && weighed == 0) {
      notes.add(
          Message.of(
              "note: no tree has a weight such as [&W 1/2], so each counts 1; ",
              CensusOptions.WINDOWS,
              " weighs trees by their stretches of genome"));
    }
    return notes;
  }

  /** Says what was counted, and as what. */
  public String summary() {
    long bad = admission.read - admission.skipped - counted - leftOut.trees;
    return Quote.plural(admission.read, "item")
        + " read, "
        + Quote.count(admission.skipped)
        + " skipped, "
        + (bad == 0 ? "" : Quote.count(bad) + " bad, ")
        + leftOut.describe(grouping != null)
        + (options.sums()
            ? Quote.count(shares.distinct()) + " distinct"
            : Quote.count(counted) + " listed")
        + "; "
        + guess
        + (outgroup == null
            ? ""
            : ", written from the outgroup " + Quote.excerpt(outgroup.name, 0));
  }

  /** Says where the trees come from and how they were taken, for the caption of a figure. */
  public String provenance() {
    String support = guess.asked.get(Common.MIN_SUPPORT);
    return Quote.count(counted)
        + " of "
        + Quote.plural(admission.read, "tree")
        + " in "
        + Quote.escape(String.join(", ", shortNames()))
        + (options.burnIn().amount().signum() == 0
            ? "; no burn-in"
            : "; burn-in " + options.burnIn())
        + (support == null ? "" : "; least support " + support)
        + (guess.asked.has(Common.MIN_LENGTH)
            ? "; least length " + guess.asked.get(Common.MIN_LENGTH)
            : "")
        + (options.weighs() ? "; weighted" : "")
        + (outgroup == null ? "" : "; rooted on " + Quote.escape(outgroup.name));
  }

  /** Returns the files' names without their folders, if that still tells them apart. */
  private List<String> shortNames() {
    List<String> names = sources.stream().map(path -> path.replaceFirst(".*[/\\\\]", "")).toList();
    return Set.copyOf(names).size() == names.size() ? names : sources;
  }
}
