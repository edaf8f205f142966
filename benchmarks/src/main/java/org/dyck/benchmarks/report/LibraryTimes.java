package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Markdown.compare;
import static org.dyck.benchmarks.report.Markdown.count;
import static org.dyck.benchmarks.report.Markdown.header;
import static org.dyck.benchmarks.report.Markdown.ratio;
import static org.dyck.benchmarks.report.Markdown.row;
import static org.dyck.benchmarks.report.Markdown.time;
import static org.dyck.benchmarks.report.Shell.baseline;
import static org.dyck.benchmarks.report.Shell.figure;
import static org.dyck.benchmarks.report.Shell.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.dyck.base.arithmetic.Transforms;
import org.dyck.benchmarks.LongWords;
import org.dyck.benchmarks.ManyWords;
import org.dyck.benchmarks.ShortWords;

/** The sections that time the library, warm. */
final class LibraryTimes {
  private static final List<String> DIRECTIONS = List.of("rank", "unrank");

  /** The native scan would take minutes at the next size. */
  private static final int LONGEST_SCAN = 100_000;

  private LibraryTimes() {}

  static void shortWords() {
    header("`PackedRange`, a word", "dyck", "native", "ratio");
    for (String direction : DIRECTIONS) {
      double nanos = figure(run(baseline("small rank 32")), direction + "_ns");
      compare(
          "`" + direction + "`, 32 pairs",
          new Jmh(ShortWords.class, direction).seconds(),
          nanos / 1e9);
    }
    double nanos = figure(run(baseline("small next 18")), "next_ns");
    compare("`forEach`, 18 pairs", new Jmh(ShortWords.class, "forEach").seconds(), nanos / 1e9);
  }

  static void manyWords() {
    header("many words", "pairs", "dyck", "GMP split", "ratio");
    for (int pairs = 100; pairs <= 1_000_000; pairs *= 10) {
      for (String direction : DIRECTIONS) {
        double ours = new Jmh(ManyWords.class, direction).with("pairs", pairs).seconds();
        double split = figure(run(baseline("big split " + pairs)), direction + "_s");
        row(direction, count(pairs), time(ours), time(split), ratio(ours, split));
      }
    }
  }

  static void longWords() {
    header("work", "pairs", "dyck", "GMP scan", "GMP split", "ratio to the better");
    NavigableMap<Integer, Double> ours = new TreeMap<>();
    NavigableMap<Integer, Double> scans = new TreeMap<>();
    NavigableMap<Integer, Double> splits = new TreeMap<>();
    for (int pairs = 100; pairs <= 1_000_000; pairs *= 10) {
      String scanned = pairs > LONGEST_SCAN ? null : run(baseline("big scan " + pairs));
      String splitted = run(baseline("big split " + pairs));
      for (String direction : DIRECTIONS) {
        double our = new Jmh(LongWords.class, direction).with("pairs", pairs).seconds();

        double split = figure(splitted, direction + "_s");
        double scan = scanned == null ? split : figure(scanned, direction + "_s");
        row(
            direction,
            count(pairs),
            time(our),
            scanned == null ? "" : time(scan),
            time(split),
            ratio(our, Math.min(scan, split)));
        ours.putIfAbsent(pairs, our);
        scans.putIfAbsent(pairs, scan);
        splits.putIfAbsent(pairs, split);
      }
    }
    Plot plot = new Plot("Time to rank one random word");
    plot.curve("quadratic scan on GMP", "#d55e00", "2 4", scans.headMap(LONGEST_SCAN, true));
    plot.curve("binary splitting on GMP", "#555", "8 4", splits);
    plot.curve("dyck", "#0072b2", "none", ours);
    try {
      Files.writeString(Path.of("benchmarks/target/times.svg"), plot.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void borders() {
    header("1,000,000 pairs, 512 MB heap", "rank", "over random", "unrank", "over random");
    double[] random = {};
    for (String shape : List.of("random", "first", "last", "least", "greatest", "after-greatest")) {
      double[] seconds =
          DIRECTIONS.stream()
              .mapToDouble(
                  way ->
                      new Jmh(LongWords.class, way).with("shape", shape).flag("-Xmx512m").seconds())
              .toArray();
      if (random.length == 0) {
        random = seconds;
      }
      row(
          shape,
          time(seconds[0]),
          ratio(seconds[0], random[0]),
          time(seconds[1]),
          ratio(seconds[1], random[1]));
    }
  }

  static void products() {
    header("bits a factor", "one product", "over the JDK", "over apfloat");
    for (int bits : new int[] {20_000, 2_000_000}) {
      double ours = new Jmh(Transforms.class, "product").with("bits", bits).seconds();
      row(
          count(bits),
          time(ours),
          ratio(ours, new Jmh(Transforms.class, "jdk").with("bits", bits).seconds()),
          ratio(ours, new Jmh(Transforms.class, "apfloat").with("bits", bits).seconds()));
    }
    header("work", "by default", "with `-XX:-UseSuperWord`", "ratio");
    String[] homes = {System.getProperty("java.home"), System.getProperty("java25")};
    for (int i = 0; i < homes.length; i++) {
      for (String work : List.of("butterfly", "product")) {
        compare(
            "a " + work + ", Java " + (i == 0 ? Runtime.version().feature() : 25),
            new Jmh(Transforms.class, work).java(homes[i]).seconds(),
            new Jmh(Transforms.class, work).java(homes[i]).flag("-XX:-UseSuperWord").seconds());
      }
    }
  }
}
