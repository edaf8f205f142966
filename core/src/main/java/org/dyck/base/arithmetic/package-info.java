/**
 * Quasi-linear arithmetic on {@link java.math.BigInteger}: products, quotients, binomials and
 * decimal text. Not exported.
 */
@NullMarked
package org.dyck.base.arithmetic;

import org.jspecify.annotations.NullMarked;
