package org.dyck.benchmarks.report;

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

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The sections that time the other families, and files of trees, as whole commands. */
final class FamilyTimes {
  private static final String WORD = file("word.txt");
  private static final String RANK = file("rank.txt");

  private FamilyTimes() {}

  static void words() {
    header(
        "1,000,000 letters",
        "rank",
        "over Dyck",
        "unrank",
        "over Dyck",
        "rank, 2,000,000 over 200,000 letters");
    double[] dyck = {};
    Map<String, IntFunction<String>> families = new LinkedHashMap<>();
    families.put("Dyck words", letters -> "-n " + letters / 2);
    families.put("`--brackets '()[]{}'`", letters -> "--brackets '()[]{}' -n " + letters / 2);
    families.put("`--arity 3`", letters -> "--arity 3 -n " + letters / 3);
    families.put(
        "`--peaks`, half of the pairs", letters -> "--peaks " + letters / 4 + " -n " + letters / 2);
    for (String name : List.of("motzkin", "truncated-motzkin", "natural")) {
      families.put("`" + name + "`", letters -> "--family " + name + " -n " + letters);
    }
    for (Map.Entry<String, IntFunction<String>> family : families.entrySet()) {
      IntFunction<String> options = family.getValue();
      double[] seconds = random(ROUNDS, 1024, options.apply(1_000_000));
      if (dyck.length == 0) {
        dyck = seconds;
      }
      row(
          family.getKey(),
          time(seconds[0]),
          ratio(seconds[0], dyck[0]),
          time(seconds[1]),
          ratio(seconds[1], dyck[1]),
          ratio(
              random(1, 1024, options.apply(2_000_000))[0],
              random(1, 1024, options.apply(200_000))[0]));
    }
  }

  static void trees() {
    double unit = figure(run(baseline("big split 1000000")), "rank_s");
    header("one tree; a unit is " + time(unit), "size", "rank", "units", "unrank", "units");
    tree(
        "`binary-topology`",
        1_000_000,
        unit,
        random(ROUNDS, 1024, "--family binary-topology -n 1000000"));
    tree("`topology`, 256 MB heap", 2_000, unit, random(ROUNDS, 256, "--family topology -n 2000"));
    for (String family : List.of("binary-shape", "shape", "unordered")) {
      int size = family.equals("binary-shape") ? 5_000 : 1_000;
      int leaves = family.equals("unordered") ? size / 2 + 1 : size;
      int nodes = family.equals("unordered") ? 2 * leaves - 1 : size;
      String options = "--rooted --family " + family + " -n " + nodes;
      TreeSamples.write(WORD, TreeSamples.binary(leaves, n -> n / 2));
      tree("`" + family + "`, balanced", nodes, unit, both(ROUNDS, 1024, options));
      TreeSamples.write(WORD, TreeSamples.binary(leaves, n -> 1));
      tree("`" + family + "`, caterpillar", nodes, unit, both(ROUNDS, 1024, options));
    }
  }

  static void files() {
    String newick = file("trees.nwk");
    String nexus = file("trees.nex");
    TreeSamples.write(newick, TreeSamples.newick(10_000));
    TreeSamples.write(nexus, TreeSamples.nexus(10_000));
    Races.start("trees of 100 leaves with lengths");
    race(
        5,
        "`convert`, 10,000 in Newick",
        dyck("convert <" + newick),
        "`gzip -1`",
        "gzip -1 <" + newick);
    race(
        5,
        "the same with `--apply canonical`",
        dyck("convert --apply canonical <" + newick),
        "`gzip -1`",
        "gzip -1 <" + newick);
    race(
        5, "`census`, 10,000 in NEXUS", dyck("census <" + nexus), "`gzip -1`", "gzip -1 <" + nexus);
    TreeSamples.write(nexus, TreeSamples.nexus(100_000));
    race(
        ROUNDS,
        "`census`, 100,000, in a 256 MB heap",
        dyck(256, "census <" + nexus),
        "`gzip -1`",
        "gzip -1 <" + nexus);
    run("rm " + newick + " " + nexus);
    Races.start("listing");
    race(
        "list -n 22 --family unordered --unrooted",
        "`nauty-gentreeg -p 22`",
        "nauty-gentreeg -p 22");
  }

  private static void tree(String name, int size, double unit, double[] seconds) {
    row(
        name,
        count(size),
        time(seconds[0]),
        ratio(seconds[0], unit),
        time(seconds[1]),
        ratio(seconds[1], unit));
  }

  /** Times the rank and the unrank of a uniform word, which must come back. */
  private static double[] random(int rounds, int megabytes, String options) {
    run(dyck("random --seed 1 " + options + " >" + WORD));
    double[] seconds = both(rounds, megabytes, options);
    run("cmp " + WORD + " " + WORD + ".back");
    return seconds;
  }

  private static double[] both(int rounds, int megabytes, String options) {
    return Shell.time(
        rounds,
        dyck(megabytes, "rank " + options + " <" + WORD + " >" + RANK),
        dyck(megabytes, "unrank " + options + " <" + RANK + " >" + WORD + ".back"));
  }
}
