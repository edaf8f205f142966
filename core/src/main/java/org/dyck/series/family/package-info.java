/**
 * The contract that every family keeps, {@link org.dyck.series.family.Numbering}, and what follows
 * from it for all of them. The families are in the packages below this one. Not exported.
 */
@NullMarked
package org.dyck.series.family;

import org.jspecify.annotations.NullMarked;
