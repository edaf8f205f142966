/**
 * The library's one algebra. Start with {@link org.dyck.base.algebra.Polynomial}, which has any
 * number of variables, and {@link org.dyck.base.algebra.Equations}, a system of such polynomials
 * whose solution is power series.
 *
 * <p>Most searches run in a {@link org.dyck.base.algebra.Field} modulo a prime, and {@link
 * org.dyck.base.algebra.Lifting} rebuilds the whole numbers. Nothing that is found so is trusted
 * until it has passed an exact check. Not exported.
 */
@NullMarked
package org.dyck.base.algebra;

import org.jspecify.annotations.NullMarked;
