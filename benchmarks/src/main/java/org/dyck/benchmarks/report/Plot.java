package org.dyck.benchmarks.report;

import java.util.Locale;
import java.util.NavigableMap;

/** A log-log plot of seconds against pairs, from 100 to 1,000,000, as SVG. */
final class Plot {
  private static final String[] TIMES = {
    "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s"
  };

  private final StringBuilder svg = new StringBuilder();
  private int curves;

  Plot(String title) {
    add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 680 430' width='680'");
    add(" font-family='sans-serif' font-size='13' fill='#222'><title>%s</title>", title);
    add("<rect width='680' height='430' fill='#fff'/>");
    add("<text x='80' y='24' font-size='15' font-weight='bold'>%s</text>", title);
    for (int i = 0; i < TIMES.length; i++) {
      double y = down(Math.pow(10, i - 6));
      add("<path d='M80 %.1fH630' stroke='#ddd'/>", y);
      add("<text x='70' y='%.1f' text-anchor='end'>%s</text>", y + 4, TIMES[i]);
    }
    for (int pairs = 100; pairs <= 1_000_000; pairs *= 10) {
      add("<path d='M%.1f 44V380' stroke='#ddd'/>", across(pairs));
      add(
          "<text x='%.1f' y='400' text-anchor='middle'>%s</text>",
          across(pairs), Markdown.count(pairs));
    }
    add("<text x='355' y='421' text-anchor='middle'>pairs</text>");
  }

  /** Draws a curve and its line of the legend. {@code dashes} is an SVG dash array. */
  void curve(String name, String colour, String dashes, NavigableMap<Integer, Double> seconds) {
    int legend = 68 + 22 * curves++;
    add(
        "<path fill='none' stroke='%s' stroke-width='2.5' stroke-dasharray='%s' d='M96 %dh36",
        colour, dashes, legend);
    seconds.forEach(
        (pairs, time) ->
            add(
                "%s%.1f %.1f",
                pairs.equals(seconds.firstKey()) ? "M" : "L", across(pairs), down(time)));
    add("'/><text x='140' y='%d'>%s</text>", legend + 4, name);
    seconds.forEach(
        (pairs, time) ->
            add(
                "<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>",
                across(pairs), down(time), colour));
  }

  @Override
  public String toString() {
    return svg + "</svg>\n";
  }

  private static double across(int pairs) {
    return 80 + 137.5 * (Math.log10(pairs) - 2);
  }

  private static double down(double seconds) {
    return 380 - 48 * (Math.log10(seconds) + 6);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
