/**
 * Generating functions, recurrences and growth, proved from a series' rule where it has one; and
 * its far terms. Start with {@link org.dyck.formula.Formula}, whose {@code Search} picks the
 * method. The private packages are {@code fit}, which guesses, {@code proof}, which checks, and
 * {@code growth}.
 */
@NullMarked
package org.dyck.formula;

import org.jspecify.annotations.NullMarked;
