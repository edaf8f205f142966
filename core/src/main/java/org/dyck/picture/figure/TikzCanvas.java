package org.dyck.picture.figure;

import static java.util.Objects.requireNonNull;
import static org.dyck.picture.figure.Canvas.number;

import java.math.BigDecimal;
import java.util.List;
import org.dyck.base.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * Writes TikZ, at three quarters of a point to the pixel, or less where TeX's largest length
 * demands.
 */
final class TikzCanvas implements Canvas {
  /** TeX holds numbers below 16,384, so coordinates are written in tens of pixels. */
  private static final int UNIT = 10;

  private static final double MAX_PIXELS = 16_000;

  private final StringBuilder body = new StringBuilder();

  @Override
  public void line(List<Pixel> points, Style style, @Nullable Colour fill) {
    body.append("\\draw[" + stroke(style) + (fill == null ? "" : ",fill=" + name(fill)) + "] ");
    for (int i = 0; i < points.size(); i++) {
      body.append(i == 0 ? "" : i % 8 == 0 ? "\n  -- " : " -- ").append(point(points.get(i)));
    }
    body.append(fill == null ? ";\n" : " -- cycle;\n");
  }

  @Override
  public void arc(Pixel from, double xRadius, double yRadius, Style style) {
    body.append(
        "\\draw["
            + stroke(style)
            + "] "
            + point(from)
            + " arc (180:0:"
            + units(xRadius)
            + " and "
            + units(yRadius)
            + ");\n");
  }

  @Override
  public void dot(Pixel centre, double radius, Colour colour) {
    body.append(
        "\\fill[" + name(colour) + "] " + point(centre) + " circle (" + units(radius) + ");\n");
  }

  @Override
  public void box(Pixel topLeft, double width, double height, Style style) {
    body.append(
        "\\path[fill="
            + name(requireNonNull(style.fill))
            + (style.width > 0 ? "," + stroke(style) : "")
            + ",rounded corners="
            + number(0.7 * style.cornerRadius)
            + "pt] "
            + rectangle(topLeft, width, height));
  }

  @Override
  public void shade(Pixel topLeft, double width, double height, int percent) {
    body.append(
        "\\fill[" + name(Colour.BLUE) + "!" + percent + "] " + rectangle(topLeft, width, height));
  }

  @Override
  public void text(Pixel centre, String text, Colour colour) {
    body.append(
        "\\node[text=" + name(colour) + "] at " + point(centre) + " {" + escaped(text) + "};\n");
  }

  @Override
  public void name(Pixel left, String text) {
    body.append(
        "\\node[anchor=west,text="
            + name(Colour.INK)
            + "] at "
            + point(left)
            + " {\\strut "
            + escaped(text)
            + "};\n");
  }

  /** The typewriter font has every ASCII character at its own code. */
  private static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      safe.append(
          "\\{}$&#^_%~<>|\"`".indexOf(c) < 0 ? String.valueOf(c) : "{\\char" + (int) c + "}");
    }
    return safe.toString();
  }

  @Override
  public String finish(String title, Pixel topLeft, double width, double height) {
    StringBuilder head = new StringBuilder("% " + title + "\n");
    // Halving keeps the step exact in the few digits that are written.
    double step = 0.75 * UNIT;
    for (double extent = Math.max(width, height); extent > MAX_PIXELS; extent /= 2) {
      step /= 2;
    }
    head.append(
        "\\begin{tikzpicture}[x="
            + step
            + "pt,y="
            + step
            + "pt,line join=round,inner sep=0,"
            + "font=\\fontsize{10}{12}\\ttfamily,nodes={scale="
            + step / (0.75 * UNIT)
            + "}]\n");
    for (Colour colour : Colour.values()) {
      head.append("\\definecolor{" + name(colour) + "}{HTML}{" + colour.light + "}\n");
    }
    return head
        + "\\fill["
        + name(Colour.PAPER)
        + "] "
        + rectangle(topLeft, width, height)
        + body
        + "\\end{tikzpicture}\n";
  }

  private static String rectangle(Pixel topLeft, double width, double height) {
    return point(topLeft)
        + " rectangle "
        + point(new Pixel(topLeft.x() + width, topLeft.y() + height))
        + ";\n";
  }

  private static String stroke(Style style) {
    return "draw="
        + name(style.stroke)
        + ",line width="
        + number(0.75 * style.width)
        + "pt"
        + (style.dashed ? ",densely dashed" : "");
  }

  private static String point(Pixel pixel) {
    return "(" + units(pixel.x()) + "," + units(-pixel.y()) + ")";
  }

  private static String units(double pixels) {
    return BigDecimal.valueOf((long) Math.rint(pixels * 10), 2).toPlainString();
  }

  private static String name(Colour colour) {
    return "dyck-" + Quote.name(colour);
  }
}
