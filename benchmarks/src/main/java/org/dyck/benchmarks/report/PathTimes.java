package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Races.ROUNDS;
import static org.dyck.benchmarks.report.Races.dyck;
import static org.dyck.benchmarks.report.Races.file;
import static org.dyck.benchmarks.report.Races.race;
import static org.dyck.benchmarks.report.Shell.run;

import java.util.List;

/** The section that times paths, patterns and formulas, as whole commands. */
final class PathTimes {
  private static final String SCHROEDER = " --steps U=1,H=0:2,D=-1 --forbid UHD";
  private static final String NARROWED = " --avoid UUDD --forbid '<0>UD'";

  private PathTimes() {}

  static void print() {
    UnitTimes table = new UnitTimes("in 512 MB");
    List.of(
            "tally -n 200 --avoid UUU --by peaks",
            "tally -n 500 --mark '<odd>UD'",
            "count -n 0..2000" + SCHROEDER,
            "count -n 1..5000 --max-depth 2",
            "list -n 1..30000 --start 5 --limit 1",
            "formula" + NARROWED,
            "formula --mark '<1>D.*UD'",
            "formula --family shape",
            "count -n 1e18 --mod 1000000007 --regex '[ab]*a[ab]{9}'",
            "count -n 1000000 --regex '(a|bb)*'")
        .forEach(table::print);

    Races.start("work");
    String sample = "random --seed 1 --count 1000000 -n ";
    race(
        ROUNDS,
        "`random`, 1,000,000 of those Schröder paths of size 200",
        dyck(512, sample + 200 + SCHROEDER),
        "Dyck words of 100 pairs",
        dyck(512, sample + 100));

    String terms = file("terms.gp");
    run(dyck("count -n 0..399" + NARROWED + " | cut -f2 >" + terms));
    race(
        ROUNDS,
        "`formula" + NARROWED + "`",
        dyck(512, "formula" + NARROWED),
        "`seralgdep` on its 400 terms",
        "echo 'seralgdep(Ser(readvec(\""
            + terms
            + "\"), t), 2, 3)' | gp -q -s 512M | grep -qF 'x^2'");
  }
}
