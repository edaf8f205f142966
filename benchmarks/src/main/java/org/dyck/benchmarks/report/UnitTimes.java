package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Markdown.header;
import static org.dyck.benchmarks.report.Markdown.ratio;
import static org.dyck.benchmarks.report.Markdown.row;
import static org.dyck.benchmarks.report.Markdown.time;
import static org.dyck.benchmarks.report.Races.ROUNDS;
import static org.dyck.benchmarks.report.Races.dyck;
import static org.dyck.benchmarks.report.Races.file;
import static org.dyck.benchmarks.report.Races.race;
import static org.dyck.benchmarks.report.Shell.baseline;
import static org.dyck.benchmarks.report.Shell.figure;
import static org.dyck.benchmarks.report.Shell.run;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables of single commands, in units of the time that the GMP baseline takes to rank 1,000,000
 * pairs.
 */
final class UnitTimes {
  private static final String WORD = file("word.txt");
  private static final String RANK = file("rank.txt");

  private final double unit = figure(run(baseline("big split 1000000")), "rank_s");

  UnitTimes(String what) {
    header(what + "; a unit is " + time(unit), "time", "units");
  }

  /** Times a short command in 512 MB, which is also its name. */
  void print(String arguments) {
    print("`" + arguments.replace("|", "\\|") + "`", ROUNDS, dyck(512, arguments));
  }

  void print(String name, String command) {
    print(name, 1, command);
  }

  void print(String name, int rounds, String command) {
    print(name, Shell.time(rounds, command)[0]);
  }

  void print(String name, double seconds) {
    row(name, time(seconds), ratio(seconds, unit));
  }

  static void limits() {
    UnitTimes table = new UnitTimes("at a limit");
    run(dyck("random --seed 1 -n 50000 >" + WORD));
    table.both("-n 50000 --max-depth 630", "50,000 pairs under depth 630");
    run(dyck("random --seed 1 -n 5000 --family topology >" + WORD));
    table.both("-n 5000 --family topology --rooted", "`topology`, 5,000 leaves");
    for (String options :
        List.of(
            "-n 10000 --family binary-shape --rooted",
            "-n 2000 --family shape --rooted",
            "-n 2000000 --brackets '()[]{}'",
            "-n 1000 --brackets '()[]' --avoid '((('",
            "-n 1999 --grammar examples/expressions.abnf")) {
      run(dyck("random --seed 1 " + options + " >" + WORD));
      table.both(options, "`" + options + "`");
    }
    for (String command :
        List.of(
            "formula --max-depth 2001",
            "formula --regex '[ab]{1,5000}'",
            "count -n 1000000 --avoid UUDD --forbid '<0>UD'",
            "count -n 1000000 --steps U=2,D=-3 --stride 5",
            "count -n 0..50000 --avoid UUU",
            "count -n 2000 --steps U=1,D=..-1 --weight U=h+i",
            "tally -n 2000 --family motzkin --mark UHD --moment 8",
            "tally -n 1200 --grammar examples/pyramids.abnf --uses pyramid")) {
      table.print("`" + command + "`", dyck(command));
    }
  }

  static void genes() {
    String census = sample(4, 20_000);
    String plain = dyck("census <" + WORD);
    Races.start("20,000 random trees of 40 leaves");
    race(
        5, "`census --only` with four names", plain + " --only 1,2,3,4", "the plain census", plain);
    race(5, "`census --groups`, 4 groups of 10", census, "the plain census", plain);
    String options = addSupports();
    race(5, "`census --min-support --windows`", plain + options, "the plain census", plain);
    race(5, "the same with `--groups`", census + options, "`census --groups`", census);
    run("sed -i 's/\\([,)]\\)/:0.0123\\1/g' " + WORD);
    race(5, "`census --min-length`", plain + " --min-length 1e-5", "the plain census", plain);
    UnitTimes table = new UnitTimes("`census --groups` of random trees");
    table.print("6 groups of 10, 1,000 trees", sample(6, 1_000));
    table.print("8 groups of 10, one tree", sample(8, 1));
  }

  /** Gives the trees in the file supports and windows, and returns the options that use them. */
  private static String addSupports() {
    run("sed -i 's/)\\([,)]\\)/)90\\1/g; s/)\\([,)]\\)/)60\\1/g' " + WORD);
    String windows = file("windows.tsv");
    TreeSamples.write(
        windows,
        Stream.concat(
            Stream.of("scaffold\tstart\tend"),
            IntStream.range(0, 20_000)
                .mapToObj(i -> "chr1\t" + (100 * i + 1) + "\t" + 100 * (i + 1))));
    return " --min-support 75 --windows " + windows;
  }

  /** Writes some trees and their groups, and returns their census. */
  private static String sample(int groups, int trees) {
    run(
        dyck(
            "random --seed 1 --family binary-topology -n "
                + 10 * groups
                + " --count "
                + trees
                + " >"
                + WORD));
    TreeSamples.write(
        RANK, IntStream.rangeClosed(1, 10 * groups).mapToObj(leaf -> leaf + " G" + leaf % groups));
    return dyck("census --groups " + RANK + " <" + WORD);
  }

  /** Times the rank of the word in the file, and its unrank, which must bring it back. */
  void both(String options, String name) {
    print("`rank`, " + name, dyck("rank " + options + " <" + WORD + " >" + RANK));
    print("`unrank` of the same", dyck("unrank " + options + " <" + RANK + " | cmp - " + WORD));
  }
}
