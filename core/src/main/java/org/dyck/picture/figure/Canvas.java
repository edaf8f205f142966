package org.dyck.picture.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vector format. */
interface Canvas {
  record Pixel(double x, double y) {}

  /** Draws lines through the points, or with a fill the polygon. */
  void line(List<Pixel> points, Style style, @Nullable Colour fill);

  /** Draws the upper half of an ellipse, from its left end. */
  void arc(Pixel from, double xRadius, double yRadius, Style style);

  void dot(Pixel centre, double radius, Colour colour);

  void box(Pixel topLeft, double width, double height, Style style);

  /** Fills a rectangle with so many per cent of blue. */
  void shade(Pixel topLeft, double width, double height, int percent);

  /** Centres any printable text on a point. */
  void text(Pixel centre, String text, Colour colour);

  /** Starts any printable text at a point. It stays text, whatever markup it looks like. */
  void name(Pixel left, String text);

  /** Puts everything drawn on a sheet of paper, and returns the file. */
  String finish(String title, Pixel topLeft, double width, double height);

  /** Writes a length to a tenth, the same in every locale. */
  static String number(double value) {
    int tenths = (int) (Math.abs(value) * 10 + 0.5);
    return (value < 0 && tenths > 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}
