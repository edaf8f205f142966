/**
 * Proves the equation of a rule's system, its recurrences, and a user's claims. {@link
 * org.dyck.formula.proof.Prover} searches, and may be wrong. What is called proved rests on {@link
 * org.dyck.formula.proof.Checker} alone, so start there. Not exported.
 */
@NullMarked
package org.dyck.formula.proof;

import org.jspecify.annotations.NullMarked;
