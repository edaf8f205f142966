package org.dyck.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dyck.Rounds;
import org.dyck.limit.LimitException;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.RandomPaths;
import org.dyck.series.Series;
import org.dyck.series.Steps;
import org.dyck.structure.Measure;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is proved equals a brute force, and whatever is false is never proved. */
class ProofTest {
  /**
   * Solves a printed system by iteration from 0, with a number for q, and returns the terms of A.
   */
  private static long[] iterated(List<String> system, int terms, int q) {
    Map<String, long[]> values =
        new HashMap<>(
            Map.of(
                "x",
                Arrays.copyOf(new long[] {0, 1}, terms),
                "q",
                Arrays.copyOf(new long[] {q}, terms)));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (String line : system) {
        long[] sum = value(line.split(" = ")[1], values, terms);
        changed |= !Arrays.equals(sum, values.put(line.split(" = ")[0], sum));
      }
    }
    return values.get("A");
  }

  private static long[] value(String text, Map<String, long[]> values, int terms) {
    Matcher bracket = Pattern.compile("\\(([^()]*)\\)").matcher(text);
    if (bracket.find()) {
      String name = "B" + bracket.start();
      values.put(name, value(bracket.group(1), values, terms));
      return value(bracket.replaceFirst(name), values, terms);
    }
    long[] sum = new long[terms];
    for (String term : text.replaceFirst("^-", "-1*").replace(" - ", " + -1*").split(" \\+ ")) {
      long[] product = Arrays.copyOf(new long[] {1}, terms);
      for (String factor : term.split("\\*")) {
        String[] power = (factor + "^1").split("\\^");
        long[] number = {power[0].matches("-?\\d+") ? Long.parseLong(power[0]) : 0};
        for (int i = 0; i < Integer.parseInt(power[1]); i++) {
          product = times(product, values.getOrDefault(power[0], Arrays.copyOf(number, terms)));
        }
      }
      for (int n = 0; n < terms; n++) {
        sum[n] += product[n];
      }
    }
    return sum;
  }

  private static long[] times(long[] a, long[] b) {
    return IntStream.range(0, a.length)
        .mapToLong(n -> IntStream.rangeClosed(0, n).mapToLong(i -> a[i] * b[n - i]).sum())
        .toArray();
  }

  @Test
  void randomPathsHaveTheSystemAndTheFormulasOfTheirWords() {
    Random random = new Random(42);
    int rounds = Rounds.of(10, 150);
    int proved = 0;
    for (int round = 0; round < rounds; round++) {
      RandomPaths paths = new RandomPaths(random, round % 4 == 0);
      String letters = paths.word(random, 1);
      Formula marked = Formula.of(paths.series, Measure.occurrences(paths.series, letters));
      long[] brute =
          IntStream.rangeClosed(0, RandomPaths.LONGEST)
              .mapToLong(
                  n ->
                      paths.words(n).stream()
                          .mapToLong(word -> 1L << RandomPaths.occurrences(word, letters))
                          .sum())
              .toArray();
      assertThat(iterated(marked.system(), brute.length, 2)).as("%s", paths).isEqualTo(brute);
      Formula formula = Formula.of(paths.series);
      List<BigInteger> counts = FormulaTest.counts(paths.series, 300);
      formula
          .equation()
          .ifPresent(equation -> FormulaTest.assertSolves(equation, counts.subList(0, 90), 1));
      formula.recurrence().ifPresent(recurrence -> FormulaTest.assertGives(recurrence, counts));
      proved += formula.isProved() ? 1 : 0;
    }
    assertThat(proved).isGreaterThanOrEqualTo(rounds * 9 / 10);
  }

  @Test
  void aRuleThatBitesLateNeverGetsTheFormulaOfAnotherSeries() {
    String catalan = "x*A^2 - A + 1 = 0";
    Series<DyckWord> dyck = DyckSeries.of(Order.OPEN_FIRST);
    assertThat(Formula.of(dyck).prove(catalan)).hasToString("proved");
    assertThat(Formula.of(dyck.maxDepth(250)).prove(catalan)).hasToString("false at n = 251");
    assertThat(Formula.of(dyck.forbidding("<70>UD")).prove(catalan)).hasToString("false at n = 71");
    assertThat(Formula.of(Families.regex("[ab]{0,600}")).prove("a(n) = 2*a(n-1)"))
        .hasToString("proved for n >= 602");
    Formula deep = Formula.of(Steps.of("U=1,D=-1").floor(-200).series());
    assertThat(deep.prove("(1 - 4*x^2)*A^2 = 1").kind()).isNotEqualTo(Verdict.Kind.PROVED);
    assertThat(deep.equation().map(Equation::toString).orElse(""))
        .isNotEqualTo("(4*x^2 - 1)*A^2 + 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A = (1 - sqrt(1-4*z))/(2*z). | proved
      A = (1 + sqrt(1-4*x))/(2*x) | false
      A = 1 + t*A^2 | proved
      A = 1 + x*A^2 + x^500 | false at n = 500
      (A - 1)*(x*A^2 - A + 1) = 0 | proved
      (n+2)*a(n+1) = (4*n+2)*a(n) | proved for n >= 0
      (n+1)*a(n) +2*(-2*n+1)*a(n-1)=0. | proved for n >= 1
      (n+1)*a(n) +2*(-2*n+2)*a(n-1)=0. | false at n = 1
      """)
  void claimsAboutCatalanNumbersAreSettled(String claim, String verdict) {
    assertThat(Formula.of(DyckSeries.of(Order.OPEN_FIRST)).prove(claim).toString())
        .startsWith(verdict);
  }

  @Test
  void aSeriesThatIsZeroOrFiniteIsProved() {
    Series<String> paths = Steps.of("U=1,D=-1").end(1).series();
    assertThat(Formula.of(paths.forbidding("U")).prove("A = 0")).hasToString("proved");
    assertThat(Formula.of(paths.forbidding("D")).prove("A = x")).hasToString("proved");
    assertThat(Formula.of(paths.forbidding("D")).laws()).isEmpty();
  }

  @Test
  void farTermsEqualThoseOfAnotherMethod() {
    Counts motzkin = Counts.of(DyckSeries.of(Order.OPEN_FIRST).avoiding("UUU"));
    assertThat(motzkin.exact(30_000)).isEqualTo(Families.motzkin().range(30_000).count());
    assertThat(motzkin.range(9_990, 9_999))
        .isEqualTo(
            IntStream.rangeClosed(9_990, 9_999)
                .mapToObj(n -> Families.motzkin().range(n).count())
                .toList());
    assertThatThrownBy(() -> motzkin.exact(1_000_001)).isInstanceOf(LimitException.class);
  }
}
