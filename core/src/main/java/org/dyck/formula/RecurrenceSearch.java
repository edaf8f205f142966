package org.dyck.formula;

import java.util.stream.IntStream;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.base.work.Effort;
import org.dyck.formula.fit.LinearRecurrence;
import org.dyck.formula.fit.RecurrenceFit;
import org.dyck.formula.fit.Terms;
import org.dyck.formula.proof.Branch;
import org.dyck.formula.proof.Checker;
import org.dyck.formula.proof.FarTerms;
import org.dyck.formula.proof.Prover;
import org.jspecify.annotations.Nullable;

/**
 * The recurrence of a series whose equation is proved.
 *
 * @param found null if none was
 * @param tried the terms of the largest fit, without the zeros between
 * @param isProved false if it was fitted, but the proof is out of reach
 */
record RecurrenceSearch(@Nullable LinearRecurrence found, int tried, boolean isProved) {
  /** A guess is tried on so many more terms modulo a prime before it is rebuilt. */
  private static final int FURTHER_TERMS = 40;

  static RecurrenceSearch of(Branch series) {
    if (series.degree() == 1) {
      return new RecurrenceSearch(LinearRecurrence.of(series.equation), 0, true);
    }
    int[] fits =
        IntStream.concat(IntStream.of(Search.FITS), IntStream.of(Search.LONGER_FITS)).toArray();
    for (int fit : fits) {
      LinearRecurrence guess =
          RecurrenceFit.find(
              series,
              fit,
              fit + FURTHER_TERMS,
              each -> holdsAtItsStart(series, each) ? each : null);
      try {
        Polynomial residual =
            guess == null
                ? null
                : Effort.within(
                    Prover.MAX_WORK, () -> Checker.residual(series.equation, guess.coefficients()));
        if (guess != null && residual != null) {
          int from = Math.max(guess.order(), residual.degree(Variable.X) + 1);
          return new RecurrenceSearch(
              new LinearRecurrence(guess.coefficients(), from).giving(), fit, true);
        }
      } catch (Effort.Exhausted e) {
        Terms terms = Terms.of(series.terms(series.offset() + 2 * fit * series.period()));
        return new RecurrenceSearch(Search.fittedRecurrence(terms, fit), fit, false);
      }
    }
    return new RecurrenceSearch(null, fits[fits.length - 1], true);
  }

  /** Numbers that were rebuilt from too few primes fail in another field. */
  private static boolean holdsAtItsStart(Branch series, LinearRecurrence guess) {
    int first = (guess.from() - series.offset()) / series.period();
    double[] b = null;
    Field field = Field.FIRST_FOR_SUMS;
    while (b == null) {
      field = field.next();
      b = series.in(field, 1, first + 2);
    }
    boolean holds = true;
    for (int m = first; m < first + 2; m++) {
      Polynomial n = Polynomial.of(series.offset() + (long) series.period() * m);
      double sum = 0;
      for (int i = 0; i <= guess.order(); i += series.period()) {
        sum +=
            field.times(
                field.of(guess.coefficients().get(i).with(Variable.N, n).number()),
                b[m - i / series.period()]);
      }
      holds &= field.reduced(sum) == 0;
    }
    return holds;
  }

  /** Returns the terms that a proved recurrence gives, or null if there is none. */
  @Nullable FarTerms farTerms(Branch series) {
    return found == null || !isProved ? null : new FarTerms(found, series.terms(found.from()));
  }
}
