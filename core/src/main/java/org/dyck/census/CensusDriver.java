package org.dyck.census;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.catalogue.Catalogue;
import org.dyck.dialect.Dialect;
import org.dyck.option.Parameter;
import org.dyck.option.Selection;
import org.dyck.reader.Item;
import org.dyck.reader.item.ParsedTree;
import org.dyck.series.Order;
import org.dyck.text.Quote;
import org.dyck.tree.Rooting;
import org.dyck.word.MalformedWordException;

/**
 * Counts how often each item occurs in some files, in memory that grows only with the distinct
 * items. Where the selection leaves the family or the rooting open, the first item settles it.
 */
public final class CensusDriver {
  /** Shares are written to so many decimals. */
  private static final long SHARE_UNITS = 1_000_000;

  private final Selection selection;
  private final BurnIn burnIn;
  private final Map<Object, long[]> counts = new LinkedHashMap<>();
  private final boolean familyIsOpen;
  private volatile Dialect<?> dialect;
  private boolean settled;
  private long read;
  private long skipped;
  private long counted;

  /** The items of the current file that are still to be left out. */
  private long toSkip;

  private long readBeforeFile;

  /** One distinct item. Shares are rounded, half up. */
  public record Row(long count, String share, String cumulative, Object word) {}

  /** Prepares to count. */
  public CensusDriver(Selection selection, BurnIn burnIn) {
    this.selection = selection;
    this.burnIn = burnIn;
    if (selection.family == null && selection.row() == Catalogue.DYCK && asksForNames(selection)) {
      selection.family = Catalogue.TOPOLOGY;
    }
    dialect = selection.dialect();
    familyIsOpen =
        selection.family == null
            && selection.row() == Catalogue.DYCK
            && selection.maps.isEmpty()
            && selection.maxDepth == null
            && selection.order == Order.OPEN_FIRST;
  }

  private static boolean asksForNames(Selection selection) {
    return selection.rooting != null
        || selection.taxa != null
        || Dialect.OLA.equals(selection.from)
        || Dialect.OLA.equals(selection.to);
  }

  /** Returns the family as it is known so far. */
  public Dialect<?> dialect() {
    return dialect;
  }

  /** Starts a file that has so many items. Only a burn-in by percentage needs to know. */
  public void startFile(long items) {
    toSkip = burnIn.of(items);
    readBeforeFile = read;
  }

  /** Ends a file, and refuses a burn-in that has left nothing of it. */
  public void endFile(String name) {
    long items = read - readBeforeFile;
    if (items > 0 && burnIn.of(items) >= items) {
      throw new IllegalArgumentException(
          name
              + ": the burn-in leaves none of its "
              + Quote.plural(items, "item")
              + "; it may be at most "
              + Quote.count(items - 1));
    }
  }

  /** Takes note of the file's next item, and returns whether it is past the burn-in. */
  public boolean admits(Item item) {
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

  /** Reads an admitted item, on any thread. */
  public Object read(Item item) {
    return dialect.read(item);
  }

  /** Counts a word that {@link #read} gave. */
  public void add(Object word) {
    counts.computeIfAbsent(word, unseen -> new long[1])[0]++;
    counted++;
  }

  /** Streams the rows, the most frequent first, and ties by first appearance. */
  public Stream<Row> rows() {
    List<Map.Entry<Object, long[]>> entries = new ArrayList<>(counts.entrySet());
    entries.sort((a, b) -> Long.compare(b.getValue()[0], a.getValue()[0]));
    long[] soFar = new long[entries.size() + 1];
    for (int i = 0; i < entries.size(); i++) {
      soFar[i + 1] = soFar[i] + entries.get(i).getValue()[0];
    }
    return IntStream.range(0, entries.size())
        .mapToObj(
            i ->
                new Row(
                    soFar[i + 1] - soFar[i],
                    share(soFar[i + 1] - soFar[i]),
                    share(soFar[i + 1]),
                    entries.get(i).getKey()));
  }

  /** Returns a row's item in the notation that was asked for. */
  @SuppressWarnings("unchecked") // The word is one that this dialect has read.
  public String write(Row row) {
    return ((Dialect<Object>) dialect).write(row.word);
  }

  /** Returns a row as a line of the table. */
  public String line(Row row) {
    return row.count + "\t" + row.share + "\t" + row.cumulative + "\t" + write(row);
  }

  /** Says what was counted, and as what. */
  public String summary() {
    Catalogue row = selection.row();
    return Quote.plural(read, "item")
        + " read, "
        + Quote.count(skipped)
        + " skipped, "
        + (read == skipped + counted ? "" : Quote.count(read - skipped - counted) + " bad, ")
        + Quote.count(counts.size())
        + " distinct; family "
        + row
        + (row.parameters.contains(Parameter.ROOTING) ? ", " + selection.rooting() : "")
        + (selection.followsMark ? ", as the mark [&U] says" : "");
  }

  private String share(long count) {
    long units = (2 * SHARE_UNITS * count + counted) / (2 * counted);
    return units / SHARE_UNITS
        + "."
        + Long.toString(SHARE_UNITS + units % SHARE_UNITS).substring(1);
  }

  /** A bad item settles nothing, and fails in any family. */
  private void settle(Item item) {
    ParsedTree tree;
    try {
      tree = item.isTree() ? item.tree(ParsedTree.ORDERED, true) : null;
    } catch (MalformedWordException e) {
      return;
    }
    settled = true;
    if (tree != null && familyIsOpen && tree.names().stream().anyMatch(name -> !name.isEmpty())) {
      selection.family = Catalogue.TOPOLOGY;
      selection.from = null;
    }
    if (tree != null
        && tree.isMarkedUnrooted()
        && selection.rooting == null
        && selection.row().parameters.contains(Parameter.ROOTING)) {
      selection.rooting = Rooting.UNROOTED;
      selection.followsMark = true;
    }
    dialect = selection.dialect();
  }
}
