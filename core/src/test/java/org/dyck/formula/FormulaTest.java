package org.dyck.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyck.Rounds;
import org.dyck.limit.LimitException;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Series;
import org.dyck.series.Steps;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.tree.Rooting;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaTest {
  private static final DyckSeries DYCK = DyckSeries.of(Order.OPEN_FIRST);

  static List<BigInteger> counts(Series<?> series, int terms) {
    return IntStream.range(0, terms).mapToObj(n -> series.range(n).count()).toList();
  }

  /** Puts a power series into an equation, with a number for q, by schoolbook products. */
  static void assertSolves(Equation equation, List<BigInteger> series, int q) {
    int terms = series.size();
    BigInteger[] sum = Collections.nCopies(terms, ZERO).toArray(new BigInteger[0]);
    BigInteger[] power = sum.clone();
    power[0] = ONE;
    for (int degree = 0; degree <= equation.degree(); degree++) {
      for (Equation.Term term : equation.terms()) {
        for (int n = term.xPower(); n < terms && term.aPower() == degree; n++) {
          sum[n] =
              sum[n].add(
                  power[n - term.xPower()]
                      .multiply(term.coefficient())
                      .multiply(BigInteger.valueOf(q).pow(term.qPower())));
        }
      }
      BigInteger[] before = power.clone();
      Arrays.setAll(
          power,
          n ->
              IntStream.rangeClosed(0, n)
                  .mapToObj(i -> before[i].multiply(series.get(n - i)))
                  .reduce(ZERO, BigInteger::add));
    }
    assertThat(sum).as("%s", equation).containsOnly(ZERO);
  }

  static void assertGives(Recurrence recurrence, List<BigInteger> terms) {
    assertThat(recurrence.from()).isLessThan(terms.size());
    for (int n = recurrence.from(); n < terms.size(); n++) {
      BigInteger sum = ZERO;
      for (int back = 0; back < recurrence.coefficients().size() && back <= n; back++) {
        sum = sum.add(factor(recurrence, back, n).multiply(terms.get(n - back)));
      }

      assertThat(sum).as("%s at %d", recurrence, n).isZero();
    }
  }

  static String expression(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> List.of("a", "b", "[abc]", "ab", "c{3}").get(random.nextInt(5));
      case 1, 2 -> expression(random, depth - 1) + expression(random, depth - 1);
      case 3 -> "(" + expression(random, depth - 1) + "|" + expression(random, depth - 1) + ")";
      default -> "(" + expression(random, depth - 1) + ")" + "**+?".charAt(random.nextInt(4));
    };
  }

  @Test
  void expressionsGetAProvedRecurrenceAndTheirFarCounts() {
    Random random = new Random(35);
    for (int round = 0; round < Rounds.of(60, 400); round++) {
      String expression = expression(random, 4);
      Series<String> series = Families.regex(expression);
      Formula formula = Formula.of(series);
      assertThat(formula.isProved()).as(expression).isTrue();
      assertGives(formula.recurrence().orElseThrow(), counts(series, 150));
      assertSolves(formula.equation().orElseThrow(), counts(series, 80), 1);
      if (round % 6 == 0) {
        // Just past the largest size, the far method continues the counted terms.
        Counts far = Counts.of(series);
        List<BigInteger> around =
            IntStream.rangeClosed(9_900, 10_003).mapToObj(far::exact).toList();
        assertGives(new Recurrence(formula.recurrence().orElseThrow().coefficients(), 99), around);
        for (long modulus :
            new long[] {2, 1_000_000_007, 1_000_000_000_000L, (1L << 61) - 1, 1L << 62}) {
          assertThat(far.modulo(10_003, modulus))
              .as(expression)
              .isEqualTo(around.get(103).mod(BigInteger.valueOf(modulus)).longValue());
        }
      }
    }
  }

  @Test
  void aLateExceptionIsNotMissed() {
    Series<String> series = Families.regex("a*|b{90}");
    assertThat(Formula.of(series).recurrence().orElseThrow().from()).isGreaterThan(90);
    assertSolves(Formula.of(series).equation().orElseThrow(), counts(series, 200), 1);
  }

  @Test
  void theFarthestCountIsAFibonacciNumber() {
    // F(n + 1) counts the size n, and the doubling formulas give it.
    BigInteger modulus = BigInteger.valueOf(1_000_000_007);
    BigInteger[] pair = {ZERO, ONE};
    long index = Counts.MAX_SIZE + 1;
    for (int bit = 62; bit >= 0; bit--) {
      BigInteger even = pair[0].multiply(pair[1].shiftLeft(1).subtract(pair[0])).mod(modulus);
      BigInteger odd = pair[0].pow(2).add(pair[1].pow(2)).mod(modulus);
      pair =
          (index >> bit & 1) == 0
              ? new BigInteger[] {even, odd}
              : new BigInteger[] {odd, even.add(odd).mod(modulus)};
    }
    Counts counts = Counts.of(Families.regex("(a|bb)*"));
    assertThat(counts.modulo(Counts.MAX_SIZE, 1_000_000_007)).isEqualTo(pair[0].longValue());
    assertThatThrownBy(() -> counts.modulo(Counts.MAX_SIZE + 1, 7))
        .isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> counts.exact(100_000_000))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("digits");
    assertThatThrownBy(() -> counts.modulo(5, 1)).hasMessageContaining("2 to 2^62");
  }

  static List<Series<?>> paths() {
    return List.of(
        DYCK,
        DYCK.avoiding("UUDD").forbidding("<0>UD"),
        Families.motzkin().forbidding("<odd>H"),
        Families.arity(3),
        Steps.of("U=1,D=-1,H=0:2").series().forbidding("UH+D"),
        Steps.of("U=2,D=-1").noFloor().series(),
        Families.grammar("S = *('0' / '(' S ')' / '[' S ']')"));
  }

  @ParameterizedTest
  @MethodSource("paths")
  void aProvedFormulaHoldsPastItsTerms(Series<?> series) {
    Formula formula = Formula.of(series);
    assertThat(formula.isProved()).isTrue();
    assertSolves(formula.equation().orElseThrow(), counts(series, 200), 1);
    assertGives(formula.recurrence().orElseThrow(), counts(series, formula.checked() + 200));
  }

  @Test
  void aMarkGivesAnEquationInQ() {
    Measure<DyckWord> mark = Measure.occurrences(DYCK, "UDDU");
    BigInteger[] atThree = Collections.nCopies(70, ZERO).toArray(new BigInteger[0]);
    for (Distribution.Row row : Distribution.ofSizes(DYCK, 0, 69, List.of(mark)).rows()) {
      int size = row.values().get(0).intValue();
      atThree[size] =
          atThree[size].add(
              row.count().multiply(BigInteger.valueOf(3).pow(row.values().get(1).intValue())));
    }
    assertSolves(Formula.of(DYCK, mark).equation().orElseThrow(), List.of(atThree), 3);
    assertSolves(
        Formula.ofTotals(DYCK, mark).equation().orElseThrow(),
        Distribution.totals(DYCK, 0, 150, mark),
        1);
    assertThatThrownBy(() -> Formula.of(DYCK, Statistic.HEIGHT)).hasMessageContaining("add up");
  }

  @Test
  void growthHasItsKnownDigits() {
    double root = 1 + Math.sqrt(2);
    assertGrowth(DYCK, 4, 1 / Math.sqrt(Math.PI));
    assertGrowth(Families.motzkin(), 3, Math.sqrt(27 / Math.PI) / 2);
    // The Schröder number of m = n/2 is about root^(2m+1) / (2^(3/4) sqrt(pi) m^(3/2)).
    assertGrowth(
        Steps.of("U=1,D=-1,H=0:2").series(), root, root * Math.pow(2, 0.75) / Math.sqrt(Math.PI));
  }

  private static void assertGrowth(Series<?> series, double rate, double constant) {
    Asymptotics growth = Formula.of(series).growth().orElseThrow();
    assertThat(growth.rate()).isEqualByComparingTo(new BigDecimal(rate, new MathContext(6)));
    assertThat(growth.power()).hasValue("-3/2");
    assertThat(growth.constant()).hasValue(new BigDecimal(constant, new MathContext(6)));
  }

  @Test
  void whatIsNotKnownIsSaid() {
    for (Series<?> trees :
        List.of(Families.shapes(Rooting.ROOTED), Families.topologies(Rooting.ROOTED))) {
      assertThat(Formula.of(trees).equation()).isEmpty();
      assertThat(Formula.of(trees).toString()).contains("none with degrees in A and x up to");
    }
    Formula palindromes = Formula.of(Families.grammar("P = \"\" / 'a' P 'a' / 'b' P 'b'"));
    assertThat(palindromes.isProved()).isFalse();
    assertThat(palindromes.status()).contains("two parses");
    assertThatThrownBy(() -> Formula.of(Families.grammar("E = E '+' E / 'x' / '(' E ')'")))
        .hasMessageContaining("ambiguous");
  }

  private static BigInteger factor(Recurrence recurrence, int back, int n) {
    List<BigInteger> polynomial = recurrence.coefficients().get(back);
    return IntStream.range(0, polynomial.size())
        .mapToObj(i -> polynomial.get(i).multiply(BigInteger.valueOf(n).pow(i)))
        .reduce(ZERO, BigInteger::add);
  }
}
