package org.dyck.picture.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.text.Quote;
import org.dyck.input.census.Track;
import org.dyck.input.reader.Window;
import org.dyck.picture.figure.Figure.Line;
import org.dyck.picture.figure.Figure.Point;
import org.dyck.picture.figure.Figure.Shape;

/** The strips and the axis of a {@link Track}. The grid is in pixels. */
final class TrackPlot {
  static final int WIDTH = 720;
  static final int STRIP_HEIGHT = 60;
  static final int AXIS_HEIGHT = 62;
  private static final int ROW = 14;
  private static final int TICK = 5;
  private static final int MOST_TICKS = 6;

  private final Track track;
  private final String prefix;

  /** For each scaffold, what to add to a position to get its distance along the axis. */
  private final Map<String, Long> offsets = new HashMap<>();

  TrackPlot(Track track) {
    this.track = track;
    prefix = sharedPrefix();
    long before = 0;
    for (Window extent : track.extents()) {
      offsets.put(extent.scaffold(), before - extent.start());
      before += extent.length();
    }
  }

  private int xOf(String scaffold, double position) {
    return (int)
        Math.round(
            (position + (double) offsets.getOrDefault(scaffold, 0L))
                * WIDTH
                / (double) track.length());
  }

  /**
   * Adds a topology's strip on a base line. It is pale wherever there are trees, so that gaps show.
   */
  void addStrip(List<Shape> shapes, Object topology, int base) {
    List<Shape> bars = new ArrayList<>();
    int from = 0;
    int to = 0;
    for (Track.Bar bar : track.bars(topology)) {
      Window window = bar.window();
      int left = xOf(window.scaffold(), (double) window.start());
      int right = xOf(window.scaffold(), window.end() + 1.0);
      if (left > to) {
        addGround(shapes, from, to, base);
        from = left;
      }
      to = right;
      int height = (int) Math.ceil(STRIP_HEIGHT * bar.height() - 1e-6);
      if (height > 0 && right > left) {
        bars.add(new Figure.Shade(new Point(left, base), new Point(right, base + height), 1));
      }
    }
    addGround(shapes, from, to, base);
    shapes.addAll(bars);
    shapes.add(new Line(List.of(new Point(0, base), new Point(WIDTH, base)), Style.LEVEL));
    String top =
        new BigDecimal(track.scale(), new MathContext(3)).stripTrailingZeros().toPlainString();
    shapes.add(new Figure.Label(new Point(-10, base), "0", Style.AXIS));
    shapes.add(
        new Figure.Label(
            new Point(-6 - 4 * top.length(), base + STRIP_HEIGHT - TICK), top, Style.AXIS));
  }

  private static void addGround(List<Shape> shapes, int from, int to, int base) {
    if (to > from) {
      shapes.add(new Figure.Shade(new Point(from, base), new Point(to, base + STRIP_HEIGHT), 0.1));
    }
  }

  /**
   * Adds the axis under the last strip: positions on one scaffold, or else the scaffolds' names.
   */
  void addAxis(List<Shape> shapes, int base) {
    List<Window> extents = track.extents();
    if (extents.size() == 1) {
      addTicks(shapes, extents.get(0), base);
    } else {
      // The names that do not fit their stretch take turns in two rows, without the letters that
      // all start with.
      int[] ends = {-WIDTH, -WIDTH};
      for (Window extent : extents) {
        addScaffold(shapes, extent, base, ends);
      }
    }
    String title = "the trees in their order";
    if (track.isByPosition()) {
      title =
          "position on "
              + (extents.size() == 1
                  ? Quote.escape(extents.get(0).scaffold())
                  : Quote.plural(extents.size(), "scaffold")
                      + (prefix.isEmpty()
                          ? ""
                          : " whose names start with " + Quote.escape(prefix)));
    }
    if (track.width() > 1) {
      title += ", " + Quote.count(track.width()) + " to a bar";
    }
    shapes.add(new Figure.Label(new Point(WIDTH / 2, base - 48), title, Style.AXIS));
  }

  private void addTicks(List<Shape> shapes, Window extent, int base) {
    // The steps go 1, 2, 5, 10, 20 and so on.
    long step = 1;
    for (int i = 0; extent.length() > MOST_TICKS * step; i++) {
      step = i % 3 == 1 ? step / 2 * 5 : 2 * step;
    }
    for (long at = (extent.start() + step - 1) / step * step; at <= extent.end(); at += step) {
      int x = xOf(extent.scaffold(), at + 0.5);
      shapes.add(tick(x, base));
      shapes.add(new Figure.Label(new Point(x, base - 16), Quote.count(at), Style.AXIS));
    }
  }

  private void addScaffold(List<Shape> shapes, Window extent, int base, int[] ends) {
    int left = xOf(extent.scaffold(), (double) extent.start());
    int right = xOf(extent.scaffold(), extent.end() + 1.0);
    if (right > left + 1) {
      shapes.add(tick(left, base));
      shapes.add(tick(right, base));
    }
    String name = Quote.escape(extent.toString());
    if ((name.length() + 1) * VectorPainter.CHARACTER > right - left) {
      name = Quote.escape(extent.scaffold().substring(prefix.length()));
    }
    int half = (int) Math.ceil((name.length() + 0.5) * VectorPainter.CHARACTER / 2.0);
    int middle = (left + right) / 2;
    for (int row = 0; row < ends.length && right > left + 1; row++) {
      if (middle - half >= ends[row]) {
        shapes.add(new Figure.Label(new Point(middle, base - 16 - ROW * row), name, Style.AXIS));
        ends[row] = middle + half;
        return;
      }
    }
  }

  /**
   * Returns the letters with which all names start before a digit or a capital, if some name is
   * wider than its stretch.
   */
  private String sharedPrefix() {
    List<Window> extents = track.extents();
    String start =
        extents.isEmpty()
            ? ""
            : extents.get(0).scaffold().replaceFirst("(?s)(?<=[a-z_])[0-9A-Z].*", "");
    boolean crowded =
        extents.stream()
            .anyMatch(
                extent ->
                    (extent.scaffold().length() + 1.0) * VectorPainter.CHARACTER
                        > (double) extent.length() * WIDTH / (double) track.length());
    return crowded
            && extents.stream()
                .allMatch(
                    extent ->
                        extent.scaffold().startsWith(start)
                            && extent.scaffold().length() > start.length())
        ? start
        : "";
  }

  private static Shape tick(int x, int base) {
    return new Line(List.of(new Point(x, base), new Point(x, base - TICK)), Style.LEVEL);
  }
}
