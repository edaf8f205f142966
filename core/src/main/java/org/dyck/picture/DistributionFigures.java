package org.dyck.picture;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.picture.figure.Figure;
import org.dyck.picture.figure.Style;
import org.dyck.structure.Distribution;

/** A distribution as a histogram or a heat map. Values are pooled where there are too many. */
final class DistributionFigures {
  /** The grid has so many steps for a character, across and up. */
  private static final int COLUMN = 8;

  private static final int ROW = 16;
  private static final int BAR = 15 * ROW;
  private static final int MAX_BINS = 70;
  private static final Figure.Scale TEXT = new Figure.Scale(1.0 / COLUMN, 1.0 / ROW);

  /** The values of one statistic, in bins of {@code width} from {@code least} on. */
  private record Axis(String name, long least, long width, int bins) {
    static Axis of(Distribution distribution, int place) {
      long least =
          distribution.rows().stream().mapToLong(row -> row.values().get(place)).min().orElse(0);
      long span =
          distribution.rows().stream().mapToLong(row -> row.values().get(place)).max().orElse(0)
              - least;
      long width = span / MAX_BINS + 1;
      String name = Quote.escape(distribution.names().get(place));
      return new Axis(
          width == 1 ? name : name + ", in bins of " + width,
          least,
          width,
          (int) (span / width) + 1);
    }

    int binOf(long value) {
      return (int) ((value - least) / width);
    }

    String label(int bin) {
      return Long.toString(least + bin * width);
    }
  }

  private DistributionFigures() {}

  static Figure of(Distribution distribution) {
    int dimensions =
        Require.within(
            "for a picture, the number of statistics", distribution.names().size(), 1, 2);
    Axis across = Axis.of(distribution, 0);
    Axis up = dimensions == 1 ? new Axis("words", 0, 1, 1) : Axis.of(distribution, 1);
    BigInteger[] counts = new BigInteger[across.bins * up.bins];
    Arrays.fill(counts, ZERO);
    for (Distribution.Row row : distribution.rows()) {
      int cell =
          across.binOf(row.values().get(0))
              + (dimensions == 1 ? 0 : across.bins * up.binOf(row.values().get(1)));
      counts[cell] = counts[cell].add(row.count());
    }
    BigInteger most = Arrays.stream(counts).reduce(ONE, BigInteger::max);
    int bins = Math.max(across.bins, up.bins);
    int cell = COLUMN * (bins <= 16 ? 4 : bins <= 35 ? 2 : 1);
    List<Figure.Shape> shapes =
        dimensions == 1 ? bars(counts, most, cell) : heat(counts, most, cell, across, up);
    int every =
        (across.label(across.bins - 1).length() + 1) * COLUMN <= cell ? 1 : cell > COLUMN ? 5 : 10;
    for (int bin = 0; bin < across.bins; bin += every) {
      shapes.add(
          label(
              bin * cell + cell / 2,
              -ROW * (dimensions == 2 && cell == COLUMN ? 2 : 1),
              across.label(bin)));
    }
    double squeeze = dimensions == 1 ? 1 : (double) Math.min(cell, 3 * COLUMN) / ROW;
    int gap = (int) (ROW / Math.min(1, squeeze));
    shapes.add(
        new Figure.Name(
            new Figure.Point(
                Math.max(0, (across.bins * cell - across.name.length() * COLUMN) / 2) - COLUMN,
                -3 * gap),
            across.name));
    shapes.add(
        new Figure.Name(
            new Figure.Point(-4 * COLUMN, (dimensions == 1 ? BAR : up.bins * ROW) + 3 * gap / 2),
            up.name));
    String title = dimensions == 1 ? "A histogram of " : "A heat map of ";
    return new Figure(
        title + "counts up to " + brief(most),
        new Figure.Scale(1, squeeze),
        TEXT,
        shapes,
        List.of());
  }

  private static List<Figure.Shape> bars(BigInteger[] counts, BigInteger most, int cell) {
    List<Figure.Shape> shapes = new ArrayList<>();
    for (int y : new int[] {0, BAR}) {
      shapes.add(
          new Figure.Line(
              List.of(new Figure.Point(0, y), new Figure.Point(counts.length * cell, y)),
              Style.GUIDE));
      shapes.add(leftOfAxis(y, y == 0 ? "0" : brief(most)));
    }
    for (int bin = 0; bin < counts.length; bin++) {
      if (counts[bin].signum() > 0) {
        int height =
            Math.max(1, counts[bin].multiply(BigInteger.valueOf(BAR)).divide(most).intValue());
        shapes.add(
            new Figure.Shade(
                new Figure.Point(bin * cell, 0),
                new Figure.Point((bin + 1) * cell - 1, height),
                1));
      }
    }
    return shapes;
  }

  /** Counts span many powers of ten, so the shade goes by their logarithm. */
  private static List<Figure.Shape> heat(
      BigInteger[] counts, BigInteger most, int cell, Axis across, Axis up) {
    List<Figure.Shape> shapes = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i].signum() > 0) {
        double share = most.equals(ONE) ? 1 : Products.log2(counts[i]) / Products.log2(most);
        shapes.add(shade(i % across.bins * cell, i / across.bins * ROW, cell, ROW, share));
      }
    }
    for (int bin = 0; bin < up.bins; bin += cell > 2 * COLUMN ? 1 : 5) {
      shapes.add(leftOfAxis(bin * ROW + ROW / 2, up.label(bin)));
    }
    int x = across.bins * cell + 3 * COLUMN;
    int height = cell == COLUMN ? 3 * ROW : ROW;
    int steps = Math.min(4, most.bitLength() - 1);
    for (int step = 0; step <= steps; step++) {
      double share = steps == 0 ? 1 : (double) step / steps;
      double bits = share * Products.log2(most);
      int shift = Math.max(0, (int) bits - 50);
      BigInteger count =
          step == steps
              ? most
              : BigInteger.valueOf(Math.round(Math.pow(2, bits - shift))).shiftLeft(shift);
      shapes.add(
          shade(
              x,
              step * height,
              2 * COLUMN,
              height,
              steps == 0 ? 1 : Products.log2(count) / Products.log2(most)));
      shapes.add(
          new Figure.Name(
              new Figure.Point(x + 2 * COLUMN, step * height + height / 2),
              brief(count)
                  + (step < steps ? "" : count.equals(BigInteger.ONE) ? " word" : " words")));
    }
    return shapes;
  }

  private static Figure.Shade shade(int x, int y, int width, int height, double share) {
    return new Figure.Shade(
        new Figure.Point(x, y),
        new Figure.Point(x + width - 1, y + height - 1),
        0.12 + 0.88 * share);
  }

  private static Figure.Label leftOfAxis(int y, String text) {
    return label(-(3 + (text.length() - 1) / 2) * COLUMN, y, text);
  }

  private static Figure.Label label(int x, int y, String text) {
    return new Figure.Label(new Figure.Point(x, y), text, Style.LETTER);
  }

  /** Writes a count in full below a million, and else by its first digits. */
  private static String brief(BigInteger count) {
    String digits = Decimal.format(count);
    return digits.length() < 7
        ? digits
        : digits.charAt(0) + "." + digits.substring(1, 3) + "e" + (digits.length() - 1);
  }
}
