/**
 * Generating functions, recurrences and growth, found from a series' exact counts; and its far
 * terms. Start with {@link org.dyck.formula.Formula}.
 */
@NullMarked
package org.dyck.formula;

import org.jspecify.annotations.NullMarked;
