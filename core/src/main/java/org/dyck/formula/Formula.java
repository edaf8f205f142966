package org.dyck.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Sum;
import org.dyck.base.text.Require;
import org.dyck.formula.fit.LinearRecurrence;
import org.dyck.formula.fit.Packed;
import org.dyck.formula.growth.GrowthLaws;
import org.dyck.formula.growth.Moments;
import org.dyck.formula.proof.Branch;
import org.dyck.formula.proof.Claim;
import org.dyck.formula.proof.EquationClaim;
import org.dyck.formula.proof.GpProgram;
import org.dyck.formula.proof.RecurrenceClaim;
import org.dyck.series.Series;
import org.dyck.structure.Counting;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * The generating function A(x) = Σ a(n)·xⁿ of a series, over the sizes n from 0; a recurrence for
 * its terms; and their growth. Immutable, and safe to share between threads. The recurrence and the
 * growth are found when they are first asked for.
 *
 * <pre>{@code
 * Formula.of(DyckSeries.of(Order.OPEN_FIRST)).equation().orElseThrow()  // x*A^2 - A + 1
 * }</pre>
 *
 * <p>For words and paths that follow a rule, the result {@linkplain #isProved is proved}, mostly in
 * under a second. Any other is fitted to some terms and checked on at least twice as many, and past
 * the size at which its rule first bites. That makes it all but certain, and is no proof.
 *
 * @since 1.2
 */
public final class Formula {
  private static final int SHOWN_TERMS = 10;
  private static final int SHOWN_POLYNOMIALS = 6;
  private static final int USUAL_DIGITS = 6;
  private static final int MAX_DIGITS = 1_000;

  private final Theorem theorem;
  private final Later<GrowthLaws> growth;
  private final Later<Optional<Moments>> moments;

  private Formula(Theorem theorem, int digits) {
    this.theorem = theorem;
    growth =
        theorem.later(() -> theorem.question.hasQ() ? GrowthLaws.none("") : theorem.growth(digits));
    moments = theorem.later(() -> Optional.ofNullable(theorem.moments(digits)));
  }

  private static <W> Formula of(
      Counting<W> counting, @Nullable Measure<? super W> measure, int power) {
    return new Formula(Theorem.of(Question.of(counting, measure, power)), USUAL_DIGITS);
  }

  /**
   * Returns the formula of a series' counts.
   *
   * @throws IllegalArgumentException if the series cannot be counted
   */
  public static Formula of(Series<?> series) {
    return ofCounts(Counting.of(series));
  }

  /**
   * Returns the formula in which each word counts q to the power of a measure. It has no recurrence
   * and no growth, but a {@link #mean} and a {@link #variance}.
   *
   * @throws IllegalArgumentException unless the measure adds up along a word, and is tallied
   *     without listing
   */
  public static <W> Formula of(Series<W> series, Measure<? super W> measure) {
    return ofTally(Counting.of(series), measure);
  }

  /**
   * Returns the formula of a measure's {@linkplain Distribution#totals totals}.
   *
   * @throws IllegalArgumentException as {@link #of(Series, Measure)} does
   */
  public static <W> Formula ofTotals(Series<W> series, Measure<? super W> measure) {
    return ofMoments(Counting.of(series), measure, 1);
  }

  /**
   * Returns {@link #of(Series)} with a stride and weights.
   *
   * @since 1.3
   */
  public static Formula ofCounts(Counting<?> counting) {
    return of(counting, null, 0);
  }

  /**
   * Returns {@link #of(Series, Measure)} with a stride and weights.
   *
   * @since 1.3
   */
  public static <W> Formula ofTally(Counting<W> counting, Measure<? super W> measure) {
    return of(counting, requireNonNull(measure), 0);
  }

  /**
   * Returns the formula of {@link Counting#moments}.
   *
   * @throws IllegalArgumentException as {@link #of(Series, Measure)} does, and unless the power is
   *     from 1 to 8
   * @since 1.3
   */
  public static <W> Formula ofMoments(Counting<W> counting, Measure<? super W> measure, int power) {
    return of(
        counting,
        requireNonNull(measure),
        Require.within("the moment", power, 1, Counting.MAX_MOMENT));
  }

  /**
   * Returns this formula with so many digits in its growth, mean and variance, in place of 6. An
   * estimate has no more than have settled.
   *
   * @throws IllegalArgumentException unless they are from 1 to 1,000
   * @since 1.3
   */
  public Formula withDigits(int digits) {
    return new Formula(theorem, Require.within("the number of digits", digits, 1, MAX_DIGITS));
  }

  /** Returns the first terms, from a(0) on, as numbers or as polynomials in q. */
  public List<String> terms() {
    Branch series = theorem.finding.series();
    Packed packed =
        series != null && !theorem.finding.isAutomaton() ? series : theorem.finding.terms();
    int span = Math.min(4 * SHOWN_TERMS, packed.offset() + packed.period() * SHOWN_POLYNOMIALS);
    return theorem
        .terms(Math.max(theorem.question.hasQ() ? SHOWN_POLYNOMIALS : SHOWN_TERMS, span))
        .stream()
        .map(Sum::rising)
        .toList();
  }

  /**
   * Returns the greatest K such that only the multiples of K have a term other than 0, so that
   * {@link Counting#stride} would drop just zeros; or 1.
   *
   * @since 1.3
   */
  public int stride() {
    Branch series = theorem.finding.series();
    Packed packed = series != null ? series : theorem.finding.terms();
    return Math.max(1, Divisors.gcd(packed.offset(), packed.period()));
  }

  /**
   * Returns the equation of the least degree in A, and then in x. Its coefficients share no factor.
   */
  public Optional<Equation> equation() {
    return Optional.ofNullable(theorem.finding.equation()).map(Equation::of);
  }

  /** Returns A in closed form, as Sage and PARI/GP read it, if its equation has degree 1 or 2. */
  public Optional<String> solved() {
    return Optional.ofNullable(theorem.finding.equation())
        .map(equation -> Solver.solve(equation, theorem::terms));
  }

  /** Returns a recurrence for the terms. */
  public Optional<Recurrence> recurrence() {
    return Optional.ofNullable(theorem.recurrence().found()).map(Recurrence::of);
  }

  /** Returns the greatest of the {@link #laws}, if there is one. */
  public Optional<Asymptotics> growth() {
    return laws().stream().skip(growth.get().greatest()).findFirst();
  }

  /**
   * Returns how the terms grow, for each class of n whose terms do not end. The laws follow from a
   * proved equation. With none, they are estimates from the terms.
   *
   * @since 1.3
   */
  public List<Asymptotics> laws() {
    return growth.get().laws().stream()
        .map(
            law ->
                new Asymptotics(
                    law.rate(),
                    Optional.ofNullable(law.power()),
                    Optional.ofNullable(law.constant()),
                    law.period(),
                    law.remainder()))
        .toList();
  }

  /**
   * Returns the mean of the statistic that q marks, if one law is known to hold for all sizes.
   *
   * @since 1.3
   */
  public Optional<Moment> mean() {
    return moments.get().map(known -> moment(known.mean()));
  }

  /**
   * Returns the same for its variance.
   *
   * @since 1.3
   */
  public Optional<Moment> variance() {
    return moments.get().map(known -> moment(known.variance()));
  }

  private static @Nullable Moment moment(Moments.Limit limit) {
    String constant = limit.constant();
    return constant == null ? null : new Moment(constant, requireNonNull(limit.power()));
  }

  /**
   * Returns whether that statistic is known to have a normal law in the limit.
   *
   * @since 1.3
   */
  public boolean isNormal() {
    return moments.get().filter(Moments::isNormal).isPresent();
  }

  /**
   * Returns the rule as equations such as {@code Y1 = x + x*Y1*Y2}, which iteration from 0 solves.
   * The first unknown is A. There are none if the series has no such rule, or it is too large.
   *
   * @since 1.3
   */
  public List<String> system() {
    return theorem.system().map(Equations::lines).orElse(List.of());
  }

  /** Returns whether the equation and the recurrence are certain for all sizes. */
  public boolean isProved() {
    return theorem.finding.series() != null
        && theorem.recurrence().isProved()
        && theorem.caveat().isEmpty();
  }

  /**
   * Returns the number of terms, from a(0) on, on which they were compared with the series' own
   * counts.
   */
  public int checked() {
    return theorem.finding.terms().all().size();
  }

  /** Says in a sentence what is known. */
  public String status() {
    return new Report(theorem).status(isProved());
  }

  /**
   * Settles a claim: a polynomial equation in x, q and A; {@code A =} an expression with {@code
   * sqrt}; or a linear recurrence in {@code a(n-1)} and its like. It is read as the OEIS writes it.
   *
   * <pre>{@code
   * Formula.of(Families.motzkin()).prove("(n+2)*a(n) = (2*n+1)*a(n-1) + 3*(n-1)*a(n-2).")  // proved for n >= 2
   * }</pre>
   *
   * @throws MalformedWordException with the position of a fault in the claim
   * @since 1.3
   */
  public Verdict prove(String claim) {
    Claim read = Claim.of(claim, theorem.question.hasQ());
    Claim.Outcome outcome = theorem.later(() -> theorem.settle(read)).get();
    Boolean holds = outcome.holds();
    Integer n = outcome.n();
    return new Verdict(
        holds == null ? Verdict.Kind.OPEN : holds ? Verdict.Kind.PROVED : Verdict.Kind.FALSE,
        n == null ? OptionalInt.empty() : OptionalInt.of(n),
        outcome.reason());
  }

  /**
   * Returns the proof of the equation and the recurrence as a program for PARI/GP, which checks it
   * and prints {@code proved}. For a grammar, it is about the number of parses.
   *
   * @throws IllegalArgumentException if there is no proof from a system
   * @since 1.3
   */
  public String toGp() {
    GpProgram program = theorem.program();
    LinearRecurrence recurrence = theorem.recurrence().found();
    return (recurrence != null && theorem.recurrence().isProved()
            ? program.and(recurrence)
            : program)
        .toString();
  }

  /**
   * Returns such a program for a claim.
   *
   * @throws IllegalArgumentException unless the claim is proved, and is a polynomial equation or a
   *     recurrence with a term a(n) in each part
   * @since 1.3
   */
  public String toGp(String claim) {
    Verdict verdict = prove(claim);
    Claim read = Claim.of(claim, theorem.question.hasQ());
    if (verdict.kind() != Verdict.Kind.PROVED) {
      throw new IllegalArgumentException("the claim has no proof to print: " + verdict);
    } else if (read instanceof RecurrenceClaim recurrence && recurrence.free().isZero()) {
      return theorem
          .program()
          .and(
              new LinearRecurrence(
                  recurrence.coefficients(), verdict.n().orElseThrow() + recurrence.lead()))
          .toString();
    } else if (read instanceof EquationClaim equation && equation.roots().isEmpty()) {
      return theorem.program().and(equation.value().above()).toString();
    }
    throw new IllegalArgumentException(
        "the claim is proved, but a program is printed only for a polynomial equation, or for a recurrence with a term of the series in each part");
  }

  /**
   * Returns the formulas as a display for LaTeX with amsmath. The status is a comment above it.
   *
   * @since 1.3
   */
  public String toLatex() {
    return Report.latex(lines());
  }

  private List<Report.Line> lines() {
    Report report = new Report(theorem);
    List<Report.Line> lines =
        new ArrayList<>(List.of(new Report.Line("terms", String.join(", ", terms()))));
    lines.add(
        new Report.Line(
            "equation",
            equation().map(equation -> equation + " = 0").orElseGet(report::noEquation)));
    solved().ifPresent(solved -> lines.add(new Report.Line("solved", "A = " + solved)));
    if (!theorem.question.hasQ()) {
      lines.add(
          new Report.Line(
              "recurrence",
              recurrence()
                  .map(found -> found + " = 0 for n >= " + found.from())
                  .orElseGet(report::noRecurrence)));
      String laws = laws().stream().map(Asymptotics::toString).collect(Collectors.joining("; "));
      lines.add(new Report.Line("growth", (laws + " " + growth.get().remark()).strip()));
      Optional.ofNullable(growth.get().rate())
          .ifPresent(rate -> lines.add(new Report.Line("rate", rate)));
    }
    moments
        .get()
        .ifPresent(
            known ->
                Collections.addAll(
                    lines,
                    new Report.Line("mean", known.mean().text()),
                    new Report.Line("variance", known.variance().text())));
    if (isNormal()) {
      lines.add(new Report.Line("law", "normal"));
    }
    lines.add(new Report.Line("status", status()));
    return lines;
  }

  /** Returns the lines that {@code dyck formula} prints, each with its line feed. */
  @Override
  public String toString() {
    return lines().stream().map(Report.Line::toString).collect(Collectors.joining());
  }
}
