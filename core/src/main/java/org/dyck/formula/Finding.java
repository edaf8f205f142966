package org.dyck.formula;

import org.dyck.base.algebra.Polynomial;
import org.dyck.formula.fit.LinearRecurrence;
import org.dyck.formula.fit.Terms;
import org.dyck.formula.proof.Branch;
import org.dyck.formula.proof.Certificate;
import org.jspecify.annotations.Nullable;

/**
 * What has been found out about a series' equation, and how sure that is.
 *
 * @param terms those that the series itself has counted, on all of which the equation holds
 * @param series the solution of the equation, if that is proved for the rule's system or automaton
 * @param fit what was tried, if there is no such proof
 */
record Finding(
    Terms terms,
    @Nullable Polynomial equation,
    @Nullable Branch series,
    @Nullable Certificate certificate,
    Finding.@Nullable Fit fit) {
  /**
   * A search that has only the terms.
   *
   * @param fitted the most terms that were used for what was found, without the zeros between
   * @param tried the same for what was tried, which is 0 if the rule bites too late for any fit
   * @param reason why there is no proof
   */
  record Fit(@Nullable LinearRecurrence recurrence, int fitted, int tried, String reason) {}

  /** Returns whether it is proved by the number of its terms, as that of a finite automaton is. */
  boolean isAutomaton() {
    return series != null && certificate == null;
  }
}
