package org.dyck.picture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.picture.figure.Figure;
import org.dyck.picture.figure.Figure.Label;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Scale;
import org.dyck.picture.figure.Figure.Shape;
import org.dyck.picture.figure.Style;
import org.dyck.picture.figure.VectorPainter;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.walk.Counter;
import org.dyck.triangle.DyckPolynomial;
import org.dyck.triangle.DyckTriangle;
import org.dyck.triangle.Node;
import org.dyck.triangle.SupportingTriangle;

/**
 * The triangle or the coefficient matrix, laid out as in the paper: row 0 at the bottom, and zeros
 * left blank. Immutable. A triangle's rows are computed as they are read, one in memory at a time.
 */
public final class Table {
  /** The last column that a table of the triangle may have. */
  public static final int MAX_COLUMN = 2_000;

  /** What the columns are. */
  private enum Kind {
    POSITIONS,
    ISOLINES,
    POLYNOMIALS,
    PATHS
  }

  private static final int MAX_PATH_COLUMN = 500;
  private static final int MAX_PATH_CELLS = 2_000_000;

  private final Kind kind;
  private final int lastColumn;
  private final int firstRow;
  private final int lastRow;
  private final IntFunction<List<BigInteger>> rows;
  private final Predicate<Node> marked;

  private Table(
      Kind kind,
      int lastColumn,
      int lastRow,
      IntFunction<List<BigInteger>> rows,
      Predicate<Node> marked) {
    this(kind, lastColumn, 0, lastRow, rows, marked);
  }

  private Table(
      Kind kind,
      int lastColumn,
      int firstRow,
      int lastRow,
      IntFunction<List<BigInteger>> rows,
      Predicate<Node> marked) {
    this.kind = kind;
    this.firstRow = firstRow;
    this.lastColumn = Require.limit("last column", lastColumn, 0, MAX_COLUMN);
    this.lastRow = lastRow;
    this.rows = rows;
    this.marked = marked;
  }

  /**
   * Returns the labels d(i,j) for i from 0 to {@code lastColumn}.
   *
   * @throws IllegalArgumentException unless that is from 0 to {@link #MAX_COLUMN}
   */
  public static Table triangle(int lastColumn) {
    return new Table(
        Kind.POSITIONS, lastColumn, lastColumn, j -> labels(j, lastColumn, 2), node -> false);
  }

  /**
   * Returns the triangle of any family of paths: at (i, j), the number of paths of width i that
   * pass its rules and end at height j. The rows go from the lowest such height to the highest.
   *
   * <pre>{@code
   * Table.triangle(Families.motzkin(), 4).row(0)  // [1, 1, 2, 4, 9]
   * }</pre>
   *
   * @throws IllegalArgumentException past column 500, or for words with no heights or with several
   *     kinds of bracket
   * @since 1.2
   */
  public static Table triangle(Series<?> series, int lastColumn) {
    Require.limit("for these paths, last column", lastColumn, 0, MAX_PATH_COLUMN);
    List<BigInteger> zeros = Collections.nCopies(lastColumn + 1, BigInteger.ZERO);
    TreeMap<Integer, List<BigInteger>> rows = new TreeMap<>(Map.of(0, new ArrayList<>(zeros)));
    Counter.count(
        Recipes.of(series).walkToAnyEnd(),
        lastColumn,
        (column, height, paths) -> {
          List<BigInteger> row = rows.computeIfAbsent(height, unseen -> new ArrayList<>(zeros));
          row.set(column, row.get(column).add(paths));
          if ((long) rows.size() * zeros.size() > MAX_PATH_CELLS) {
            throw new LimitException(
                "the triangle is past the limit of "
                    + Quote.count(MAX_PATH_CELLS)
                    + " cells; ask for fewer columns");
          }
        });
    return new Table(
        Kind.PATHS,
        lastColumn,
        rows.firstKey(),
        rows.lastKey(),
        row -> Collections.unmodifiableList(rows.getOrDefault(row, zeros)),
        node -> false);
  }

  /**
   * Returns the packed triangle, whose columns are the isolines 0 to {@code lastColumn}.
   *
   * @throws IllegalArgumentException unless that is from 0 to {@link #MAX_COLUMN}
   */
  public static Table packed(int lastColumn) {
    return new Table(
        Kind.ISOLINES, lastColumn, lastColumn, j -> labels(j, lastColumn, 1), node -> false);
  }

  /**
   * Returns the inverse labels of a supporting triangle, for i from 0 to {@code lastColumn}.
   *
   * @throws IllegalArgumentException if the triangle is wider than {@link #MAX_COLUMN}, or ends
   *     before that column
   */
  public static Table inverse(int lastColumn, SupportingTriangle triangle) {
    int width = 2 * Require.limit("for a table, size", triangle.size(), 0, MAX_COLUMN / 2);
    Require.within("last column", lastColumn, 0, width);
    IntFunction<List<BigInteger>> rows =
        j -> {
          List<BigInteger> mirrored = labels(j, width, 2);
          return IntStream.rangeClosed(0, lastColumn)
              .mapToObj(i -> i < j ? BigInteger.ZERO : mirrored.get(width - i))
              .toList();
        };
    return new Table(
        Kind.POSITIONS, lastColumn, Math.min(lastColumn, triangle.size()), rows, node -> false);
  }

  /**
   * Returns the coefficients of the polynomials 0 to {@code lastColumn}; row k is for c(n − k).
   *
   * @throws IllegalArgumentException unless that is from 0 to {@link DyckPolynomial#MAX_MATRIX}
   */
  public static Table matrix(int lastColumn) {
    List<DyckPolynomial> columns = DyckPolynomial.matrix(lastColumn);
    IntFunction<List<BigInteger>> rows =
        k ->
            columns.stream()
                .map(p -> k <= p.height() / 2 ? p.coefficients().get(k) : BigInteger.ZERO)
                .toList();
    return new Table(Kind.POLYNOMIALS, lastColumn, lastColumn / 2, rows, node -> false);
  }

  /**
   * Returns this table with some nodes picked out: shaded in a picture, and in square brackets in
   * text.
   *
   * @throws IllegalArgumentException for the matrix, whose cells are not nodes
   */
  public Table marking(Predicate<Node> nodes) {
    if (kind == Kind.POLYNOMIALS || kind == Kind.PATHS) {
      throw new IllegalArgumentException(
          "the cells of " + (kind == Kind.PATHS ? "this table" : "the matrix") + " are not nodes");
    }
    return new Table(kind, lastColumn, lastRow, rows, nodes);
  }

  /**
   * Returns the number of the bottom row, which is 0 unless paths go below the axis.
   *
   * @since 1.2
   */
  public int firstRow() {
    return firstRow;
  }

  /** Returns the number of the top row. */
  public int lastRow() {
    return lastRow;
  }

  /**
   * Returns a row's value in each column, zeros included.
   *
   * @throws IllegalArgumentException unless the row is from {@link #firstRow} to {@link #lastRow}
   */
  public List<BigInteger> row(int row) {
    return rows.apply(Require.within("row", row, firstRow, lastRow));
  }

  /** Streams the table as aligned lines of text, from the top row down to the column numbers. */
  public Stream<String> lines() {
    int[] widths = widths();
    int margin = Math.max(rowName(firstRow).length(), rowName(lastRow).length());
    String rule = "-".repeat(Arrays.stream(widths).sum() + widths.length);
    return Stream.concat(
        IntStream.rangeClosed(0, lastRow - firstRow)
            .map(k -> lastRow - k)
            .mapToObj(row -> pad(rowName(row), margin) + " |" + cells(row, widths)),
        Stream.of(
            pad("", margin) + " +" + rule,
            pad("", margin + 2) + aligned(Integer::toString, widths)));
  }

  /**
   * Returns the table as a picture.
   *
   * @throws IllegalArgumentException past column 100
   */
  public Picture picture() {
    Require.limit("for a picture, last column", lastColumn, 0, 2 * Picture.MAX_LABELLED_SIZE);
    // A grid step is one character, so that each column is as wide as its own numbers need.
    int[] widths = widths();
    int[] centres = new int[widths.length];
    int edge = 0;
    List<Shape> shapes = new ArrayList<>();
    for (int column = 0; column <= lastColumn; column++) {
      int width = Math.max(3, widths[column]) + 2;
      centres[column] = edge + (width + 1) / 2;
      edge += width;
      shapes.add(
          new Label(
              new Point(centres[column], firstRow - 1), Integer.toString(column), Style.AXIS));
    }
    for (int row = firstRow; row <= lastRow; row++) {

      shapes.add(new Label(new Point(-3, row), rowName(row), Style.AXIS));
      List<BigInteger> values = row(row);
      for (int column = 0; column <= lastColumn; column++) {
        if (values.get(column).signum() != 0) {
          shapes.add(
              new Label(
                  new Point(centres[column], row),
                  values.get(column).toString(),
                  style(column, row)));
        }
      }
    }
    String title =
        kind == Kind.POLYNOMIALS
            ? "The matrix of Dyck polynomials"
            : kind == Kind.PATHS ? "The triangle of the paths" : "The Dyck triangle";
    return new Picture(
        new Figure(
            title, new Scale(VectorPainter.CHARACTER, 26), new Scale(1, 1), shapes, List.of()));
  }

  /** Spreads the labels at height j over the columns from j on, {@code step} apart. */
  private static List<BigInteger> labels(int j, int lastColumn, int step) {
    Iterator<BigInteger> labels = DyckTriangle.row(j).iterator();
    List<BigInteger> row = new ArrayList<>();
    for (int column = 0; column <= lastColumn; column++) {
      row.add(column >= j && (column - j) % step == 0 ? labels.next() : BigInteger.ZERO);
    }
    return Collections.unmodifiableList(row);
  }

  private int[] widths() {
    BigInteger[] least = new BigInteger[lastColumn + 1];
    Arrays.fill(least, BigInteger.ZERO);
    BigInteger[] most = least.clone();
    int[] marks = new int[lastColumn + 1];
    for (int row = firstRow; row <= lastRow; row++) {
      Job.checkInterrupt();
      List<BigInteger> values = row(row);
      for (int column = 0; column <= lastColumn; column++) {
        least[column] = least[column].min(values.get(column));
        most[column] = most[column].max(values.get(column));
        if (values.get(column).signum() != 0 && style(column, row) == Style.MARKED) {
          marks[column] = 2;
        }
      }
    }
    return IntStream.rangeClosed(0, lastColumn)
        .map(
            c ->
                Math.max(
                    Integer.toString(c).length(),
                    marks[c] + Math.max(least[c].toString().length(), most[c].toString().length())))
        .toArray();
  }

  private String cells(int row, int[] widths) {
    List<BigInteger> values = row(row);
    return aligned(
        column ->
            values.get(column).signum() == 0
                ? ""
                : style(column, row).mark(values.get(column).toString()),
        widths);
  }

  private static String aligned(IntFunction<String> cell, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      line.append(pad(cell.apply(column), widths[column] + 1));
    }
    return line.toString().stripTrailing();
  }

  private Style style(int column, int row) {
    return kind != Kind.PATHS
            && marked.test(new Node(kind == Kind.ISOLINES ? 2 * column - row : column, row))
        ? Style.MARKED
        : Style.LABEL;
  }

  private String rowName(int row) {
    return kind != Kind.POLYNOMIALS ? Integer.toString(row) : row == 0 ? "n" : "n-" + row;
  }

  private static String pad(String text, int width) {
    return " ".repeat(width - text.length()) + text;
  }
}
