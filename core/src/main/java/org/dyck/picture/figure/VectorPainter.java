package org.dyck.picture.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dyck.picture.figure.Figure.Arc;
import org.dyck.picture.figure.Figure.Band;
import org.dyck.picture.figure.Figure.Dot;
import org.dyck.picture.figure.Figure.Edge;
import org.dyck.picture.figure.Figure.Label;
import org.dyck.picture.figure.Figure.Legend;
import org.dyck.picture.figure.Figure.Line;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Shape;

/** Lays a figure out in pixels, with y pointing down, and paints it on a canvas. */
public final class VectorPainter {
  /** The width of a character of the canvases' monospaced type, rounded up. */
  public static final double CHARACTER = 8;

  private static final double BOX_HEIGHT = 20;
  private static final double MARGIN = 14;

  /** Arcs are half circles flattened alike, so they never cross. */
  private static final double ARC_FLATNESS = 0.7;

  private final Figure figure;
  private final Canvas canvas;
  private double left;
  private double right;
  private double top;
  private double bottom;

  VectorPainter(Figure figure, Canvas canvas) {
    this.figure = figure;
    this.canvas = canvas;
  }

  public static double boxWidth(int characters) {
    return Math.max(BOX_HEIGHT, characters * CHARACTER + 10);
  }

  String paint() {
    for (Shape shape : figure.shapes()) {
      if (shape instanceof Line line) {
        canvas.line(pixels(line.points()), line.style(), null);
      } else if (shape instanceof Edge edge) {
        canvas.line(pixels(List.of(edge.parent(), edge.child())), Style.BRANCH, null);
      } else if (shape instanceof Figure.Elbow elbow) {
        Point corner = new Point(elbow.parent().x(), elbow.child().y());
        canvas.line(pixels(List.of(elbow.parent(), corner, elbow.child())), Style.BRANCH, null);
      } else if (shape instanceof Figure.Name name) {
        name(pixel(name.at()), name.text());
      } else if (shape instanceof Figure.Shade shade) {
        Canvas.Pixel from = pixel(shade.from());
        Canvas.Pixel to = pixel(shade.to());
        canvas.shade(
            new Canvas.Pixel(from.x(), to.y()),
            to.x() - from.x(),
            from.y() - to.y(),
            (int) (100 * shade.strength() + 0.5));
      } else if (shape instanceof Arc arc) {
        arc(arc);
      } else if (shape instanceof Band band) {
        List<Point> around = new ArrayList<>(band.lower());
        Collections.reverse(around);
        around.addAll(band.upper());
        canvas.line(pixels(around), Style.ON_PATH, Colour.VERMILION);
      } else if (shape instanceof Dot dot) {
        canvas.dot(
            pixel(dot.at()),
            dot.style() == Style.BRANCH ? 4.5 : dot.style() == Style.PATH ? 3.5 : 2.5,
            dot.style().stroke);
      } else if (shape instanceof Label label) {
        label(pixel(label.at()), label.text(), label.style());
      }
    }
    legend();
    return canvas.finish(
        figure.title(),
        new Canvas.Pixel(left - MARGIN, top - MARGIN),
        right - left + 2 * MARGIN,
        bottom - top + 2 * MARGIN);
  }

  private void arc(Arc arc) {
    Canvas.Pixel from = pixel(new Point(arc.from(), 0));
    double radius = (pixel(new Point(arc.to(), 0)).x() - from.x()) / 2;
    top = Math.min(top, -radius * ARC_FLATNESS);
    canvas.arc(from, radius, radius * ARC_FLATNESS, Style.BRANCH);
  }

  private void label(Canvas.Pixel at, String text, Style style) {
    double width = boxWidth(text.length());
    include(at, width / 2, BOX_HEIGHT / 2);
    if (style.fill != null) {
      canvas.box(
          new Canvas.Pixel(at.x() - width / 2, at.y() - BOX_HEIGHT / 2), width, BOX_HEIGHT, style);
    }
    if (!text.isEmpty()) {
      canvas.text(at, text, style.fill == null ? style.stroke : Colour.INK);
    }
  }

  private void name(Canvas.Pixel at, String text) {
    // East Asian letters are twice as wide.
    double width = CHARACTER * text.chars().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    include(new Canvas.Pixel(at.x() + CHARACTER + width / 2, at.y()), width / 2, BOX_HEIGHT / 2);
    canvas.name(new Canvas.Pixel(at.x() + CHARACTER, at.y()), text);
  }

  private void legend() {
    double x = left + BOX_HEIGHT;
    double y = bottom + BOX_HEIGHT;
    for (Legend key : figure.legend()) {
      double width = boxWidth(key.meaning().length());
      label(new Canvas.Pixel(x, y), "", key.style());
      label(new Canvas.Pixel(x + (BOX_HEIGHT + width) / 2, y), key.meaning(), Style.LETTER);
      x += width + 2 * BOX_HEIGHT;
    }
  }

  private List<Canvas.Pixel> pixels(List<Point> points) {
    return points.stream().map(this::pixel).toList();
  }

  private Canvas.Pixel pixel(Point point) {
    Canvas.Pixel pixel =
        new Canvas.Pixel(point.x() * figure.vector().x(), -point.y() * figure.vector().y());
    include(pixel, 0, 0);
    return pixel;
  }

  private void include(Canvas.Pixel centre, double halfWidth, double halfHeight) {
    left = Math.min(left, centre.x() - halfWidth);
    right = Math.max(right, centre.x() + halfWidth);
    top = Math.min(top, centre.y() - halfHeight);
    bottom = Math.max(bottom, centre.y() + halfHeight);
  }
}
