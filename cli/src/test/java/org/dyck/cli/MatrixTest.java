package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.PathOracle;
import org.dyck.formula.Formula;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.notation.Notation;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.series.Steps;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.tree.Rooting;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every family with every command and option. Each agrees with brute force and with the library, or
 * is refused. The manual's table says which.
 */
class MatrixTest {
  /** The columns of that table. */
  private enum Ability {
    LETTERS,
    HEIGHTS,
    PATH,
    TREE,
    TRIANGLE,
    CASES
  }

  /**
   * A family.
   *
   * @param words its words of the size, found by brute force; for trees, whose order
   *     TreeContractTest checks, as the library lists them
   * @param heights the heights along a word, or null
   */
  private record Kind<W>(
      String row,
      String options,
      Series<W> series,
      int size,
      List<String> words,
      PathOracle heights) {
    @Override
    public String toString() {
      return options;
    }
  }

  /** One more option, as the library has it and as a filter. */
  private record Narrowing<W>(
      String option, Ability needs, UnaryOperator<Series<W>> library, Predicate<String> filter) {}

  private static Kind<?> nested(
      String row,
      String options,
      Series<?> series,
      int size,
      int width,
      PathOracle oracle,
      Predicate<String> more) {
    return new Kind<>(
        row, options, series, size, oracle.paths(width).stream().filter(more).toList(), oracle);
  }

  private static Kind<?> flat(
      String row,
      String options,
      Series<?> series,
      String letters,
      int size,
      Predicate<String> member) {
    return new Kind<>(
        row,
        options,
        series,
        size,
        Families.regex("[" + letters + "]*").range(size).stream().filter(member).toList(),
        null);
  }

  private static Kind<?> trees(String row, Series<?> series, int count) {
    List<String> words =
        series.range(5).stream()
            .map(
                tree ->
                    tree instanceof DyckWord shape
                        ? Notation.NEWICK.format(shape)
                        : tree.toString())
            .toList();
    assertThat(words).hasSize(count).doesNotHaveDuplicates();
    return new Kind<>(row, "--rooted --family " + row, series, 5, words, null);
  }

  static List<Kind<?>> kinds() throws IOException {
    return Stream.concat(walks().stream(), others().stream()).toList();
  }

  private static List<Kind<?>> walks() {
    Predicate<String> any = word -> true;
    Predicate<String> threePeaks = word -> word.split("\\(\\)", -1).length == 4;
    PathOracle backwards = PathOracle.nested(")(", -1, 1);
    PathOracle wide =
        new PathOracle("UHD", List.of(1, 0, -1), List.of(1, 2, 1), -1, PathOracle.FAR, null);
    Pattern matched = Pattern.compile("\\(\\)|\\[]");
    return List.of(
        nested(
            "dyck", "--family dyck", DyckSeries.of(Order.OPEN_FIRST), 5, 10, PathOracle.DYCK, any),
        nested(
            "dyck", "--order close-first", DyckSeries.of(Order.CLOSE_FIRST), 5, 10, backwards, any),
        nested("peaks", "--peaks 3", Families.peaks(3), 6, 12, PathOracle.DYCK, threePeaks),
        nested(
            "peaks",
            "--peaks 3 --order close-first",
            Families.peaks(3, Order.CLOSE_FIRST),
            6,
            12,
            backwards,
            threePeaks),
        nested("arity", "--arity 3", Families.arity(3), 4, 12, PathOracle.nested("()", 2, -1), any),
        nested(
            "brackets",
            "--brackets ()[]",
            Families.brackets("()[]"),
            3,
            6,
            PathOracle.nested("()[]", 1, -1, 1, -1),
            word ->
                Stream.iterate(word, rest -> matched.matcher(rest).replaceAll(""))
                    .limit(4)
                    .anyMatch(String::isEmpty)),
        nested("motzkin", "--family motzkin", Families.motzkin(), 6, 6, PathOracle.MOTZKIN, any),
        nested(
            "truncated-motzkin",
            "--family truncated-motzkin",
            Families.truncatedMotzkin(),
            6,
            6,
            PathOracle.MOTZKIN,
            word -> !word.startsWith("0")),
        nested(
            "steps",
            "--steps U=1,H=0:2,D=-1 --floor -1 --end any",
            Steps.of("U=1,H=0:2,D=-1").floor(-1).anyEnd().series(),
            5,
            5,
            wide,
            any));
  }

  private static List<Kind<?>> others() throws IOException {
    return List.of(
        new Kind<>(
            "natural",
            "--family natural",
            Families.natural(),
            3,
            IntStream.range(100, 1000).mapToObj(Integer::toString).toList(),
            null),
        flat(
            "regex",
            "--family regex --regex (a|bc?)*",
            Families.regex("(a|bc?)*"),
            "abc",
            4,
            word -> word.matches("(a|bc?)*")),
        flat(
            "grammar",
            "--grammar ../examples/rna.abnf",
            Families.grammar(Files.readString(Path.of("../examples/rna.abnf"))),
            "().",
            8,
            word ->
                Stream.iterate(word, rest -> rest.replaceAll("\\(\\.{3,}\\)", "..."))
                    .limit(4)
                    .anyMatch(rest -> rest.matches("\\.+"))),
        trees("binary-topology", Families.binaryTopologies(Rooting.ROOTED), 105),
        trees("topology", Families.topologies(Rooting.ROOTED), 236),
        trees("binary-shape", Families.binaryShapes(Rooting.ROOTED), 3),
        trees("shape", Families.shapes(Rooting.ROOTED), 12),
        trees("unordered", Families.unorderedTrees(Rooting.ROOTED), 9));
  }

  private static boolean has(Kind<?> kind, Ability ability) throws IOException {
    String manual = Files.readString(Path.of("../docs/commands.md"));
    String[] cells =
        manual
            .substring(manual.indexOf("### What works on which family"))
            .lines()
            .filter(line -> line.startsWith("|"))
            .map(line -> line.split("\\|", -1))
            .filter(row -> row[1].contains("`" + kind.row + "`"))
            .findFirst()
            .orElseThrow();
    return cells[2 + ability.ordinal()].strip().equals("yes");
  }

  @Test
  void noFamilyIsLeftOut() throws IOException {
    assertThat(kinds().stream().map(Kind::row).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.STANDARD.rows().stream().map(row -> row.name).toList());
  }

  private static String literal(String letters) {
    return letters.replaceAll("[^\\w]", "\\\\$0");
  }

  private static <W> List<Narrowing<W>> narrowings(Kind<W> kind) {
    String word = kind.words.get(kind.words.size() / 2);
    String last = word.substring(word.length() - 2);
    String pair = word.substring(1, 3);
    String first = word.substring(0, 1).replace(".", "(");
    return List.of(
        new Narrowing<>(
            "--like *" + literal(last),
            Ability.LETTERS,
            series -> series.like("*" + literal(last)),
            other -> other.endsWith(last)),
        new Narrowing<>(
            "--avoid " + literal(pair + pair),
            Ability.LETTERS,
            series -> series.avoiding(literal(pair + pair)),
            other -> !other.contains(pair + pair)),
        new Narrowing<>(
            "--regex ." + literal(pair.substring(0, 1)) + ".*",
            Ability.LETTERS,
            series -> series.matching("." + literal(pair.substring(0, 1)) + ".*"),
            other -> other.charAt(1) == pair.charAt(0)),
        new Narrowing<>(
            "--forbid " + literal(first) + "{3}",
            Ability.LETTERS,
            series -> series.forbidding(literal(first) + "{3}"),
            other -> !other.contains(first.repeat(3))),
        new Narrowing<>(
            "--letters [^1]",
            Ability.LETTERS,
            series -> series.over("[^1]"),
            other -> !other.contains("1")),
        new Narrowing<>(
            "--forbid <2>" + literal(first),
            Ability.HEIGHTS,
            series -> series.forbidding("<2>" + literal(first)),
            other -> !kind.heights.occurs("<2>" + literal(first), other)),
        new Narrowing<>(
            "--max-depth 3",
            Ability.HEIGHTS,
            series -> series.maxDepth(3),
            other -> kind.heights.statistic("height", other) <= 3));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <W> void eachCommandAgreesOrIsRefused(Kind<W> kind) throws IOException {
    assertAgrees(kind);
    for (Narrowing<W> narrowing : narrowings(kind)) {
      String options = kind.options + " " + narrowing.option;
      if (has(kind, narrowing.needs)) {
        assertAgrees(
            new Kind<>(
                kind.row,
                options,
                narrowing.library.apply(kind.series),
                kind.size,
                kind.words.stream().filter(narrowing.filter).toList(),
                kind.heights));
      } else {
        assertRefused(Run.of("count -n 4 " + options));
        assertThatThrownBy(() -> narrowing.library.apply(kind.series).range(4).count())
            .as(options)
            .isInstanceOf(IllegalArgumentException.class);
      }
    }
  }

  private static void assertRefused(Run run) {
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).containsPattern("is not supported with|have no height");
  }

  private static <W> void assertAgrees(Kind<W> kind) throws IOException {
    String family = " " + kind.options;
    String sized = " -n " + kind.size + family;
    List<String> words = kind.words;
    String all = words.stream().map(word -> word + "\n").collect(Collectors.joining());
    List<String> ranks = IntStream.range(0, words.size()).mapToObj(Integer::toString).toList();
    Range<W> range = kind.series.range(kind.size);
    List<W> own = range.stream().toList();
    assertThat(words).as(family).isNotEmpty().hasSameSizeAs(own);
    assertThat(Run.of("count" + sized).lines())
        .as(family)
        .containsExactly("" + words.size())
        .containsExactly(range.count().toString());
    assertThat(Run.of("count --mod 7" + sized).lines()).containsExactly("" + words.size() % 7);
    assertThat(Run.of("list" + sized).lines()).as(family).isEqualTo(words);
    assertThat(Run.of("list --shard 1/2" + sized).out() + Run.of("list --shard 2/2" + sized).out())
        .isEqualTo(all);
    assertThat(Run.of("rank" + family, all).lines()).isEqualTo(ranks);
    assertThat(Run.of("unrank" + sized, String.join("\n", ranks)).lines()).isEqualTo(words);
    List<String> indices = own.stream().map(word -> kind.series.index(word).toString()).toList();
    assertThat(Run.of("index" + family, all).lines()).isEqualTo(indices);
    assertThat(Run.of("word" + family, String.join("\n", indices)).lines()).isEqualTo(words);
    assertThat(Run.of("next --keep-going" + family, all).out().lines().limit(words.size() - 1L))
        .containsExactlyElementsOf(words.subList(1, words.size()));
    assertThat(Run.of("prev --keep-going" + family, all).out().lines().skip(1))
        .containsExactlyElementsOf(words.subList(0, words.size() - 1));
    assertThat(Run.of("random --count 5 --seed 1" + sized).lines())
        .isEqualTo(range.sample(1).limit(5).map(word -> words.get(own.indexOf(word))).toList());
    assertThat(Run.of("check" + family, all).lines()).containsOnly("ok");
    assertThat(Run.of("convert" + family, all).lines()).isEqualTo(words);
    assertThat(Run.of("census" + family, all).lines())
        .map(row -> row.replaceAll("\t.*\t", " "))
        .isEqualTo(words.stream().map(word -> "1 " + word).toList());
    assertTallies(kind, all);
    assertTheRest(kind);
  }

  private static <W> void assertTallies(Kind<W> kind, String all) throws IOException {
    String sized = " -n " + kind.size + " " + kind.options;
    Range<W> range = kind.series.range(kind.size);
    String part = kind.words.get(0).substring(0, 2);
    if (has(kind, Ability.LETTERS)) {
      List<String> rows =
          rows(
              kind.words,
              word ->
                  IntStream.range(0, word.length()).filter(i -> word.startsWith(part, i)).count());
      assertThat(Run.of("tally --mark " + literal(part) + sized).lines())
          .as(sized)
          .isEqualTo(rows)
          .isEqualTo(
              Distribution.of(range, List.of(Measure.occurrences(kind.series, literal(part))))
                  .rows()
                  .stream()
                  .map(row -> row.values().get(0) + "\t" + row.count())
                  .toList());
      assertThat(Run.of("list --prefix " + part + sized).lines())
          .isEqualTo(kind.words.stream().filter(word -> word.startsWith(part)).toList());
    } else {
      assertThat(Run.of("tally --mark UD" + sized).lines())
          .isEqualTo(rows(kind.words, word -> word.split(",", -1).length));
      assertRefused(Run.of("list --prefix " + part + sized));
    }
    for (Ability ability : List.of(Ability.PATH, Ability.TREE)) {
      String statistic = ability == Ability.PATH ? "height-sum" : "cherries";
      Run tally = Run.of("tally --by " + statistic + sized);
      Run stats = Run.of("stats --json --by " + statistic + " " + kind.options, all);
      if (!has(kind, ability)) {
        assertRefused(tally);
        assertRefused(stats);
        continue;
      }
      assertThat(tally.lines())
          .as(sized)
          .isEqualTo(rows(stats.lines(), row -> Long.parseLong(row.replaceAll(".*:|}", ""))));
      if (ability == Ability.PATH && kind.heights != null) {
        assertThat(tally.lines())
            .isEqualTo(rows(kind.words, word -> kind.heights.statistic(statistic, word)));
      }
    }
  }

  private static List<String> rows(List<String> words, ToLongFunction<String> value) {
    Map<Long, Long> counts =
        words.stream()
            .collect(
                Collectors.groupingBy(value::applyAsLong, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream().map(row -> row.getKey() + "\t" + row.getValue()).toList();
  }

  private static void assertTheRest(Kind<?> kind) throws IOException {
    String word = kind.words.get(kind.words.size() - 1);
    Map<Ability, String> commands =
        Map.of(
            Ability.LETTERS,
            "explain --json",
            Ability.PATH,
            "draw",
            Ability.TREE,
            "draw --as tree",
            Ability.TRIANGLE,
            "triangle 4",
            Ability.CASES,
            "cases");
    for (Map.Entry<Ability, String> command : commands.entrySet()) {
      String options =
          command.getKey() == Ability.CASES
              ? kind.options.replace("--family regex ", "")
              : kind.options;
      Run run = Run.of(command.getValue() + " " + options, word + "\n");
      if (!has(kind, command.getKey())) {
        assertRefused(run);
      } else if (command.getKey() == Ability.LETTERS) {
        assertThat(run.out())
            .as(options)
            .contains("\"relative-index\":\"" + kind.words.size() + "\"");
      } else if (command.getKey() == Ability.CASES) {
        assertThat(run.lines()).as(options).isNotEmpty().allMatch(kind.series::contains);
      } else {
        assertThat(run.lines()).as(options).isNotEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theFormulaIsTheLibrarys(Kind<?> kind) {
    Formula formula = Formula.of(kind.series);
    assertThat(formula.terms().get(kind.size)).isEqualTo("" + kind.words.size());
    assertThat(Run.of("formula " + kind.options).out()).isEqualTo(formula.toString());
  }
}
