package org.dyck.picture.figure;

import static org.dyck.picture.figure.Canvas.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes SVG. Attributes carry the light colours, for any program; a style sheet adds the dark
 * ones.
 */
final class SvgCanvas implements Canvas {
  private final StringBuilder body = new StringBuilder();

  @Override
  public void line(List<Pixel> points, Style style, @Nullable Colour fill) {
    String list =
        points.stream()
            .map(p -> number(p.x()) + "," + number(p.y()))
            .collect(Collectors.joining(" "));
    body.append(
        "<"
            + (fill == null ? "polyline" : "polygon")
            + " points=\""
            + list
            + "\""
            + paint(fill, style)
            + "/>\n");
  }

  @Override
  public void arc(Pixel from, double xRadius, double yRadius, Style style) {
    body.append(
        "<path d=\"M"
            + number(from.x())
            + " "
            + number(from.y())
            + "a"
            + number(xRadius)
            + " "
            + number(yRadius)
            + " 0 0 1 "
            + number(2 * xRadius)
            + " 0\""
            + paint(null, style)
            + "/>\n");
  }

  @Override
  public void dot(Pixel centre, double radius, Colour colour) {
    body.append(
        "<circle"
            + length("cx", centre.x())
            + length("cy", centre.y())
            + length("r", radius)
            + paint(colour, null)
            + "/>\n");
  }

  @Override
  public void box(Pixel topLeft, double width, double height, Style style) {
    body.append(
        "<rect"
            + frame(topLeft, width, height)
            + length("rx", style.cornerRadius)
            + paint(style.fill, style.width > 0 ? style : null)
            + "/>\n");
  }

  @Override
  public void shade(Pixel topLeft, double width, double height, int percent) {
    body.append(
        "<rect"
            + frame(topLeft, width, height)
            + paint(Colour.BLUE, null)
            + " fill-opacity=\""
            + BigDecimal.valueOf(percent, 2)
            + "\"/>\n");
  }

  @Override
  public void text(Pixel centre, String text, Colour colour) {
    body.append(
        "<text"
            + length("x", centre.x())
            + length("y", centre.y() + 4.5)
            + paint(colour, null)
            + ">"
            + escaped(text)
            + "</text>\n");
  }

  @Override
  public void name(Pixel left, String text) {
    body.append(
        "<text text-anchor=\"start\""
            + length("x", left.x())
            + length("y", left.y() + 4.5)
            + paint(Colour.INK, null)
            + ">"
            + escaped(text)
            + "</text>\n");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace('\uFFFF', '\uFFFD')
        .replace('\uFFFE', '\uFFFD');
  }

  @Override
  public String finish(String title, Pixel topLeft, double width, double height) {
    StringBuilder dark = new StringBuilder();
    for (Colour colour : Colour.values()) {
      dark.append("[fill=\"#" + colour.light + "\"]{fill:#" + colour.dark + "}");
      dark.append("[stroke=\"#" + colour.light + "\"]{stroke:#" + colour.dark + "}");
    }
    String viewBox =
        number(topLeft.x())
            + " "
            + number(topLeft.y())
            + " "
            + number(width)
            + " "
            + number(height);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
        + length("width", width)
        + length("height", height)
        + " viewBox=\""
        + viewBox
        + "\" font-family=\"ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace\""
        + " font-size=\"13\" text-anchor=\"middle\" stroke-linejoin=\"round\">\n"
        + "<title>"
        + title
        + "</title>\n"
        + "<style>@media (prefers-color-scheme:dark){"
        + dark
        + "}</style>\n"
        + "<rect"
        + frame(topLeft, width, height)
        + paint(Colour.PAPER, null)
        + "/>\n"
        + body
        + "</svg>\n";
  }

  private static String frame(Pixel topLeft, double width, double height) {
    return length("x", topLeft.x())
        + length("y", topLeft.y())
        + length("width", width)
        + length("height", height);
  }

  private static String paint(@Nullable Colour fill, @Nullable Style stroke) {
    String filled = " fill=\"" + (fill == null ? "none" : "#" + fill.light) + "\"";
    return stroke == null
        ? filled
        : filled
            + " stroke=\"#"
            + stroke.stroke.light
            + "\""
            + length("stroke-width", stroke.width)
            + (stroke.dashed ? " stroke-dasharray=\"4 3\"" : "");
  }

  private static String length(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }
}
