package org.dyck.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.census.BurnIn;
import org.dyck.input.census.CensusDriver;
import org.dyck.input.census.CensusOptions;
import org.dyck.input.census.GroupPattern;
import org.dyck.input.census.TreeFiles;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.InputFile;
import org.dyck.input.reader.table.GroupsFile;
import org.dyck.series.Families;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.newick.Collapse;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * Counts how often each tree or word occurs in some files, as {@code dyck census} does.
 *
 * <pre>{@code
 * Census<Topology> census = Census.ofTopologies(Rooting.UNROOTED).burnInPercent(25);
 * census.read(Path.of("run1.t"), System.err::println);
 * census.read(Path.of("run2.t"), System.err::println);
 * Topology best = census.rows().get(0).item();
 * }</pre>
 *
 * <p>Set the options first, and then read. A census is for one thread, but reads on all cores. Its
 * memory grows only with the distinct items, and they may be of any size.
 *
 * @param <W> the type of an item
 */
public final class Census<W> {
  /**
   * One distinct item.
   *
   * @param count how often it occurs; with groups or weights, its sum to six decimals
   * @param share its part of the whole, to six decimals
   * @param cumulative the part of this row and those before it, to six decimals
   * @param <W> the type of an item
   */
  public record Row<W>(W item, BigDecimal count, BigDecimal share, BigDecimal cumulative) {}

  /**
   * One item that a single tree stands for.
   *
   * @param tree the name that the file gives the tree, or else {@code FILE:LINE}
   * @param ways the choices of one leaf from each group that give the item; 1 with no groups
   * @param <W> the type of an item
   */
  public record Part<W>(String tree, BigInteger ways, W item) {}

  private final Class<W> type;
  private @Nullable Consumer<? super Part<W>> parts;
  private Selection selection;
  private BurnIn burnIn = BurnIn.parse("0");
  private @Nullable List<GroupsFile.Member> groups;
  private @Nullable GroupPattern groupPattern;
  private boolean weighs;
  private @Nullable String outgroup;
  private @Nullable CensusDriver driver;
  private Consumer<String> listener = note -> {};

  private Census(Class<W> type, Selection selection) {
    this.type = type;
    this.selection = selection;
  }

  /** Starts a census of trees with named leaves, whose children have no order. */
  public static Census<Topology> ofTopologies(Rooting rooting) {
    return new Census<>(Topology.class, Input.trees("topology", rooting));
  }

  /** Starts a census that ignores the names too. Its items are those of {@link Families#shapes}. */
  public static Census<DyckWord> ofShapes(Rooting rooting) {
    return new Census<>(DyckWord.class, Input.trees("shape", rooting));
  }

  /** Starts a census of Dyck words, or of trees whose children are in order. */
  public static Census<DyckWord> ofWords() {
    return new Census<>(DyckWord.class, Selection.NONE.with(Common.FAMILY, "dyck"));
  }

  /** Leaves out the first items of each file. Returns this census. */
  public Census<W> burnIn(long items) {
    return burnIn(Long.toString(items));
  }

  /** Leaves out the first 0 to 100 per cent of each file, rounded down. Returns this census. */
  public Census<W> burnInPercent(double percent) {
    return burnIn(
        BigDecimal.valueOf(percent)
                .setScale(9, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
            + "%");
  }

  private Census<W> burnIn(String text) {
    requireUnread();
    burnIn = BurnIn.parse(text);
    return this;
  }

  /**
   * Takes each tree down to the leaves of some names, and leaves out a tree that lacks one of them.
   * With {@link #groups}, it picks groups instead. Returns this census.
   */
  public Census<W> only(List<String> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("at least one name is needed");
    }
    return set(Common.ONLY, List.copyOf(names));
  }

  /**
   * Weighs the topologies of groups of leaves, in a census of topologies. Each way to take one leaf
   * from every group gives a topology on the groups' names, and a tree's weight is split among
   * those in proportion to their ways. Other leaves are ignored, and a tree that lacks a group is
   * left out. Eight groups always work, and up to 64 where few topologies occur. Returns this
   * census.
   */
  public Census<W> groups(Map<String, String> groupOfLeaf) {
    List<GroupsFile.Member> members = new ArrayList<>();
    new TreeMap<>(groupOfLeaf)
        .forEach(
            (leaf, group) -> members.add(new GroupsFile.Member(leaf, requireNonNull(group), "")));
    if (members.isEmpty() || groupOfLeaf.containsValue("")) {
      throw new IllegalArgumentException("each group needs a name and a leaf");
    }
    requireUnread();
    groups = members;
    groupPattern = null;
    return this;
  }

  /**
   * Collapses each inner edge whose support is below a least one, before {@link #only} and {@link
   * #groups}. A support is the label of the node below the edge, and of a label such as {@code
   * 80/95} the last number counts. An edge with no number stays. Returns this census.
   *
   * @param least one number, or one for each number of a label, which must all be reached
   * @since 1.2
   */
  public Census<W> minSupport(double... least) {
    String text = Arrays.stream(least).mapToObj(Double::toString).collect(Collectors.joining("/"));
    Collapse.supports(text);
    return set(Common.MIN_SUPPORT, text);
  }

  /**
   * Says where {@link #minSupport} finds its number. Returns this census.
   *
   * @param key a key of the node's comment, such as {@code posterior}; {@code comment} for a
   *     comment that is just a number; or a place from 1 in a label such as {@code 100/88.2/55.5}
   * @since 1.3
   */
  public Census<W> support(String key) {
    return set(Common.SUPPORT, Collapse.where(key));
  }

  /**
   * Collapses each inner edge that is shorter than a length, when {@link #minSupport} would. An
   * edge with no length stays. Returns this census.
   *
   * @since 1.3
   */
  public Census<W> minLength(double least) {
    Collapse.length(Double.toString(least));
    return set(Common.MIN_LENGTH, Double.toString(least));
  }

  /**
   * Does what {@link #groups} does, where a leaf's group is the first capture of an expression in
   * its name. Each file is read twice, and the first must have all the groups. Returns this census.
   *
   * @since 1.3
   */
  public Census<W> groupBy(String regex) {
    requireUnread();
    groupPattern = new GroupPattern(regex);
    return this;
  }

  /**
   * Roots each topology of an unrooted census on a leaf or a group, so that the items are rooted. A
   * tree that lacks the leaf is left out. Returns this census.
   *
   * @since 1.2
   */
  public Census<W> outgroup(String name) {
    requireUnread();
    outgroup = requireNonNull(name);
    return this;
  }

  /**
   * Counts each tree by the weight that its file gives it, such as {@code [&W 1/2]}, or else by 1.
   * Returns this census.
   */
  public Census<W> weights() {
    requireUnread();
    weighs = true;
    return this;
  }

  /**
   * Tells a listener the parts of each tree as it is counted, in the order of the trees and on the
   * thread that reads. Returns this census.
   */
  public Census<W> each(Consumer<? super Part<W>> partListener) {
    requireUnread();
    parts = requireNonNull(partListener);
    return this;
  }

  /**
   * Counts the items of a file, in any format that {@link Input} reads. Returns this census.
   *
   * @param notes told of what is skipped, and of text that may mean something else
   * @throws IOException if the file cannot be opened
   * @throws InputException at a bad item, when those before it have been counted
   * @throws IllegalArgumentException if the burn-in leaves nothing of the file
   */
  public Census<W> read(Path file, Consumer<String> notes) throws IOException {
    return read(new InputFile(file), null, notes);
  }

  /**
   * Counts the trees of a file, each in its window of a genome. {@link #each} then names a tree as
   * in {@code chr1:100-900}, and {@link #weights} counts it by the length of its window. Returns
   * this census.
   *
   * @param windows a table with a row for each tree, and the columns {@code scaffold} or {@code
   *     chrom}, {@code start} and {@code end}
   * @throws InputException at a bad item or a bad window
   * @throws IllegalArgumentException if the table has another number of rows than there are trees
   * @since 1.2
   */
  public Census<W> read(Path file, Path windows, Consumer<String> notes) throws IOException {
    return read(new InputFile(file), new InputFile(windows), notes);
  }

  private Census<W> read(InputFile trees, @Nullable InputFile windows, Consumer<String> notes)
      throws IOException {
    try (trees) {
      listener = requireNonNull(notes);
      TreeFiles files = new TreeFiles(List.of(trees), null, List.of(), windows);
      if (groupPattern != null && driver == null) {
        groups = groupPattern.members(files);
      } else if (groupPattern != null) {
        driver().addLeaves(groupPattern.members(files));
      }
      driver().read(files);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (Fault.Fatal e) {
      throw new InputException(e.fault());
    }
    return this;
  }

  /**
   * Returns the distinct items, the most frequent first, and ties by their first appearance. What
   * only all the files together can show is told to the last one's listener.
   *
   * @throws IllegalArgumentException if no tree has had one of the names or groups, or all the
   *     weights are 0
   */
  public List<Row<W>> rows() {
    driver().lastNotes().forEach(note -> listener.accept(note.toString()));
    return driver()
        .rows()
        .map(row -> new Row<>(type.cast(row.item()), row.count(), row.share(), row.cumulative()))
        .toList();
  }

  /** Says how many items were read, left out and distinct. */
  @Override
  public String toString() {
    return driver == null ? "no items read" : driver.summary();
  }

  private <T> Census<W> set(Parameter<T> parameter, T value) {
    requireUnread();
    selection = selection.with(parameter, value);
    return this;
  }

  private void requireUnread() {
    if (driver != null) {
      throw new IllegalStateException("the options of a census come before its first file");
    }
  }

  private CensusDriver driver() {
    if (driver == null) {
      driver =
          new CensusDriver(
              Catalogue.STANDARD,
              selection,
              new CensusOptions(burnIn, groups, weighs, true, outgroup),
              note -> listener.accept(note.toString()));
      Consumer<? super Part<W>> each = parts;
      if (each != null) {
        driver.each(
            all ->
                all.forEach(
                    part ->
                        each.accept(new Part<>(part.name(), part.ways(), type.cast(part.item())))));
      }
    }
    return driver;
  }
}
