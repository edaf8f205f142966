package org.dyck.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Effort;
import org.dyck.base.work.Progress;
import org.dyck.formula.fit.Rational;
import org.dyck.formula.growth.Extrapolation;
import org.dyck.formula.growth.GrowthLaws;
import org.dyck.formula.growth.Moments;
import org.dyck.formula.growth.Tails;
import org.dyck.formula.proof.Branch;
import org.dyck.formula.proof.Certificate;
import org.dyck.formula.proof.Claim;
import org.dyck.formula.proof.FarTerms;
import org.dyck.formula.proof.GpProgram;
import org.dyck.formula.proof.Prover;
import org.dyck.formula.proof.RecurrenceClaim;
import org.dyck.limit.LimitException;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.inside.Recipes;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a {@link Question} exactly, and so does not depend on a number of digits.
 */
final class Theorem {
  /** A law of growth is compared with terms up to about here. */
  private static final int FAR_TERMS = 1_600;

  /** A larger automaton's proof is shorter by its terms than by a certificate. */
  private static final int FEW_UNKNOWNS = 64;

  final Question<?> question;
  final Finding finding;
  private final Later<RecurrenceSearch> recurrence;
  private final Later<Optional<String>> caveat;

  private Theorem(Question<?> question, Finding finding) {
    this.question = question;
    this.finding = finding;
    recurrence = later(this::findRecurrence);
    caveat = later(() -> question.counting().series().caveat().or(this::doubtOfUses));
  }

  static Theorem of(Question<?> question) {
    return new Theorem(
        question,
        Recipes.watch(
            question.counting().series(), () -> Progress.part(0, 0.6, () -> Search.of(question))));
  }

  /** Returns work that is put off, and then reports to the series' listener. */
  <T> Later<T> later(Supplier<T> work) {
    return new Later<>(
        () -> Recipes.watch(question.counting().series(), () -> Progress.part(0.6, 0.99, work)));
  }

  private RecurrenceSearch findRecurrence() {
    Finding.Fit fit = finding.fit();
    if (fit != null) {
      return new RecurrenceSearch(fit.recurrence(), fit.tried(), false);
    }
    return question.hasQ()
        ? new RecurrenceSearch(null, 0, true)
        : RecurrenceSearch.of(requireNonNull(finding.series()));
  }

  RecurrenceSearch recurrence() {
    return recurrence.get();
  }

  /** Returns why what holds for the parses of a grammar may not hold for its words. */
  Optional<String> caveat() {
    return caveat.get();
  }

  private Optional<String> doubtOfUses() {
    Equations surplus = question.surplus();
    Certificate proof = surplus == null ? null : Prover.prove(surplus);
    if (proof != null && !proof.equation().equals(Variable.A.to(1))) {
      throw new IllegalArgumentException(
          "the grammar is ambiguous: a word has two parses, which differ in their uses of the rule");
    }
    return surplus == null || proof != null
        ? Optional.empty()
        : Optional.of("a long word may have two parses that differ in their uses of the rule");
  }

  /** Returns the first so many terms, or all that are known if they are fewer. */
  List<Polynomial> terms(int count) {
    Branch series = finding.series();
    List<Polynomial> counted = finding.terms().all();
    return series != null && count > counted.size()
        ? series.terms(count)
        : counted.subList(0, Math.min(count, counted.size()));
  }

  Optional<Equations> system() {
    Certificate proof = finding.certificate();
    try {
      return Optional.ofNullable(
          proof != null
              ? proof.system()
              : question.lackOfSystem() == null ? question.system() : null);
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  private boolean isNatural() {
    Certificate proof = finding.certificate();
    WalkPlan<?> plan = question.recipe().plan();
    return proof != null
        ? proof.system().isNatural()
        : question.weights().isEmpty()
            && (question.power() % 2 == 0 || plan == null || plan.floor() == 0);
  }

  GrowthLaws growth(int digits) {
    Branch series = finding.series();
    Finding.Fit fit = finding.fit();
    if (series == null) {
      return fit != null && fit.tried() > 0
          ? Extrapolation.of(finding.terms(), digits)
          : GrowthLaws.none("not known");
    }
    Certificate proof = finding.certificate();
    Tails.Source sections =
        proof != null && series.degree() > 1
            ? Tails.sections(proof.system())
            : (period, remainder) -> section(series, period, remainder);
    return GrowthLaws.of(series, sections, isNatural(), digits, () -> farTerms(series));
  }

  /** A class of a quotient of polynomials is a quotient of no higher degrees. */
  private static Branch section(Branch rational, int period, int remainder) {
    int count = 2 * rational.equation.degree(Variable.X) + 4;
    List<Polynomial> all = rational.terms(period * count);
    List<Polynomial> terms =
        IntStream.range(0, count).mapToObj(m -> all.get(remainder + period * m)).toList();
    Rational quotient =
        requireNonNull(
            Rational.of(terms.stream().map(Polynomial::number).toArray(BigInteger[]::new)));
    return Branch.of(quotient.equation(), wanted -> terms.subList(0, Math.min(wanted, count)));
  }

  private List<BigInteger> farTerms(Branch series) {
    FarTerms far = series.degree() == 1 ? null : recurrence().farTerms(series);
    if (far == null) {
      return terms(series.offset() + FAR_TERMS / 4 * series.period()).stream()
          .map(Polynomial::number)
          .toList();
    }
    Iterator<BigInteger> each = far.from(0);
    return Stream.generate(each::next).limit(FAR_TERMS).toList();
  }

  /** Returns null unless q marks a statistic of a proved equation, and no weight is negative. */
  @Nullable Moments moments(int digits) {
    Certificate proof = finding.certificate();
    return proof != null && question.hasQ() && proof.system().isNatural()
        ? Moments.of(proof.system(), proof.equation(), digits)
        : null;
  }

  Claim.Outcome settle(Claim claim) {
    Branch series = finding.series();
    Finding.Fit fit = finding.fit();
    Claim.Outcome outcome =
        Claim.Outcome.open(
            fit == null ? "" : "the series' equation is not proved, since " + fit.reason());
    try {
      if (series != null) {
        outcome = Effort.within(Prover.MAX_WORK, () -> claim.settle(series));
      }
    } catch (Effort.Exhausted e) {
      outcome =
          Claim.Outcome.open(
              "its check is past the limit of " + Quote.count(Prover.MAX_WORK) + " steps");
    }
    Integer refuted = outcome.holds() == null ? refutation(claim) : null;
    if (refuted != null) {
      outcome = new Claim.Outcome(false, refuted, "");
    }
    if (outcome.holds() == null || caveat().isEmpty()) {
      return outcome;
    }
    long highest =
        outcome.n() == null
            ? 0
            : (long) outcome.n() + (claim instanceof RecurrenceClaim own ? own.lead() : 0);
    boolean isCertain =
        !outcome.holds()
            && highest * question.counting().stride() <= question.recipe().numbering().certainTo();
    return isCertain
        ? outcome
        : Claim.Outcome.open(
            "it is "
                + (outcome.holds() ? "true" : "false")
                + " of the number of parses, but "
                + caveat().orElseThrow());
  }

  private @Nullable Integer refutation(Claim claim) {
    try {
      return Effort.within(Prover.MAX_WORK, () -> claim.refutation(finding.terms().all()));
    } catch (Effort.Exhausted e) {
      return null;
    }
  }

  /** Returns the proof of the equation as a program, or throws {@link IllegalArgumentException}. */
  GpProgram program() {
    Equations system = finding.series() == null ? null : system().orElse(null);
    if (system == null) {
      Finding.Fit fit = finding.fit();
      throw new IllegalArgumentException(
          "there is no proof to print, since "
              + (fit != null
                  ? fit.reason()
                  : Objects.toString(question.lackOfSystem(), "the rule's system is too large")));
    }
    String rule = question + (caveat().isPresent() ? ", by their parses" : "");
    GpProgram program = new GpProgram(rule, system, requireNonNull(finding.equation()));
    Certificate proof = finding.certificate();
    boolean isLinear =
        system.sides().stream()
            .flatMap(List::stream)
            .allMatch(term -> term.first() == Equations.NONE);
    if (proof == null && (!isLinear || system.size() <= FEW_UNKNOWNS)) {
      proof = Prover.prove(system);
    }
    if (proof == null && !isLinear) {
      throw new IllegalArgumentException(
          "there is no proof to print within the limit of "
              + Quote.count(Prover.MAX_WORK)
              + " steps");
    }
    return proof == null ? program.byTerms() : program.by(proof);
  }
}
