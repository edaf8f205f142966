/**
 * The Dyck triangle, its polynomials and its wedge: sections 3 and 5 of G. Eremin, <i>Dynamics of
 * balanced parentheses, lexicographic series and Dyck polynomials</i> (2019).
 *
 * <p>For one label use {@link org.dyck.triangle.Node}; for many, the streams of {@link
 * org.dyck.triangle.DyckTriangle}; for the paths of one size, {@link
 * org.dyck.triangle.SupportingTriangle}.
 */
@NullMarked
package org.dyck.triangle;

import org.jspecify.annotations.NullMarked;
