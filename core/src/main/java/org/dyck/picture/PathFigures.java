package org.dyck.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dyck.base.text.Quote;
import org.dyck.picture.figure.Figure;
import org.dyck.picture.figure.Figure.Arc;
import org.dyck.picture.figure.Figure.Band;
import org.dyck.picture.figure.Figure.Dot;
import org.dyck.picture.figure.Figure.Label;
import org.dyck.picture.figure.Figure.Line;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Scale;
import org.dyck.picture.figure.Figure.Shape;
import org.dyck.picture.figure.Style;

/** A word of any steps as a path, as an outline and as arcs. */
final class PathFigures {
  private static final int MAX_EXACT_WIDTH = 200;
  private static final int MAX_EXACT_HEIGHT = 100;
  private static final int MAX_GRIDDED = 40;
  private static final int OUTLINE_WIDTH = 700;
  private static final int OUTLINE_HEIGHT = 240;

  private PathFigures() {}

  /**
   * The grid has two steps for each unit of width, so that a letter can stand under the middle of
   * its step.
   */
  static Figure path(Trace word) {
    Trace.Extent extent = word.extent();
    int span = extent.highest() - extent.lowest();
    if (extent.width() > MAX_EXACT_WIDTH || span > MAX_EXACT_HEIGHT) {
      return outline(word);
    }
    int width = (int) extent.width();
    boolean gridded = width <= MAX_GRIDDED && span <= MAX_GRIDDED;
    List<Shape> shapes = new ArrayList<>();
    for (int y = extent.lowest(); y <= extent.highest(); y++) {
      for (int x = 0; gridded && x <= width; x++) {
        shapes.add(new Dot(new Point(2 * x, y), Style.GUIDE));
      }
      if (gridded || y % 5 == 0) {
        shapes.add(new Label(new Point(gridded ? -2 : -5, y), Integer.toString(y), Style.AXIS));
      }
    }
    shapes.add(
        new Line(
            List.of(new Point(0, 0), new Point(2 * width, 0)),
            extent.lowest() < 0 ? Style.LEVEL : Style.GUIDE));
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    for (int i = 0; i < word.letters(); i++) {
      Point from = points.get(i);
      points.add(new Point(from.x() + 2 * word.width(i), from.y() + word.rise(i)));
      if (gridded) {

        shapes.add(
            new Label(
                new Point(from.x() + word.width(i), extent.lowest() - 1),
                word.signs().apply(i),
                Style.LETTER));
      }
    }
    for (int x = 0; !gridded && x <= width; x += 10) {
      shapes.add(new Label(new Point(2 * x, extent.lowest() - 2), Integer.toString(x), Style.AXIS));
    }
    shapes.add(new Line(points, Style.PATH));
    if (gridded) {
      points.forEach(point -> shapes.add(new Dot(point, Style.PATH)));
    }
    double step = gridded ? 26 : 8;
    return new Figure(
        "The path of " + word.name(),
        new Scale(step / 2, step),
        new Scale(0.5, 1),
        shapes,
        List.of());
  }

  /** Shows the lowest and the highest point of each stretch of the path. */
  static Figure outline(Trace word) {
    Trace.Extent extent = word.extent();
    long span = Math.max(1, extent.highest() - extent.lowest());
    List<Point> lower = new ArrayList<>();
    List<Point> upper = new ArrayList<>();
    int letter = 0;
    long place = 0;
    int height = -extent.lowest();
    for (int x = 0; x <= OUTLINE_WIDTH; x++) {
      int low = Integer.MAX_VALUE;
      int high = 0;
      long end = extent.width() * x / OUTLINE_WIDTH;
      do {
        if (place < end) {
          place += word.width(letter);
          height += word.rise(letter++);
        }
        low = Math.min(low, height);
        high = Math.max(high, height);
      } while (place < end);
      lower.add(new Point(x, (int) ((long) low * OUTLINE_HEIGHT / span)));
      upper.add(new Point(x, (int) ((long) high * OUTLINE_HEIGHT / span)));
    }
    int axis = (int) ((long) -extent.lowest() * OUTLINE_HEIGHT / span);
    String heights =
        extent.lowest() < 0 ? "heights " + Quote.count(extent.lowest()) + " to " : "height ";
    List<Shape> shapes =
        List.of(
            new Line(
                List.of(
                    new Point(0, OUTLINE_HEIGHT),
                    new Point(0, axis),
                    new Point(OUTLINE_WIDTH, axis)),
                Style.GUIDE),
            new Band(lower, upper),
            new Label(new Point(0, -15), "0", Style.LETTER),
            new Label(
                new Point(OUTLINE_WIDTH - 40, -15), Quote.count(extent.width()), Style.LETTER),
            new Label(
                new Point(extent.lowest() < 0 ? 90 : 40, OUTLINE_HEIGHT + 15),
                heights + Quote.count(extent.highest()),
                Style.LETTER));
    return new Figure(
        "The outline of " + word.name(),
        new Scale(1, 1),
        new Scale(0.1, 1.0 / 15),
        shapes,
        List.of());
  }

  /** Joins each step up to the first step that comes back down to its height. */
  static Figure arcs(Trace word) {
    Trace.Extent extent = word.extent();
    boolean pairsUp =
        extent.lowest() == 0
            && extent.end() == 0
            && IntStream.range(0, word.letters()).allMatch(i -> Math.abs(word.rise(i)) <= 1);
    if (!pairsUp) {
      throw new IllegalArgumentException(
          "the letters of this word do not pair up, so it has no arcs; its steps would have to rise or fall by 1, stay at or above height 0, and end there");
    }
    List<Shape> shapes = new ArrayList<>();
    int[] opened = new int[extent.highest() + 1];
    int[] levels = new int[opened.length];
    int depth = 0;
    for (int i = 0; i < word.letters(); i++) {
      if (word.rise(i) > 0) {
        levels[++depth] = 1;
        opened[depth] = i;
      } else if (word.rise(i) < 0) {
        shapes.add(new Arc(opened[depth], i, levels[depth]));
        depth--;
        levels[depth] = Math.max(levels[depth], levels[depth + 1] + 1);
      }
      shapes.add(new Label(new Point(i, -1), word.signs().apply(i), Style.LETTER));
    }
    return new Figure(
        "The arcs of " + word.name(),
        new Scale(word.letters() <= 2 * MAX_GRIDDED ? 24 : 9, 13),
        new Scale(2, 1),
        shapes,
        List.of());
  }
}
