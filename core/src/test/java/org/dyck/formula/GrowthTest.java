package org.dyck.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyck.Rounds;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.RandomPaths;
import org.dyck.series.Series;
import org.dyck.series.Steps;
import org.dyck.structure.Counting;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws against exact terms and tallies, which come from the walk and not from an equation. */
class GrowthTest {
  /** Returns the logarithm of a term over its law. */
  private static double error(Series<?> series, Asymptotics law, int near) {
    int n = near - Math.floorMod(near - law.remainder(), law.period());
    BigInteger term = series.range(n).count();
    int shift = Math.max(0, term.bitLength() - 60);
    String[] power = (law.power().orElseThrow() + "/1").split("/");
    return Math.log(term.shiftRight(shift).doubleValue())
        + shift * Math.log(2)
        - Math.log(law.constant().orElseThrow().doubleValue())
        - n * Math.log(law.rate().doubleValue())
        - Math.log(n) * Integer.parseInt(power[0]) / Integer.parseInt(power[1]);
  }

  private static int assertLaws(Series<?> series) {
    List<Asymptotics> laws = Formula.of(series).withDigits(15).laws();
    for (Asymptotics law : laws) {
      // The error falls like 1/n or 1/sqrt(n). With a wrong constant, rate or power it would not.
      double far = Math.abs(error(series, law, 1_200));
      assertThat(far)
          .as("%s: %s", series, law)
          .isLessThan(Math.max(1e-6, 0.6 * Math.abs(error(series, law, 300))));
    }
    if (!laws.isEmpty()) {
      for (int n = 1_100; n < 1_112; n++) {
        int size = n;
        assertThat(laws.stream().anyMatch(law -> size % law.period() == law.remainder()))
            .as("%s at %d", series, n)
            .isEqualTo(series.range(n).count().signum() > 0);
      }
    }
    return laws.isEmpty() ? 0 : 1;
  }

  @Test
  void randomFamiliesFollowTheirLawsOnEveryClass() {
    Random random = new Random(43);
    int rounds = Rounds.of(12, 60);
    int found = 0;
    for (int round = 0; round < rounds; round++) {
      found += assertLaws(new RandomPaths(random, false).series);
      found +=
          assertLaws(
              Families.regex(
                  "("
                      + FormulaTest.expression(random, 3)
                      + ")*"
                      + FormulaTest.expression(random, 3)));
    }
    assertThat(found).isGreaterThan(rounds * 3 / 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      ([ab][ab]|[cd]e|ff)*g? @ 2
      ([abc][abc])*|[de]* @ 2
      a*b*c*d*e* @ 1
      ([ab]c)*d?([ef]g)*h([ij]k)* @ 2
      (aaa|bbb)*|(cc)*d @ 3
      """)
  void polesOfAnyOrderOnOneCircleHaveTheirLaws(String expression, int classes) {
    assertThat(assertLaws(Families.regex(expression))).isOne();
    assertThat(Formula.of(Families.regex(expression)).laws()).hasSize(classes);
  }

  /** The paths with 500 rises among n steps number C(n, 500). */
  @Test
  void aPoleOfHighOrderHasItsLaw() {
    Asymptotics law = Formula.of(Steps.of("U=1,H=0").end(500).series()).growth().orElseThrow();
    BigInteger factorial =
        IntStream.rangeClosed(1, 500)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    assertThat(law.power()).hasValue("500");
    assertThat(law.constant().orElseThrow())
        .isEqualByComparingTo(BigDecimal.ONE.divide(new BigDecimal(factorial), new MathContext(6)));
  }

  @Test
  void rootsThatNearlyCoincideAreToldApart() {
    Formula hello = Formula.of(Families.regex("[a-z]*hello[a-z]*"));
    assertThat(hello.growth().orElseThrow()).hasToString("a(n) ~ 1 * 26^n");
    double rate = 4 * Math.pow(Math.cos(Math.PI / 152), 2);
    assertThat(
            Formula.of(Families.maxDepth(150, Order.OPEN_FIRST))
                .withDigits(12)
                .growth()
                .orElseThrow()
                .rate())
        .isEqualByComparingTo(new BigDecimal(rate, new MathContext(12)));
  }

  @ParameterizedTest
  @CsvSource({"UD, 1/2, 1/8, true", "<1>D, 3, 4, false", "UDDU, 1/8, 13/128, true"})
  void marksOfDyckPathsHaveTheirKnownMoments(
      String mark, String mean, String variance, boolean normal) {
    Series<DyckWord> dyck = DyckSeries.of(Order.OPEN_FIRST);
    Formula formula = Formula.of(dyck, Measure.occurrences(dyck, mark));
    assertThat(formula.mean()).hasValue(new Moment(mean, normal ? "1" : "0"));
    assertThat(formula.variance()).hasValue(new Moment(variance, normal ? "1" : "0"));
    assertThat(formula.isNormal()).isEqualTo(normal);
  }

  @Test
  void randomMarksAgreeWithTallies() {
    Random random = new Random(7);
    for (int round = 0; round < Rounds.of(6, 30); round++) {
      Series<String> paths =
          Families.motzkin().forbidding(List.of("HHH", "UHD", "DDU", "UUU").get(random.nextInt(4)));
      String letters = "" + "UDH".charAt(random.nextInt(3)) + "UDH".charAt(random.nextInt(3));
      Measure<String> mark = Measure.occurrences(paths, letters);
      Formula formula = Formula.of(paths, mark);
      double[] near = moments(paths, mark, 150);
      double[] far = moments(paths, mark, 300);
      assertThat(value(formula.mean().orElseThrow()))
          .as("%s %s", paths, letters)
          .isCloseTo((far[0] - near[0]) / 150, org.assertj.core.data.Offset.offset(3e-4));
      assertThat(value(formula.variance().orElseThrow()))
          .as("%s %s", paths, letters)
          .isCloseTo((far[1] - near[1]) / 150, org.assertj.core.data.Offset.offset(3e-4));
    }
  }

  private static double value(Moment moment) {
    String[] parts = (moment.constant() + "/1").split("/");
    return Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
  }

  private static double[] moments(Series<String> paths, Measure<String> mark, int size) {
    double[] sums = new double[3];
    for (Distribution.Row row : Distribution.of(paths.range(size), List.of(mark)).rows()) {
      for (int power = 0; power < sums.length; power++) {
        sums[power] += row.count().doubleValue() * Math.pow(row.values().get(0), power);
      }
    }
    double mean = sums[1] / sums[0];
    return new double[] {mean, sums[2] / sums[0] - mean * mean};
  }

  /** With the weight -3 on H, the Motzkin paths are those with 3, but for the sign of odd sizes. */
  @Test
  void negativeTermsHaveALawOnEachClassOrNone() {
    Counting<String> signed = Counting.of(Families.motzkin()).weight("H", "-3");
    List<BigInteger> terms = signed.counts(0, 301);
    List<Asymptotics> laws = Formula.ofCounts(signed).laws();
    assertThat(laws).hasSize(2);
    for (Asymptotics law : laws) {
      int n = 300 + law.remainder();
      double expected =
          law.constant().orElseThrow().doubleValue()
              * Math.pow(law.rate().doubleValue(), n)
              / Math.pow(n, 1.5);
      assertThat(law.power()).hasValue("-3/2");
      assertThat(terms.get(n).doubleValue() / expected).isBetween(0.98, 1.02);
    }
    assertThat(
            Formula.ofCounts(Counting.of(Families.regex("(a|bc)*")).weight("bc", "-5")).toString())
        .contains("the terms oscillate with no period");
  }

  @Test
  void lawsAndMomentsAreSetInLatex() {
    assertThat(Formula.of(Families.regex("(a|bb)*")).toLatex())
        .contains("a(n) \\sim 0.723607 \\cdot 1.61803^{n}", "\\frac{1 + \\sqrt{5}}{2}");
    Series<DyckWord> dyck = DyckSeries.of(Order.OPEN_FIRST);
    assertThat(Formula.of(dyck, Measure.occurrences(dyck, "UD")).toLatex())
        .contains("% law: normal", "\\text{mean} \\sim", "\\frac{n}{8}");
  }
}
