package org.dyck.picture.figure;

import java.util.List;

/**
 * The geometry that all formats share: shapes on a whole-number grid whose y points up.
 *
 * @param title says what is shown, for screen readers
 * @param vector the size of a grid step in pixels
 * @param text the size of a grid step in columns and rows
 * @param shapes painted in this order
 * @param legend shown underneath
 */
public record Figure(
    String title, Scale vector, Scale text, List<Shape> shapes, List<Legend> legend) {
  /** The size of a grid step. */
  public record Scale(double x, double y) {}

  /** A place on the grid. */
  public record Point(int x, int y) {}

  /** Explains what a style of label means. */
  public record Legend(Style style, String meaning) {}

  /** Something to paint. */
  public sealed interface Shape {}

  /** Straight lines through the points. */
  public record Line(List<Point> points, Style style) implements Shape {}

  /** A tree's edge, from a parent down to a child. */
  public record Edge(Point parent, Point child) implements Shape {}

  /** A tree's edge, from a parent along its column to a child's row, and then to the right. */
  public record Elbow(Point parent, Point child) implements Shape {}

  /** A rectangle from its lower left corner to its upper right, with a strength from 0 to 1. */
  public record Shade(Point from, Point to, double strength) implements Shape {}

  /** Any text, which starts just right of a point. */
  public record Name(Point at, String text) implements Shape {}

  /** An arc on the axis with {@code level - 1} layers of arcs under it. */
  public record Arc(int from, int to, int level) implements Shape {}

  /** The area between two curves that have a point at each x from 0. */
  public record Band(List<Point> lower, List<Point> upper) implements Shape {}

  /** A small disc. */
  public record Dot(Point at, Style style) implements Shape {}

  /** Text centred on a point. */
  public record Label(Point at, String text, Style style) implements Shape {}

  /** Writes the figure in ASCII. */
  public String toText() {
    return new TextPainter(this).paint();
  }

  /** Writes the figure as a whole SVG file. */
  public String toSvg() {
    return new VectorPainter(this, new SvgCanvas()).paint();
  }

  /** Writes the figure as a {@code tikzpicture}. */
  public String toTikz() {
    return new VectorPainter(this, new TikzCanvas()).paint();
  }
}
