package org.dyck.picture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.picture.figure.Figure;
import org.dyck.picture.figure.Figure.Label;
import org.dyck.picture.figure.Figure.Legend;
import org.dyck.picture.figure.Figure.Line;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Scale;
import org.dyck.picture.figure.Figure.Shape;
import org.dyck.picture.figure.Style;
import org.dyck.picture.figure.VectorPainter;
import org.dyck.series.Explanation.Jump;
import org.dyck.triangle.Node;
import org.dyck.triangle.SupportingTriangle;
import org.dyck.triangle.Wedge;
import org.dyck.triangle.Wedge.Segment;
import org.dyck.word.DyckWord;

/** A supporting triangle with a label at each node, under a path or split by a wedge. */
final class TriangleFigures {
  private TriangleFigures() {}

  static Stream<Node> nodes(int size) {
    return IntStream.rangeClosed(0, size)
        .boxed()
        .flatMap(n -> IntStream.rangeClosed(0, n).mapToObj(j -> new Node(2 * n - j, j)));
  }

  static Figure jumps(DyckWord word, List<Jump> jumps, boolean inverse) {
    SupportingTriangle triangle = limited(word.size());
    List<Point> path = WordFigures.points(word);
    List<Shape> lines = new ArrayList<>(List.of(new Line(path, Style.PATH)));
    Map<Point, Style> styles = new HashMap<>();
    path.forEach(point -> styles.put(point, Style.ON_PATH));
    for (Jump jump : jumps) {
      lines.add(
          new Line(List.of(path.get(jump.node().i() - 1), point(jump.node())), Style.SKIPPED));
      styles.put(point(jump.node()), Style.MIRRORED);
    }
    jumps.forEach(jump -> styles.put(point(inverse ? jump.node() : jump.mirror()), Style.RINGED));
    List<Legend> legend =
        inverse
            ? List.of(new Legend(Style.RINGED, "jump: words skipped"))
            : List.of(
                new Legend(Style.MIRRORED, "step not taken"),
                new Legend(Style.RINGED, "its mirror: words skipped"));
    return labelled(
        WordFigures.title("jumps", word),
        triangle,
        lines,
        inverse ? triangle::inverseLabel : Node::label,
        node -> styles.getOrDefault(point(node), Style.LABEL),
        legend);
  }

  static Figure wedge(Wedge wedge) {
    Map<Segment, Style> styles = new EnumMap<>(Segment.class);
    styles.put(Segment.MAIN, Style.MAIN);
    styles.put(Segment.DIFFERENCE, Style.DIFFERENCE);
    styles.put(Segment.DEAD, Style.DEAD);
    List<Legend> legend = new ArrayList<>(List.of(new Legend(Style.JOINT, "node " + wedge.node())));
    styles.forEach(
        (segment, style) ->
            legend.add(new Legend(style, Quote.name(segment) + ": " + wedge.count(segment))));
    return labelled(
        "The wedge of node " + wedge.node(),
        limited(wedge.triangle().size()),
        List.of(),
        Node::label,
        node ->
            node.equals(wedge.node())
                ? Style.JOINT
                : styles.entrySet().stream()
                    .filter(entry -> wedge.contains(entry.getKey(), node))
                    .findFirst()
                    .orElseThrow()
                    .getValue(),
        legend);
  }

  private static SupportingTriangle limited(int size) {
    return new SupportingTriangle(
        Require.limit("for a labelled picture, size", size, 0, Picture.MAX_LABELLED_SIZE));
  }

  private static Figure labelled(
      String title,
      SupportingTriangle triangle,
      List<Shape> lines,
      Function<Node, BigInteger> label,
      Function<Node, Style> style,
      List<Legend> legend) {
    int n = triangle.size();
    List<Shape> shapes = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      shapes.add(new Line(List.of(new Point(2 * k, 0), new Point(n + k, n - k)), Style.GUIDE));
      shapes.add(new Line(List.of(new Point(k + 1, k + 1), new Point(2 * k + 2, 0)), Style.GUIDE));
    }
    shapes.addAll(lines);
    nodes(n)
        .forEach(
            node ->
                shapes.add(
                    new Label(point(node), label.apply(node).toString(), style.apply(node))));
    for (int i = 0; i <= 2 * n; i++) {
      shapes.add(new Label(new Point(i, -1), Integer.toString(i), Style.AXIS));
    }
    for (int j = 0; j <= n; j++) {
      shapes.add(new Label(new Point(-1, j), Integer.toString(j), Style.AXIS));
    }
    // The widest label is c(n). Neighbours in a row are two steps apart.
    int digits = new Node(2 * n, 0).label().toString().length();
    Scale vector = new Scale(Math.max(32, VectorPainter.boxWidth(digits) / 2 + 12), 36);
    return new Figure(title, vector, new Scale(digits / 4 * 2 + 4, 2), shapes, legend);
  }

  private static Point point(Node node) {
    return new Point(node.i(), node.j());
  }
}
