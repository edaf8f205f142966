package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Races.ROUNDS;
import static org.dyck.benchmarks.report.Races.dyck;
import static org.dyck.benchmarks.report.Races.race;

import java.util.List;

/** The section that times proofs, far terms, and the options that papers on paths need. */
final class CountTimes {
  private static final String RULES = "cli/src/test/resources/org/dyck/cli/oeis.tsv";
  private static final String MOTZKIN = "count -n 1000 --steps U=1,H=0,D=-1";

  private CountTimes() {}

  static void print() {
    UnitTimes table = new UnitTimes("in 512 MB");
    double[] proofs = proofs();
    table.print(
        "`formula`, the median of " + proofs.length + " rules of the OEIS",
        proofs[proofs.length / 2]);
    table.print("the slowest of them", proofs[proofs.length - 1]);
    List.of(
            "formula --steps U=3,D=-1:2,H=0 --end any --forbid '<2..>DUDH'",
            "count -n 0..10000 --avoid UUU",
            "tally -n 1000 --family motzkin --by peaks",
            "tally -n 300 --grammar examples/pyramids.abnf --uses pyramid",
            "tally -n 300 --grammar examples/pyramids.abnf --mark '\\(\\)'")
        .forEach(table::print);
    table.print("`tally -n 60 --by area,bounce`", dyck(512, "tally -n 60 --by area,bounce"));
    table.print(
        "`random`, 1,000 paths of size 2,000, in 256 MB",
        ROUNDS,
        dyck(256, "random --seed 1 -n 2000 --count 1000 --steps U=2,H=0:2,D=-1 --forbid UHD"));
    Races.start("work");
    // PARI/GP ends with status 0 after an error too, so its output must show an answer.
    String far = "count -n 1000000 --avoid UUU";
    race(
        ROUNDS,
        "`" + far + "`",
        dyck(512, far),
        "PARI/GP, given the recurrence",
        "gp -q -s 512M benchmarks/native/far.gp </dev/null | grep -q '^[0-9]\\{999\\}'");
    for (int size : new int[] {200, 500}) {
      String triangle = "tally -n 0.." + size + " --mark UDDU";
      race(
          ROUNDS,
          "`" + triangle + "`",
          dyck(512, triangle),
          "the same walk in PARI/GP",
          "SIZE="
              + size
              + " gp -q -s 512M benchmarks/native/uddu.gp </dev/null | tail -n 1 | grep -q '^"
              + size
              + " '");
    }
    race(
        "count -n 1000 --steps U=1,D=..-1 --forbid DD",
        "Motzkin paths by their steps",
        dyck(MOTZKIN));
    race(MOTZKIN + " --weight H=h+1", "with no weight", dyck(MOTZKIN));
    String words = " <" + Races.file("words.txt");
    Shell.run(dyck("random --seed 1 -n 300 --max-depth 9 --count 20000" + words.replace('<', '>')));
    race(
        ROUNDS,
        "`rank --max-depth 9`, 20,000 words of 300 pairs",
        dyck("rank --max-depth 9" + words),
        "`--forbid '<9>U'`",
        dyck("rank --forbid '<9>U'" + words));
  }

  /** Returns the seconds of each rule's formula, in order. */
  private static double[] proofs() {
    return Shell.run("grep -v -e '^#' -e --by " + RULES + " | cut -f2")
        .lines()
        .map(command -> command.replaceFirst("^\\w+ -n \\S+", "formula").replaceAll("\\S+", "'$0'"))
        .mapToDouble(command -> Shell.time(1, dyck(512, command))[0])
        .sorted()
        .toArray();
  }
}
