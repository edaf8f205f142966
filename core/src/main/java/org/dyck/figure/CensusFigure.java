package org.dyck.figure;

import static org.dyck.figure.VectorPainter.CHARACTER;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dyck.census.CensusDriver;
import org.dyck.census.Shares;
import org.dyck.census.Track;
import org.dyck.dialect.Dialect;
import org.dyck.figure.Figure.Line;
import org.dyck.figure.Figure.Point;
import org.dyck.figure.Figure.Shape;
import org.dyck.nodes.ChildCounts;
import org.dyck.structure.Statistic;
import org.dyck.structure.Trees;
import org.dyck.text.Quote;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * A census as a figure: its most frequent trees, with the edges marked that the first one lacks.
 * With groups, each topology's weight along the trees stands above them. The grid is in pixels.
 */
public final class CensusFigure {
  /** The most trees that are drawn. */
  public static final int TREES = 12;

  private static final int MAX_EDGES = 500;
  private static final int STRIPS = 6;
  private static final int WIDTH = 720;
  private static final int STRIP_HEIGHT = 60;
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

  /** Returns the weights along the trees, or null if there are no groups. */
  public @Nullable Figure plot() {
    List<Shape> shapes = new ArrayList<>();
    return addPlot(shapes) == 0
        ? null
        : figure("The weights of the topologies along the trees", shapes);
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
    }
    return figure("The most frequent trees of a census", shapes);
  }

  private String heading(int place) {
    return "tree "
        + (place + 1)
        + ": "
        + rows.get(place)
            .share()
            .movePointRight(2)
            .setScale(1, RoundingMode.HALF_UP)
            .toPlainString()
        + "%";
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

  /** Adds one strip for each of the first topologies, and returns the height of all. */
  private int addPlot(List<Shape> shapes) {
    Track track = census.track();
    if (track == null || track.trees() < 2) {
      return 0;
    }
    int base = 0;
    for (int place = 0; place < Math.min(STRIPS, rows.size()); place++) {
      shapes.add(
          name(
              0, base, heading(place) + "  " + Quote.escape(census.write(rows.get(place).item()))));
      base -= LINE / 2 + 4 + STRIP_HEIGHT;
      for (int level = 0; level <= 1; level++) {
        int y = base + level * STRIP_HEIGHT;
        shapes.add(new Line(List.of(new Point(0, y), new Point(WIDTH, y)), Style.GUIDE));
        shapes.add(new Figure.Label(new Point(-LINE / 2, y), Integer.toString(level), Style.AXIS));
      }
      double[] shares = track.shares(rows.get(place).item());
      for (int bin = 0; bin < shares.length; bin++) {
        Point from = new Point((int) (track.treesABin() * bin * WIDTH / track.trees()), base);
        int end = (int) Math.min(WIDTH, track.treesABin() * (bin + 1) * WIDTH / track.trees());
        if (shares[bin] > 0) {
          shapes.add(
              new Figure.Shade(
                  from,
                  new Point(end, base + (int) Math.ceil(STRIP_HEIGHT * shares[bin] - 1e-9)),
                  1));
        }
      }
      base -= LINE + 4;
    }
    String axis =
        "the trees in their order"
            + (track.treesABin() == 1 ? "" : ", " + Quote.count(track.treesABin()) + " to a bar");
    shapes.add(new Figure.Label(new Point(4, base + 8), "1", Style.AXIS));
    shapes.add(new Figure.Label(new Point(WIDTH / 2, base + 8), axis, Style.AXIS));
    shapes.add(
        new Figure.Label(
            new Point(WIDTH - 4 * Quote.count(track.trees()).length(), base + 8),
            Quote.count(track.trees()),
            Style.AXIS));
    return GAP - base;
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
