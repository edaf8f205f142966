/**
 * Guesses equations and recurrences from the terms of a series. Only the quotient of a finite
 * automaton is certain here; the package {@code proof} settles the rest. Not exported.
 */
@NullMarked
package org.dyck.formula.fit;

import org.jspecify.annotations.NullMarked;
