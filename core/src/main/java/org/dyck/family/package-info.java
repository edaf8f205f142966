/**
 * The contract that every family keeps, {@link org.dyck.family.Numbering}, and what follows from it
 * for all of them. The families are in the packages below this one. Not exported.
 */
@NullMarked
package org.dyck.family;

import org.jspecify.annotations.NullMarked;
