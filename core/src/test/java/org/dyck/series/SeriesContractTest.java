package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.Oracle;
import org.dyck.PathOracle;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.work.Engine;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.input.option.Common;
import org.dyck.input.option.Selection;
import org.dyck.series.rule.walk.Walk;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must do, held against a filter over all strings. */
class SeriesContractTest {
  record Case(
      String name,
      Series<?> series,
      String alphabet,
      int unit,
      int largest,
      int longSize,
      Predicate<String> member) {
    Case upTo(int size) {
      return new Case(
          name, series, alphabet, unit, Math.min(size, largest), Math.min(60, longSize), member);
    }

    List<String> words(int size) {
      return Oracle.strings(
          alphabet,
          unit * size,
          word -> word.isEmpty() ? !name.startsWith("peaks") : member.test(word));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Words over a and b with twice as many a. Two sizes in three have none. */
  record TwoToOne(String alphabet, int maxSize) implements Family {
    @Override
    public Walk walk(int size) {
      int[] left = {2 * size / 3, size / 3};
      return new Walk() {
        @Override
        public BigInteger count(int letter) {
          return size % 3 != 0 || left[letter - 'a'] == 0
              ? BigInteger.ZERO
              : Binomials.choose(left[0] + left[1] - 1, left[letter - 'a'] - 1);
        }

        @Override
        public void append(int letter) {
          left[letter - 'a']--;
        }
      };
    }
  }

  static List<Case> cases() {
    Predicate<String> dyck = word -> Oracle.balanced(word, "()");

    Predicate<String> twoKinds = word -> Oracle.balanced(word, "()", "[]");
    List<Case> cases =
        new ArrayList<>(
            List.of(
                new Case("close-first", DyckSeries.of(Order.CLOSE_FIRST), ")(", 2, 7, 300, dyck),
                new Case(
                    "three kinds",
                    Families.brackets("ba<>😀😈"),
                    "ba<>😀😈",
                    2,
                    3,
                    300,
                    word -> Oracle.balanced(word, "ba", "<>", "😀😈")),
                new Case(
                    "close-first depth 3",
                    Families.boundedDepth(3, Order.CLOSE_FIRST),
                    ")(",
                    2,
                    6,
                    300,
                    dyck.and(atMost(3))),
                new Case(
                    "own",
                    new TwoToOne("ab", 99).series(),
                    "ab",
                    1,
                    9,
                    60,
                    word -> 3 * word.replace("a", "").length() == word.length())));
    cases.addAll(boundedCases(dyck, twoKinds));
    cases.addAll(narrowedCases(dyck, twoKinds));
    Catalogue.STANDARD.rows().stream()
        .filter(row -> !row.parameters.contains(Common.ROOTING))
        .forEach(row -> cases.addAll(cases(row, dyck)));
    return cases;
  }

  private static List<Case> narrowedCases(Predicate<String> dyck, Predicate<String> twoKinds) {
    List<Case> cases = new ArrayList<>();
    cases.add(
        new Case(
            "narrowed walk",
            DyckSeries.of(Order.CLOSE_FIRST).avoiding("((("),
            ")(",
            2,
            7,
            300,
            dyck.and(word -> !word.contains("((("))));
    cases.add(
        new Case(
            "narrowed kinds",
            Families.brackets("()[]").avoiding("[("),
            "()[]",
            2,
            4,
            60,
            twoKinds.and(word -> !word.contains("[("))));
    cases.add(
        new Case(
            "peaks 3, narrowed and close-first",
            Families.peaks(3, Order.CLOSE_FIRST).forbidding("<1>UDU+D"),
            ")(",
            2,
            7,
            300,
            dyck.and(word -> word.split("\\(\\)", -1).length == 4)
                .and(word -> !PathOracle.DYCK.occurs("<1>UDU+D", word))));
    cases.add(
        new Case(
            "Motzkin depth 2",
            Families.motzkin().maxDepth(2),
            "0()",
            1,
            8,
            300,
            word -> Oracle.balanced(word, "()", "0") && atMost(2).test(word.replace("0", ""))));
    return cases;
  }

  /** The oracle of each row of the catalogue. Those of unordered trees are in TreeContractTest. */
  private static List<Case> cases(FamilyRow row, Predicate<String> dyck) {
    Predicate<String> motzkin = word -> Oracle.balanced(word, "()", "0");
    return switch (row.name) {
      case "dyck" -> List.of(of(row, null, "()", 2, 7, dyck));
      case "brackets" ->
          List.of(of(row, "()[]", "()[]", 2, 4, word -> Oracle.balanced(word, "()", "[]")));
      case "arity" ->
          List.of(
              of(row, "2", "()", 2, 6, dyck),
              of(row, "3", "()", 3, 5, full(3)),
              of(row, "4", "()", 4, 4, full(4)));
      case "peaks" ->
          IntStream.of(1, 2, 3)
              .mapToObj(
                  k ->
                      of(
                          row,
                          "" + k,
                          "()",
                          2,
                          7,
                          dyck.and(word -> word.split("\\(\\)", -1).length == k + 1)))
              .toList();
      case "motzkin" -> List.of(of(row, null, "0()", 1, 8, motzkin));
      case "truncated-motzkin" ->
          List.of(
              of(
                  row,
                  null,
                  "0()",
                  1,
                  8,
                  motzkin.and(word -> word.equals("0") || !word.startsWith("0"))));
      case "natural" -> List.of(of(row, null, "0123456789", 1, 3, word -> !word.startsWith("0")));
      case "steps" ->
          List.of(
              of(
                  row,
                  "a=0,U=1,D=-1,b=0",
                  "aUDb",
                  1,
                  6,
                  word -> Oracle.balanced(word, "UD", "a", "b")));
      case "regex" ->
          List.of(of(row, "(a|ab|[bc]é)*", "abcé", 1, 6, word -> word.matches("(a|ab|[bc]é)*")));
      case "grammar" -> List.of(of(row, "S = \"\" / S '0' / S '(' S ')'", "()0", 1, 7, motzkin));
      default -> throw new AssertionError(row + " has no oracle");
    };
  }

  private static Case of(
      FamilyRow row,
      String parameter,
      String alphabet,
      int unit,
      int largest,
      Predicate<String> member) {
    Selection selection = Selection.NONE.with(Common.FAMILY, row.name);
    return new Case(
        row + " " + parameter,
        Catalogue.STANDARD.dialect(
                parameter == null ? selection : selection.withText(row.selector(), parameter))
            .series,
        alphabet,
        unit,
        largest,
        row.name.equals("grammar") ? 100 : 300,
        member);
  }

  /** Each inner node is a leaf once its children are. */
  private static Predicate<String> full(int arity) {
    return word -> Oracle.balanced(word, "(" + ")".repeat(arity - 1));
  }

  private static List<Case> boundedCases(Predicate<String> dyck, Predicate<String> twoKinds) {
    List<Case> cases = new ArrayList<>();
    for (int depth = 1; depth <= 6; depth++) {
      cases.add(
          new Case(
              "depth " + depth,
              Families.boundedDepth(depth, Order.OPEN_FIRST),
              "()",
              2,
              7,
              300,
              dyck.and(atMost(depth))));
    }
    for (int depth = 1; depth <= 3; depth++) {
      cases.add(
          new Case(
              "two kinds, depth " + depth,
              Families.brackets("()[]", depth),
              "()[]",
              2,
              4,
              300,
              twoKinds.and(atMost(depth))));
    }
    return cases;
  }

  private static Predicate<String> atMost(int depth) {
    return word ->
        IntStream.range(0, word.length())
            .allMatch(i -> 2 * word.substring(0, i).replaceAll("[)\\]]", "").length() - i <= depth);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void numbersEverySmallWord(Case family) {
    numbersEverySmallWord(family, family.series());
  }

  private static <W> void numbersEverySmallWord(Case family, Series<W> series) {
    assertThat(series.alphabet()).isEqualTo(family.alphabet());
    W previous = null;
    long index = 0;
    for (int size = 0; size <= family.largest(); size++) {
      List<W> words = family.words(size).stream().map(series::parse).toList();
      Range<W> range = series.range(size);
      assertThat(range.count()).isEqualTo(big(words.size()));
      assertThat(series.numbering().hasWords(size)).isEqualTo(!words.isEmpty());
      if (size > 0) {
        assertThat(range.firstIndex()).isEqualTo(big(index + 1));
      }
      assertThat(range.stream().toList()).isEqualTo(words);
      assertThat(range.stream().parallel().toList()).isEqualTo(words);
      assertThat(
              IntStream.rangeClosed(1, 7)
                  .boxed()
                  .flatMap(i -> range.stream(range.ranks().shard(i, 7)))
                  .toList())
          .isEqualTo(words);
      for (int rank = 0; rank < words.size(); rank++) {
        W word = words.get(rank);
        assertThat(range.rank(word)).isEqualTo(big(rank));
        assertThat(range.unrank(big(rank)))
            .isEqualTo(word)
            .isEqualTo(range.word(range.relativeIndex(word)));
        if (size > 0) {
          assertThat(series.index(word)).isEqualTo(big(++index));
          assertThat(series.word(big(index))).isEqualTo(word);
          if (previous != null) {
            assertThat(series.next(previous)).isEqualTo(word);
            assertThat(series.prev(word)).isEqualTo(previous);
          }
          previous = word;
        }
      }
    }
  }

  /**
   * Each optional engine is only a faster way, so the contract holds without it, on short words and
   * on long ones.
   */
  @ParameterizedTest
  @EnumSource(Engine.class)
  void holdsWithAnEngineOff(Engine engine) {
    engine.turn(false);
    try {
      for (Case family : cases()) {
        numbersEverySmallWord(family.upTo(engine == Engine.RULE_TABLES ? 3 : 4), family.series());
        longWords(family.upTo(0), family.series());
      }
      for (int size : new int[] {32, 256, 2_048, 2_400}) {
        longWords(
            new Case(
                "dyck",
                DyckSeries.of(Order.OPEN_FIRST),
                "()",
                2,
                0,
                size,
                word -> DyckWord.parse(word).size() == size),
            DyckSeries.of(Order.OPEN_FIRST));
      }
    } finally {
      engine.turn(true);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void refusesEveryOtherString(Case family) {
    for (int length = 1;
        length <= (family.alphabet().length() > 4 ? 3 : family.alphabet().length() > 3 ? 5 : 7);
        length++) {
      for (String text : Oracle.strings(family.alphabet(), length, family.member().negate())) {
        assertThatThrownBy(() -> family.series().parse(text))
            .as(text)
            .isInstanceOf(MalformedWordException.class);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void listsFromEveryPrefix(Case family) {
    List<String> words = family.words(3);
    Range<?> range = family.series().range(3);
    for (int length = 0; length <= 4; length++) {
      for (String prefix : Oracle.strings(family.alphabet(), length, s -> true)) {
        List<String> expected = words.stream().filter(word -> word.startsWith(prefix)).toList();
        if (expected.isEmpty()) {
          assertThatThrownBy(() -> range.ranks(prefix)).isInstanceOf(MalformedWordException.class);
        } else {
          assertThat(range.stream(range.ranks(prefix)).map(Object::toString).toList())
              .isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void refusesPlacesThatItDoesNotHave(Case family) {
    refusesPlaces(family.series());
  }

  private static <W> void refusesPlaces(Series<W> series) {
    Range<W> range = series.range(3);
    List<Runnable> calls =
        List.of(
            () -> series.word(BigInteger.ZERO),
            () -> series.word(BigInteger.ONE.shiftLeft(50_000_000)),
            () -> series.index(series.parse("")),
            () -> series.prev(series.word(BigInteger.ONE)),
            () -> series.range(-1),
            () -> series.range(series.maxSize() + 1),
            () -> range.unrank(range.count()),
            () -> range.unrank(big(-1)),
            () -> range.word(BigInteger.ZERO),
            () -> range.rank(series.parse("")),
            () -> range.stream(new Ranks(BigInteger.ZERO, range.count().add(BigInteger.ONE))));
    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call::run));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void drawsUniformly(Case family) {
    assertUniform(
        family.series().range(family.name().equals("own") ? 9 : Math.min(5, family.largest())));
  }

  static void assertUniform(Range<?> range) {
    long words = range.stream().count();
    Random random = new Random(3);
    Map<Object, Long> seen =
        Stream.generate(() -> range.random(random))
            .limit(60L * words)
            .collect(Collectors.groupingBy(w -> w, Collectors.counting()));
    double chiSquared =
        seen.values().stream().mapToDouble(count -> (count - 60.0) * (count - 60.0) / 60).sum();
    assertThat(seen).hasSize((int) words);
    // Four standard deviations either side of the mean.
    assertThat(Math.abs(chiSquared - (words - 1)))
        .isLessThanOrEqualTo(4 * Math.sqrt(2.0 * (words - 1)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void countsAndNeighboursAgreeOnLongWords(Case family) {
    longWords(family, family.series());
  }

  private static <W> void longWords(Case family, Series<W> series) {
    Range<W> range = series.range(family.longSize());
    Random random = new Random(4);
    for (W word :
        List.of(
            range.random(random),
            range.random(random),
            range.unrank(BigInteger.ZERO),
            range.word(range.count()))) {
      BigInteger index = series.index(word);
      assertThat(family.member()).accepts(word.toString());
      assertThat(series.word(index)).isEqualTo(word);
      assertThat(series.word(index.add(BigInteger.ONE))).isEqualTo(series.next(word));
      assertThat(series.index(series.prev(word))).isEqualTo(index.subtract(BigInteger.ONE));
    }
  }
}
