package org.dyck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dyck.base.algebra.Sum;
import org.dyck.base.text.Quote;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.jspecify.annotations.Nullable;

/**
 * The generating function A(x) = Σ a(n)·xⁿ of a series, over the sizes n from 0; a recurrence for
 * its terms; and their growth. All are found from the exact terms, which mostly takes under a
 * second. Immutable.
 *
 * <pre>{@code
 * Formula.of(DyckSeries.of(Order.OPEN_FIRST)).equation().orElseThrow()  // x*A^2 - A + 1
 * }</pre>
 *
 * <p>For a finite automaton the result {@linkplain #isProved is proved}. Any other is fitted to
 * some terms and checked on at least twice as many, which makes it all but certain and is no proof.
 *
 * @since 1.2
 */
public final class Formula {
  private static final int SHOWN_TERMS = 10;
  private static final int SHOWN_POLYNOMIALS = 6;

  private final Search search;
  private final boolean hasQ;
  private final @Nullable String caveat;
  private final @Nullable Asymptotics growth;

  private Formula(Series<?> series, Supplier<Sequence> source) {
    series.range(0).count();
    Sequence sequence = source.get();
    search = Recipes.watch(series, () -> new Search(sequence));
    hasQ = sequence.hasQ();
    caveat = series.caveat().orElse(null);
    growth = hasQ ? null : Extrapolation.of(search.terms);
  }

  /**
   * Returns the formula of a series' counts.
   *
   * @throws IllegalArgumentException if the series cannot be counted
   */
  public static Formula of(Series<?> series) {
    return new Formula(series, () -> Sequence.ofCounts(series));
  }

  /**
   * Returns the formula in which each word counts q to the power of a measure. It has no recurrence
   * and no growth.
   *
   * @throws IllegalArgumentException unless the measure adds up along a word, and is tallied
   *     without listing
   */
  public static <W> Formula of(Series<W> series, Measure<? super W> measure) {
    return new Formula(series, () -> Sequence.ofPolynomials(series, measure));
  }

  /**
   * Returns the formula of a measure's {@linkplain Distribution#totals totals}.
   *
   * @throws IllegalArgumentException as {@link #of(Series, Measure)} does
   */
  public static <W> Formula ofTotals(Series<W> series, Measure<? super W> measure) {
    return new Formula(series, () -> Sequence.ofTotals(series, measure));
  }

  /** Returns the first terms, from a(0) on, as numbers or as polynomials in q. */
  public List<String> terms() {
    int shown =
        Math.max(
            hasQ ? SHOWN_POLYNOMIALS : SHOWN_TERMS,
            Math.min(4 * SHOWN_TERMS, search.terms.span(SHOWN_POLYNOMIALS)));
    return search.terms.all.stream()
        .limit(shown)
        .map(
            term ->
                Sum.of(
                    term.entrySet().stream()
                        .map(
                            part ->
                                new Sum.Monomial(part.getValue(), Sum.power("q", part.getKey())))
                        .toList()))
        .toList();
  }

  /**
   * Returns the equation of the least degree in A, and then in x. Its coefficients share no factor.
   */
  public Optional<Equation> equation() {
    return Optional.ofNullable(search.equation);
  }

  /** Returns A in closed form, as Sage and PARI/GP read it, if its equation has degree 1 or 2. */
  public Optional<String> solved() {
    return equation().map(equation -> Solver.solve(equation, search.terms));
  }

  /** Returns a recurrence for the terms. */
  public Optional<Recurrence> recurrence() {
    return Optional.ofNullable(search.recurrence);
  }

  /** Returns how the terms grow, if at least their rate has settled. */
  public Optional<Asymptotics> growth() {
    return Optional.ofNullable(growth);
  }

  /** Returns whether the equation and the recurrence are certain for all sizes. */
  public boolean isProved() {
    return search.proved && caveat == null;
  }

  /** Returns the number of terms, from a(0) on, on which they hold exactly. */
  public int checked() {
    return search.terms.all.size();
  }

  /** Says in a sentence what is known. */
  public String status() {
    String status;
    if (isProved()) {
      status =
          "proved; the series is a finite automaton, so "
              + Quote.count(checked())
              + " terms settle it";
    } else if (search.equation == null && search.recurrence == null) {
      status =
          "nothing fits the first "
              + Quote.count(search.terms.span(search.tried))
              + " terms and holds on "
              + Quote.count(checked());
    } else if (search.fitted == 0) {
      status = "holds on " + Quote.count(checked()) + " terms; not proved";
    } else {
      status =
          "fitted to "
              + Quote.count(search.terms.span(search.fitted))
              + " terms and checked on "
              + Quote.count(checked())
              + "; not proved";
    }
    return caveat == null ? status : status + "; " + caveat;
  }

  /** Returns the lines that {@code dyck formula} prints, each with its line feed. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("terms       " + String.join(", ", terms()) + "\n");
    text.append("equation    ")
        .append(search.equation != null ? search.equation + " = 0" : noEquation())
        .append('\n');
    solved().ifPresent(solved -> text.append("solved      A = ").append(solved).append('\n'));
    if (!hasQ) {
      Recurrence found = search.recurrence;
      text.append("recurrence  ")
          .append(found != null ? found + " = 0 for n >= " + found.from() : noRecurrence())
          .append('\n');
      text.append("growth      ").append(growth != null ? growth : noGrowth()).append('\n');
    }
    return text + "status      " + status() + "\n";
  }

  private String noGrowth() {
    Equation found = search.equation;
    return found != null && found.degree() == 1 && found.factorOf(1).terms().size() == 1
        ? "none; the terms end"
        : "no rate has settled";
  }

  private String noEquation() {
    List<String> bounds = new ArrayList<>();
    for (int degree : new int[] {1, 2, 4, EquationFit.MAX_DEGREE}) {
      if (EquationFit.reach(search.tried, degree) >= 1) {
        bounds.add(
            degree + " and " + EquationFit.reach(search.tried, degree) * search.terms.period);
      }
    }
    return bounds.isEmpty()
        ? "none; the terms are too few"
        : "none with degrees in A and x up to " + String.join(", or ", bounds);
  }

  private String noRecurrence() {
    List<String> bounds = new ArrayList<>();
    for (int degree : new int[] {0, 2, 8, RecurrenceFit.MAX_DEGREE}) {
      if (RecurrenceFit.reach(search.tried, degree) >= 1) {
        bounds.add(
            RecurrenceFit.reach(search.tried, degree) * search.terms.period + " and " + degree);
      }
    }
    return bounds.isEmpty()
        ? "none; the terms are too few"
        : "none with order and degree up to " + String.join(", or ", bounds);
  }
}
