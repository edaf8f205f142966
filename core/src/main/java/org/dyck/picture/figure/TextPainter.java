package org.dyck.picture.figure;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dyck.picture.figure.Figure.Arc;
import org.dyck.picture.figure.Figure.Band;
import org.dyck.picture.figure.Figure.Dot;
import org.dyck.picture.figure.Figure.Edge;
import org.dyck.picture.figure.Figure.Label;
import org.dyck.picture.figure.Figure.Line;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Shape;

/** Paints a figure in ASCII. Guides are left out, and so are axis numbers that have no room. */
final class TextPainter {
  private final Figure figure;

  /** The characters of each row, by column. */
  private final Map<Integer, Map<Integer, Character>> rows = new HashMap<>();

  TextPainter(Figure figure) {
    this.figure = figure;
  }

  String paint() {
    for (Shape shape : figure.shapes()) {
      if (shape instanceof Line line && line.style() == Style.PATH) {
        steps(line.points());
      } else if (shape instanceof Line line && line.style() == Style.LEVEL) {
        level(line.points().get(0), line.points().get(1));
      } else if (shape instanceof Edge edge) {
        edge(edge.parent(), edge.child());
      } else if (shape instanceof Figure.Elbow elbow) {
        elbow(elbow.parent(), elbow.child());
      } else if (shape instanceof Figure.Name name) {
        for (int i = 0; i < name.text().length(); i++) {
          put(column(name.at().x()) + 2 + i, row(name.at().y()), name.text().charAt(i));
        }
      } else if (shape instanceof Figure.Shade shade) {
        shade(shade);
      } else if (shape instanceof Arc arc) {
        arc(arc);
      } else if (shape instanceof Band band) {
        band(band);
      } else if (shape instanceof Dot dot && dot.style() == Style.BRANCH) {
        put(column(dot.at().x()), row(dot.at().y()), 'o');
      } else if (shape instanceof Label label
          && (label.style() != Style.AXIS || figure.text().x() > 1)) {
        label(label);
      }
    }
    return text() + legend();
  }

  private void steps(List<Point> points) {
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      if (figure.text().y() > 1) {
        put(
            column((from.x() + to.x()) / 2.0),
            row((from.y() + to.y()) / 2.0),
            to.y() > from.y() ? '/' : '\\');
      } else {
        trace(from, to);
      }
    }
  }

  /** Follows a step of any slope column by column. A row of text lies between two heights. */
  private void trace(Point from, Point to) {
    int left = column(from.x());
    int width = column(to.x()) - left;
    int rise = to.y() - from.y();
    for (int i = 0; i < width; i++) {
      int before = from.y() + Math.floorDiv(rise * i, width);
      int after = from.y() + Math.floorDiv(rise * (i + 1), width);
      if (before == after) {
        put(left + i, before, '_');
      }
      for (int row = Math.min(before, after); row < Math.max(before, after); row++) {
        put(left + i, row, rise > 0 ? '/' : '\\');
      }
    }
  }

  private void level(Point from, Point to) {
    for (int column = column(from.x()); column < column(to.x()); column++) {
      put(column, row(from.y()), '.');
    }
  }

  private void edge(Point parent, Point child) {
    int row = row(parent.y()) - 1;
    int from = column(parent.x());
    int to = column(child.x());
    Map<Integer, Character> cells = rows.computeIfAbsent(row, r -> new HashMap<>());
    for (int column = Math.min(from, to) + 1; column < Math.max(from, to); column++) {
      cells.putIfAbsent(column, '-');
    }
    char joint = from == to && !cells.containsKey(from) ? '|' : '+';
    cells.put(from, joint);
    cells.put(to, joint);
  }

  private void elbow(Point parent, Point child) {
    int from = column(parent.x());
    for (int row = row(Math.min(parent.y(), child.y()));
        row <= row(Math.max(parent.y(), child.y()));
        row++) {
      rows.computeIfAbsent(row, r -> new HashMap<>()).putIfAbsent(from, '|');
    }
    for (int column = from + 1; column <= column(child.x()); column++) {
      put(column, row(child.y()), '-');
    }
    put(from, row(child.y()), '+');
    put(from, row(parent.y()), '+');
  }

  private void shade(Figure.Shade shade) {
    char mark = ".:-=+*#".charAt((int) (shade.strength() * 6.5));
    for (int row = row(shade.from().y()); row <= row(shade.to().y()); row++) {
      for (int column = column(shade.from().x()); column <= column(shade.to().x()); column++) {
        put(column, row, mark);
      }
    }
  }

  private void arc(Arc arc) {
    for (int column = column(arc.from()); column <= column(arc.to()); column++) {
      boolean end = column == column(arc.from()) || column == column(arc.to());
      put(column, arc.level() - 1, end ? '+' : '-');
      for (int row = 0; end && row < arc.level() - 1; row++) {
        put(column, row, '|');
      }
    }
  }

  private void band(Band band) {
    for (int x = 0; x < band.lower().size(); x++) {
      for (int row = row(band.lower().get(x).y()); row <= row(band.upper().get(x).y()); row++) {
        put(column(x), row, '#');
      }
    }
  }

  private void label(Label label) {
    String text = label.style().mark(label.text());
    int start = column(label.at().x()) - text.length() / 2;
    for (int i = 0; i < text.length(); i++) {
      put(start + i, row(label.at().y()), text.charAt(i));
    }
  }

  private void put(int column, int row, char character) {
    rows.computeIfAbsent(row, r -> new HashMap<>()).put(column, character);
  }

  private int column(double x) {
    return (int) Math.floor(x * figure.text().x() + 1e-9);
  }

  private int row(double y) {
    return (int) Math.floor(y * figure.text().y() + 1e-9);
  }

  private String text() {
    if (rows.isEmpty()) {
      return "\n";
    }
    int left =
        Collections.min(
            rows.values().stream().map(cells -> Collections.min(cells.keySet())).toList());
    StringBuilder text = new StringBuilder();
    for (int row = Collections.max(rows.keySet()), bottom = Collections.min(rows.keySet());
        row >= bottom;
        row--) {
      Map<Integer, Character> cells = rows.getOrDefault(row, Map.of());
      int right = cells.isEmpty() ? left - 1 : Collections.max(cells.keySet());
      for (int column = left; column <= right; column++) {
        text.append(cells.getOrDefault(column, ' '));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private String legend() {
    return figure.legend().isEmpty()
        ? ""
        : figure.legend().stream()
            .map(key -> key.style().mark("n") + " " + key.meaning())
            .collect(Collectors.joining("   ", "\n", "\n"));
  }
}
