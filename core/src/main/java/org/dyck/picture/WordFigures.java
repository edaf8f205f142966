package org.dyck.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.dyck.picture.figure.Figure;
import org.dyck.picture.figure.Figure.Dot;
import org.dyck.picture.figure.Figure.Edge;
import org.dyck.picture.figure.Figure.Label;
import org.dyck.picture.figure.Figure.Line;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Scale;
import org.dyck.picture.figure.Figure.Shape;
import org.dyck.picture.figure.Style;
import org.dyck.structure.Bijection;
import org.dyck.structure.Statistic;
import org.dyck.word.DyckWord;

/** A Dyck word as a path in its triangle, and as a tree. */
final class WordFigures {
  private static final int MAX_EXACT_PATH = 100;
  private static final int MAX_GRIDDED_PATH = 20;

  private WordFigures() {}

  static List<Point> points(DyckWord word) {
    List<Integer> heights = Bijection.HEIGHTS.fromWord(word);
    return IntStream.range(0, heights.size()).mapToObj(i -> new Point(i, heights.get(i))).toList();
  }

  static Figure path(DyckWord word) {
    int n = word.size();
    if (n > MAX_EXACT_PATH) {
      return PathFigures.outline(Trace.of(word));
    }
    List<Shape> shapes = new ArrayList<>();
    boolean gridded = n <= MAX_GRIDDED_PATH;
    int top = gridded ? n : (int) Statistic.HEIGHT.of(word);
    shapes.add(new Line(List.of(new Point(0, 0), new Point(2 * n, 0)), Style.GUIDE));
    if (gridded) {
      shapes.add(
          new Line(List.of(new Point(0, 0), new Point(n, n), new Point(2 * n, 0)), Style.BORDER));
      TriangleFigures.nodes(n)
          .forEach(node -> shapes.add(new Dot(new Point(node.i(), node.j()), Style.GUIDE)));
    }
    shapes.add(new Line(points(word), Style.PATH));
    if (gridded) {
      points(word).forEach(point -> shapes.add(new Dot(point, Style.PATH)));
    }
    int gap = gridded ? 1 : 2;
    for (int i = 0; i <= 2 * n; i += gridded ? 1 : 10) {
      shapes.add(new Label(new Point(i, -gap), Integer.toString(i), Style.AXIS));
    }
    for (int j = 0; j <= top; j += gridded ? 1 : 5) {
      shapes.add(new Label(new Point(-gap, j), Integer.toString(j), Style.AXIS));
    }
    double step = gridded ? 26 : 8;
    return new Figure(
        title("path", word), new Scale(step, step), new Scale(1, 1), shapes, List.of());
  }

  /** Spaces the leaves evenly, and centres each parent over its children. */
  static Figure tree(DyckWord word) {
    List<Shape> edges = new ArrayList<>();
    List<Shape> dots = new ArrayList<>();
    Deque<List<Point>> path = new ArrayDeque<>();
    path.push(new ArrayList<>());
    for (int i = 0, leaves = 0; i <= word.length(); i++) {
      if (i < word.length() && word.isOpen(i)) {
        path.push(new ArrayList<>());
        continue;
      }
      List<Point> children = path.pop();
      int x =
          children.isEmpty()
              ? 4 * leaves++
              : (children.get(0).x() + children.get(children.size() - 1).x()) / 2;
      Point node = new Point(x, -path.size());
      children.forEach(child -> edges.add(new Edge(node, child)));
      dots.add(new Dot(node, Style.BRANCH));
      if (!path.isEmpty()) {
        path.element().add(node);
      }
    }
    edges.addAll(dots);
    Scale scale = word.size() <= 40 ? new Scale(11, 40) : new Scale(4, 20);
    return new Figure(title("tree", word), scale, new Scale(1, 2), edges, List.of());
  }

  static String title(String view, DyckWord word) {
    return "The " + view + " of " + Trace.of(word).name();
  }
}
