package org.dyck.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dyck.catalogue.Catalogue;
import org.dyck.census.BurnIn;
import org.dyck.census.CensusDriver;
import org.dyck.option.Common;
import org.dyck.option.Parameter;
import org.dyck.option.Selection;
import org.dyck.reader.Fault;
import org.dyck.reader.InputFile;
import org.dyck.series.Families;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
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
   * @param count how often it occurs
   * @param share its part of the whole, to six decimals
   * @param cumulative the part of this row and those before it, to six decimals
   * @param <W> the type of an item
   */
  public record Row<W>(W item, BigDecimal count, BigDecimal share, BigDecimal cumulative) {}

  private final Class<W> type;
  private Selection selection;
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
    BurnIn.parse(text);
    return set(CensusDriver.BURN_IN, text);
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
    try (InputFile input = new InputFile(file)) {
      listener = requireNonNull(notes);
      driver().read(input, null);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (Fault.Fatal e) {
      throw new InputException(e.fault());
    }
    return this;
  }

  /** Returns the distinct items, the most frequent first, and ties by their first appearance. */
  public List<Row<W>> rows() {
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
    if (driver != null) {
      throw new IllegalStateException("the options of a census come before its first file");
    }
    selection = selection.with(parameter, value);
    return this;
  }

  private CensusDriver driver() {
    driver =
        driver == null
            ? new CensusDriver(
                Catalogue.STANDARD, selection, note -> listener.accept(note.toString()))
            : driver;
    return driver;
  }
}
