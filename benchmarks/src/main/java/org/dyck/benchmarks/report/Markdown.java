package org.dyck.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints tables a row at a time, with figures rounded to what a noisy machine can tell. */
final class Markdown {
  private static final String[] UNITS = {"s", "ms", "µs", "ns"};

  private Markdown() {}

  static void header(String... columns) {
    System.out.println();
    row(columns);
    System.out.println("|---" + "|--:".repeat(columns.length - 1) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Prints two times and the first over the second. */
  static void compare(String work, double seconds, double baseline) {
    row(work, time(seconds), time(baseline), ratio(seconds, baseline));
  }

  static String time(double seconds) {
    int unit = 0;
    double value = seconds;
    for (; value < 1 && unit < UNITS.length - 1; unit++) {
      value *= 1000;
    }
    return rounded(value) + " " + UNITS[unit];
  }

  static String ratio(double seconds, double baseline) {
    return rounded(seconds / baseline);
  }

  static String count(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(2)).toPlainString();
  }
}
