package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Markdown.compare;
import static org.dyck.benchmarks.report.Markdown.count;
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

/** The sections that time Dyck words on the command line, on the page and on Spark. */
final class ProgramTimes {
  private static final String WORDS = file("words.txt");
  private static final String NUMBERS = file("numbers.txt");
  private static final String OTHERS = file("others.txt");

  private ProgramTimes() {}

  static void start() {
    header("over an empty Java program", "Java " + Runtime.version().feature(), "Java 25");
    for (String command :
        List.of("word 1329", "count -n 12 --avoid '((('", "random --regex '[A-Z]{2}-[0-9]{4}'")) {
      row(
          "`" + command + "`",
          overEmpty(command, System.getProperty("java.home")),
          overEmpty(command, System.getProperty("java25")));
    }
  }

  private static String overEmpty(String command, String home) {
    double[] seconds =
        Shell.time(
            41,
            "JAVA_HOME='" + home + "' " + Races.LAUNCHER + " " + command,
            "'" + home + "/bin/java' -cp benchmarks/target/classes " + Hello.class.getName());
    return ratio(seconds[0], seconds[1]);
  }

  static void commands() {
    Races.start("command");
    race("list -n 18", "native listing", baseline("small print 18"));
    race("list -n 17 --order close-first", "`list -n 17`", dyck("list -n 17"));
    race("list -n 20 --family motzkin", "`list -n 17`", dyck("list -n 17"));

    run(dyck("random -n 32 --seed 1 --count 3000000 >" + WORDS));
    String rank = dyck("rank <" + WORDS);
    run(rank + " >" + NUMBERS);
    double inMemory = figure(run(baseline("small rank 32")), "rank_ns") / 1e9;
    Races.print(
        "`rank` of 3,000,000 words of 32 pairs, a word",
        Shell.time(5, rank)[0] / 3e6,
        "native rank, in memory",
        inMemory);
    race(5, "`unrank` of as many", dyck("unrank -n 32 <" + NUMBERS), "that `rank`", rank);
    race(
        5,
        "`rank --order close-first` of as many",
        rank + " --order close-first",
        "that `rank`",
        rank);

    run(dyck("random -n 100 --seed 1 --count 500000 >" + WORDS));
    Races.print(
        "`rank` of 500,000 words of 100 pairs, a word",
        Shell.time(5, rank)[0] / 5e5,
        "GMP split, in memory",
        figure(run(baseline("big split 100")), "rank_s"));

    run(dyck("random -n 50 --seed 1 --count 20000 >" + WORDS));
    run(dyck("random -n 100 --family motzkin --seed 1 --count 20000 >" + OTHERS));
    race(
        7,
        "`rank` of 20,000 Motzkin words of 100 letters",
        dyck("rank --family motzkin <" + OTHERS),
        "Dyck words as long",
        rank);

    double[] seconds = roundTrip(5, 1_000_000);
    String split = run(baseline("big split 1000000"));
    Races.print("`index`, 1,000,000 pairs", seconds[0], "GMP split, rank", figure(split, "rank_s"));
    Races.print(
        "`word`, 1,000,000 pairs", seconds[1], "GMP split, unrank", figure(split, "unrank_s"));
  }

  static void growth() {
    header("2 GB heap", "10,000,000 pairs", "over 1,000,000 pairs", "GMP split", "ratio");
    double[] small = roundTrip(ROUNDS, 1_000_000);
    double[] large = roundTrip(1, 10_000_000);
    String split = run(baseline("big split 10000000"));
    double[] theirs = {figure(split, "rank_s"), figure(split, "unrank_s")};
    for (int i = 0; i < 2; i++) {
      row(
          i == 0 ? "`index`" : "`word`",
          time(large[i]),
          ratio(large[i], small[i]),
          time(theirs[i]),
          ratio(large[i], theirs[i]));
    }
  }

  static void tallies() {
    Races.start("`tally`");
    double listing = Shell.time(ROUNDS, baseline("small print 18"))[0];
    for (String tally :
        List.of(
            "32 --by area,bounce",
            "200 --by area",
            "200 --by major-index",
            "200 --by peaks",
            "200 --by height",
            "17 --by bounce,dinv")) {
      Races.print(
          "`-n " + tally + "`",
          Shell.time(ROUNDS, dyck("tally -n " + tally))[0],
          "native listing of 18 pairs",
          listing);
    }
  }

  static void page() {
    header("pairs", "word to index", "index to word");
    timing("-pl dist", "PageTiming")
        .lines()
        .filter(line -> line.startsWith("page "))
        .forEach(
            line ->
                row(
                    count((int) figure(line, "pairs")),
                    time(figure(line, "index_ms") / 1000),
                    time(figure(line, "word_ms") / 1000)));
  }

  static void spark() {
    header("17 pairs", "typed sweep on `local[2]`", "parallel stream", "ratio");
    String output = timing("-Pspark -pl spark", "SweepTiming");
    compare(
        "count the words whose area is a multiple of 3",
        figure(output, "sweep_s"),
        figure(output, "stream_s"));
  }

  /** Runs a timing that needs the test set-up of its own module. */
  private static String timing(String module, String name) {
    return run(
        "mvn -B -q -Dquick "
            + module
            + " -am verify -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test="
            + name);
  }

  private static double[] roundTrip(int rounds, int pairs) {
    run(dyck("random --seed 1 -n " + pairs + " >" + WORDS));
    return Shell.time(
        rounds,
        dyck(2048, "index <" + WORDS + " >" + NUMBERS),
        dyck(2048, "word <" + NUMBERS + " | cmp - " + WORDS));
  }
}
