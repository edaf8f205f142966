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

/** The sections that time the command line, as whole processes, and the page. */
final class ProgramTimes {
  private static final String WORDS = "benchmarks/target/words.txt";
  private static final String INDEX = "benchmarks/target/index.txt";
  private static final int SHORT_WORDS = 5_000_000;

  private ProgramTimes() {}

  static void commands() {
    header("command", "time", "against", "its time", "ratio");
    race(3, "list -n 18", "native listing", baseline("small print 18"));
    race(3, "tally -n 16 --by area,bounce", "native listing", baseline("small print 16"));
    String hello =
        "'" + System.getProperty("java.home") + "/bin/java' -cp benchmarks/target/classes ";
    race(21, "word 1329", "Java printing a line", hello + Hello.class.getName());
    race(7, "node 2000000 1000", "`count -n 1000000`", "./dyck count -n 1000000");

    run("./dyck random -n 32 --seed 1 --count " + SHORT_WORDS + " >" + WORDS);
    double each = Shell.time(5, "./dyck rank --input " + WORDS)[0] / SHORT_WORDS;
    double rank = figure(run(baseline("small rank 32")), "rank_ns") / 1e9;
    row(
        "`rank` on 5,000,000 words of 32 pairs, a word",
        time(each),
        "native rank, in memory",
        time(rank),
        ratio(each, rank));
    run("rm " + WORDS);
  }

  static void growth() {
    header("2 GB heap", "10,000,000 pairs", "1,000,000 pairs", "ratio");
    double[] small = roundTrip(3, 1_000_000);
    double[] large = roundTrip(1, 10_000_000);
    compare("`index`", large[0], small[0]);
    compare("`word`", large[1], small[1]);
  }

  static void page() {
    header("pairs", "word to index", "index to word");
    String output =
        run(
            "mvn -B -q -Dquick -pl web -am verify -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test=PageTiming");
    output
        .lines()
        .filter(line -> line.startsWith("page "))
        .forEach(
            line ->
                row(
                    count((int) figure(line, "pairs")),
                    time(figure(line, "index_ms") / 1000),
                    time(figure(line, "word_ms") / 1000)));
  }

  private static void race(int rounds, String arguments, String name, String other) {
    double[] seconds = Shell.time(rounds, "./dyck " + arguments, other);
    row(
        "`" + arguments + "`",
        time(seconds[0]),
        name,
        time(seconds[1]),
        ratio(seconds[0], seconds[1]));
  }

  private static double[] roundTrip(int rounds, int pairs) {
    String dyck = "JAVA_OPTS=-Xmx2g ./dyck ";
    run(dyck + "random --seed 1 -n " + pairs + " >" + WORDS);
    return Shell.time(
        rounds,
        dyck + "index <" + WORDS + " >" + INDEX,
        dyck + "word <" + INDEX + " | cmp - " + WORDS);
  }
}
