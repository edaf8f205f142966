/**
 * How the terms of a series grow, and the mean and variance of a statistic, from a proved equation:
 * Flajolet and Sedgewick, <i>Analytic Combinatorics</i> (2009), chapters IV, VII and IX. Start with
 * {@link org.dyck.formula.growth.Tails}. With no such equation, {@link
 * org.dyck.formula.growth.Extrapolation} estimates. Not exported.
 */
@NullMarked
package org.dyck.formula.growth;

import org.jspecify.annotations.NullMarked;
