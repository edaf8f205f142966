package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a {@link Sequence} satisfies, and knows how sure that is. Small fits are tried first,
 * and each is checked on at least twice the terms that it used.
 */
final class Search {
  private static final int CHECKED = 400;
  private static final int[] FITS = {30, 60, 120, 200};

  /** Polynomials in q are dear, so they are fetched only as the fits need them. */
  private static final int[] FITS_WITH_Q = {30, 60, 100};

  /** An algebraic series has a recurrence, so then it pays to look further for one. */
  private static final int[] LONGER_FITS = {320, 500};

  Terms terms;
  @Nullable Equation equation;
  @Nullable Recurrence recurrence;

  /**
   * The most terms that were used for what was found, and for what was tried; counted without the
   * zeros between.
   */
  int fitted;

  int tried;
  boolean proved;

  Search(Sequence sequence) {
    terms = sequence.fetch(sequence.hasQ() ? 2 * FITS[0] : CHECKED);
    if (terms.filled == 0) {
      equation = new Equation(List.of(new Equation.Term(BigInteger.ONE, 0, 0, 1)));
    } else if (sequence.hasQ()) {
      withQ(sequence);
    } else if (sequence.order() == 0 || !ofAutomaton(sequence)) {
      withoutQ(sequence);
    }
    Equation found = equation;
    if (found != null) {
      // The true series is P/Q with degrees up to the order. If c₁·P + c₀·Q is 0 beyond its own
      // degree, it is 0.
      int degree = found.terms().stream().mapToInt(Equation.Term::xPower).max().orElse(0);
      proved =
          sequence.order() > 0
              && found.degree() == 1
              && terms.all.size() > degree + sequence.order();
      equation = found.scaled(found.terms().get(0).coefficient().signum(), 1);
      if (found.degree() == 1 && !sequence.hasQ()) {
        recurrence = RecurrenceFit.of(found);
      }
    }
  }

  private boolean ofAutomaton(Sequence sequence) {

    BigInteger[] all =
        IntStream.range(0, terms.all.size()).mapToObj(terms::at).toArray(BigInteger[]::new);
    Rational quotient = all.length > 2 * sequence.order() + 1 ? Rational.of(all) : null;
    if (quotient == null) {
      return false;
    }
    List<Equation.Term> polynomial = new ArrayList<>();
    for (int i = 0; i < quotient.denominator().length; i++) {
      polynomial.add(new Equation.Term(quotient.denominator()[i], i, 0, 1));
    }
    for (int i = 0; i < quotient.numerator().length; i++) {
      polynomial.add(new Equation.Term(quotient.numerator()[i].negate(), i, 0, 0));
    }
    equation = new Equation(polynomial);
    return true;
  }

  private void withQ(Sequence sequence) {
    for (int i = 0; i < FITS_WITH_Q.length && equation == null; i++) {
      if (terms.count() < 2 * FITS_WITH_Q[i] && terms.all.size() <= sequence.largest()) {
        terms = sequence.fetch(2 * FITS_WITH_Q[i]);
      }
      if (widen(FITS_WITH_Q[i])) {
        equation = EquationFit.find(terms, tried, true);
        fitted = tried;
      }
    }
  }

  private void withoutQ(Sequence sequence) {
    for (int fit : FITS) {
      if (!widen(fit)) {
        break;
      } else if (equation == null) {
        equation = EquationFit.find(terms, tried, false);
        fitted = equation == null ? fitted : tried;
      }
      fitRecurrence();
    }
    if (equation != null && equation.degree() > 1 && recurrence == null) {
      for (int i = 0; i < LONGER_FITS.length && recurrence == null; i++) {
        Terms more = sequence.fetch(2 * LONGER_FITS[i]);
        if (more.count() > terms.count()) {
          terms = more;
          widen(LONGER_FITS[i]);
          fitRecurrence();
        }
      }
      // The status speaks of all the terms, so the equation has to hold on the new ones too.
      equation = EquationFit.find(terms, Math.min(tried, FITS[FITS.length - 1]), false);
    }
  }

  private void fitRecurrence() {
    if (recurrence == null && (equation == null || equation.degree() > 1)) {
      recurrence = RecurrenceFit.find(terms, tried);
      fitted = recurrence == null ? fitted : tried;
    }
  }

  /** Goes on to a larger fit, as far as half the terms allow, and returns whether it is larger. */
  private boolean widen(int fit) {
    int before = tried;
    tried = Math.max(tried, Math.min(fit, terms.count() / 2));
    return tried > before;
  }
}
