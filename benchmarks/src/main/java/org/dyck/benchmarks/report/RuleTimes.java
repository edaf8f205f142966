package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Races.ROUNDS;
import static org.dyck.benchmarks.report.Races.dyck;
import static org.dyck.benchmarks.report.Races.file;
import static org.dyck.benchmarks.report.Races.race;
import static org.dyck.benchmarks.report.Shell.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.series.Families;

/** The section that times series by rule, as whole commands. */
final class RuleTimes {
  private static final String REGEX = " --regex '[a-z]+(\\.[a-z]+)*@[a-z0-9]+\\.(com|org)'";
  private static final String GRAMMAR = " --grammar examples/expressions.abnf";
  private static final String WORDS = file("words.txt");
  private static final String OTHERS = file("others.txt");
  private static final int NESTED_RULES = 150;

  private RuleTimes() {}

  static void print() {
    Races.start("work");
    String sample = "random --seed 1 --count 100000 -n ";
    against(
        "expression: `random`, 1,000,000 words of 200 letters",
        "random --seed 1 --count 1000000 -n 200" + REGEX,
        "random --seed 1 --count 1000000 -n 100");
    run(dyck(sample + "200" + REGEX + " >" + OTHERS) + " && " + dyck(sample + "100 >" + WORDS));
    against(
        "`rank` of 100,000 such words",
        "rank" + REGEX + " <" + OTHERS + " >" + OTHERS + ".ranks",
        "rank <" + WORDS + " >" + WORDS + ".ranks");
    against(
        "`unrank` of as many",
        "unrank -n 200" + REGEX + " <" + OTHERS + ".ranks",
        "unrank -n 100 <" + WORDS + ".ranks");
    against(
        "`list`, 129,644,790 words of 34 letters",
        "list -n 34 --limit 129644790" + REGEX,
        "list -n 17");
    against(
        "grammar: `random`, 100,000 words of 201 letters",
        sample + "201" + GRAMMAR,
        sample + "100");
    for (String peer : List.of("Generex", "RgxGen")) {
      race(
          ROUNDS,
          "`random`, 100,000 words of `" + Generators.EXPRESSION + "`",
          dyck(sample + "200 --regex '" + Generators.EXPRESSION + "'"),
          peer,
          "'"
              + System.getProperty("java.home")
              + "/bin/java' -cp benchmarks/target/benchmarks.jar "
              + Generators.class.getName()
              + " "
              + peer);
    }
    String validator =
        "python3 -c 'import re, sys; sys.exit(not re.fullmatch(b\"([a-z]+[0-9])?\", sys.stdin.buffer.read()))'";
    race(
        ROUNDS,
        "`cases --test`, 2,000 runs of a small Python program",
        dyck("cases --regex '([a-z]+[0-9])?' --count 1000 --seed 1 --test -- " + validator),
        "`xargs` on all cores",
        "seq 2000 | xargs -P $(nproc) -n 1 " + validator);
    singleAnswers();
  }

  private static void singleAnswers() {
    UnitTimes table = new UnitTimes("one answer");
    table.print(
        "`unrank`, 2,000 bases with no short hairpin, in 512 MB",
        dyck(
            512,
            "unrank -n 2000 --family motzkin --avoid '()' --avoid '(.)' --avoid '(..)' 1e600"));
    run(dyck("random --seed 1 -n 301" + GRAMMAR + " >" + file("word.txt")));
    table.both("-n 301" + GRAMMAR, "grammar, 301 letters");
    table.print("`count`, grammar, 1,999 letters, in 512 MB", dyck(512, "count -n 1999" + GRAMMAR));
    List<String> words = Families.regex("[a-z]+").sample(4, 10).distinct().draw(10_000, 1).toList();
    TreeSamples.write(WORDS, Stream.of(String.join("|", words)));
    table.print(
        "`count`, a list of 10,000 words, in 512 MB",
        ROUNDS,
        dyck(512, "count --regex \"$(cat " + WORDS + ")\""));
    table.print(
        "`count -n 12`, the strings that hold none of them",
        ROUNDS,
        dyck(512, "count -n 12 --regex \"(?!.*($(cat " + WORDS + ")))[a-z]+\""));
    TreeSamples.write(OTHERS, IntStream.range(0, NESTED_RULES).mapToObj(RuleTimes::nestedRule));
    table.print(
        "`cases`, the covering set for a grammar of 150 rules",
        ROUNDS,
        dyck(512, "cases --json --grammar " + OTHERS));
    table.print("cases --count 100000 --seed 1 --grammar examples/json.abnf --json");
    TreeSamples.write(
        OTHERS,
        Stream.concat(
            Stream.of(
                "s = k *(' ' k)",
                "k = "
                    + IntStream.range(0, 500)
                        .mapToObj(i -> "k" + i)
                        .collect(Collectors.joining(" / "))),
            IntStream.range(0, 500).mapToObj(i -> "k" + i + " = \"" + words.get(i) + "\"")));
    table.print(
        "`word 1e40`, a grammar of 500 keywords", ROUNDS, dyck("word 1e40 --grammar " + OTHERS));
    TreeSamples.write(OTHERS, Stream.of("e = e '+' e / 'x'"));
    table.print(
        "the refusal of `random -n 29` on `e = e '+' e / 'x'`",
        ROUNDS,
        "! " + dyck("random -n 29 --seed 1 --grammar " + OTHERS));
  }

  /** Returns a rule with a list of a second rule, an optional third one, and a token. */
  private static String nestedRule(int i) {
    String listed = "r" + (2 * i + 1) % NESTED_RULES;
    String optional = "r" + (2 * i + 2) % NESTED_RULES;
    return String.join(
        " / ",
        "r" + i + " = '(' " + listed + " *(',' " + listed + ") ')'",
        "'k" + i + "' ['=' " + optional + "]",
        "1*3DIGIT ALPHA");
  }

  private static void against(String name, String ours, String dyckWords) {
    race(ROUNDS, name, dyck(ours), "Dyck words as long", dyck(dyckWords));
  }
}
