package org.dyck.formula;

import java.math.BigInteger;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Supports;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Progress;
import org.dyck.formula.fit.EquationFit;
import org.dyck.formula.fit.LinearRecurrence;
import org.dyck.formula.fit.Rational;
import org.dyck.formula.fit.RecurrenceFit;
import org.dyck.formula.fit.Terms;
import org.dyck.formula.proof.Branch;
import org.dyck.formula.proof.Certificate;
import org.dyck.formula.proof.Prover;
import org.dyck.limit.LimitException;
import org.dyck.series.rule.walk.Unfolding;
import org.jspecify.annotations.Nullable;

/**
 * Finds the equation of a {@link Question} by the surest way that works: from the terms of a finite
 * automaton, by a proof from the rule's system, or else by a fit. A fit is checked on twice the
 * terms that it used, and on twice the size by which all of the rule has shown.
 */
final class Search {
  private static final int CHECKED = 400;
  private static final int PROBE = 24;
  static final int[] FITS = {30, 60, 120, 200};

  /** Polynomials in q are dear, so they are fetched only as the fits need them. */
  private static final int[] FITS_WITH_Q = {30, 60, 100};

  /** An algebraic series has a recurrence, so then it pays to look further for one. */
  static final int[] LONGER_FITS = {320, 500};

  private final Question<?> question;
  private final @Nullable Unfolding automaton;

  /** If it is not 0, the series is a quotient of polynomials of at most this degree in x. */
  private final long order;

  private final int largest;

  private Search(Question<?> question, @Nullable Unfolding automaton) {
    this.question = question;
    this.automaton = automaton;
    order = question.order(automaton);
    largest = question.largest(automaton, order);
  }

  static Finding of(Question<?> question) {
    return new Search(question, question.automaton()).find();
  }

  private Finding find() {
    Finding found =
        order > 0 && !question.hasQ() && 2 * order + 2 <= largest ? ofAutomaton() : null;
    if (found != null) {
      return found;
    }
    String reason = question.lackOfSystem();
    int bite;
    try {
      Equations system =
          reason == null
              ? question.system()
              : question.recipe().hasLetters() ? question.likeness() : null;
      Certificate proof = system != null && reason == null ? Prover.prove(system) : null;
      bite = system == null ? 0 : Supports.bite(system);
      if (proof != null) {
        return compared(proof, bite);
      }
    } catch (LimitException e) {
      return unfitted(String.valueOf(e.getMessage()));
    }
    String why =
        reason != null
            ? reason
            : "no proof was found within the limit of " + Quote.count(Prover.MAX_WORK) + " steps";
    Terms terms =
        2L * bite > largest ? null : fetch(question.hasQ() ? 2 * FITS[0] : CHECKED, 2 * bite);
    if (terms == null || terms.all().size() <= 2 * bite) {
      return unfitted(
          why
              + ", and a fit cannot be checked far enough past size "
              + Quote.count(bite)
              + ", where the last part of the rule first shows");
    }
    return question.hasQ() ? withQ(terms, why) : withoutQ(terms, why);
  }

  private @Nullable Finding ofAutomaton() {
    Terms terms = fetch(CHECKED, (int) (2 * order + 2));
    BigInteger[] all = terms.all().stream().map(Polynomial::number).toArray(BigInteger[]::new);
    Rational quotient = all.length > 2 * order + 1 ? Rational.of(all) : null;
    return quotient == null ? null : byTerms(terms, quotient.equation());
  }

  private static Finding byTerms(Terms terms, Polynomial equation) {
    Branch series =
        Branch.of(equation, count -> terms.all().subList(0, Math.min(count, terms.all().size())));
    return new Finding(terms, equation, series, null, null);
  }

  /**
   * The system was built by other code than that which counts, so their first terms are compared.
   */
  private Finding compared(Certificate proof, int bite) {
    Branch series = Branch.of(proof);
    int last =
        question.hasQ()
            ? Math.min(2 * PROBE, bite + PROBE / 2)
            : Math.min(CHECKED, bite + 2 * PROBE);
    Terms terms = upTo(Math.min(largest, last), question.upTo(0, automaton));
    if (!series.terms(terms.all().size()).equals(terms.all())) {
      throw new IllegalStateException("the system of " + question + " disagrees with its counts");
    }
    return new Finding(terms, proof.equation(), series, proof, null);
  }

  private Finding unfitted(String reason) {
    return new Finding(
        upTo(Math.min(largest, 2 * PROBE), question.upTo(0, automaton)),
        null,
        null,
        null,
        new Finding.Fit(null, 0, 0, reason));
  }

  /**
   * Returns terms of which so many may be other than 0, and at least up to a size; or as many as
   * the limits allow.
   */
  private Terms fetch(int count, int least) {
    int size = Math.min(largest, PROBE);
    Terms terms = Progress.unwatched(() -> question.upTo(Math.min(largest, PROBE), automaton));
    while (terms.filled() < 4 && size < largest && (order == 0 || size <= 2 * order)) {
      size = Math.min(largest, 2 * size);
      terms = upTo(size, terms);
    }
    return upTo(
        (int)
            Math.min(largest, Math.max(least, terms.offset() + (long) terms.period() * count - 1)),
        terms);
  }

  /**
   * Returns the terms up to an n, or fewer if a limit is in the way, but not fewer than some that
   * are at hand.
   */
  private Terms upTo(int last, Terms known) {
    for (int wanted = last; wanted >= known.all().size(); wanted = wanted * 2 / 3) {
      try {
        return question.upTo(wanted, automaton);
      } catch (LimitException e) {
        // Fewer terms may do.
      }
    }
    return known;
  }

  private Finding withQ(Terms first, String reason) {
    Terms terms = first;
    Polynomial equation = null;
    int tried = 0;
    for (int i = 0; i < FITS_WITH_Q.length && equation == null; i++) {
      if (terms.count() < 2 * FITS_WITH_Q[i] && terms.all().size() <= largest) {
        terms = fetch(2 * FITS_WITH_Q[i], terms.all().size() - 1);
      }
      if (Math.min(FITS_WITH_Q[i], terms.count() / 2) > tried) {
        tried = Math.min(FITS_WITH_Q[i], terms.count() / 2);
        equation = fittedEquation(terms, tried);
      }
    }
    // The true series is P/Q with degrees up to the order. If c₁·P + c₀·Q is 0 beyond its own
    // degree, it is 0.
    if (equation != null
        && order > 0
        && equation.degree(Variable.A) == 1
        && terms.all().size() > equation.degree(Variable.X) + order) {
      return byTerms(terms, equation);
    }
    return new Finding(terms, equation, null, null, new Finding.Fit(null, tried, tried, reason));
  }

  private Finding withoutQ(Terms first, String reason) {
    Terms terms = first;
    Polynomial equation = null;
    LinearRecurrence recurrence = null;
    int fitted = 0;
    int tried = 0;
    for (int fit : FITS) {
      int size = Math.min(fit, terms.count() / 2);
      if (size > tried && equation == null) {
        equation = fittedEquation(terms, size);
        fitted = Math.max(fitted, equation == null ? 0 : size);
      }
      if (size > tried
          && recurrence == null
          && (equation == null || equation.degree(Variable.A) > 1)) {
        recurrence = fittedRecurrence(terms, size);
        fitted = Math.max(fitted, recurrence == null ? 0 : size);
      }
      tried = Math.max(tried, size);
    }
    if (equation != null && equation.degree(Variable.A) == 1) {
      recurrence = LinearRecurrence.of(equation);
    }
    for (int i = 0; equation != null && recurrence == null && i < LONGER_FITS.length; i++) {
      terms = fetch(2 * LONGER_FITS[i], terms.all().size() - 1);
      tried = Math.max(tried, Math.min(LONGER_FITS[i], terms.count() / 2));
      recurrence = fittedRecurrence(terms, tried);
      fitted = Math.max(fitted, recurrence == null ? 0 : tried);
      // The status speaks of all the terms, so the equation has to hold on the new ones too.
      equation = fittedEquation(terms, Math.min(tried, FITS[FITS.length - 1]));
    }
    return new Finding(
        terms, equation, null, null, new Finding.Fit(recurrence, fitted, tried, reason));
  }

  private @Nullable Polynomial fittedEquation(Terms terms, int size) {
    return EquationFit.find(terms, size, question.hasQ());
  }

  /**
   * Returns the recurrence that is fitted to the first so many terms, and holds exactly on all; or
   * null.
   */
  static @Nullable LinearRecurrence fittedRecurrence(Terms terms, int size) {
    return RecurrenceFit.find(
        terms,
        size,
        terms.count(),
        guess -> {
          LinearRecurrence holding =
              new LinearRecurrence(guess.coefficients(), terms.all().size()).earliest(terms.all());
          return holding.from() <= guess.from() ? holding.giving() : null;
        });
  }
}
