package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.algebra.Division;
import org.dyck.base.algebra.Notated;
import org.dyck.base.algebra.NotatedParser;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Quotient;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Effort;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.Recipe;
import org.dyck.word.MalformedWordException;

/**
 * What a word's weight is multiplied by at each occurrence of a pattern. Safe to share between
 * threads.
 */
public final class Weight {
  /** The height and the place at which the occurrence ends. */
  private static final Variable H = Variable.further(0, "h");

  private static final Variable I = Variable.further(1, "i");

  private static final int MAX_DEGREE = 20;
  private static final int MAX_BITS = 200;
  private static final long MAX_WORK = 100_000_000;

  public final StepStatistic occurrence;
  final Polynomial value;

  /** The coefficient of each power of i, and within that of h. */
  private final BigInteger[][] coefficients;

  private Weight(StepStatistic occurrence, Polynomial value) {
    this.occurrence = occurrence;
    this.value = value;
    coefficients = new BigInteger[Math.max(0, value.degree(I) + 1)][];
    Arrays.setAll(coefficients, e -> value.coefficient(I, e).numbers(H));
  }

  /**
   * Reads a weight for the words of a recipe.
   *
   * @throws MalformedWordException with the position in the pattern, an equals sign and the value,
   *     one after another
   */
  public static Weight of(Recipe<?> recipe, String pattern, String value) {
    StepStatistic occurrence = StepStatistic.mark(recipe.pattern(pattern));
    WalkPlan<?> plan = recipe.plan();
    try {
      return new Weight(
          occurrence,
          Effort.within(MAX_WORK, () -> read(value, plan != null && plan.hasHeights())));
    } catch (Notated.Fault e) {
      throw new MalformedWordException(
          String.valueOf(e.getMessage()), pattern.length() + 1 + e.position);
    } catch (Effort.Exhausted e) {
      throw new MalformedWordException(
          "this weight is too large to multiply out", pattern.length() + 2);
    }
  }

  private static Polynomial read(String text, boolean hasHeights) {
    String rule =
        "a weight is a polynomial with whole coefficients in the height h and the place i";
    List<Notated> sides = NotatedParser.sides(text, 0);
    if (sides.size() > 1) {
      throw sides.get(1).fault(rule);
    }
    Quotient read =
        Quotient.of(
            sides.get(0),
            leaf -> {
              if (leaf.text().equals("h") && !hasHeights) {
                throw leaf.fault("these words have no heights, so a weight has only the place i");
              } else if (!leaf.text().equals("h") && !leaf.text().equals("i")) {
                throw leaf.fault("found " + Quote.excerpt(leaf.text(), 0) + "; " + rule);
              }
              return Quotient.of((leaf.text().equals("h") ? H : I).to(1));
            });
    Polynomial value = Division.quotient(read.above(), read.below());
    if (value == null || value.valuation(H) < 0 || value.valuation(I) < 0) {
      throw sides.get(0).fault("this is a fraction; " + rule);
    } else if (value.degree(H) > MAX_DEGREE
        || value.degree(I) > MAX_DEGREE
        || value.bits() > MAX_BITS) {
      throw sides
          .get(0)
          .fault(
              "a weight has degrees up to "
                  + MAX_DEGREE
                  + " and coefficients of up to "
                  + MAX_BITS
                  + " bits");
    }
    return value;
  }

  /** Returns whether it is the same at every height and place. */
  public boolean isConstant() {
    return value.isNumber();
  }

  /** Returns whether it depends on the place, which no automaton knows. */
  public boolean hasPlace() {
    return value.has(I);
  }

  BigInteger at(int height, int place) {
    BigInteger sum = BigInteger.ZERO;
    for (int e = coefficients.length - 1; e >= 0; e--) {
      BigInteger inner = BigInteger.ZERO;
      for (int k = coefficients[e].length - 1; k >= 0; k--) {
        inner = inner.multiply(BigInteger.valueOf(height)).add(coefficients[e][k]);
      }
      sum = sum.multiply(BigInteger.valueOf(place)).add(inner);
    }
    return sum;
  }

  /** Returns about the bits of its values in a word of a length. */
  double bits(int length) {
    return value.isZero()
        ? 0
        : value.bits()
            + (value.degree(H) + value.degree(I)) * Math.log(length / 8.0 + 2) / Math.log(2);
  }
}
