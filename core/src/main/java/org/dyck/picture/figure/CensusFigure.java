package org.dyck.picture.figure;

import static java.util.Objects.requireNonNull;
import static org.dyck.picture.figure.VectorPainter.CHARACTER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dyck.base.text.Quote;
import org.dyck.input.census.CensusDriver;
import org.dyck.input.census.Shares;
import org.dyck.input.census.Track;
import org.dyck.input.dialect.Dialect;
import org.dyck.picture.figure.Figure.Line;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Shape;
import org.dyck.structure.Statistic;
import org.dyck.structure.Trees;
import org.dyck.tree.nodes.ChildCounts;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * A census as a figure: its most frequent trees, with the edges marked that the first one lacks.
 * With groups or windows, each topology's weight along the trees stands above them. The grid is in
 * pixels.
 */
public final class CensusFigure {
  /** The most trees that are drawn. */
  public static final int TREES = 12;

  private static final int MAX_EDGES = 500;
  private static final int STRIPS = 6;
  private static final int WIDTH = TrackPlot.WIDTH;
  private static final int LINE = 20;
  private static final int GAP = 40;
  private static final int LETTER = (int) CHARACTER;

  private final CensusDriver census;
  private final List<Shares.Share> rows;
  private final Set<Set<String>> firstClades = new HashSet<>();

  /** Takes a census that has been read. */
  public CensusFigure(CensusDriver census) {
    census.dialect().requireTrees("a figure");
    this.census = census;
    rows = census.rows().limit(TREES).toList();
  }

  /** Returns the rows that are drawn. */
  public List<Shares.Share> rows() {
    return rows;
  }

  /** Returns the tree of a row, or null if it is too large to draw. */
  public @Nullable Figure tree(int place) {
    List<Shape> shapes = new ArrayList<>();
    return addTree(shapes, place, new Point(0, 0)) == null
        ? null
        : figure("Tree " + (place + 1) + " of the census", shapes);
  }

  /** Returns the weights along the trees, or null if there are neither groups nor windows. */
  public @Nullable Figure plot() {
    List<Shape> shapes = new ArrayList<>();
    int height = addPlot(shapes);
    if (height == 0) {
      return null;
    }
    addCaption(shapes, LINE / 2 - height, census.provenance());
    return figure(
        "The weights of the topologies along the "
            + (requireNonNull(census.track()).isByPosition() ? "genome" : "trees"),
        shapes);
  }

  /** Returns all of it. */
  public Figure whole() {
    List<Shape> shapes = new ArrayList<>();
    int top = -addPlot(shapes);
    int bottom = top;
    int width = "too large to draw".length() * LETTER;
    for (int place = 0; place < rows.size(); place++) {
      Point size = addTree(new ArrayList<>(), place, new Point(0, 0));
      width = Math.max(width, size == null ? 0 : size.x());
    }
    for (int place = 0, x = 0; place < rows.size(); place++) {
      if (x > 0 && x + width > WIDTH + GAP) {
        x = 0;
        top = bottom - GAP;
      }
      shapes.add(name(x, top, heading(place)));
      Point size = addTree(shapes, place, new Point(x, top - LINE - LINE / 2));
      if (size == null) {
        shapes.add(name(x, top - LINE, "too large to draw"));
      }
      bottom = Math.min(bottom, top - LINE - (size == null ? 0 : size.y()));
      x += width + GAP;
    }
    if (shapes.stream()
        .anyMatch(shape -> shape instanceof Line line && line.style() == Style.NEW_BRANCH)) {
      shapes.add(
          new Line(
              List.of(new Point(0, bottom - GAP), new Point(LINE, bottom - GAP)),
              Style.NEW_BRANCH));
      shapes.add(new Figure.Name(new Point(LINE, bottom - GAP), "an edge that tree 1 lacks"));
      bottom -= LINE + LINE / 2;
    }
    addCaption(
        shapes,
        bottom - GAP,
        census.provenance()
            + (rows.size() < census.distinct() ? "; not drawn: " + rest(rows.size()) : ""));
    return figure("The most frequent trees of a census", shapes);
  }

  private String heading(int place) {
    return "tree " + (place + 1) + ": " + Shares.percent(rows.get(place).share());
  }

  /** Adds a tree below and to the right of a corner, and returns its width and height. */
  private @Nullable Point addTree(List<Shape> shapes, int place, Point corner) {
    DyckWord word = shape(census.dialect(), place);
    if (word.size() > MAX_EDGES) {
      return null;
    }
    List<String> names = leaves(census.dialect(), place);
    int leaves = ChildCounts.of(word).leaves();
    int step = word.size() <= 60 ? 20 : 10;
    int depth = step * (int) Statistic.HEIGHT.of(word);
    UnaryOperator<Point> placed =
        point ->
            new Point(corner.x() + depth + step * point.x(), corner.y() + LINE / 2 * point.y());
    List<Shape> marks = new ArrayList<>();
    List<Boolean> isNew = newEdges(word, names);
    int edge = 0;
    for (Shape shape :
        Cladogram.of(word, names.isEmpty() ? Collections.nCopies(leaves, "") : names).shapes()) {
      if (shape instanceof Figure.Elbow elbow) {
        Point from = placed.apply(elbow.parent());
        Point to = placed.apply(elbow.child());
        shapes.add(new Figure.Elbow(from, to));
        if (isNew.get(edge++)) {
          marks.add(new Line(List.of(new Point(from.x(), to.y()), to), Style.NEW_BRANCH));
        }
      } else if (shape instanceof Figure.Name name && !names.isEmpty()) {
        shapes.add(new Figure.Name(placed.apply(name.at()), name.text()));
      }
    }
    shapes.addAll(marks);
    return new Point(
        depth + LETTER * (1 + names.stream().mapToInt(String::length).max().orElse(0)),
        LINE * leaves - LINE / 2);
  }

  /** Returns for each edge, in the order of {@link Cladogram}, whether the first tree lacks it. */
  private List<Boolean> newEdges(DyckWord word, List<String> names) {
    if (names.isEmpty() || shape(census.dialect(), 0).size() > MAX_EDGES) {
      return Collections.nCopies(word.size(), false);
    } else if (firstClades.isEmpty()) {
      firstClades.addAll(clades(shape(census.dialect(), 0), leaves(census.dialect(), 0)));
    }
    return clades(word, names).stream()
        .map(clade -> clade.size() > 1 && !firstClades.contains(clade))
        .toList();
  }

  /**
   * Returns the leaves below each edge. An unrooted tree hangs from its first taxon, so there too
   * these sets tell the edges apart.
   */
  private static List<Set<String>> clades(DyckWord word, List<String> names) {
    List<Set<String>> clades = new ArrayList<>();
    Iterator<String> leaves = names.iterator();
    Trees.<Set<String>>fold(
        word,
        children -> {
          Set<String> below =
              new HashSet<>(
                  children.isEmpty() ? Set.of(leaves.next().replace('_', ' ')) : Set.of());
          children.forEach(below::addAll);
          clades.addAll(children);
          return below;
        });
    Collections.reverse(clades);
    return clades;
  }

  /**
   * Adds one strip for each of the first topologies and then their shares, and returns the height
   * of all.
   */
  private int addPlot(List<Shape> shapes) {
    Track track = census.track();
    if (track == null || rows.isEmpty()) {
      return 0;
    }
    int y = 0;
    if (track.length() > 1) {
      TrackPlot plot = new TrackPlot(track);
      int strips = Math.min(STRIPS, rows.size());
      for (int place = 0; place < strips; place++) {
        y -= place == 0 ? 0 : LINE + 4;
        shapes.add(
            name(0, y, heading(place) + "  " + Quote.escape(census.write(rows.get(place).item()))));
        y -= LINE / 2 + 4 + TrackPlot.STRIP_HEIGHT;
        plot.addStrip(shapes, rows.get(place).item(), y);
      }
      plot.addAxis(shapes, y);
      y -= TrackPlot.AXIS_HEIGHT + LINE / 2;
      if (strips < census.distinct()) {
        shapes.add(name(0, y, "not plotted: " + rest(strips)));
        y -= LINE;
      }
      y -= LINE / 2;
    }
    for (int place = 0; place < rows.size(); place++) {
      addBar(shapes, y, "tree " + (place + 1), rows.get(place).share());
      y -= LINE;
    }
    if (rows.size() < census.distinct()) {
      addBar(shapes, y, "the rest", shareAfter(rows.size()));
      y -= LINE;
    }
    return LINE - y;
  }

  private static void addBar(List<Shape> shapes, int y, String title, BigDecimal share) {
    int left = 10 * LETTER;
    int right = left + (int) Math.ceil(share.doubleValue() * (WIDTH - 2 * left));
    shapes.add(name(0, y, title));
    shapes.add(new Figure.Shade(new Point(left, y - 7), new Point(right, y + 7), 1));
    shapes.add(new Figure.Name(new Point(right, y), Shares.percent(share)));
  }

  private BigDecimal shareAfter(int shown) {
    return BigDecimal.ONE.subtract(rows.get(shown - 1).cumulative());
  }

  private String rest(int shown) {
    return Quote.count(census.distinct() - shown)
        + " more, with "
        + Shares.percent(shareAfter(shown))
        + " in all";
  }

  /** Adds lines of text from a height down, broken at blanks. */
  private static void addCaption(List<Shape> shapes, int top, String text) {
    int y = top;
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && (line.length() + word.length()) * LETTER >= WIDTH) {
        shapes.add(name(0, y, line));
        y -= LINE;
        line = "";
      }
      line += line.isEmpty() ? word : " " + word;
    }
    shapes.add(name(0, y, line));
  }

  @SuppressWarnings("unchecked") // The row's item is one that this dialect has read.
  private <W> DyckWord shape(Dialect<W> dialect, int place) {
    return dialect.shape((W) rows.get(place).item());
  }

  @SuppressWarnings("unchecked")
  private <W> List<String> leaves(Dialect<W> dialect, int place) {
    return dialect.leaves((W) rows.get(place).item());
  }

  /** A name begins a character to the right of its point. */
  private static Shape name(int x, int y, String text) {
    return new Figure.Name(new Point(x - LETTER, y), text);
  }

  private static Figure figure(String title, List<Shape> shapes) {
    return new Figure(
        title,
        new Figure.Scale(1, 1),
        new Figure.Scale(1 / CHARACTER, 2.0 / LINE),
        shapes,
        List.of());
  }
}
